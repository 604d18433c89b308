package uturn.figure.lattice;

import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.engine.states.Occupation;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Percent;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.model.boundary.Colors;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/**
 * Draws each color on each edge as wide as its share of f there. A break is drawn as one column, whose vertical edges
 * carry what goes up in any of the columns that it hides.
 */
record Ribbons(Grid grid, Sketch sketch) {
    void draw(Occupation occupation) {
        if (grid.isCrowded()) {
            throw new Refusal("The lattice is too large to show edge occupations. Try n up to 24.");
        }
        for (int row = 1; row <= 2 * grid.n(); row++) {
            double from = grid.x(0) - grid.rowPitch() / 2;
            int right = 0;
            for (int column : grid.shown()) {
                if (column > right + 1) {
                    double middle = grid.middle(new Grid.Break(right, column));
                    along(occupation, row, right, middle, from);
                    up(occupation, row, right + 1, column - 1, middle);
                    from = middle;
                }
                along(occupation, row, column - 1, grid.x(column), from);
                up(occupation, row, column, column, grid.x(column));
                from = grid.x(column);
                right = column;
            }
            along(occupation, row, right, 0, from);
        }
    }

    private void along(Occupation occupation, int row, int gap, double left, double right) {
        ribbons(
                new Line2D.Double(left, grid.y(row), right, grid.y(row)),
                gap > 0 ? 0 : row % 2 == 0 ? -1 : 1,
                color -> occupation.onGap(row, gap, color));
    }

    private void up(Occupation occupation, int row, int first, int last, double x) {
        ribbons(
                new Line2D.Double(x, grid.y(row), x, row == 1 ? grid.top() : grid.y(row - 1)),
                0,
                color -> IntStream.rangeClosed(first, last)
                        .mapToDouble(column -> occupation.above(row, column, color))
                        .sum());
    }

    /** With a {@code bend} of 1 or −1, the edge goes on down or up to the tip of its cap. */
    private void ribbons(Line2D edge, int bend, IntToDoubleFunction share) {
        List<Integer> colors = Colors.all(grid.n()).stream()
                .filter(color -> color != 0 && Math.abs(share.applyAsDouble(color)) >= 0.0005)
                .toList();
        IntToDoubleFunction width = color -> 0.5 + 15 * Math.min(1.2, Math.abs(share.applyAsDouble(color)));
        boolean level = edge.getY1() == edge.getY2();
        double offset = -colors.stream().mapToDouble(width::applyAsDouble).sum() / 2;
        for (int color : colors) {
            double middle = offset + width.applyAsDouble(color) / 2;
            offset += width.applyAsDouble(color);
            Path2D ribbon = new Path2D.Double(
                    edge,
                    AffineTransform.getTranslateInstance(
                            level ? 0 : middle, level ? (bend < 0 ? -middle : middle) : 0));
            if (bend != 0) {
                double radius = grid.rowPitch() / 2 - middle;
                ribbon.append(
                        new Arc2D.Double(
                                edge.getX2() - radius,
                                edge.getY2() + bend * grid.rowPitch() / 2 - radius,
                                2 * radius,
                                2 * radius,
                                90.0 * bend,
                                -90.0 * bend,
                                Arc2D.OPEN),
                        true);
            }
            Ink ink = Ink.path(color, grid.n());
            sketch.add(new Mark.Line(
                    ribbon, color < 0 ? ink.tint(45) : ink, width.applyAsDouble(color), false, Math.abs(color)));
        }
        if (!colors.isEmpty()) {
            sketch.spot(
                    new Mark.Line(edge, Ink.GRID, 18, false, 0).bounds(),
                    new Target.Remark(),
                    colors.stream()
                            .map(color ->
                                    "color " + NumberText.signed(color) + ": " + percent(share.applyAsDouble(color)))
                            .collect(Collectors.joining("   ")));
        }
    }

    /** Occupations are doubles, so an edge that every state uses may miss 1 by a rounding error. */
    private static String percent(double share) {
        return Percent.plain(Math.abs(share - 1) < 1e-12 ? 1 : share, 1);
    }
}
