package uturn.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import uturn.model.ColorVector;
import uturn.model.Colors;
import uturn.model.SignedPermutation;
import uturn.model.Spectral;
import uturn.model.Table;
import uturn.model.Weight;
import uturn.work.Budget;
import uturn.work.Progress;

/**
 * Grows the graph of cuts through a lattice, vertex by vertex as paths travel. A cut packs each path's sign and place:
 * 0 on the horizontal edge, a column, or L + 1 outside the lattice.
 *
 * <p>With a target μ it avoids most dead cuts. Each row carries at most one path across each gap between columns, so a
 * cut is dead if more paths must still cross a gap in one direction than there are rows left to carry them.
 */
final class CutGrowth {
    private final SignedPermutation sigma;
    private final int n;
    private final int columns;
    private final int bits;
    private final int[] wordOf;
    private final int[] shiftOf;
    /** μ by path, from 0; or empty if the top is free. */
    private final int[] targets;

    private final boolean escapes;
    private final List<Layer> layers = new ArrayList<>();
    private final LayerBuilder builder = new LayerBuilder();
    private final long[] cut;
    private final long[] next;
    /** The colors below the current vertex. */
    private final int[] below;

    private final long[] stepKey = new long[1];
    private WordTable cuts;
    private WordTable stepKeys = new WordTable(1, 0);
    private List<Step> steps = new ArrayList<>();

    /** With an empty μ the top is free, and then {@code escapes} keeps the paths that leave on the left. */
    CutGrowth(SignedPermutation sigma, int columns, List<Integer> mu, boolean escapes) {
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
                for (int node = 0; node < cuts.size(); node++) {
                    cuts.read(node, cut);
                    if (step == 0) {
                        cap(i, grown);
                    } else {
                        vertex(i, step < 0, Math.abs(step), grown);
                    }
                    builder.endNode();
                }
                layers.add(builder.finish(steps, grown.size()));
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
            j = field(path) >> 1 == 0 ? color : j;
            capsToSpare -= mustGoRight(color, field(path) >> 1, 0);
        }
        for (int flip = 0; flip < (j == 0 ? 1 : 2); flip++) {
            int out = flip == 0 ? j : -j;
            if (capsToSpare < (out == 0 ? 0 : mustGoRight(out, 1, 0))) {
                continue;
            }
            System.arraycopy(cut, 0, next, 0, cut.length);
            put(out, 0);
            stepKey[0] = 2L * out + flip;
            int label = stepKeys.add(stepKey);
            if (label == steps.size()) {
                steps.add(new Step(Weight.cap(Spectral.of(i), j, out), out));
            }
            builder.addEdge(grown.add(next), label);
        }
    }

    private void vertex(int i, boolean gamma, int column, WordTable grown) {
        int gap = gamma ? column - 1 : column;
        int j = gamma && column == columns ? sigma.at(i) : 0;
        int count = 0;
        int positives = 0;
        // Room left at the gap, rightward and leftward, if every path here goes up.
        int right = i - 1;
        int left = gamma ? i : i - 1;
        for (int path = 0; path < n; path++) {
            int field = field(path);
            int place = field >> 1;
            int color = color(path, field);
            if (place == 0 || color == j) {
                j = color;
                place = column;
            } else if (place == column) {
                below[count++] = color;
                positives += color > 0 ? 1 : 0;
            }
            right -= mustGoRight(color, place, gap);
            left -= mustGoLeft(color, place, gap);
        }
        if (right >= 0 && left >= 0) {
            edge(i, gamma, column, count, j, 0, (positives << 12) + count, grown);
        }
        boolean leaving = !gamma && column == columns;
        if (leaving && !escapes) {
            return;
        }
        int beyond = gamma ? column - 1 : column + 1;
        int seenPositives = 0;
        for (int k = 0; k < count + (j == 0 ? 0 : 1); k++) {
            int out = k < count ? below[k] : j;
            if (right + mustGoRight(out, column, gap) >= mustGoRight(out, beyond, gap)
                    && left + mustGoLeft(out, column, gap) >= mustGoLeft(out, beyond, gap)) {
                int outside = k == count ? outside(j, count) : out > 0 ? seenPositives : k - seenPositives;
                edge(i, gamma, column, count, j, out, outside, grown);
            }
            seenPositives += out > 0 ? 1 : 0;
        }
    }

    /** {@code sums} stands for whatever the weight takes from the vector below. */
    private void edge(int i, boolean gamma, int column, int count, int j, int out, int sums, WordTable grown) {
        System.arraycopy(cut, 0, next, 0, cut.length);
        put(j, column);
        put(out, !gamma && column == columns ? columns + 1 : 0);
        stepKey[0] = ((long) out << 32) + 4L * sums + Colors.compare(j, out) + 1;
        int label = stepKeys.add(stepKey);
        if (label == steps.size()) {
            ColorVector vector = ColorVector.of(Arrays.copyOf(below, count));
            steps.add(new Step(Weight.vertex(gamma ? Table.GAMMA : Table.DELTA, Spectral.of(i), vector, j, out), out));
        }
        builder.addEdge(grown.add(next), label);
    }

    /** The paths below that have this color's sign and a smaller number. */
    private int outside(int color, int count) {
        int outside = 0;
        for (int k = 0; k < count && Math.abs(below[k]) < Math.abs(color); k++) {
            outside += (below[k] ^ color) >= 0 ? 1 : 0;
        }
        return outside;
    }

    private int mustGoRight(int color, int place, int gap) {
        return targets.length > 0 && Crossings.rightward(color, place, targets[Math.abs(color) - 1], gap) ? 1 : 0;
    }

    private int mustGoLeft(int color, int place, int gap) {
        return targets.length > 0 && Crossings.leftward(color, place, targets[Math.abs(color) - 1], gap) ? 1 : 0;
    }

    private int field(int path) {
        return (int) (cut[wordOf[path]] >>> shiftOf[path]) & ((1 << bits) - 1);
    }

    private static int color(int path, int field) {
        return (field & 1) == 0 ? path + 1 : -path - 1;
    }

    private void put(int color, int place) {
        if (color != 0) {
            int path = Math.abs(color) - 1;
            long cleared = next[wordOf[path]] & ~(((1L << bits) - 1) << shiftOf[path]);
            next[wordOf[path]] = cleared | ((2L * place + (color < 0 ? 1 : 0)) << shiftOf[path]);
        }
    }
}
