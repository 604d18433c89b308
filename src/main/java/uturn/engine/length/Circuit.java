package uturn.engine.length;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import uturn.number.exact.PrimeField;
import uturn.work.Budget;

/**
 * One column as sums of products modulo a prime, from values at the cuts on its right to those on its left. Each node
 * comes after all that it needs. Node k has the edges from first[k] up to first[k + 1].
 *
 * <p>In an empty column each cut leads to itself, in just one way, and otherwise only to cuts that come earlier. The node of
 * such a cut has the edges of those other ways. So one pass solves v = u + z·T·v.
 */
final class Circuit {
    /** In place of a node that no state passes, or of the cut of a node that stands for none. */
    static final int NONE = -1;

    private static final int CUT_BITS = 20;

    /** The {@link #source} whose value a node holds. */
    private int[] cutOf = new int[16];

    private int[] first = new int[17];
    private int[] target = new int[16];
    private int[] label = new int[16];
    private int nodes;

    /** The node of each cut on the left. */
    final int[] outputs;

    Circuit(int leftCuts) {
        outputs = new int[leftCuts];
        Arrays.fill(outputs, NONE);
    }

    /** A cut on the right, by its place in its sector, together with the markers that lead to it. */
    static int source(int top, int cut) {
        return top << CUT_BITS | cut;
    }

    /** The first {@code count} pairs of {@code edges} are each a label and a target. */
    int add(int cut, int[] edges, int count) {
        int end = first[nodes] + count;
        if (nodes == cutOf.length || end > target.length) {
            resize(Math.max(cutOf.length, 2 * nodes), Math.max(target.length, 2 * end));
        }
        for (int k = 0; k < count; k++) {
            label[first[nodes] + k] = edges[2 * k];
            target[first[nodes] + k] = edges[2 * k + 1];
        }
        cutOf[nodes] = cut;
        first[nodes + 1] = end;
        return nodes++;
    }

    /** Gives its labels other numbers, and frees the room that it did not need. */
    void finish(IntUnaryOperator number) {
        resize(nodes, first[nodes]);
        Arrays.setAll(label, edge -> number.applyAsInt(label[edge]));
    }

    int nodes() {
        return nodes;
    }

    /** For a column with markers. By what those are, it has a factor in {@code scales} and the values on its {@code right}. */
    long[] across(
            IntFunction<long[]> right, IntToLongFunction scales, long[] weights, PrimeField field, long[] values) {
        for (int node = 0; node < nodes; node++) {
            int top = cutOf[node] >> CUT_BITS;
            values[node] = cutOf[node] == NONE
                    ? sum(node, weights, field, values)
                    : field.times(scales.applyAsLong(top), right.apply(top)[cutOf[node] - source(top, 0)]);
        }
        long[] left = new long[outputs.length];
        Arrays.setAll(left, cut -> outputs[cut] == NONE ? 0 : values[outputs[cut]]);
        return left;
    }

    /** T·u, for an empty column. {@code stays} is the weight with which each cut leads to itself. */
    long[] once(long[] u, long[] stays, long[] weights, PrimeField field, long[] values) {
        long[] left = new long[u.length];
        for (int node = 0; node < nodes; node++) {
            int cut = cutOf[node];
            values[node] = sum(node, weights, field, values);
            if (cut != NONE) {
                left[cut] = field.plus(values[node], field.times(stays[cut], u[cut]));
                values[node] = u[cut];
            }
        }
        return left;
    }

    /** (1 − z·T)⁻¹·u, for an empty column. {@code scales} are the 1/(1 − z·stays). */
    long[] anyNumber(long[] u, long z, long[] scales, long[] weights, PrimeField field, long[] values) {
        long[] left = new long[u.length];
        for (int node = 0; node < nodes; node++) {
            int cut = cutOf[node];
            values[node] = sum(node, weights, field, values);
            if (cut != NONE) {
                left[cut] = field.times(field.plus(u[cut], field.times(z, values[node])), scales[cut]);
                values[node] = left[cut];
            }
        }
        return left;
    }

    private long sum(int node, long[] weights, PrimeField field, long[] values) {
        long sum = 0;
        for (int edge = first[node]; edge < first[node + 1]; edge++) {
            sum = field.plus(sum, field.times(weights[label[edge]], values[target[edge]]));
        }
        return sum;
    }

    private void resize(int nodeRoom, int edgeRoom) {
        if (edgeRoom > 1 << 16) {
            Budget.reserve(8.0 * (nodeRoom + edgeRoom), "A check for every L");
        }
        cutOf = Arrays.copyOf(cutOf, nodeRoom);
        first = Arrays.copyOf(first, nodeRoom + 1);
        target = Arrays.copyOf(target, edgeRoom);
        label = Arrays.copyOf(label, edgeRoom);
    }
}
