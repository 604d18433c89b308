package uturn.figure.lattice;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;

/** One path on its way through a picture: straight stretches with rounded corners, dashed while its color is negative. */
final class Strand {
    /** How paths are drawn. In a crowd, corners are sharp and a tone close to that of text stands in for dashes. */
    record Style(int n, double width, boolean crowded) {}

    private record Corner(double x, double y, double radius) {}

    /** Puts a cubic's control points where it best follows a quarter circle. */
    private static final double KAPPA = 0.4477;

    /** So few paths are told apart by their hues, which a deep shade would hide. */
    private static final int FEW_PATHS = 24;

    private final Style style;
    private final List<Mark.Line> lines = new ArrayList<>();
    private final List<Mark.Line> reflected = new ArrayList<>();
    private final List<Corner> corners = new ArrayList<>();
    private int color;

    Strand(Style style, int color, double x, double y) {
        this.style = style;
        this.color = color;
        to(x, y, 0);
    }

    /** The offset of a path among those that share a vertical edge, which run side by side in color order. */
    static double lane(int index, int count, double width, double room) {
        return (index - (count - 1) / 2.0) * Math.min(2.3 * width, room / count);
    }

    int color() {
        return color;
    }

    void to(double x, double y, double radius) {
        corners.add(new Corner(x, y, radius));
    }

    /** Moves over from one lane to another while it passes a row. */
    void shift(double from, double to, double y) {
        if (from != to) {
            to(from, y + 11, 8);
            to(to, y - 11, 8);
        }
    }

    /** Goes up around a cap that reaches out to {@code apex}, and takes its new color there. */
    void aroundCap(double apex, double bottom, double top, int newColor) {
        double radius = (bottom - top) / 2;
        to(apex, bottom, radius);
        if (newColor != color) {
            to(apex, top + radius, 0);
            endStretch();
            color = newColor;
            to(apex, top + radius, 0);
        }
        to(apex, top, radius);
    }

    void drawOn(Sketch sketch) {
        endStretch();
        if (!style.crowded()) {
            // A rim of paper shows which path is on top where two cross.
            lines.forEach(
                    line -> sketch.add(new Mark.Line(line.shape(), Ink.PAPER, 2 * line.width(), false, line.hue())));
        }
        lines.forEach(sketch::add);
    }

    /** In a crowd, the negative stretches go on top of all paths, or the reflection would be lost among them. */
    void drawReflectedOn(Sketch sketch) {
        reflected.forEach(sketch::add);
    }

    private void endStretch() {
        Path2D path = new Path2D.Float();
        path.moveTo(corners.get(0).x(), corners.get(0).y());
        for (int k = 1; k < corners.size(); k++) {
            Corner at = corners.get(k);
            if (k + 1 == corners.size() || at.radius() == 0 || style.crowded()) {
                path.lineTo(at.x(), at.y());
            } else {
                Point2D in = toward(at, corners.get(k - 1));
                Point2D out = toward(at, corners.get(k + 1));
                path.lineTo(at.x() + in.getX(), at.y() + in.getY());
                path.curveTo(
                        at.x() + KAPPA * in.getX(),
                        at.y() + KAPPA * in.getY(),
                        at.x() + KAPPA * out.getX(),
                        at.y() + KAPPA * out.getY(),
                        at.x() + out.getX(),
                        at.y() + out.getY());
            }
        }
        Ink ink = Ink.path(color, style.n());
        (color < 0 && style.crowded() ? reflected : lines)
                .add(new Mark.Line(
                        path,
                        !style.crowded() ? ink : color < 0 ? ink.shade(style.n() <= FEW_PATHS ? 70 : 30) : ink.tint(75),
                        style.width(),
                        color < 0 && !style.crowded(),
                        Math.abs(color)));
        corners.clear();
    }

    /** Where the rounding of a corner starts. Two corners that are close share the stretch between them. */
    private static Point2D toward(Corner at, Corner other) {
        double share = at.radius()
                / Math.max(Math.hypot(other.x() - at.x(), other.y() - at.y()), at.radius() + other.radius());
        return new Point2D.Double((other.x() - at.x()) * share, (other.y() - at.y()) * share);
    }
}
