package uturn.model.weight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;

/**
 * Lists the weights that can occur in a pair of rows.
 *
 * <p>A weight sees only where the other paths below stand among 0 and ℓ, so they fall into three bins:
 *
 * <pre>
 *     ℓ positive:   1 … | ℓ | … n | 0 | −n … −1
 *     ℓ negative:   1 … n | 0 | −n … | ℓ | … −1
 * </pre>
 */
public final class VertexCases {
    /** Up to this many paths, a changed cell is tried with every way to fill the bins. */
    public static final int MOST_TRIED_WHOLE = 12;

    private VertexCases() {}

    /** The distinct weights in the rows with parameter x, which this many paths enter from below. The caps are first. */
    public static Collection<Weight> weights(WeightTables tables, Spectral x, int fromBelow) {
        Map<Weight, Weight> distinct = new LinkedHashMap<>();
        Consumer<Weight> add = weight -> distinct.putIfAbsent(tables.reduce(weight), weight);
        Table.CAP.cells().forEach(cell -> add.accept(Weight.of(cell, x)));
        for (Table table : List.of(Table.GAMMA, Table.DELTA)) {
            // Each stands for all colors on its side of the others. Color 0 is first, since it allows the most paths.
            for (int l : List.of(0, 2, -2)) {
                for (int j : List.of(0, 1, 2, 3, -3, -2, -1)) {
                    Cell cell = Cell.ofVertex(table, j, l);
                    int same = l == 0 || l == j ? 0 : 1;
                    // In a Δ row the pair's own path may be below too, if no path comes in from the side.
                    int others = fromBelow + (table == Table.DELTA && j == 0 ? 1 : 0) - same;
                    fillings(others, tables.changed().contains(cell))
                            .forEach(bins -> add.accept(new Weight(cell, counts(l, same, bins), x, x)));
                }
            }
        }
        return distinct.values();
    }

    /** For each way that paths can come into a vertex of this table, the weights of all that can come out. */
    public static List<List<Weight>> inputs(Table table, Spectral x, int fromBelow) {
        if (table == Table.CAP) {
            return List.of(
                    List.of(Weight.cap(x, 0, 0)),
                    List.of(Weight.cap(x, 1, 1), Weight.cap(x, 1, -1)),
                    List.of(Weight.cap(x, -1, -1), Weight.cap(x, -1, 1)));
        }
        List<List<Weight>> inputs = new ArrayList<>();
        for (int paths = 0; paths <= fromBelow + 1; paths++) {
            for (int positive = 0; positive <= paths; positive++) {
                int split = positive;
                ColorVector all = ColorVector.of(IntStream.rangeClosed(1, paths)
                        .map(k -> k <= split ? k : -k)
                        .toArray());
                // One of the paths comes in from the side, or none does.
                for (int j : all.outputs(0)) {
                    ColorVector below = all.exchange(0, j);
                    if (below.size() <= fromBelow + (table == Table.DELTA ? 1 : 0)) {
                        inputs.add(Arrays.stream(below.outputs(j))
                                .mapToObj(l -> Weight.vertex(table, x, below, j, l))
                                .toList());
                    }
                }
            }
        }
        return inputs;
    }

    /**
     * The paper's weights change sign at most once as a bin fills if q is positive, and show every sign at small numbers
     * if not. So for them the extremes are enough. Of a changed formula nothing is known.
     */
    private static List<int[]> fillings(int most, boolean changed) {
        List<int[]> fillings = new ArrayList<>();
        int whole = Math.min(most, changed ? MOST_TRIED_WHOLE : 0);
        for (int total = 0; total <= whole; total++) {
            for (int a = 0; a <= total; a++) {
                for (int b = 0; a + b <= total; b++) {
                    fillings.add(new int[] {a, b, total - a - b});
                }
            }
        }
        IntStream.of(1, 2, most)
                .filter(total -> total > whole && total <= most)
                .forEach(total -> fillings.addAll(
                        List.of(new int[] {total, 0, 0}, new int[] {0, total, 0}, new int[] {0, 0, total})));
        return fillings;
    }

    private static PathCounts counts(int l, int same, int[] bins) {
        return l < 0
                ? new PathCounts(bins[0] + bins[1], same, bins[2], bins[0], bins[1] + same + bins[2])
                : l > 0
                        ? new PathCounts(bins[0], same, bins[1] + bins[2], bins[0] + same + bins[1], bins[2])
                        : new PathCounts(bins[0] + bins[1], 0, bins[2], bins[0] + bins[1], bins[2]);
    }
}
