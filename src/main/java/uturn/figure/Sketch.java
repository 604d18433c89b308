package uturn.figure;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure in the making. */
public final class Sketch {
    /** From the middle of a digit down to its baseline, in ems. */
    private static final double HALF_DIGIT = 0.33;

    private final List<Mark> marks = new ArrayList<>();
    private final List<Figure.Spot> spots = new ArrayList<>();
    private @Nullable Rectangle2D bounds;

    public Sketch add(Mark mark) {
        marks.add(mark);
        return cover(mark.bounds());
    }

    public Sketch add(Figure figure) {
        marks.addAll(figure.marks());
        spots.addAll(figure.spots());
        return cover(figure.bounds());
    }

    /** Makes the figure at least this large. */
    public Sketch cover(Rectangle2D box) {
        bounds = bounds == null ? box : bounds.createUnion(box);
        return this;
    }

    public Sketch line(double x1, double y1, double x2, double y2, Ink ink, double width) {
        return line(new Line2D.Double(x1, y1, x2, y2), ink, width);
    }

    public Sketch line(Shape shape, Ink ink, double width) {
        return add(new Mark.Line(shape, ink, width, false, 0));
    }

    public Sketch box(double x, double y, double width, double height, Ink ink) {
        return add(new Mark.Fill(new Rectangle2D.Double(x, y, width, height), ink, 0));
    }

    /** y is the height of the middle of a digit. */
    public Sketch text(String tex, double x, double y, double size, Mark.Align align, Ink ink) {
        return add(new Mark.Text(tex, x, y + HALF_DIGIT * size, size, align, ink, 0));
    }

    /** Centered, on a patch that hides what is behind it. */
    public Sketch tag(String tex, double x, double y, double size, Ink ink, Ink patch) {
        Mark text = new Mark.Text(tex, x, y + HALF_DIGIT * size, size, Mark.Align.CENTER, ink, 0);
        Rectangle2D box = text.bounds();
        double pad = size / 5;
        return add(new Mark.Fill(
                        new RoundRectangle2D.Double(
                                box.getX() - pad,
                                box.getY() - pad,
                                box.getWidth() + 2 * pad,
                                box.getHeight() + 2 * pad,
                                3 * pad,
                                3 * pad),
                        patch,
                        0))
                .add(text);
    }

    /** A boundary color: filled while positive, and hollow with a bar while negative. */
    public Sketch marker(int color, int n, double x, double y, double radius) {
        int hue = Math.abs(color);
        Ink ink = color == 0 ? Ink.GRID : Ink.path(color, n);
        double size = radius * (hue < 10 ? 1.3 : 0.95);
        String tex = "\\mathbf{" + hue + "}";
        add(new Mark.Disc(x, y, radius, color > 0 ? ink : Ink.PAPER, ink, radius / 7, hue));
        return add(new Mark.Text(
                color < 0 ? "\\overline{" + tex + "}" : tex,
                x,
                y + size * (HALF_DIGIT + (color < 0 ? 0.07 : 0)),
                size,
                Mark.Align.CENTER,
                color > 0 ? Ink.PAPER : color == 0 ? Ink.MUTED : ink,
                hue));
    }

    public Sketch spot(Shape area, Target target, String tip) {
        spots.add(new Figure.Spot(area, target, tip));
        return this;
    }

    public static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public Figure figure() {
        return new Figure(List.copyOf(marks), List.copyOf(spots), bounds == null ? new Rectangle2D.Double() : bounds);
    }
}
