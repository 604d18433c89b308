package uturn.ui.explore;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.lattice.Grid;
import uturn.figure.lattice.PathPreview;
import uturn.model.state.Pins;
import uturn.model.state.Rerouting;
import uturn.model.state.State;
import uturn.ui.widget.FigureView;

/** A drag that draws one path anew. It shows the state that letting go would give. */
final class PathDrag implements FigureView.Drag {
    private final FigureView view;
    private final StringProperty hint;
    private final State state;
    private final int hue;
    private final Pins pins;
    private final Consumer<State> done;
    private final Grid grid;
    private final Rerouting route;
    private List<Integer> last = List.of();
    private List<Mark> preview = List.of();
    private boolean legal = true;

    PathDrag(FigureView view, StringProperty hint, State state, int hue, Pins pins, Consumer<State> done) {
        this.view = view;
        this.hint = hint;
        this.state = state;
        this.hue = hue;
        this.pins = pins;
        this.done = done;
        grid = Grid.of(state);
        route = new Rerouting(state, hue, pins);
    }

    @Override
    public void move(Point2D to) {
        int row = grid.nearestRow(to.getY());
        int column = grid.nearestColumn(to.getX());
        // Between vertices nothing happens, so an unsteady hand does not change rows.
        if (grid.at(row, column).distance(to) < 0.45 * grid.rowPitch() && !last.equals(List.of(row, column))) {
            last = List.of(row, column);
            legal = route.visit(row, column);
            preview = PathPreview.of(state, route.result(), hue, pins);
        }
        hint.set(
                legal
                        ? "Draw path " + hue + " from vertex to vertex. Go back to rub out."
                        : "Path " + hue + " cannot come here: the boundary, a pin or another path is in the way.");
        Mark pen = new Mark.Disc(
                to.getX(),
                to.getY(),
                0.6 * grid.markerRadius(),
                legal ? Ink.path(hue, state.n()) : Ink.GRID,
                Ink.PAPER,
                2,
                hue);
        view.setOverlay(Stream.concat(preview.stream(), Stream.of(pen)).toList());
    }

    @Override
    public void drop(Point2D at) {
        move(at);
        hint.set("");
        done.accept(route.result());
    }
}
