package uturn.ui.diagram;

import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Consumer;
import uturn.figure.Ink;
import uturn.figure.lattice.FigureStyle;
import uturn.figure.lattice.WiringPicture;
import uturn.model.diagram.Chain;
import uturn.model.diagram.Diagram;
import uturn.ui.widget.FigureView;

/**
 * A crossing in the user's hand. It follows the pointer by legal moves, and pushes those that it cannot pass. Each time that the pointer goes
 * beyond the last piece, it goes round the caps if it can. Nothing is kept until it is dropped.
 */
final class CrossingDrag implements FigureView.Drag {
    private final FigureView view;
    private final int n;
    private final Consumer<String> say;
    private final Consumer<Chain> dropped;
    private Chain.Held held;
    private boolean beyond;

    CrossingDrag(FigureView view, Chain.Held held, int n, Consumer<String> say, Consumer<Chain> dropped) {
        this.view = view;
        this.held = held;
        this.n = n;
        this.say = say;
        this.dropped = dropped;
        preview();
    }

    @Override
    public void move(Point2D to) {
        int place = WiringPicture.place(to.getX());
        boolean isBeyond = place >= held.chain().last().pieces().size();
        Chain.Held moved = !isBeyond ? held.toward(place) : beyond ? held : held.roundTheCaps();
        beyond = isBeyond;
        if (!moved.equals(held)) {
            held = moved;
            preview();
        }
    }

    @Override
    public void drop(Point2D at) {
        move(at);
        dropped.accept(held.chain());
    }

    private void preview() {
        Chain chain = held.chain();
        WiringPicture picture = new WiringPicture(chain.last(), n, FigureStyle.USUAL);
        view.show(picture.of(Optional.empty(), Optional.empty()));
        view.setOverlay(held.piece().stream()
                .mapToObj(piece ->
                        picture.ring(((Diagram.Crossing) chain.last().pieces().get(piece)).row(), piece, Ink.ACCENT))
                .toList());
        say.accept(
                chain.moves().isEmpty()
                        ? ""
                        : "Move " + chain.moves().size() + ". "
                                + chain.moves().get(chain.moves().size() - 1).reason());
    }
}
