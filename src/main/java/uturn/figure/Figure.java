package uturn.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Marks in the order they are drawn, the box that holds them, and the places that can be pointed at. Its alternatives are
 * lost when it becomes part of another figure.
 *
 * @param otherLayouts the same content for rooms of other shapes
 * @param fromAfar versions that give up detail for larger text, the mildest first
 */
public record Figure(
        List<Mark> marks, List<Spot> spots, Rectangle2D bounds, List<Figure> otherLayouts, List<Figure> fromAfar) {
    public Figure(List<Mark> marks, List<Spot> spots, Rectangle2D bounds) {
        this(marks, spots, bounds, List.of(), List.of());
    }

    /** The smallest text before an audience, as a share of the screen's height. */
    public static final double LEAST_PRESENTED = 1 / 40.0;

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
        return new Figure(
                marks,
                spots,
                bounds,
                Stream.concat(otherLayouts.stream(), Stream.of(layout)).toList(),
                fromAfar);
    }

    public Figure orFromAfar(Figure version) {
        return new Figure(
                marks,
                spots,
                bounds,
                otherLayouts,
                Stream.concat(fromAfar.stream(), Stream.of(version)).toList());
    }

    /** The same change to it and to each of its alternatives. */
    public Figure each(UnaryOperator<Figure> change) {
        Figure changed = change.apply(withoutAlternatives());
        return new Figure(
                changed.marks,
                changed.spots,
                changed.bounds,
                otherLayouts.stream().map(other -> other.each(change)).toList(),
                fromAfar.stream().map(other -> other.each(change)).toList());
    }

    /** The digits in the markers are the smallest text of most pictures, and their colors say the same. */
    public Figure withoutDigits() {
        return each(figure -> new Figure(
                figure.marks.stream()
                        .filter(mark -> !(mark instanceof Mark.Text && mark.hue() != 0))
                        .toList(),
                figure.spots,
                figure.bounds));
    }

    /** For a thumbnail: there the digits in the markers are specks, and their colors say the same. */
    public Figure withoutText() {
        return new Figure(
                marks.stream().filter(mark -> !(mark instanceof Mark.Text)).toList(), spots, bounds);
    }

    public Figure withoutAlternatives() {
        return new Figure(marks, spots, bounds);
    }

    public Figure withoutSpots() {
        return each(figure -> new Figure(figure.marks, List.of(), figure.bounds));
    }

    /** For a room of this size: the fullest version whose text comes out at least this large, or else the one that comes nearest. */
    public Figure fitting(double width, double height, double leastText) {
        Figure best = this;
        for (Figure other : otherLayouts) {
            best = other.textIn(width, height) > best.textIn(width, height) ? other : best;
        }
        for (Figure version : fromAfar) {
            if (best.textIn(width, height) < leastText) {
                Figure other = version.fitting(width, height, leastText);
                best = other.textIn(width, height) > best.textIn(width, height) ? other : best;
            }
        }
        return best;
    }

    /** The size of its smallest text, once it fills such a room. */
    private double textIn(double width, double height) {
        return Math.min(width / width(), height / height())
                * marks.stream()
                        .filter(Mark.Text.class::isInstance)
                        .mapToDouble(mark -> ((Mark.Text) mark).size())
                        .min()
                        .orElse(1);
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

    /** What a click there means. It goes through to what lies under a vertex or a factor. */
    public Optional<Target> targetAt(Point2D point) {
        return spots.stream()
                .filter(spot ->
                        !(spot.target() instanceof Target.Linked) && spot.area().contains(point))
                .map(Spot::target)
                .reduce((under, over) -> over);
    }

    /** What is lit while this spot is pointed at: itself, and all that it is linked to. */
    public List<Shape> litBy(Spot pointed) {
        return pointed.target() instanceof Target.Linked linked
                ? spots.stream()
                        .filter(spot -> spot.equals(pointed) || linked.lights(spot.target()))
                        .map(Spot::area)
                        .toList()
                : List.of();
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
