package uturn.engine.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import uturn.engine.graph.EdgeLabel;
import uturn.engine.graph.Layer;
import uturn.engine.graph.LayerBuilder;
import uturn.engine.graph.Routes;
import uturn.engine.graph.WordTable;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.work.Progress;

/**
 * The graph of one column, from the cuts on its left to those on its right. It has a layer for each vertex, from the
 * bottom up. A node holds what the column still needs to know:
 *
 * <pre>
 *      -2 ---+---           the <em>rest</em> of the left cut, above the rows that are done,
 *       0 ---+---
 *            | 1            the colors on the vertical edge,
 *         ---o--- 1         and the <em>start</em> of the right cut
 *         ---o--- 0
 * </pre>
 *
 * <p>Left cuts with the same rest share their nodes from there on. The start is a range of the right cuts, which are in
 * order, so only colors that lead to one of them are tried. A node's key is two words: the rest's number beside the first
 * cut of the range, and a bit for each color on the vertical edge.
 *
 * @param left the left cuts that lead anywhere, in the order of the first layer's nodes
 */
record ColumnPiece(List<Layer> layers, List<int[]> left) {
    /** Cuts are indexed from the bottom row. An edge's choice is the color on the right of its vertex. */
    static ColumnPiece between(List<int[]> left, ColorVector top, List<int[]> right, int n) {
        Routes pruned = new Routes(new Growth(left, top, right, n).grow());
        return new ColumnPiece(
                pruned.layers,
                IntStream.range(0, left.size())
                        .filter(pruned::keptSource)
                        .mapToObj(left::get)
                        .toList());
    }

    /** The caps weigh the cuts at gap 0, with a layer for each. */
    static ColumnPiece ofCaps(List<int[]> cuts, int n) {
        List<Layer> layers = new ArrayList<>();
        LayerBuilder builder = new LayerBuilder();
        for (int i = n; i >= 1; i--) {
            List<EdgeLabel> steps = new ArrayList<>();
            for (int node = 0; node < cuts.size(); node++) {
                int bottom = cuts.get(node)[2 * (n - i)];
                int top = cuts.get(node)[2 * (n - i) + 1];
                EdgeLabel step = new EdgeLabel(Weight.cap(Spectral.of(i), bottom, top), top);
                if (!steps.contains(step)) {
                    steps.add(step);
                }
                builder.addEdge(i == 1 ? 0 : node, steps.indexOf(step));
                builder.endNode();
            }
            layers.add(builder.finish(steps, i == 1 ? 1 : cuts.size()));
        }
        return new ColumnPiece(layers, cuts);
    }

    private static final class Growth {
        private final int[][] left;
        private final int[][] right;
        private final int n;
        private final long top;
        private final LayerBuilder builder = new LayerBuilder();

        /** By rows done and left cut: the first left cut with the same rest. */
        private final int[][] rests;

        /** By rows done and right cut: the first right cut after it that starts otherwise. */
        private final int[][] ends;

        private final long[] node = new long[2];
        private final long[] next = new long[2];
        private final long[] stepKey = new long[2];

        Growth(List<int[]> left, ColorVector top, List<int[]> right, int n) {
            this.left = left.toArray(int[][]::new);
            this.right = right.toArray(int[][]::new);
            this.n = n;
            this.top = top.colors().stream().mapToLong(this::bit).sum();
            rests = new int[2 * n + 1][left.size()];
            ends = new int[2 * n + 1][right.size()];
            for (int done = 2 * n - 1; done >= 0; done--) {
                Map<Long, Integer> firsts = new HashMap<>();
                for (int cut = 0; cut < left.size(); cut++) {
                    long rest = 2L * Long.SIZE * rests[done + 1][cut] + this.left[cut][done];
                    rests[done][cut] = firsts.merge(rest, cut, Math::min);
                }
            }
            for (int cut = right.size() - 1; cut >= 0; cut--) {
                int alike = cut + 1 == right.size() ? -1 : Arrays.mismatch(this.right[cut], this.right[cut + 1]);
                for (int done = 0; done <= 2 * n; done++) {
                    ends[done][cut] = done <= alike ? ends[done][cut + 1] : cut + 1;
                }
            }
        }

        List<Layer> grow() {
            List<Layer> layers = new ArrayList<>();
            WordTable nodes = new WordTable(2, left.length);
            for (int cut = 0; cut < left.length; cut++) {
                nodes.add(new long[] {(long) cut << Integer.SIZE, 0});
            }
            for (int done = 0; done < 2 * n; done++) {
                Progress.checkCancelled();
                WordTable grown = new WordTable(2, nodes.size());
                WordTable stepKeys = new WordTable(2, 0);
                List<EdgeLabel> steps = new ArrayList<>();
                for (int k = 0; k < nodes.size(); k++) {
                    nodes.read(k, node);
                    vertex(done, grown, stepKeys, steps);
                    builder.endNode();
                }
                layers.add(builder.finish(steps, done == 2 * n - 1 ? right.length : grown.size()));
                nodes = grown;
            }
            return layers;
        }

        /** Adds the edges from {@link #node}. */
        private void vertex(int done, WordTable grown, WordTable stepKeys, List<EdgeLabel> steps) {
            int rest = (int) (node[0] >> Integer.SIZE);
            int start = (int) node[0];
            long below = node[1];
            boolean gamma = done % 2 == 0;
            boolean last = done == 2 * n - 1;
            for (int cut = start; cut < right.length && cut < ends[done][start]; cut = ends[done + 1][cut]) {
                int j = gamma ? left[rest][done] : right[cut][done];
                int l = gamma ? right[cut][done] : left[rest][done];
                // A path cannot come in while it is already here, and can only leave if it is.
                boolean possible = (below & (bit(j) | bit(-j))) == 0 && (j == l || (below & bit(l)) == bit(l));
                next[1] = below ^ bit(j) ^ bit(l);
                if (possible && (!last || next[1] == top)) {
                    stepKey[0] = weightKey(below, j, l);
                    stepKey[1] = right[cut][done];
                    int label = stepKeys.add(stepKey);
                    if (label == steps.size()) {
                        Table table = gamma ? Table.GAMMA : Table.DELTA;
                        Weight weight = Weight.vertex(table, Spectral.of(n - done / 2), colors(below), j, l);
                        steps.add(new EdgeLabel(weight, right[cut][done]));
                    }
                    next[0] = ((long) rests[done + 1][rest] << Integer.SIZE) + cut;
                    builder.addEdge(last ? cut : grown.add(next), label);
                }
            }
        }

        /** All that a weight can depend on, a byte each: the cell, and how many paths below are where among 0 and ℓ. */
        private long weightKey(long below, int j, int l) {
            long key = 3L * Colors.compare(j, l) + Integer.signum(l);
            key = (key << Byte.SIZE) + Long.bitCount(below);
            key = (key << Byte.SIZE) + Long.bitCount(below & ((1L << n) - 1));
            return (key << Byte.SIZE) + (l == 0 ? 0 : Long.bitCount(below & (bit(l) - 1)));
        }

        /** The bits are in the order of the colors: 1, …, n, −n, …, −1. */
        private long bit(int color) {
            return color == 0 ? 0 : 1L << (color > 0 ? color - 1 : 2 * n + color);
        }

        private ColorVector colors(long bits) {
            ColorVector colors = ColorVector.EMPTY;
            for (long rest = bits; rest != 0; rest &= rest - 1) {
                int place = Long.numberOfTrailingZeros(rest);
                colors = colors.plus(place < n ? place + 1 : place - 2 * n);
            }
            return colors;
        }
    }
}
