package uturn.figure.lattice;

import java.awt.geom.Point2D;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;

/** A ring around a place of the lattice. */
public final class Ring {
    private Ring() {}

    /** Among weights it is small, or it would cross the number above the vertex. */
    public static Mark selecting(Grid grid, int row, int column, boolean amongWeights) {
        return around(grid, grid.at(row, column), Math.min(30, (amongWeights ? 9 : 19) * grid.emphasis()));
    }

    public static Mark around(Grid grid, Point2D place, double radius) {
        Point2D at = grid.clearOfLabels(place, radius);
        return new Mark.Line(
                Sketch.circle(at.getX(), at.getY(), radius), Ink.ACCENT, Math.max(1.2, radius / 9), false, 0);
    }
}
