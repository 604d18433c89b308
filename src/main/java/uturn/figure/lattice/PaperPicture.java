package uturn.figure.lattice;

import java.awt.geom.Arc2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Typeset;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.boundary.Spectral;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.number.expression.Expr;
import uturn.work.Refusal;

/** A lattice as the paper's Figure 4 draws it: black lines, a dot at each vertex, and a label on each edge. */
final class PaperPicture {
    static final double UNIT = 56;
    private static final double SIZE = 19;
    private static final int MOST_VERTICES = 700;

    private final Sketch sketch = new Sketch();
    private final State state;
    private final Pins pins;
    private final List<Expr> parameters;
    private final int columns;
    private final int rows;

    private PaperPicture(State state, Pins pins, List<Expr> parameters) {
        this.parameters = parameters;
        this.pins = pins;
        this.state = state;
        columns = state.columns();
        rows = 2 * state.n();
    }

    /** A held state, and the selected one with its pins. */
    static Figure pair(State held, State selected, Pins pins) {
        List<Figure> both =
                List.of(titled("held", of(held, Pins.NONE, true)), titled("selected", of(selected, pins, true)));
        return both.get(0).width()
                        > ComparisonPicture.WIDEST_ABREAST * both.get(0).height()
                ? Figure.column(both, UNIT / 2)
                : Figure.row(both, UNIT / 2);
    }

    private static Figure titled(String title, Figure lattice) {
        return Figure.column(List.of(Figure.text(Typeset.words(title), 1.2 * SIZE, Ink.TEXT), lattice), SIZE);
    }

    /** The boundary is always labelled, and a pinned edge in a frame. The other edges are too, in the place of xᵢ, if {@code inner}. */
    static Figure of(State state, Pins pins, boolean inner) {
        return of(state, pins, inner, Spectral.formulas(Spectral.upTo(state.n())));
    }

    /** Where a vertex is, or in column 0 a cap. */
    static Point2D at(State state, int row, int column) {
        double cap = column == 0 ? 0.5 : 0;
        return new Point2D.Double((state.columns() + 1 - column + cap) * UNIT, (row - cap) * UNIT);
    }

    /** With these formulas for x₁, x₂, …. */
    static Figure of(State state, Pins pins, boolean inner, List<Expr> parameters) {
        if (2L * state.n() * state.columns() > MOST_VERTICES) {
            throw new Refusal("The paper’s style labels every edge, so it draws up to " + MOST_VERTICES
                    + " vertices. Try color or monochrome.");
        }
        PaperPicture picture = new PaperPicture(state, pins, parameters);
        IntStream.rangeClosed(1, picture.rows).forEach(row -> picture.row(row, inner));
        IntStream.rangeClosed(1, picture.columns).forEach(column -> picture.column(column, inner));
        picture.label(Typeset.words("row"), -1, picture.rows, Mark.Align.RIGHT);
        picture.label(Typeset.words("column"), 0, -0.25, Mark.Align.CENTER);
        return picture.sketch.figure();
    }

    private void row(int row, boolean inner) {
        int right = columns + 1;
        String x = LatticePainter.parameter(parameters.get((row - 1) / 2));
        String kind = row % 2 == 0 ? "\\Gamma" : "\\Delta";
        sketch.line(0, row * UNIT, right * UNIT, row * UNIT, Ink.TEXT, 0.9);
        label(Colors.tex(state.edge(row, columns)), -0.13, row, Mark.Align.RIGHT);
        label(Integer.toString(row), -0.63, row, Mark.Align.RIGHT);
        label(kind, 0.5, row - 0.25, Mark.Align.CENTER);
        for (int gap = 0; gap < columns; gap++) {
            double middle = right - gap - 0.5;
            if (pins.at(row, gap).isPresent()) {
                label(Colors.tex(pins.at(row, gap).orElseThrow()), middle, row - 0.25, Mark.Align.CENTER);
                sketch.line(
                        new Rectangle2D.Double(middle * UNIT - 12, (row - 0.25) * UNIT - 12.5, 24, 23), Ink.TEXT, 0.9);
            } else if (inner) {
                label(Colors.tex(state.edge(row, gap)), middle, row - 0.25, Mark.Align.CENTER);
            } else if (gap == 0) {
                label(x, middle, row - 0.25, Mark.Align.CENTER);
            }
        }
        if (row % 2 == 0) {
            sketch.line(
                    new Arc2D.Double((right - 0.5) * UNIT, (row - 1) * UNIT, UNIT, UNIT, -90, 180, Arc2D.OPEN),
                    Ink.TEXT,
                    0.9);
            dot(right + 0.5, row - 0.5);
            label(x, right + 0.63, row - 0.5, Mark.Align.LEFT);
        }
    }

    private void column(int column, boolean inner) {
        int x = columns + 1 - column;
        sketch.line(x * UNIT, UNIT / 2, x * UNIT, (rows + 0.5) * UNIT, Ink.TEXT, 0.9);
        label(Integer.toString(column), x, -0.25, Mark.Align.CENTER);
        vector(state.vertex(1, column).above(), x, 0.25, SIZE);
        vector(ColorVector.EMPTY, x, rows + 0.72, SIZE);
        for (int row = 1; row <= rows; row++) {
            dot(x, row);
            if (inner && row < rows) {
                vector(state.vertex(row, column).below(), x, row + 0.45, 0.85 * SIZE);
            }
        }
    }

    private void vector(ColorVector colors, double x, double y, double size) {
        String tex = colors.size() == 0 ? "e_{0}" : colors.tex();
        sketch.tag(
                tex,
                x * UNIT,
                y * UNIT,
                Math.min(size, 0.9 * UNIT / Typeset.of(tex).width()),
                Ink.TEXT,
                Ink.PAPER);
    }

    private void dot(double x, double y) {
        sketch.add(new Mark.Disc(x * UNIT, y * UNIT, 2, Ink.TEXT, Ink.TEXT, 0.9, 0));
    }

    private void label(String tex, double x, double y, Mark.Align align) {
        sketch.text(tex, x * UNIT, y * UNIT, SIZE, align, Ink.TEXT);
    }
}
