package uturn.figure.lattice;

import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import uturn.engine.states.Occupation;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.model.boundary.Colors;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Draws each color on each edge as wide as its share of f there. */
record Ribbons(Grid grid, Sketch sketch) {
    void draw(Occupation occupation) {
        if (grid.isCrowded()) {
            throw new Refusal("The lattice is too large to show edge occupations. Try n up to 24 and L up to 60.");
        }
        double radius = grid.rowPitch() / 2;
        for (int row = 1; row <= 2 * grid.n(); row++) {
            int r = row;
            for (int gap = 0; gap <= grid.columns(); gap++) {
                int g = gap;
                ribbons(
                        new Line2D.Double(
                                grid.x(gap + 1), grid.y(row), gap == 0 ? grid.x(0) - radius : grid.x(gap), grid.y(row)),
                        gap > 0 ? 0 : row % 2 == 0 ? -1 : 1,
                        color -> occupation.onGap(r, g, color));
                if (gap > 0) {
                    ribbons(
                            new Line2D.Double(
                                    grid.x(gap), grid.y(row), grid.x(gap), row == 1 ? grid.top() : grid.y(row - 1)),
                            0,
                            color -> occupation.above(r, g, color));
                }
            }
        }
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
                            .map(color -> String.format(
                                    Locale.ROOT,
                                    "color %s: %.1f%%",
                                    NumberText.signed(color),
                                    100 * share.applyAsDouble(color)))
                            .collect(Collectors.joining("   ")));
        }
    }
}
