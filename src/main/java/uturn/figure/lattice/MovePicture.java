package uturn.figure.lattice;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Optional;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.identity.explain.Summand;
import uturn.identity.law.Quantity;
import uturn.model.diagram.Patch;

/**
 * A step of a proof: the state on show, and beside it the piece in which the move acts, as a small equation. Each has a
 * room of a fixed size, so that nothing jumps from one step to the next.
 */
public final class MovePicture {
    private static final double SIZE = 27;
    private static final double GAP = 24;

    /** A diagram that is wider than this, for its height, stands above the equation. */
    private static final double WIDEST_ABREAST = 2.1;

    private MovePicture() {}

    /** {@code name} stands under it, and a frame around the {@code patch}. */
    public static Figure whole(Summand state, Optional<Patch> patch, String name, int n, FigureStyle style) {
        DiagramPicture picture =
                new DiagramPicture(((Quantity.Piece) state.term().quantity()).diagram(), n, style);
        Sketch sketch = new Sketch();
        patch.ifPresent(where -> picture.frame(where, sketch));
        Figure drawn = sketch.add(picture.draw(state.filling(), label -> -1, true))
                .cover(picture.room())
                .figure();
        return style.bare() ? drawn : Figure.column(List.of(drawn, Figure.text(name, SIZE, Ink.MUTED)), 6);
    }

    /** A state of the small equation, which a click takes. */
    public static Figure offered(Figure card, boolean chosen, Target target, String tip) {
        Rectangle2D box = card.padded(8, 8).bounds();
        Shape frame = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 18, 18);
        Sketch sketch =
                new Sketch().spot(frame, target, tip).cover(card.padded(11, 11).bounds());
        return (chosen ? sketch.line(frame, Ink.ACCENT, 2.5) : sketch).add(card).figure();
    }

    public static Figure of(Figure whole, Figure equation) {
        return laidOut(whole, equation)
                .orFromAfar(laidOut(whole.withoutDigits(), equation))
                .orFromAfar(laidOut(whole.withoutDigits(), equation.withoutDigits()));
    }

    /** For a window, and for a room as wide as a screen. */
    private static Figure laidOut(Figure whole, Figure equation) {
        if (whole.width() > WIDEST_ABREAST * whole.height()) {
            return Figure.column(List.of(within(whole, 1100, 280, 0.9), within(equation, 1100, 340, 1.2)), GAP / 2);
        }
        return Figure.row(List.of(within(whole, 490, 610, 0.95), within(equation, 640, 610, 1.2)), GAP)
                .or(Figure.row(List.of(within(whole, 460, 440, 1), within(equation, 1040, 440, 1.2)), GAP));
    }

    private static Figure within(Figure figure, double width, double height, double most) {
        Figure best = figure.fitting(width, height, 0);
        Figure scaled = best.scaled(Math.min(most, Math.min(width / best.width(), height / best.height())));
        return scaled.padded((width - scaled.width()) / 2, (height - scaled.height()) / 2);
    }
}
