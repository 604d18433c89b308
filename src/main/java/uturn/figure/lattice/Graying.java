package uturn.figure.lattice;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;

/** Grays the paths of a picture in some places, so that the eye goes to the rest. */
final class Graying {
    /** A path is cut to about this accuracy. */
    private static final double STEP = 1.5;

    private static final Ink GRAY = Ink.MUTED.tint(42);

    private Graying() {}

    static Figure of(Figure figure, Predicate<Point2D> gray) {
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : figure.marks()) {
            if (mark instanceof Mark.Line line && line.hue() != 0 && !line.ink().equals(Ink.PAPER)) {
                cut(line, gray, marks);
            } else {
                marks.add(mark);
            }
        }
        return new Figure(marks, figure.spots(), figure.bounds());
    }

    /** Into stretches that are all gray or all in color. */
    private static void cut(Mark.Line line, Predicate<Point2D> gray, List<Mark> marks) {
        double[] to = new double[6];
        Point2D from = new Point2D.Double();
        Path2D stretch = new Path2D.Float();
        boolean grayed = false;
        for (PathIterator path = line.shape().getPathIterator(null, 0.05); !path.isDone(); path.next()) {
            boolean starts = path.currentSegment(to) == PathIterator.SEG_MOVETO;
            int steps = starts ? 0 : (int) Math.ceil(from.distance(to[0], to[1]) / STEP);
            for (int k = 1; k <= steps; k++) {
                Point2D at = new Point2D.Double(
                        from.getX() + (to[0] - from.getX()) * k / steps,
                        from.getY() + (to[1] - from.getY()) * k / steps);
                if (gray.test(at) != grayed) {
                    stretch.lineTo(at.getX(), at.getY());
                    marks.add(new Mark.Line(
                            stretch, grayed ? GRAY : line.ink(), line.width(), line.dashed(), line.hue()));
                    grayed = !grayed;
                    stretch = new Path2D.Float();
                    stretch.moveTo(at.getX(), at.getY());
                }
            }
            from = new Point2D.Double(to[0], to[1]);
            if (starts) {
                stretch.moveTo(to[0], to[1]);
                grayed = gray.test(from);
            } else {
                stretch.lineTo(to[0], to[1]);
            }
        }
        marks.add(new Mark.Line(stretch, grayed ? GRAY : line.ink(), line.width(), line.dashed(), line.hue()));
    }
}
