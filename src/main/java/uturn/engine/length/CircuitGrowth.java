package uturn.engine.length;

import java.util.Arrays;
import java.util.List;
import uturn.engine.graph.WordTable;
import uturn.work.Progress;

/**
 * Makes the {@link Circuit} of one column, depth first from each cut on its left. A node is what the column still needs to
 * know after some rows:
 *
 * <pre>
 *      2 ───┼───           the left cut above those rows,
 *      0 ───┼───
 *           │ 1            the paths on the vertical edge,
 *        ───o─── 1         and the right cut within them
 *        ───o─── 0
 * </pre>
 */
final class CircuitGrowth {
    /** In place of some markers, for a column that has any but none. */
    static final int ANY = -1;

    private final int rows;
    private final List<long[]> cuts;
    private final int sector;
    private final int top;
    private final Circuit circuit;
    private final WordTable seen;
    private final long[] key = new long[1];
    private int[] nodeOf = new int[1024];

    private CircuitGrowth(int n, List<long[]> cuts, int sector, int top) {
        rows = 2 * n;
        this.cuts = cuts;
        this.sector = sector;
        this.top = top;
        circuit = new Circuit(cuts.get(sector).length);
        seen = new WordTable(1, 4 * cuts.get(sector).length);
    }

    /** {@code sector} is that on its left, and {@code top} are its markers, as what a vertical edge carries. */
    static Circuit of(int n, List<long[]> cuts, int sector, int top) {
        CircuitGrowth growth = new CircuitGrowth(n, cuts, sector, top);
        long[] left = cuts.get(sector);
        for (int cut = 0; cut < left.length; cut++) {
            Progress.checkCancelled();
            growth.circuit.outputs[cut] = growth.node(left[cut], top == 0 ? 2 * n : 0, 0, 0, false);
        }
        return growth.circuit;
    }

    /** A vertex by its row, the paths below it, and the codes that come in and go out sideways. */
    static int label(int row, int vertical, int j, int l) {
        return (((row << 10 | vertical) << Cuts.BITS | j) << Cuts.BITS) | l;
    }

    /**
     * @param cut the right cut below this row, and the left cut from it on
     * @param beyond the paths that are right of the column
     * @param isUnmoved whether no path has gone up so far, in a way that must not lead a cut to itself
     */
    private int node(long cut, int row, int vertical, int beyond, boolean isUnmoved) {
        if (row == rows && (isUnmoved || (top == ANY ? vertical == 0 : vertical != top))) {
            return Circuit.NONE;
        }
        key[0] = cut | (long) (vertical << 5 | row << 1 | (isUnmoved ? 1 : 0)) << (Cuts.BITS * rows);
        int known = seen.size();
        int number = seen.add(key);
        if (number == known) {
            nodeOf = number < nodeOf.length ? nodeOf : Arrays.copyOf(nodeOf, 2 * number);
            int[] edges = new int[2 * (rows + 1)];
            int node;
            if (row == rows) {
                int count = top == 0 ? edges(cut, 0, 0, 0, true, edges) : 0;
                node = circuit.add(
                        Circuit.source(vertical, Arrays.binarySearch(cuts.get(sector ^ Cuts.paths(vertical)), cut)),
                        edges,
                        count);
            } else {
                int count = edges(cut, row, vertical, beyond, isUnmoved, edges);
                node = count == 0 ? Circuit.NONE : circuit.add(Circuit.NONE, edges, count);
            }
            nodeOf[number] = node;
        }
        return nodeOf[number];
    }

    /** Writes a label and a target for each color on the right of this row's vertex, and returns how many there are. */
    private int edges(long cut, int row, int vertical, int beyond, boolean isUnmoved, int[] edges) {
        boolean gamma = row % 2 == 0;
        int own = Cuts.at(cut, row);
        int count = 0;
        for (int other = 0; other <= 2 * (row / 2 + 1); other++) {
            int j = gamma ? own : other;
            int l = gamma ? other : own;
            int present = vertical | Cuts.member(j);
            if ((present & Cuts.member(l)) == Cuts.member(l) && (gamma || (beyond & Cuts.bit(j)) == Cuts.bit(j))) {
                int target = node(
                        Cuts.with(cut, row, other),
                        row + 1,
                        present ^ Cuts.member(l),
                        beyond ^ Cuts.bit(other),
                        isUnmoved && j == l);
                if (target != Circuit.NONE) {
                    edges[2 * count] = label(row, vertical, j, l);
                    edges[2 * count++ + 1] = target;
                }
            }
        }
        return count;
    }
}
