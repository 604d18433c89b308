package uturn.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a figure back as a viewer would. */
public final class Geometry {
    private Geometry() {}

    public static <M extends Mark> Stream<M> marks(Figure figure, Class<M> kind) {
        return figure.marks().stream().filter(kind::isInstance).map(kind::cast);
    }

    public static List<Figure.Spot> spots(Figure figure, Class<? extends Target> kind) {
        return figure.spots().stream()
                .filter(spot -> kind.isInstance(spot.target()))
                .toList();
    }

    public static Rectangle2D box(Figure.Spot spot) {
        return spot.area().getBounds2D();
    }

    public static Point2D middle(Figure.Spot spot) {
        return new Point2D.Double(box(spot).getCenterX(), box(spot).getCenterY());
    }

    /** The colors of the paths near a point. A dashed path is negative. */
    public static List<Integer> pathsAt(Figure figure, Point2D point, double reach) {
        return marks(figure, Mark.Line.class)
                .filter(line -> line.hue() != 0 && !line.ink().equals(Ink.PAPER) && line.passes(point, reach))
                .map(line -> line.dashed() ? -line.hue() : line.hue())
                .toList();
    }

    /** The colors of the markers centered on a point. A hollow marker is negative. */
    public static List<Integer> markersAt(Figure figure, Point2D point) {
        return marks(figure, Mark.Disc.class)
                .filter(disc -> point.distance(disc.x(), disc.y()) < 0.01)
                .map(disc -> disc.ink().equals(Ink.PAPER) ? -disc.hue() : disc.hue())
                .toList();
    }

    public static List<Point2D> corners(Shape shape) {
        List<Point2D> corners = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator path = shape.getPathIterator(null, 1); !path.isDone(); path.next()) {
            path.currentSegment(at);
            corners.add(new Point2D.Double(at[0], at[1]));
        }
        return corners;
    }

    /** Nothing would be cropped, and no label is written over another. */
    public static void assertLegible(Figure figure) {
        assertInsideBounds(figure);
        assertApart(marks(figure, Mark.Text.class)
                .map(text -> text.shape().getBounds2D())
                .toList());
    }

    public static void assertInsideBounds(Figure figure) {
        // A glyph may lean a little out of its box, and exports leave this much room for it.
        double margin = Math.max(3, 0.004 * Math.max(figure.width(), figure.height()));
        Rectangle2D frame = figure.padded(margin, margin).bounds();
        assertThat(figure.marks())
                .isNotEmpty()
                .allSatisfy(mark -> assertThat(corners(mark.shape())).allMatch(frame::contains, "inside " + frame));
        assertThat(figure.spots()).allMatch(spot -> frame.contains(middle(spot)));
    }

    public static void assertApart(List<Rectangle2D> boxes) {
        for (int k = 0; k < boxes.size(); k++) {
            Rectangle2D box = boxes.get(k);
            assertThat(boxes.subList(0, k).stream().filter(box::intersects))
                    .as("what overlaps %s", box)
                    .isEmpty();
        }
    }
}
