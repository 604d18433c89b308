package uturn.engine.graph;

import java.util.Arrays;
import java.util.List;
import uturn.number.ball.DoubleBall;
import uturn.work.Budget;

/**
 * {@link DoubleBall}s in arrays. A node has three doubles, re, im and error, in units of 2^(100·exponent). Together they
 * stay within 2^±100, so that a product of two fits a double.
 */
final class DoubleValues implements Values<DoubleBall> {
    private static final int STEP = 100;
    private static final double LARGEST = 0x1p100;
    private static final double SMALLEST = 0x1p-100;

    /** The exponent of zero. It is below all others, even when two are added. */
    private static final int NOTHING = Integer.MIN_VALUE / 4;

    /** Twice the relative error of one operation on doubles. */
    private static final double ROUNDING = 0x1p-52;

    /** 2^(−100·k). A term that is further below another is far smaller than the rounding charged for that one. */
    private static final double[] DOWN = {1, 0x1p-100, 0x1p-200, 0x1p-300, 0x1p-400, 0x1p-500, 0x1p-600, 0};

    /**
     * A weight.
     *
     * @param spread what a value's size adds to the error of the product: the weight's own error, and the rounding
     * @param bound by how much a value's error grows
     */
    record Factor(double re, double im, double spread, double bound, int exponent) {
        static Factor of(DoubleBall weight) {
            double size = Math.abs(weight.re()) + Math.abs(weight.im()) + weight.error();
            if (size == 0) {
                return new Factor(0, 0, 0, 0, NOTHING);
            }
            long exponent = (weight.exponent() + Math.getExponent(size)) / STEP;
            int shift = (int) (weight.exponent() - exponent * STEP);
            double re = Math.scalb(weight.re(), shift);
            double im = Math.scalb(weight.im(), shift);
            double error = Math.scalb(weight.error(), shift);
            double modulus = Math.hypot(re, im);
            return new Factor(re, im, error + 2 * ROUNDING * modulus, modulus + error, (int) exponent);
        }
    }

    private final List<Layer> layers;
    private final List<Factor[]> weights;
    private final double[] parts;
    private final int[] exponents;

    private DoubleValues(List<Layer> layers, List<Factor[]> weights, int size) {
        this.layers = layers;
        this.weights = weights;
        if (size > 1 << 16) {
            Budget.reserve(28.0 * size, Routes.NAME);
        }
        parts = new double[3 * size];
        exponents = new int[size];
    }

    static DoubleValues ones(List<Layer> layers, List<Factor[]> weights, int size) {
        DoubleValues ones = new DoubleValues(layers, weights, size);
        Arrays.setAll(ones.parts, at -> at % 3 == 0 ? 1 : 0);
        return ones;
    }

    @Override
    public int size() {
        return exponents.length;
    }

    @Override
    public DoubleBall get(int node) {
        return exponents[node] == NOTHING
                ? DoubleBall.ZERO
                : new DoubleBall(
                        parts[3 * node], parts[3 * node + 1], parts[3 * node + 2], (long) STEP * exponents[node]);
    }

    @Override
    public DoubleValues across(int k, boolean forward) {
        Layer layer = layers.get(k);
        Factor[] factors = weights.get(k);
        DoubleValues sums = new DoubleValues(layers, weights, layer.size(forward));
        Arrays.fill(sums.exponents, NOTHING);
        for (int node = 0; node < layer.nodes(); node++) {
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                int target = layer.target[edge];
                sums.add(forward ? target : node, this, forward ? node : target, factors[layer.label[edge]]);
            }
        }
        for (int node = 0; node < sums.size(); node++) {
            sums.normalize(node);
        }
        return sums;
    }

    private void add(int to, DoubleValues source, int from, Factor factor) {
        if (source.exponents[from] == NOTHING || factor.exponent == NOTHING) {
            return;
        }
        int exponent = source.exponents[from] + factor.exponent;
        int top = Math.max(exponent, exponents[to]);
        double old = DOWN[Math.min(DOWN.length - 1, top - exponents[to])];
        double unit = DOWN[Math.min(DOWN.length - 1, top - exponent)];
        double a = source.parts[3 * from];
        double b = source.parts[3 * from + 1];
        double re = old * parts[3 * to] + unit * (a * factor.re - b * factor.im);
        double im = old * parts[3 * to + 1] + unit * (a * factor.im + b * factor.re);
        double error = (Math.abs(a) + Math.abs(b)) * factor.spread + source.parts[3 * from + 2] * factor.bound;
        parts[3 * to] = re;
        parts[3 * to + 1] = im;
        // The first term is not added to anything, and so is not rounded again.
        parts[3 * to + 2] = old * parts[3 * to + 2]
                + unit * error
                + (exponents[to] == NOTHING ? 0 : ROUNDING * (Math.abs(re) + Math.abs(im)));
        exponents[to] = top;
    }

    private void normalize(int node) {
        double size = Math.abs(parts[3 * node]) + Math.abs(parts[3 * node + 1]) + parts[3 * node + 2];
        if (size != 0 && (size < SMALLEST || size > LARGEST)) {
            int steps = Math.getExponent(size) / STEP;
            for (int at = 3 * node; at < 3 * node + 3; at++) {
                parts[at] = Math.scalb(parts[at], -STEP * steps);
            }
            exponents[node] += steps;
        }
    }
}
