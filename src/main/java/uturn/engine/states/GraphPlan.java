package uturn.engine.states;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import uturn.engine.graph.Routes;
import uturn.model.boundary.Boundary;
import uturn.number.text.NumberText;
import uturn.work.Budget;
import uturn.work.Refusal;

/**
 * Which way to cut a lattice, and roughly what that takes. The choice follows from the boundary alone and never from the
 * heap, so that the order of equally heavy states and seeded samples are the same on every machine.
 *
 * @param rowCuts see {@link GraphSize#allCuts}
 * @param edges how many edges one pass crosses
 * @param built how many edges are built and kept
 */
public record GraphPlan(boolean byColumns, double rowCuts, double edges, double built) {
    /** A graph of rows this small takes no noticeable time. */
    private static final double FEW_CUTS = 100_000;

    /** Like the next five, this is measured. */
    private static final double EDGES_PER_ROW_CUT = 1.7;

    /** Building an edge takes as long as crossing this many. */
    private static final double BUILDING = 20;

    /** The graph itself, and a word for each node to count or rank by. */
    private static final double BYTES_PER_EDGE = 15;

    /** The graph, and the long numbers of its widest layers. */
    private static final double BYTES_PER_EXACT_EDGE = 28;

    private static final double BYTES_PER_LAYER = 200;

    /** The widest layer of a graph of rows has at least this many times the mean number of nodes. */
    private static final double WIDEST_TO_MEAN = 2;

    private static final double DIGITS_PER_BYTE = 2.26;

    /** A pass over more would take many minutes. */
    private static final double MOST_EDGES = 2e10;

    public static GraphPlan of(Boundary boundary) {
        double layers = boundary.n() * (2.0 * boundary.columns() + 1);
        double everyCut = layers * Math.pow(2.0 * boundary.columns() + 2, boundary.n());
        double cuts = everyCut < FEW_CUTS / 10 ? everyCut / 10 : GraphSize.allCuts(boundary);
        GraphPlan rows = byRows(cuts);
        if (cuts < FEW_CUTS || boundary.n() > ColumnCuts.LARGEST_N) {
            return rows;
        }
        GraphPlan columns = byColumns(boundary, cuts);
        return columns.work() < rows.work() ? columns : rows;
    }

    static GraphPlan byRows(double cuts) {
        return new GraphPlan(false, cuts, EDGES_PER_ROW_CUT * cuts, EDGES_PER_ROW_CUT * cuts);
    }

    static GraphPlan byColumns(Boundary boundary, double rowCuts) {
        NavigableSet<Integer> starts = new TreeSet<>(List.of(1));
        boundary.mu().forEach(end -> starts.add(Math.abs(end)));
        double edges = 0;
        double built = 0;
        for (int gap : starts) {
            int gaps = Objects.requireNonNullElse(starts.higher(gap), boundary.columns()) - gap;
            if (gaps > 0 && Double.isFinite(edges)) {
                // Measured: a column has about 2n² edges for each cut beside it.
                double column = 2.0 * boundary.n() * boundary.n() * new ColumnCuts(boundary, gap).count();
                edges += gaps * column;
                built += Math.min(gaps, 2) * column;
            }
        }
        return new GraphPlan(true, rowCuts, edges, built);
    }

    /** To build the graph and cross it once, in edges crossed. */
    public double work() {
        return edges + BUILDING * built;
    }

    /** Refuses a graph that is sure enough to be too large that there is no point in trying. */
    void requireRoom(Boundary boundary) {
        if (!mayFit(boundary)) {
            throw new Refusal((edges > MOST_EDGES
                            ? Routes.NAME + " is too large to go through its states. Try a smaller n or L."
                            : Refusal.explain(Budget.tooLarge(Routes.NAME, bytes(boundary))))
                    + " " + whatWorks(boundary));
        }
    }

    /** The same for a graph that is only wanted for an exact sum. */
    public void requireRoomForExactSum(Boundary boundary) {
        requireRoom(boundary);
        if (!byColumns && BYTES_PER_EXACT_EDGE * built > Budget.bytes()) {
            throw new Refusal(
                    Refusal.explain(Budget.tooLarge("The exact f of this lattice", BYTES_PER_EXACT_EDGE * built))
                            + " Its states can be listed, and decimal arithmetic needs less room for f.");
        }
    }

    /** The same for a sum to so many digits. Three layers of numbers are held at once. */
    public void requireRoomForDigits(Boundary boundary, int digits) {
        requireRoom(boundary);
        double bytes = bytes(boundary) + 3 * widest(boundary) * digits / DIGITS_PER_BYTE;
        if (bytes > Budget.bytes()) {
            throw new Refusal(
                    Refusal.explain(Budget.tooLarge("f of this lattice to " + NumberText.count(digits, "digit"), bytes))
                            + " Fewer digits need less room.");
        }
    }

    /** In nodes. It is meant to err low. */
    private double widest(Boundary boundary) {
        return (byColumns ? 1 : WIDEST_TO_MEAN)
                * edges
                / EDGES_PER_ROW_CUT
                / (boundary.n() * (2.0 * boundary.columns() + 1));
    }

    boolean mayFit(Boundary boundary) {
        return edges <= MOST_EDGES && bytes(boundary) < Budget.bytes();
    }

    private double bytes(Boundary boundary) {
        return BYTES_PER_LAYER * boundary.n() * (2.0 * boundary.columns() + 1) + BYTES_PER_EDGE * built;
    }

    private static String whatWorks(Boundary boundary) {
        List<String> works = new ArrayList<>(List.of("drawing and weighing a single state"));
        if (boundary.columns() <= 1000) {
            works.add("random runs with a free top");
        }
        if (boundary.n() <= 7) {
            works.add("f by the recursion, for the paper's weights and distinct xᵢ");
        }
        return "What works at this size: " + String.join("; ", works) + ".";
    }
}
