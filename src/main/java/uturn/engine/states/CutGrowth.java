package uturn.engine.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import uturn.engine.graph.EdgeLabel;
import uturn.engine.graph.Layer;
import uturn.engine.graph.LayerBuilder;
import uturn.engine.graph.Routes;
import uturn.engine.graph.WordTable;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.state.Pins;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.work.Budget;
import uturn.work.Progress;

/**
 * Grows the graph of cuts through a lattice, vertex by vertex as paths travel: a Γ row from left to right, its cap, and
 * the Δ row above from right to left. A cut separates the vertices that are done from the rest. It says where each path
 * crosses it, and with which sign. Here σ = (2, 1) and μ = (4, −2), and the vertices marked o are done:
 *
 * <pre>
 *     column    4     3     2     1
 *     gap    4     3     2     1     0
 *
 *   row 1  Δ ---+-----+-----+-----+--.
 *               1     |     |     |   )     path 1 is on the vertical edge of column 4
 *   row 2  Γ 2==o=====o==2--+-----+--'      path 2 is on the one horizontal edge that is cut
 *               1     |     |     |
 *   row 3  Δ ---o=====o=====o=====o==.
 *               |     |     |     |   )
 *   row 4  Γ 1==o=====o=====o=====o=='
 * </pre>
 *
 * <p>A path's <em>place</em> is 0 on the horizontal edge, a column on a vertical edge, and L + 1 before it enters or
 * after it leaves on the left. Its <em>field</em> is twice its place, plus 1 if its color is negative. Fields are packed
 * from the low bits up, and none straddles two words. The cut above is 0x08:
 *
 * <pre>
 *        path 2         path 1
 *     place  sign    place  sign
 *     0 0 0   0      1 0 0   0
 * </pre>
 *
 * <p>Every path has one field, and at most one has place 0. Equal cuts have the same future, so they are one node.
 *
 * <p>With a target μ it avoids most dead cuts. Each row carries at most one path across each gap between columns, so a
 * cut is dead if more paths must still cross a gap in one direction than there are rows left to carry them.
 *
 * <p>The order in which a node's edges are added numbers the states, and those numbers are API.
 */
final class CutGrowth {
    /** The place of the path on the horizontal edge. */
    private static final int HORIZONTAL = 0;
    /** Room for a count of paths, up to 1,023, where three counts share an int. */
    private static final int COUNT_BITS = 10;

    private final SignedPermutation sigma;
    private final int n;
    private final int columns;
    /** The width of a field. */
    private final int bits;

    private final int[] wordOf;
    private final int[] shiftOf;
    /** μ by path, from 0; or empty if the top is free. */
    private final int[] targets;

    private final boolean escapes;
    private final Pins pins;
    private final List<Layer> layers = new ArrayList<>();
    private final LayerBuilder builder = new LayerBuilder();
    /** The cut whose edges are being found. */
    private final long[] cut;
    /** The cut that an edge leads to, while it is put together. */
    private final long[] next;
    /** The colors below the current vertex, by rising absolute value. */
    private final int[] below;

    private final long[] stepKey = new long[1];
    private WordTable cuts;

    /** The color that must leave the current vertex, if one is pinned. */
    private OptionalInt pinned = OptionalInt.empty();
    /** Numbers the distinct steps of one row or cap, in the order of {@link #steps}. */
    private WordTable stepKeys = new WordTable(1, 0);

    private List<EdgeLabel> steps = new ArrayList<>();

    /** With an empty μ the top is free, and then {@code escapes} keeps the paths that leave on the left. */
    CutGrowth(SignedPermutation sigma, int columns, List<Integer> mu, boolean escapes, Pins pins) {
        this.pins = pins;
        this.sigma = sigma;
        this.n = sigma.n();
        this.columns = columns;
        this.targets = mu.stream().mapToInt(Integer::intValue).toArray();
        this.escapes = escapes;
        bits = 33 - Integer.numberOfLeadingZeros(columns + 1);
        int perWord = 64 / bits;
        wordOf = IntStream.range(0, n).map(path -> path / perWord).toArray();
        shiftOf = IntStream.range(0, n).map(path -> path % perWord * bits).toArray();
        cut = new long[wordOf[n - 1] + 1];
        next = new long[cut.length];
        below = new int[n];
        sigma.entries().forEach(color -> put(color, columns + 1));
        cuts = new WordTable(cut.length, 1);
        cuts.add(next);
    }

    Routes grow() {
        for (int i = n; i >= 1; i--) {
            for (int step = -columns; step <= columns; step++) {
                Progress.report("Finding the states", layers.size() / (n * (2.0 * columns + 1)));
                if (step == -columns || step == 0 || step == 1) {
                    stepKeys = new WordTable(1, 32);
                    steps = new ArrayList<>();
                }
                WordTable grown = new WordTable(cut.length, cuts.size());
                pinned = step < 0 ? pins.at(2 * i, -step - 1) : pins.at(2 * i - 1, step);
                boolean mayEnter = pins.at(2 * i, columns).orElse(sigma.at(i)) == sigma.at(i);
                for (int node = 0; node < cuts.size(); node++) {
                    cuts.read(node, cut);
                    if (step == 0) {
                        cap(i, grown);
                    } else if (mayEnter) {
                        vertex(i, step < 0, Math.abs(step), grown);
                    }
                    builder.endNode();
                }
                layers.add(builder.finish(steps, grown));
                grown.seal();
                cuts = grown;
            }
        }
        return new Routes(layers);
    }

    /** After growth: the μ of each sink, with 0 for a path that left. */
    List<List<Integer>> sinks() {
        Budget.reserve(cuts.size() * (40.0 + 4 * n), Routes.NAME);
        List<List<Integer>> sinks = new ArrayList<>();
        for (int node = 0; node < cuts.size(); node++) {
            cuts.read(node, cut);
            sinks.add(IntStream.range(0, n)
                    .map(this::field)
                    .mapToObj(field -> field >> 1 > columns ? 0 : (field >> 1) * (1 - 2 * (field & 1)))
                    .toList());
        }
        return sinks;
    }

    private void cap(int i, WordTable grown) {
        int j = 0;
        // Each cap above this one can give one more path its sign.
        int capsToSpare = i - 1;
        for (int path = 0; path < n; path++) {
            int color = color(path, field(path));
            j = field(path) >> 1 == HORIZONTAL ? color : j;
            capsToSpare -= mustGoRight(color, field(path) >> 1, 0);
        }
        for (int flip = 0; flip < (j == 0 ? 1 : 2); flip++) {
            int out = flip == 0 ? j : -j;
            if (pinned.orElse(out) != out || capsToSpare < (out == 0 ? 0 : mustGoRight(out, 1, 0))) {
                continue;
            }
            System.arraycopy(cut, 0, next, 0, cut.length);
            put(out, HORIZONTAL);
            stepKey[0] = 2L * out + flip;
            int label = stepKeys.add(stepKey);
            if (label == steps.size()) {
                steps.add(new EdgeLabel(Weight.cap(Spectral.of(i), j, out), out));
            }
            builder.addEdge(next, grown, label);
        }
    }

    /**
     * Adds the edges from {@link #cut} across one vertex of the pair of rows i. The color j comes in sideways, and at
     * most one path goes out sideways, across the gap ahead. All others go up. The choices are, in this order: none,
     * each path from below, and j itself.
     *
     * <pre>
     *          Γ   up                     Δ   up
     *              |                          |
     *        j ----+----▸ out       out ◂-----+---- j
     *              |                          |
     *            below                      below
     * </pre>
     *
     * <p>A choice is kept if the later rows can still carry all that must cross that gap. Take the class's example two
     * vertices earlier, at row 2 and column 4, with the cut 0xA8. Path 2 comes in and path 1 is below. Path 2 must reach
     * a cap to change its sign, and no Γ row is left, so the room rightward is −1. Only sending path 2 on mends that, so
     * there is one edge, to 0x08.
     */
    private void vertex(int i, boolean gamma, int column, WordTable grown) {
        int gap = gamma ? column - 1 : column;
        int j = gamma && column == columns ? sigma.at(i) : 0;
        int pathsBelow = 0;
        int positivesBelow = 0;
        // The later rows of each direction, less the paths that will need one if every path here goes up.
        int roomRight = i - 1;
        int roomLeft = gamma ? i : i - 1;
        for (int path = 0; path < n; path++) {
            int field = field(path);
            int place = field >> 1;
            int color = color(path, field);
            if (place == HORIZONTAL || color == j) {
                j = color;
                place = column;
            } else if (place == column) {
                below[pathsBelow++] = color;
                positivesBelow += color > 0 ? 1 : 0;
            }
            roomRight -= mustGoRight(color, place, gap);
            roomLeft -= mustGoLeft(color, place, gap);
        }
        if (roomRight >= 0 && roomLeft >= 0) {
            edge(i, gamma, column, pathsBelow, j, 0, counts(0, positivesBelow, pathsBelow), grown);
        }
        boolean leaving = !gamma && column == columns;
        if (leaving && !escapes) {
            return;
        }
        int nextColumn = gamma ? column - 1 : column + 1;
        int positivesSeen = 0;
        for (int k = 0; k < pathsBelow + (j == 0 ? 0 : 1); k++) {
            int out = k < pathsBelow ? below[k] : j;
            // This path gives back the room that it needed from here, and takes what it needs from the next column.
            if (roomRight + mustGoRight(out, column, gap) >= mustGoRight(out, nextColumn, gap)
                    && roomLeft + mustGoLeft(out, column, gap) >= mustGoLeft(out, nextColumn, gap)) {
                int smaller = k == pathsBelow
                        ? smallerOfSameSign(j, pathsBelow)
                        : out > 0 ? positivesSeen : k - positivesSeen;
                edge(i, gamma, column, pathsBelow, j, out, counts(smaller, positivesBelow, pathsBelow), grown);
            }
            positivesSeen += out > 0 ? 1 : 0;
        }
    }

    /**
     * Adds the edge on which {@code out} goes on sideways. Making a {@link Weight} is slow and a row has few distinct
     * ones, so each is made once and then found by a key that holds all it depends on:
     *
     * <pre>
     *     bits 63 to 32    31 to 2    1 and 0
     *          out         counts     0, 1 or 2 as j is less than, equal to or more than out
     * </pre>
     *
     * @param counts what any weight can take from the paths below, see {@link #counts}. Whether out itself is below needs no bit: no two paths share a color, so it is below unless it is j.
     */
    private void edge(int i, boolean gamma, int column, int pathsBelow, int j, int out, int counts, WordTable grown) {
        if (pinned.orElse(out) != out) {
            return;
        }
        System.arraycopy(cut, 0, next, 0, cut.length);
        // If j goes straight on, the second move undoes the first.
        put(j, column);
        put(out, !gamma && column == columns ? columns + 1 : HORIZONTAL);
        stepKey[0] = ((long) out << 32) + 4L * counts + Colors.compare(j, out) + 1;
        int label = stepKeys.add(stepKey);
        if (label == steps.size()) {
            ColorVector vector = ColorVector.of(Arrays.copyOf(below, pathsBelow));
            steps.add(new EdgeLabel(
                    Weight.vertex(gamma ? Table.GAMMA : Table.DELTA, Spectral.of(i), vector, j, out), out));
        }
        builder.addEdge(next, grown, label);
    }

    /** Three numbers of {@link #COUNT_BITS} bits each. The first is {@link #smallerOfSameSign} of the path that goes out. */
    private static int counts(int smaller, int positivesBelow, int pathsBelow) {
        return (((smaller << COUNT_BITS) + positivesBelow) << COUNT_BITS) + pathsBelow;
    }

    /** How many paths below have this color's sign and a smaller absolute value. */
    private int smallerOfSameSign(int color, int pathsBelow) {
        int smaller = 0;
        for (int k = 0; k < pathsBelow && Math.abs(below[k]) < Math.abs(color); k++) {
            smaller += (below[k] ^ color) >= 0 ? 1 : 0;
        }
        return smaller;
    }

    /** 1 if a path at this place must still cross the gap rightward, and otherwise 0. */
    private int mustGoRight(int color, int place, int gap) {
        return targets.length > 0 ? GapsToCross.rightward(color, place, targets[Math.abs(color) - 1], gap) : 0;
    }

    private int mustGoLeft(int color, int place, int gap) {
        return targets.length > 0 ? GapsToCross.leftward(color, place, targets[Math.abs(color) - 1], gap) : 0;
    }

    private int field(int path) {
        return (int) (cut[wordOf[path]] >>> shiftOf[path]) & ((1 << bits) - 1);
    }

    private static int color(int path, int field) {
        return (path + 1) * (1 - 2 * (field & 1));
    }

    /** Moves a path in {@link #next} and gives it this sign. Color 0 is no path. */
    private void put(int color, int place) {
        if (color != 0) {
            int path = Math.abs(color) - 1;
            long cleared = next[wordOf[path]] & ~(((1L << bits) - 1) << shiftOf[path]);
            next[wordOf[path]] = cleared | ((2L * place + (color < 0 ? 1 : 0)) << shiftOf[path]);
        }
    }
}
