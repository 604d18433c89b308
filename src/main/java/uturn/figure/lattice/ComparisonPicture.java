package uturn.figure.lattice;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.model.state.Vertex;

/** A held state beside the selected one, with the vertices that differ marked in both. */
public final class ComparisonPicture {
    /** Lattices wider than this, for their height, stand one above the other. */
    static final double WIDEST_ABREAST = 1.5;

    private ComparisonPicture() {}

    /**
     * The selected state keeps the coordinates of its {@link Grid}, so it is edited as when it stands alone, which it does
     * if none is held. {@code layers} draws a state on its grid.
     */
    public static Figure of(Optional<State> held, State selected, Pins pins, BiConsumer<LatticePicture, State> layers) {
        if (held.isEmpty()) {
            LatticePicture alone = LatticePicture.labelled(selected.n(), selected.columns());
            layers.accept(alone, selected);
            return alone.pins(pins).figure();
        }
        Figure plain = pair(held.get(), selected, pins, layers, 1);
        return Grid.of(selected).isCrowded() ? plain : plain.orFromAfar(pair(held.get(), selected, pins, layers, 1.4));
    }

    private static Figure pair(
            State held, State selected, Pins pins, BiConsumer<LatticePicture, State> layers, double boldness) {
        List<Vertex> differences = selected.differences(held);
        Figure own = titled("selected", selected, differences, pins, layers, boldness);
        Figure other = titled("held", held, differences, Pins.NONE, layers, boldness)
                .standingFor(new Target.Remark(), "The held state. Discs mark the vertices at which the two differ.");
        Rectangle2D box = own.bounds();
        double gap = 2 * Grid.of(selected).markerRadius();
        return new Sketch()
                .add(
                        own.width() > WIDEST_ABREAST * own.height()
                                ? other.at(box.getX(), box.getY() - gap - other.height())
                                : other.at(box.getX() - gap - other.width(), box.getMaxY() - other.height()))
                .add(own)
                .figure();
    }

    private static Figure titled(
            String title,
            State state,
            List<Vertex> differences,
            Pins pins,
            BiConsumer<LatticePicture, State> layers,
            double boldness) {
        LatticePicture picture =
                LatticePicture.labelled(state.n(), state.columns()).marked(differences);
        layers.accept(picture, state);
        Figure lattice = picture.pins(pins).figure(boldness);
        Grid grid = Grid.of(state).bolder(boldness);
        double size = 1.7 * grid.markerRadius();
        return new Sketch()
                .add(lattice)
                .text(
                        Typeset.words(title),
                        grid.x(0) / 2,
                        lattice.bounds().getY() - size,
                        size,
                        Mark.Align.CENTER,
                        Ink.TEXT)
                .figure();
    }
}
