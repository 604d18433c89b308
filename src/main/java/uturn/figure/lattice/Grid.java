package uturn.figure.lattice;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import uturn.model.boundary.Boundary;
import uturn.model.state.Drawing;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.model.state.Trail;

/**
 * Where the rows and columns of a lattice are. The left boundary is at x = 0, and row 1 at y = 0.
 *
 * <p>A long lattice shows only the columns in which something happens, with a <em>break</em> for each stretch between:
 *
 * <pre>
 *     ---+--//--+---+--//--+---
 *      1000    900 899    400
 *            99        498
 * </pre>
 *
 * <p>A hidden column still has a place in its break. Those near the ends of the break lie furthest apart, so that a drag
 * can move by one column as well as by hundreds.
 */
public final class Grid {
    public static final double COLUMN = 76;

    /** The columns between two that are shown. */
    public record Break(int right, int left) {
        public int length() {
            return left - right - 1;
        }
    }

    /** From the column on one side of a break to that on the other. */
    static final double BREAK = 1.15 * COLUMN;

    /** The emphasis at which markers in neighboring rows all but touch. */
    private static final double BOLDEST = 2.1;

    private static final int SAMPLES = 6;
    private static final int MOST_UNBROKEN = 30;
    private static final int MOST_PATHS = 24;
    private static final int MOST_COLUMNS = 60;

    private final int n;
    private final int columns;

    /** Rising. */
    private final int[] shown;

    /** The x of each shown column. */
    private final double[] places;

    private final double boldness;

    /** With every column. */
    public Grid(int n, int columns) {
        this(n, columns, IntStream.rangeClosed(1, columns).toArray());
    }

    private Grid(int n, int columns, int[] shown) {
        this(n, columns, shown, 1);
    }

    private Grid(int n, int columns, int[] shown, double boldness) {
        this.boldness = boldness;
        this.n = n;
        this.columns = columns;
        this.shown = shown;
        places = new double[shown.length];
        // A larger marker must leave the first vertex room for its weight.
        double stub = 0.8 + (isCrowded() ? 0 : 0.4 * (plainEmphasis() - 1));
        int breaks = 0;
        for (int k = shown.length - 1; k >= 0; k--) {
            breaks += k + 1 < shown.length && shown[k + 1] > shown[k] + 1 ? 1 : 0;
            places[k] = (shown.length - 1 - k + stub) * COLUMN + breaks * (BREAK - COLUMN);
        }
    }

    /** That of a picture of this state. */
    public static Grid of(State state) {
        return showing(state.n(), state.columns(), busyColumns(state));
    }

    /** That of a picture of this boundary's occupations. */
    public static Grid ofOccupations(Boundary boundary) {
        return showing(boundary.n(), boundary.columns(), sampledColumns(boundary));
    }

    /** Occupations change all along a lattice, so a long stretch between two markers shows some columns too. */
    static Set<Integer> sampledColumns(Boundary boundary) {
        List<Integer> ends = boundary.mu().stream().map(Math::abs).toList();
        Set<Integer> sampled = new HashSet<>(ends);
        int step = boundary.columns() / SAMPLES;
        IntStream.range(1, SAMPLES)
                .map(k -> k * step)
                .filter(column -> ends.stream().allMatch(end -> Math.abs(end - column) > step / 2))
                .forEach(sampled::add);
        return sampled;
    }

    /** Those in which a path goes up. */
    static Set<Integer> busyColumns(State state) {
        Set<Integer> busy = new HashSet<>();
        for (Trail trail : state.trails()) {
            for (int row = trail.lastRow(); row <= trail.firstRow(); row++) {
                busy.add(trail.leaves(row));
            }
        }
        return busy;
    }

    /** With breaks between these columns, unless the lattice is short, or would still be crowded. */
    static Grid showing(int n, int columns, Set<Integer> wanted) {
        IntPredicate needed = column -> column == 1 || column == columns || wanted.contains(column);
        // A break would be wider than the single column that it hides.
        int[] shown = IntStream.rangeClosed(1, columns)
                .filter(column -> needed.test(column) || (needed.test(column - 1) && needed.test(column + 1)))
                .toArray();
        return columns <= MOST_UNBROKEN || n > MOST_PATHS || shown.length > MOST_COLUMNS
                ? new Grid(n, columns)
                : new Grid(n, columns, shown);
    }

    public int n() {
        return n;
    }

    public int columns() {
        return columns;
    }

    /** From the right. */
    public List<Integer> shown() {
        return Arrays.stream(shown).boxed().toList();
    }

    /** The caps, as column 0, are always shown. */
    public boolean shows(int column) {
        return column == 0 || Arrays.binarySearch(shown, column) >= 0;
    }

    public boolean hasBreaks() {
        return shown.length < columns;
    }

    public List<Break> breaks() {
        return IntStream.range(1, shown.length)
                .mapToObj(k -> new Break(shown[k - 1], shown[k]))
                .filter(stretch -> stretch.length() > 0)
                .toList();
    }

    /** Too large for markers, dashes and rounded corners to be made out. */
    public boolean isCrowded() {
        return n > MOST_PATHS || shown.length > MOST_COLUMNS;
    }

    /** A large lattice with n = L comes out square. */
    public double rowPitch() {
        return isCrowded() ? COLUMN / 2 * Math.max(1, columns / (3.0 * n)) : 60 * stretch();
    }

    /** How much labels and lines grow, so that they stay legible when the whole is shrunk to fit. */
    public double emphasis() {
        return isCrowded() ? plainEmphasis() : Math.min(BOLDEST * stretch(), boldness * plainEmphasis());
    }

    private double plainEmphasis() {
        double shrink = Math.max(2 * n * rowPitch() / 430, shown.length * COLUMN / 480);
        return Math.max(1, isCrowded() ? 0.8 * shrink : Math.min(1.75 * stretch(), shrink));
    }

    /** The same places, with labels, markers and lines larger by this factor, as far as they fit. */
    Grid bolder(double factor) {
        return new Grid(n, columns, shown, factor);
    }

    /** A state with many corners stays wide even with breaks. It gets taller rows and larger labels, up to a point. */
    double stretch() {
        return hasBreaks() ? Math.max(1, Math.min(1.55, shown.length / 16.0)) : 1;
    }

    /** Column 0 is the tip of the caps, and column L + 1 is the left boundary. */
    public double x(int column) {
        if (column == 0) {
            return x(1) + 0.55 * COLUMN + rowPitch() / 2;
        }
        if (column > columns) {
            return 0;
        }
        int found = Arrays.binarySearch(shown, column);
        if (found >= 0) {
            return places[found];
        }
        int left = -found - 1;
        double fromLeft = Math.log1p(Math.min(shown[left] - column, column - shown[left - 1]))
                / Math.log1p((shown[left] - shown[left - 1]) / 2.0)
                / 2;
        return places[left] + BREAK * (shown[left] - column <= column - shown[left - 1] ? fromLeft : 1 - fromLeft);
    }

    public double middle(Break stretch) {
        return x(stretch.left()) + BREAK / 2;
    }

    public double y(int row) {
        return (row - 1) * rowPitch();
    }

    public double top() {
        return -0.75 * rowPitch();
    }

    double bottom() {
        // The weight of a break stands below its row, and must clear the break mark.
        return y(2 * n) + (hasBreaks() ? 0.8 : 0.55) * rowPitch();
    }

    /** The middle of a vertex or of a cap. */
    public Point2D at(int row, int column) {
        return new Point2D.Double(x(column), column == 0 ? y(row + row % 2) - rowPitch() / 2 : y(row));
    }

    /** A cap has a place at each end of its bend. */
    public Point2D at(Drawing.Place place) {
        return new Point2D.Double(
                x(place.column()) - (place.column() == 0 ? rowPitch() / 2 : 0),
                place.row() == 0 ? top() : y(place.row()));
    }

    /** Where to center a ring around a place. At a cap it moves inward, so that the xᵢ beside it stays clear. */
    public Point2D clearOfLabels(Point2D at, double radius) {
        return new Point2D.Double(Math.min(at.getX(), x(0) + 0.45 * markerRadius() - radius), at.getY());
    }

    /** The middle of a horizontal edge. That of gap 0 lies just before the bend of the cap. */
    public Point2D middle(Pins.Edge edge) {
        return new Point2D.Double(
                edge.gap() == 0 ? x(1) + 0.5 * COLUMN : (x(edge.gap()) + x(edge.gap() + 1)) / 2, y(edge.row()));
    }

    /** The horizontal edge at a point, except those of the left boundary. A cap's bend gives the edge into the cap. */
    public Optional<Pins.Edge> edgeAt(Point2D at) {
        int row = nearestRow(at.getY());
        if (at(row, 0).distance(at) < 0.4 * rowPitch()) {
            return Optional.of(new Pins.Edge(row + row % 2, 0));
        }
        int column = nearestColumn(at.getX());
        int gap = column > 0 && at.getX() > x(column) ? column - 1 : column;
        return Optional.of(new Pins.Edge(row, gap))
                .filter(edge -> gap < columns
                        && at.getX() > 0
                        && at.getX() < x(0)
                        && Math.abs(at.getY() - y(row)) < 0.3 * rowPitch());
    }

    /** From 0, for the caps, to L. It may be hidden in a break. */
    public int nearestColumn(double x) {
        return nearest(IntStream.rangeClosed(0, columns), x);
    }

    public int nearestShownColumn(double x) {
        return nearest(IntStream.concat(IntStream.of(0), Arrays.stream(shown)), x);
    }

    private int nearest(IntStream among, double x) {
        return among.reduce((a, b) -> Math.abs(x(b) - x) < Math.abs(x(a) - x) ? b : a)
                .orElseThrow();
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
