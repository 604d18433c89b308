package uturn.figure.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Sketch;
import uturn.model.boundary.Boundary;
import uturn.model.state.Drawing;
import uturn.model.state.State;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;
import uturn.worksheet.task.Solution;
import uturn.worksheet.task.Task;

/** The pictures of a task, for the window and for paper. */
public final class TaskPicture {
    private static final double GAP = 36;

    private TaskPicture() {}

    /** What a question shows. It has no number, and no path unless it is about one state. */
    public static Figure question(Task task) {
        return task.subject()
                .map(state -> {
                    LatticePicture picture = LatticePicture.labelled(state.n(), state.columns());
                    state.within(task.sheet().vertex()).ifPresent(at -> picture.highlight(at.get(0), at.get(1)));
                    return picture.paths(state).ends(state).figure().withoutSpots();
                })
                .orElseGet(() -> drawing(task, Drawing.EMPTY));
    }

    public static Figure drawing(Task task, Drawing drawing) {
        Boundary boundary = task.boundary();
        return LatticePicture.labelled(boundary.n(), boundary.columns())
                .add(painter -> painter.drawing(drawing, boundary))
                .ends(boundary)
                .pins(task.sheet().pins().within(boundary))
                .figure()
                .withoutSpots();
    }

    /** With no labels but its markers, to stand among others. */
    public static Figure small(State state) {
        return new LatticePicture(state.n(), state.columns())
                .paths(state)
                .ends(state)
                .figure()
                .withoutAlternatives()
                .withoutSpots();
    }

    /** Its states, and under them its formula. */
    public static Figure solution(Solution solution) {
        List<Figure> states = solution.states().stream().map(TaskPicture::small).toList();
        List<Figure> parts = new ArrayList<>(rows(states, (int) Math.ceil(Math.sqrt(2.5 * states.size()))));
        Sketch lines = new Sketch();
        double y = 0;
        for (String tex : solution.formula()) {
            Figure line = Figure.text(tex, 22, Ink.TEXT);
            lines.add(line.at(0, y));
            y += line.height() + 8;
        }
        if (y > 0) {
            parts.add(lines.figure());
        }
        return Figure.column(parts, GAP);
    }

    /** A table with no vertices, so that its exponents can be read at this width in points. */
    public static Figure weights(Table table, WeightTables tables, double width) {
        Sketch sketch = new Sketch();
        double y = 0;
        List<Cell> cells = table.cells();
        for (int k = 0; k < cells.size(); k += 3) {
            double height = 0;
            for (int column = 0; column < Math.min(3, cells.size() - k); column++) {
                Cell cell = cells.get(k + column);
                Figure entry = Figure.column(
                                List.of(
                                        Figure.text(cell.conditionTex(), 9.5, Ink.MUTED),
                                        Figure.text(tables.formula(cell).tex(), 12.5, Ink.TEXT)),
                                4)
                        .noWiderThan(width / 3 - 8);
                sketch.add(entry.at((column + 0.5) * width / 3 - entry.width() / 2, y));
                height = Math.max(height, entry.height());
            }
            y += height + 12;
        }
        return sketch.figure().padded(0, 5);
    }

    public static List<Figure> rows(List<Figure> all, int abreast) {
        return IntStream.iterate(0, k -> k < all.size(), k -> k + abreast)
                .mapToObj(k -> Figure.row(all.subList(k, Math.min(all.size(), k + abreast)), GAP))
                .toList();
    }
}
