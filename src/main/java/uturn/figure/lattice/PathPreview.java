package uturn.figure.lattice;

import java.util.List;
import java.util.stream.Stream;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.model.state.Pins;
import uturn.model.state.State;

/** What an edit would do to one path, as marks to lay over the picture of the state. */
public final class PathPreview {
    private PathPreview() {}

    /** The old course pales, and the new one is drawn on the grid that is on show. */
    public static List<Mark> of(State before, State after, int hue, Pins pins) {
        if (before.equals(after)) {
            return List.of();
        }
        Grid grid = Grid.of(before);
        LatticePainter old = new LatticePainter(grid);
        old.paths(before, 0, 0);
        LatticePainter changed = new LatticePainter(grid);
        changed.paths(after, 0, 0);
        changed.entries(after.sigma());
        changed.exits(after.exits());
        changed.pins(pins);
        Ink pale = Ink.path(hue, before.n()).tint(22);
        return Stream.concat(
                        old.figure().marks().stream()
                                .filter(mark -> mark.hue() == hue && !mark.ink().equals(Ink.PAPER))
                                .<Mark>map(mark -> new Mark.Line(
                                        mark.shape(), pale, 1.5 * grid.style().width(), false, hue)),
                        changed.figure().marks().stream().filter(mark -> mark.hue() == hue))
                .toList();
    }
}
