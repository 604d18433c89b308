package uturn.figure.lattice;

import java.awt.geom.Point2D;

/** Where the rows and columns of a lattice are. The left boundary is at x = 0, and row 1 at y = 0. */
public record Grid(int n, int columns) {
    public static final double COLUMN = 76;

    /** Too large for markers, dashes and rounded corners to be made out. */
    public boolean isCrowded() {
        return n > 24 || columns > 60;
    }

    /** A large lattice with n = L comes out square. */
    public double rowPitch() {
        return isCrowded() ? COLUMN / 2 * Math.max(1, columns / (3.0 * n)) : 60;
    }

    /** How much labels and lines grow, so that they stay legible when the whole is shrunk to fit. */
    public double emphasis() {
        double shrink = Math.max(2 * n * rowPitch() / 430, columns * COLUMN / 480);
        return Math.max(1, isCrowded() ? 0.8 * shrink : Math.min(1.75, shrink));
    }

    /** Column 0 is the tip of the caps, and column L + 1 is the left boundary. */
    public double x(int column) {
        if (column == 0) {
            return x(1) + 0.55 * COLUMN + rowPitch() / 2;
        }
        return column > columns ? 0 : (columns - column + 0.8) * COLUMN;
    }

    public double y(int row) {
        return (row - 1) * rowPitch();
    }

    public double top() {
        return -0.75 * rowPitch();
    }

    /** The middle of a vertex or of a cap. */
    public Point2D at(int row, int column) {
        return new Point2D.Double(x(column), column == 0 ? y(row + row % 2) - rowPitch() / 2 : y(row));
    }

    /** From 0, for the caps, to L. */
    public int nearestColumn(double x) {
        return x > (x(0) + x(1)) / 2 ? 0 : (int) Math.max(1, Math.min(columns, Math.round(columns + 0.8 - x / COLUMN)));
    }

    public int nearestRow(double y) {
        return (int) Math.max(1, Math.min(2L * n, Math.round(y / rowPitch()) + 1));
    }

    public double markerRadius() {
        return 13 * emphasis();
    }

    Strand.Style style() {
        return new Strand.Style(
                n, isCrowded() ? Math.min(rowPitch() * 0.6, 2.5 * emphasis()) : 3.8 * emphasis(), isCrowded());
    }
}
