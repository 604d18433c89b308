package uturn.engine.states;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import uturn.engine.graph.Layer;
import uturn.engine.graph.Routes;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.work.Progress;

/**
 * The graph of a lattice cut at its gaps, from the left boundary to the caps. Its width does not depend on L. Columns
 * with the same cuts on both sides are one {@link ColumnPiece}, which is built once and listed as often as it occurs:
 *
 * <pre>
 *     μ = (900, −300), L = 1,000
 *
 *     column   1000   999 … 901   900   899 … 301   300   299 … 2   1   caps
 *     piece      A     B  …  B     C     D  …  D     E     F  … F   G    H
 * </pre>
 *
 * <p>Station k of its routes is gap L − k.
 */
final class ColumnGraph {
    /** Gaps of one kind have the same cuts, until those that lead nowhere are dropped. */
    private record GapKind(int endsLeft, boolean atCaps, List<Integer> required) {}

    /** The cuts are given by their places in {@link #lists}. */
    private record ColumnKind(int left, ColorVector top, int right) {}

    private record Built(List<Layer> layers, int left) {}

    final Routes routes;

    /** The distinct lists of cuts. */
    private final List<List<int[]>> lists = new ArrayList<>();

    /** By gap: the place of its cuts in {@link #lists}. */
    private final int[] listAt;

    /** {@code pinned} gives the color that a row must have at a gap, or {@link ColumnCuts#ANY}. */
    ColumnGraph(Boundary boundary, IntBinaryOperator pinned) {
        int n = boundary.n();
        int columns = boundary.columns();
        listAt = new int[columns + 1];
        Map<GapKind, Integer> gaps = new HashMap<>();
        Map<ColumnKind, Built> pieces = new HashMap<>();
        Deque<List<Layer>> order = new ArrayDeque<>();
        Map<Integer, ColorVector> tops = new HashMap<>();
        boundary.mu().forEach(end -> tops.put(Math.abs(end), boundary.top(Math.abs(end))));
        // From the caps back, so that each piece is built against cuts that are known to lead to the end.
        for (int gap = 0; gap <= columns; gap++) {
            Progress.report("Finding the states", (double) gap / columns);
            int here = gap;
            List<Integer> required = new ArrayList<>();
            for (int row = 2 * n; row >= 1; row--) {
                required.add(pinned.applyAsInt(row, gap));
            }
            int candidates = gap == columns
                    ? place(leftBoundary(boundary, required))
                    : gaps.computeIfAbsent(
                            new GapKind(ColumnCuts.endsLeft(boundary, gap), gap == 0, required),
                            kind -> place(new ColumnCuts(boundary, here).list(required)));
            Built built = gap == 0
                    ? built(ColumnPiece.ofCaps(lists.get(candidates), n))
                    : pieces.computeIfAbsent(
                            new ColumnKind(candidates, tops.getOrDefault(gap, ColorVector.EMPTY), listAt[gap - 1]),
                            kind -> built(ColumnPiece.between(
                                    lists.get(kind.left()), kind.top(), lists.get(kind.right()), n)));
            order.addFirst(built.layers());
            listAt[gap] = built.left();
        }
        routes = Routes.joined(order.stream().flatMap(List::stream).toList(), 2 * n);
    }

    /** By node, and then from the bottom row up. */
    List<int[]> cuts(int gap) {
        return lists.get(listAt[gap]);
    }

    private Built built(ColumnPiece piece) {
        return new Built(piece.layers(), place(piece.left()));
    }

    private int place(List<int[]> cuts) {
        for (int k = 0; k < lists.size(); k++) {
            if (lists.get(k).size() == cuts.size()
                    && Arrays.deepEquals(lists.get(k).toArray(), cuts.toArray())) {
                return k;
            }
        }
        lists.add(cuts);
        return lists.size() - 1;
    }

    /** The one cut, unless a pin forbids it. */
    private static List<int[]> leftBoundary(Boundary boundary, List<Integer> required) {
        int[] cut = new int[required.size()];
        Arrays.setAll(cut, k -> k % 2 == 0 ? boundary.sigma().at(boundary.n() - k / 2) : 0);
        boolean allowed = IntStream.range(0, cut.length)
                .allMatch(k -> required.get(k) == ColumnCuts.ANY || required.get(k) == cut[k]);
        return allowed ? List.of(cut) : List.of();
    }
}
