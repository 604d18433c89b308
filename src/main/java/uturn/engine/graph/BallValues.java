package uturn.engine.graph;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import uturn.number.ball.Ball;
import uturn.number.ball.BinaryBalls;
import uturn.number.ball.ComplexBall;
import uturn.number.exact.Field;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;

/**
 * Values to many digits, as {@link Limbs}, with one error bound for all. It is some fifty times as fast as apfloat.
 *
 * <p>Each weight w gets a bound W, so that |w| ≤ W and its error is at most ρW, with one small ρ for all. A node's
 * <em>bound</em> A is its sum with W in place of w. That needs only a double and an exponent, and fixes where the
 * node's limbs lie:
 *
 * <pre>
 *     A = bound × 2^(60·exponent)         | 1 ≤ bound &lt; 2⁶⁰ |
 *     the value, in three limbs           |     limb 2      |  limb 1  |  limb 0  |
 *                                                           ^ 2^(60·exponent)     ^ at most A × 2⁻¹²⁰
 * </pre>
 *
 * <p>So what is dropped below limb 0 is a small share of A too, and ρ is taken large enough to cover it. After k layers a
 * value is then off by at most ((1 + ρ)ᵏ − 1)A, which is less than 2kρA. Twice that is charged, for the rounding of A.
 */
final class BallValues implements Values<Scalar> {
    private static final double DECADES_PER_LIMB = Limbs.BITS * Math.log10(2);
    private static final double LIMB = 0x1p60;

    /** The exponent of zero. It is below all others, even when two are added. */
    private static final int NOTHING = Integer.MIN_VALUE / 4;

    /** 2^(−60·k). A term that is further below another is lost in the rounding of doubles. */
    private static final double[] DOWN = {1, 0x1p-60, 0x1p-120, 0x1p-180, 0x1p-240, 0};

    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Factor(long[] re, long[] im, double bound, int exponent) {}

    /** What all values of one sum share. {@code slip} is log₁₀ ρ, and {@code parts} is 1 if all weights are real. */
    private record Plan(
            List<Layer> layers, List<Factor[]> weights, BinaryBalls balls, int width, int parts, double slip) {}

    private final Plan plan;
    private final int depth;
    private final double[] bounds;
    private final int[] exponents;

    /** By node, the real part and then the imaginary part. */
    private final long[] limbs;

    private BallValues(Plan plan, int size, int depth) {
        this.plan = plan;
        this.depth = depth;
        limbs = Limbs.zeros(size, plan.width * plan.parts);
        bounds = new double[size];
        exponents = new int[size];
        Arrays.fill(exponents, depth == 0 ? 0 : NOTHING);
    }

    /** Makes any number of ones, to start from. {@code weights} are by layer and label. */
    static IntFunction<Values<Scalar>> ones(List<Layer> layers, List<List<Scalar>> weights, int precision) {
        List<List<ComplexBall>> balls = Routes.onceEach(
                weights,
                layer -> layer.stream()
                        .map(w -> ComplexBall.around(w, precision))
                        .toList());
        Set<List<ComplexBall>> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        distinct.addAll(balls);
        List<ComplexBall> all =
                distinct.stream().flatMap(List::stream).filter(w -> !w.isZero()).toList();
        // A weight that is hardly known, or cannot be told from zero, gets a larger W and does not spoil ρ.
        double known = all.stream()
                .mapToDouble(w -> Math.min(w.logError() - w.logModulus(), -precision / 2.0))
                .max()
                .orElse(-precision);
        int width = 1 + (int) Math.ceil(precision / DECADES_PER_LIMB);
        // An edge drops under one unit for each product of two limbs, in up to four real products, and its weight two.
        double dropped = Math.log10((4.0 * width * width + 2)
                        * layers.stream().mapToInt(Layer::edges).max().orElse(1))
                - (width - 1) * DECADES_PER_LIMB;
        Plan plan = new Plan(
                layers,
                Routes.onceEach(
                        balls,
                        layer ->
                                layer.stream().map(w -> factor(w, known, width)).toArray(Factor[]::new)),
                new BinaryBalls(precision),
                width,
                all.stream().allMatch(ComplexBall::isReal) ? 1 : 2,
                Math.max(known, dropped) + Math.log10(2));
        return size -> {
            BallValues ones = new BallValues(plan, size, 0);
            Arrays.fill(ones.bounds, 1);
            for (int node = 0; node < size; node++) {
                ones.limbs[node * width * plan.parts + width - 1] = 1;
            }
            return ones;
        };
    }

    private static Factor factor(ComplexBall weight, double known, int width) {
        if (weight.isZero()) {
            return new Factor(new long[width], new long[width], 0, NOTHING);
        }
        double place = Math.max(weight.logModulus(), weight.logError() - known) / DECADES_PER_LIMB;
        int exponent = (int) Math.floor(place);
        long unit = (long) Limbs.BITS * (exponent - width + 1);
        return new Factor(
                Limbs.of(BinaryBalls.midpoint(weight.re, unit), width),
                Limbs.of(BinaryBalls.midpoint(weight.im, unit), width),
                Math.pow(LIMB, place - exponent),
                exponent);
    }

    @Override
    public int size() {
        return bounds.length;
    }

    @Override
    public Scalar get(int node) {
        if (exponents[node] == NOTHING || depth == 0) {
            return depth == 0 ? Rational.ONE : Rational.ZERO;
        }
        int width = plan.width;
        long unit = (long) Limbs.BITS * (exponents[node] - width + 1);
        double error = Math.log10(4.0 * depth * bounds[node]) + plan.slip + (width - 1) * DECADES_PER_LIMB;
        IntFunction<Ball> part = k -> k == plan.parts
                ? Ball.ZERO
                : plan.balls.around(Limbs.read(limbs, (node * plan.parts + k) * width, width), error, unit);
        return new ComplexBall(part.apply(0), part.apply(1));
    }

    @Override
    public BallValues across(int k, boolean forward) {
        Layer layer = plan.layers.get(k);
        Factor[] factors = plan.weights.get(k);
        BallValues sums = new BallValues(plan, layer.size(forward), depth + 1);
        for (int node = 0; node < layer.nodes(); node++) {
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                int target = layer.target[edge];
                sums.addBound(forward ? target : node, this, forward ? node : target, factors[layer.label[edge]]);
            }
        }
        sums.normalizeBounds();
        for (int node = 0; node < layer.nodes(); node++) {
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                int target = layer.target[edge];
                sums.add(forward ? target : node, this, forward ? node : target, factors[layer.label[edge]]);
            }
        }
        return sums;
    }

    /** The other values act as the weights of one more layer, so their errors add to these. */
    @Override
    public Scalar dot(Values<Scalar> values, Field<Scalar> field) {
        BallValues other = (BallValues) values;
        BallValues sum = new BallValues(plan, 1, depth + other.depth + 1);
        IntStream.range(0, size()).forEach(node -> sum.addBound(0, this, node, other.asFactor(node)));
        sum.normalizeBounds();
        IntStream.range(0, size()).forEach(node -> sum.add(0, this, node, other.asFactor(node)));
        return sum.get(0);
    }

    private Factor asFactor(int node) {
        int re = node * plan.parts * plan.width;
        int im = re + plan.width;
        return new Factor(
                Arrays.copyOfRange(limbs, re, im),
                Arrays.copyOfRange(limbs, im, re + plan.parts * plan.width),
                bounds[node],
                exponents[node]);
    }

    private void addBound(int to, BallValues source, int from, Factor factor) {
        if (source.exponents[from] != NOTHING && factor.exponent != NOTHING) {
            int exponent = source.exponents[from] + factor.exponent;
            int top = Math.max(exponent, exponents[to]);
            bounds[to] = bounds[to] * DOWN[Math.min(DOWN.length - 1, top - exponents[to])]
                    + source.bounds[from] * factor.bound * DOWN[Math.min(DOWN.length - 1, top - exponent)];
            exponents[to] = top;
        }
    }

    private void normalizeBounds() {
        for (int node = 0; node < bounds.length; node++) {
            while (bounds[node] >= LIMB) {
                bounds[node] /= LIMB;
                exponents[node]++;
            }
        }
    }

    private void add(int to, BallValues source, int from, Factor factor) {
        if (source.exponents[from] == NOTHING || factor.exponent == NOTHING) {
            return;
        }
        int width = plan.width;
        int at = to * width * plan.parts;
        int start = from * width * plan.parts;
        int shift = source.exponents[from] + factor.exponent - exponents[to] - (width - 1);
        for (int j = 0; j < width; j++) {
            Limbs.addProduct(limbs, at, width, source.limbs, start, width, factor.re[j], shift + j);
        }
        for (int j = 0; plan.parts == 2 && j < width; j++) {
            Limbs.addProduct(limbs, at, width, source.limbs, start + width, width, -factor.im[j], shift + j);
            Limbs.addProduct(limbs, at + width, width, source.limbs, start, width, factor.im[j], shift + j);
            Limbs.addProduct(limbs, at + width, width, source.limbs, start + width, width, factor.re[j], shift + j);
        }
    }
}
