package uturn.ui.lecture;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.MouseEvent;
import uturn.figure.Ink;
import uturn.figure.lattice.Grid;
import uturn.figure.lattice.Ring;
import uturn.model.boundary.Boundary;
import uturn.model.state.Drawing;
import uturn.ui.model.Job;
import uturn.ui.model.lecture.TaskModel;
import uturn.ui.widget.FigureView;
import uturn.worksheet.file.Answer;
import uturn.worksheet.task.Task;

/** Draws paths on an empty lattice. It follows the lines of the grid but no rule, so that a wrong drawing can be told why. */
final class Pen implements FigureView.Gestures {
    private final TaskModel model;
    private final FigureView view;

    /** The path that was touched last, by its pair of rows. */
    private int current = 1;

    Pen(TaskModel model, FigureView view) {
        this.model = model;
        this.view = view;
    }

    void showFault() {
        view.setOverlay(boundary()
                .flatMap(boundary -> model.fault().map(place -> {
                    Grid grid = grid(boundary);
                    return List.of(Ring.around(grid, grid.at(place.row(), place.column()), 22)
                            .inked(ink -> Ink.ALERT));
                }))
                .orElse(List.of()));
    }

    @Override
    public void click(Point2D at, MouseEvent event) {
        boundary().ifPresent(boundary -> {
            Grid grid = grid(boundary);
            int pair = (grid.nearestRow(at.getY()) + 1) / 2;
            if (grid.at(2 * pair, 0).distance(at) < 0.33 * grid.rowPitch()) {
                model.draw(drawing -> drawing.flipping(boundary, pair));
                return;
            }
            place(boundary, at).ifPresent(place -> {
                current = place.column() > boundary.columns() && place.row() % 2 == 0
                        ? place.row() / 2
                        : unfinished(boundary);
                model.draw(drawing -> drawing.reaching(boundary, current, place));
            });
        });
    }

    @Override
    public Optional<FigureView.Drag> drag(Point2D from) {
        return boundary()
                .flatMap(boundary -> place(boundary, from)
                        .flatMap(place -> owner(boundary, place))
                        .map(path -> {
                            current = path;
                            return new FigureView.Drag() {
                                @Override
                                public void move(Point2D to) {
                                    place(boundary, to)
                                            .ifPresent(place ->
                                                    model.draw(drawing -> drawing.reaching(boundary, path, place)));
                                }

                                @Override
                                public void drop(Point2D at) {
                                    move(at);
                                }
                            };
                        }));
    }

    /** The current path, or once that has reached the top, another that has not. */
    private int unfinished(Boundary boundary) {
        return paths(boundary)
                .filter(i -> end(boundary, i).row() > 0)
                .findFirst()
                .orElse(Math.min(current, boundary.n()));
    }

    /** Of two paths at one place, that which ends there. */
    private Optional<Integer> owner(Boundary boundary, Drawing.Place place) {
        return Stream.concat(
                        paths(boundary).filter(i -> end(boundary, i).equals(place)),
                        paths(boundary)
                                .filter(i -> model.answer()
                                        .draft()
                                        .places(boundary, i)
                                        .contains(place)))
                .findFirst();
    }

    private Stream<Integer> paths(Boundary boundary) {
        return IntStream.concat(IntStream.of(Math.min(current, boundary.n())), IntStream.rangeClosed(1, boundary.n()))
                .boxed();
    }

    private Drawing.Place end(Boundary boundary, int i) {
        List<Drawing.Place> places = model.answer().draft().places(boundary, i);
        return places.get(places.size() - 1);
    }

    /** Between two places there is none, so an unsteady hand does not change rows. */
    private static Optional<Drawing.Place> place(Boundary boundary, Point2D at) {
        Grid grid = grid(boundary);
        return IntStream.rangeClosed(0, 2 * boundary.n())
                .boxed()
                .flatMap(row -> IntStream.rangeClosed(0, boundary.columns() + 1)
                        .mapToObj(column -> new Drawing.Place(row, column)))
                .min(Comparator.comparingDouble(place -> grid.at(place).distance(at)))
                .filter(place -> grid.at(place).distance(at) < 0.45 * grid.rowPitch());
    }

    /** Empty unless the lattice on show is there to be drawn on. */
    private Optional<Boundary> boundary() {
        return model.task()
                .filter(task -> task.ask().kind().isDrawn()
                        && model.shown() != Answer.Help.SOLUTION
                        && model.cover.status().get() != Job.Status.REFUSED)
                .map(Task::boundary);
    }

    private static Grid grid(Boundary boundary) {
        return new Grid(boundary.n(), boundary.columns());
    }
}
