package uturn.engine.graph;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import uturn.number.exact.Field;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.work.Progress;

/** Whole numbers of any length, as {@link Limbs}. They carry exact sums, and with every weight 1 they count routes. */
final class WholeValues implements Values<Scalar> {
    /** The weights of a layer by label. Each limb has the sign of its weight, so a short weight has zeros on top. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    record Factors(long[][] limbs, int bits) {
        static Factors of(List<BigInteger> weights) {
            return new Factors(
                    weights.stream().map(Factors::signed).toArray(long[][]::new),
                    weights.stream().mapToInt(w -> w.abs().bitLength()).max().orElse(0));
        }

        static Factors ones(int labels) {
            return new Factors(Collections.nCopies(labels, new long[] {1}).toArray(long[][]::new), 1);
        }

        private static long[] signed(BigInteger weight) {
            long[] limbs = Limbs.of(weight.abs(), weight.abs().bitLength() / Limbs.BITS + 1);
            Arrays.setAll(limbs, t -> limbs[t] * weight.signum());
            return limbs;
        }
    }

    private final List<Layer> layers;
    private final List<Factors> weights;
    private final long[] limbs;
    private final int width;

    /** No value exceeds 2 to this power in size. */
    private final int bits;

    private WholeValues(List<Layer> layers, List<Factors> weights, long[] limbs, int width) {
        this.layers = layers;
        this.weights = weights;
        this.limbs = limbs;
        this.width = width;
        bits = longest();
    }

    static WholeValues ones(List<Layer> layers, List<Factors> weights, int size) {
        long[] ones = new long[size];
        Arrays.fill(ones, 1);
        return new WholeValues(layers, weights, ones, 1);
    }

    @Override
    public int size() {
        return limbs.length / width;
    }

    @Override
    public Scalar get(int node) {
        return Rational.of(whole(node));
    }

    @Override
    public Scalar dot(Values<Scalar> other, Field<Scalar> field) {
        return Rational.of(dot((WholeValues) other, node -> true));
    }

    BigInteger dot(WholeValues other, IntPredicate nodes) {
        long[] sum = room(other);
        for (int node = 0; node < size(); node++) {
            if (!isZeroAt(node) && nodes.test(node)) {
                addProduct(other, node, sum);
            }
        }
        return Limbs.read(sum, 0, sum.length);
    }

    /** Zero, in limbs enough for any sum of products with the other's values. */
    long[] room(WholeValues other) {
        return new long[width + other.width + 1];
    }

    void addProduct(WholeValues other, int node, long[] sum) {
        Progress.checkCancelled();
        for (int j = 0; j < other.width; j++) {
            Limbs.addProduct(sum, 0, sum.length, limbs, node * width, width, other.limbs[node * other.width + j], j);
        }
    }

    BigInteger whole(int node) {
        return Limbs.read(limbs, node * width, width);
    }

    private boolean isZeroAt(int node) {
        long any = 0;
        for (int t = 0; t < width; t++) {
            any |= limbs[node * width + t];
        }
        return any == 0;
    }

    boolean isZero() {
        return Arrays.stream(limbs).allMatch(limb -> limb == 0);
    }

    /** Node by node, this plus a multiple of the other. */
    WholeValues plus(BigInteger times, WholeValues other) {
        int wider = (Math.max(bits, other.bits + times.abs().bitLength()) + 2) / Limbs.BITS + 1;
        long[] sums = Limbs.zeros(size(), wider);
        long[] one = {1};
        long[] factor = Factors.signed(times);
        for (int node = 0; node < size(); node++) {
            add(node, one, sums, node, wider);
            other.add(node, factor, sums, node, wider);
        }
        return finished(sums, wider);
    }

    /** With zero at all other nodes. */
    WholeValues only(IntPredicate kept) {
        long[] masked = limbs.clone();
        for (int node = 0; node < size(); node++) {
            if (!kept.test(node)) {
                Arrays.fill(masked, node * width, (node + 1) * width, 0);
            }
        }
        return new WholeValues(layers, weights, masked, width);
    }

    @Override
    public WholeValues across(int k, boolean forward) {
        Layer layer = layers.get(k);
        return across(layer, forward, weights.get(k), edge -> layer.label[edge]);
    }

    /** With weights of the caller's own, and the place of each edge's among them. */
    WholeValues across(Layer layer, boolean forward, Factors factors, IntUnaryOperator factorOf) {
        int termBits = Integer.SIZE - Integer.numberOfLeadingZeros(layer.mostTerms(forward));
        int wider = (bits + factors.bits() + termBits) / Limbs.BITS + 1;
        long[] sums = Limbs.zeros(layer.size(forward), wider);
        for (int node = 0; node < layer.nodes(); node++) {
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                int target = layer.target[edge];
                add(
                        forward ? node : target,
                        factors.limbs()[factorOf.applyAsInt(edge)],
                        sums,
                        forward ? target : node,
                        wider);
            }
        }
        return finished(sums, wider);
    }

    private WholeValues finished(long[] sums, int wider) {
        // The sums fit their limbs, so whatever has wrapped around into the spare bits is of no account.
        for (int top = wider - 1; top < sums.length; top += wider) {
            sums[top] = (sums[top] << (Long.SIZE - Limbs.BITS)) >> (Long.SIZE - Limbs.BITS);
        }
        return new WholeValues(layers, weights, sums, wider);
    }

    @Override
    public WholeValues carried(int from, int to) {
        return (WholeValues) Values.super.carried(from, to);
    }

    private void add(int from, long[] factor, long[] sums, int to, int wider) {
        if (wider == 1) {
            sums[to] += limbs[from * width] * factor[0];
            return;
        }
        for (int j = 0; j < factor.length; j++) {
            Limbs.addProduct(sums, to * wider, wider, limbs, from * width, width, factor[j], j);
        }
    }

    private int longest() {
        for (int t = width - 1; t >= 0; t--) {
            long used = 0;
            for (int at = 0; at < limbs.length; at += width) {
                used |= (limbs[at + t] ^ (limbs[at + width - 1] >> (Long.SIZE - 1))) & Limbs.MASK;
            }
            if (used != 0) {
                return t * Limbs.BITS + Long.SIZE - Long.numberOfLeadingZeros(used);
            }
        }
        return 0;
    }
}
