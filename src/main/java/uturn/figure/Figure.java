package uturn.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/** Marks in the order they are drawn, the box that holds them, and the places that can be pointed at.
 *
 * @param otherLayouts the same content for rooms of other shapes. They are lost when the figure becomes part of another.
 */
public record Figure(List<Mark> marks, List<Spot> spots, Rectangle2D bounds, List<Figure> otherLayouts) {
    public Figure(List<Mark> marks, List<Spot> spots, Rectangle2D bounds) {
        this(marks, spots, bounds, List.of());
    }

    public record Spot(Shape area, Target target, String tip) {}

    public static final Figure EMPTY = new Figure(List.of(), List.of(), new Rectangle2D.Double());

    public static Figure text(String tex, double size, Ink ink) {
        return new Sketch().text(tex, 0, 0, size, Mark.Align.LEFT, ink).figure();
    }

    /** Side by side, with their middles level. */
    public static Figure row(List<Figure> parts, double gap) {
        Sketch sketch = new Sketch();
        double x = 0;
        for (Figure part : parts) {
            sketch.add(part.at(x, -part.height() / 2));
            x += part.width() + gap;
        }
        return sketch.figure();
    }

    /** One under another, centered. */
    public static Figure column(List<Figure> parts, double gap) {
        Sketch sketch = new Sketch();
        double y = 0;
        for (Figure part : parts) {
            sketch.add(part.at(-part.width() / 2, y));
            y += part.height() + gap;
        }
        return sketch.figure();
    }

    public double width() {
        return bounds.getWidth();
    }

    public double height() {
        return bounds.getHeight();
    }

    /** With its top left corner here. */
    public Figure at(double x, double y) {
        return under(AffineTransform.getTranslateInstance(x - bounds.getX(), y - bounds.getY()));
    }

    public Figure scaled(double factor) {
        return under(AffineTransform.getScaleInstance(factor, factor));
    }

    public Figure noWiderThan(double most) {
        return width() <= most ? this : scaled(most / width());
    }

    public Figure or(Figure layout) {
        return new Figure(marks, spots, bounds, List.of(layout));
    }

    /** The layout that comes out largest in a room of this size. */
    public Figure fitting(double width, double height) {
        return otherLayouts.stream()
                .reduce(
                        this,
                        (best, other) -> other.scaleIn(width, height) > best.scaleIn(width, height) ? other : best);
    }

    private double scaleIn(double width, double height) {
        return Math.min(width / width(), height / height());
    }

    public Figure monochrome() {
        return new Figure(marks.stream().map(mark -> mark.inked(Ink::gray)).toList(), spots, bounds);
    }

    /** With room around it, on each side. */
    public Figure padded(double x, double y) {
        return new Figure(
                marks,
                spots,
                new Rectangle2D.Double(bounds.getX() - x, bounds.getY() - y, width() + 2 * x, height() + 2 * y));
    }

    /** The whole of it stands for one thing. */
    public Figure standingFor(Target target, String tip) {
        return new Figure(marks, List.of(new Spot(bounds, target, tip)), bounds);
    }

    /** The topmost. */
    public Optional<Spot> spotAt(Point2D point) {
        return spots.stream().filter(spot -> spot.area().contains(point)).reduce((under, over) -> over);
    }

    /** The hue of the topmost path within reach of a point, or 0. */
    public int hueAt(Point2D point, double reach) {
        for (int k = marks.size() - 1; k >= 0; k--) {
            Mark mark = marks.get(k);
            if (mark.hue() != 0
                    && (mark instanceof Mark.Line line
                            ? line.passes(point, reach)
                            : mark.bounds().contains(point))) {
                return mark.hue();
            }
        }
        return 0;
    }

    private Figure under(AffineTransform map) {
        return new Figure(
                marks.stream().map(mark -> mark.under(map)).toList(),
                spots.stream()
                        .map(spot -> new Spot(map.createTransformedShape(spot.area()), spot.target(), spot.tip()))
                        .toList(),
                map.createTransformedShape(bounds).getBounds2D());
    }
}
