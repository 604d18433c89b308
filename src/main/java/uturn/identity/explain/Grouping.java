package uturn.identity.explain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.model.state.State;

/**
 * A way to put states in groups: by what they look like outside some rows, once some colors are taken for one.
 *
 * <pre>
 *     row 1  ─┼─┼─╮   agree
 *     row 2  ─┼─┼─╯   agree
 *     row 3  ─┼─┼─╮   firstRow  ┐ may
 *     row 4  ─┼─┼─╯   lastRow   ┘ differ
 * </pre>
 *
 * @param lastRow is less than {@code firstRow} if no row may differ
 * @param merged the colors that count as one, whatever their signs. The signs are kept.
 */
public record Grouping(int firstRow, int lastRow, Set<Integer> merged) {
    /** Beyond this n only neighboring colors are merged. */
    private static final int MOST_FOR_ALL_PAIRS = 4;

    /** All that are tried: those that merge fewer colors first, and among them those that free fewer rows. */
    static List<Grouping> candidates(int n) {
        Set<Set<Integer>> merges = new LinkedHashSet<>(List.of(Set.of()));
        for (int a = 1; a <= n; a++) {
            for (int b = a + 1; b <= (n <= MOST_FOR_ALL_PAIRS ? n : Math.min(n, a + 1)); b++) {
                merges.add(Set.of(a, b));
            }
        }
        merges.add(n == 1 ? Set.of() : IntStream.rangeClosed(1, n).boxed().collect(Collectors.toUnmodifiableSet()));
        List<Grouping> all = new ArrayList<>();
        for (Set<Integer> merged : merges) {
            all.add(new Grouping(1, 0, merged));
            for (int height = 1; height < 2 * n; height++) {
                for (int first = 1; first + height - 1 <= 2 * n; first++) {
                    all.add(new Grouping(first, first + height - 1, merged));
                }
            }
        }
        return all;
    }

    /** It puts all states in one group. */
    static Grouping none(int n) {
        return new Grouping(1, 2 * n, Set.of());
    }

    /** Whether each of its groups is a union of groups of the other. */
    boolean isCoarserThan(Grouping other) {
        return merged.containsAll(other.merged)
                && (other.lastRow < other.firstRow || (firstRow <= other.firstRow && other.lastRow <= lastRow));
    }

    /** A number for each row that tells it from others, with a chance of 10⁻¹⁹ to fail. Only so many gaps from the caps count. */
    long[] prints(State state, int gaps) {
        int one = merged.stream().min(Integer::compare).orElse(0);
        long[] prints = new long[2 * state.n()];
        for (int row = 1; row <= prints.length; row++) {
            long print = row;
            for (int gap = 0; gap < gaps; gap++) {
                int color = state.edge(row, gap);
                print = (print ^ (print >>> 29)) * 0x9E3779B97F4A7C15L
                        + (merged.contains(Math.abs(color)) ? one * Integer.signum(color) : color);
            }
            prints[row - 1] = new SplittableRandom(print).nextLong();
        }
        return prints;
    }

    /** The same for the states of one group. */
    long key(long[] prints) {
        long key = 0;
        for (int row = 1; row <= prints.length; row++) {
            key += row < firstRow || row > lastRow ? prints[row - 1] : 0;
        }
        return key;
    }

    /** Goes on from "The states of a group". */
    public String describe() {
        String rows = lastRow < firstRow
                ? ""
                : firstRow == lastRow ? " outside row " + firstRow : " outside rows " + firstRow + " to " + lastRow;
        List<String> colors = merged.stream().sorted().map(String::valueOf).toList();
        return merged.isEmpty()
                ? "agree" + (rows.isEmpty() ? " on every edge" : rows)
                : "look the same" + rows + " once "
                        + (colors.size() == 2 ? "colors " + String.join(" and ", colors) : "all colors")
                        + " are taken for one";
    }
}
