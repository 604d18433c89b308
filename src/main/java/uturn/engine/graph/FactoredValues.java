package uturn.engine.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.number.exact.Field;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.work.Progress;

/**
 * Whole numbers with the powers of a few primes held apart, as exponents.
 *
 * <p>A layer's common denominator is that of its worst weight, such as q⁻ⁿ, so most numerators are padded with powers of
 * the primes in q. Over a whole lattice the padding would be four fifths of every number. Here a node takes the least
 * exponents of its terms, and each term is multiplied only by what it has beyond those:
 *
 * <pre>
 *     a·2⁷11⁴ + b·2⁵11⁴ = (4a + b)·2⁵11⁴
 * </pre>
 */
final class FactoredValues implements Values<Scalar> {
    /** The exponents of a number are one word, with 15 bits for each and a clear bit between them. */
    private static final int PRIMES = 4;

    private static final int FIELD = 16;
    private static final long CLEAR = 0x8000_8000_8000_8000L;
    private static final int LARGEST_EXPONENT = 0x7fff;
    private static final int LARGEST_PRIME = 100;

    private record Split(BigInteger rest, long exponents) {}

    /** {@code weights} are by layer and label. */
    private record Plan(List<Layer> layers, List<BigInteger> primes, List<Split[]> weights) {
        BigInteger power(long exponents) {
            BigInteger product = BigInteger.ONE;
            for (int p = 0; p < PRIMES; p++) {
                product = product.multiply(primes.get(p).pow(exponent(exponents, p)));
            }
            return product;
        }
    }

    private final Plan plan;
    private final WholeValues rests;
    private final long[] exponents;

    private FactoredValues(Plan plan, WholeValues rests, long[] exponents) {
        this.plan = plan;
        this.rests = rests;
        this.exponents = exponents;
    }

    /** Whether the exponents are sure to fit. In a longer graph the terms of a sum also differ too much for any gain. */
    static boolean suits(List<List<BigInteger>> weights) {
        return Routes.onceEach(
                                weights,
                                layer -> layer.stream()
                                        .mapToLong(BigInteger::bitLength)
                                        .max()
                                        .orElse(0))
                        .stream()
                        .mapToLong(Long::longValue)
                        .sum()
                < LARGEST_EXPONENT;
    }

    /** Makes any number of ones, to start from. */
    static IntFunction<Values<Scalar>> ones(List<Layer> layers, List<List<BigInteger>> weights) {
        Set<BigInteger> all = new HashSet<>();
        Routes.onceEach(weights, all::addAll);
        Map<BigInteger, Long> padding = IntStream.range(2, LARGEST_PRIME)
                .filter(p -> IntStream.range(2, p).allMatch(d -> p % d != 0))
                .mapToObj(BigInteger::valueOf)
                .collect(Collectors.toMap(
                        p -> p,
                        p -> all.stream()
                                        .mapToLong(w -> split(w, List.of(p)).exponents)
                                        .sum()
                                * p.bitLength()));
        List<BigInteger> primes = padding.keySet().stream()
                .sorted(Comparator.comparing(padding::get).reversed())
                .limit(PRIMES)
                .toList();
        Plan plan = new Plan(
                layers,
                primes,
                Routes.onceEach(
                        weights,
                        layer -> layer.stream().map(w -> split(w, primes)).toArray(Split[]::new)));
        return size -> new FactoredValues(plan, WholeValues.ones(layers, List.of(), size), new long[size]);
    }

    private static Split split(BigInteger weight, List<BigInteger> primes) {
        BigInteger rest = weight;
        long exponents = 0;
        for (int p = 0; p < primes.size(); p++) {
            while (rest.signum() != 0 && rest.remainder(primes.get(p)).signum() == 0) {
                rest = rest.divide(primes.get(p));
                exponents += 1L << (FIELD * p);
            }
        }
        return new Split(rest, exponents);
    }

    /** Exponent by exponent. Where a ≥ b, the subtraction leaves the clear bit above that exponent set. */
    private static long least(long a, long b) {
        long takeB = ((((a | CLEAR) - b) & CLEAR) >>> (FIELD - 1)) * LARGEST_EXPONENT;
        return (b & takeB) | (a & ~takeB);
    }

    @Override
    public int size() {
        return exponents.length;
    }

    @Override
    public Scalar get(int node) {
        return Rational.of(rests.whole(node).multiply(plan.power(exponents[node])));
    }

    @Override
    public FactoredValues across(int k, boolean forward) {
        Layer layer = plan.layers.get(k);
        Split[] weights = plan.weights.get(k);
        long[] shared = Limbs.zeros(layer.size(forward), 1);
        Arrays.fill(shared, ~CLEAR);
        for (int node = 0; node < layer.nodes(); node++) {
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                int to = forward ? layer.target[edge] : node;
                long term = exponents[forward ? node : layer.target[edge]] + weights[layer.label[edge]].exponents;
                shared[to] = least(shared[to], term);
            }
        }
        // A node that no edge reaches has the value 0.
        Arrays.setAll(shared, node -> shared[node] == ~CLEAR ? 0 : shared[node]);

        WordTable seen = new WordTable(2, 0);
        List<BigInteger> factors = new ArrayList<>();
        int[] factorOf = new int[layer.edges()];
        long[] key = new long[2];
        for (int node = 0; node < layer.nodes(); node++) {
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                Split weight = weights[layer.label[edge]];
                int target = layer.target[edge];
                key[0] = layer.label[edge];
                key[1] = exponents[forward ? node : target] + weight.exponents - shared[forward ? target : node];
                factorOf[edge] = seen.add(key);
                if (factorOf[edge] == factors.size()) {
                    factors.add(weight.rest.multiply(plan.power(key[1])));
                }
            }
        }
        return new FactoredValues(
                plan, rests.across(layer, forward, WholeValues.Factors.of(factors), edge -> factorOf[edge]), shared);
    }

    @Override
    public Scalar dot(Values<Scalar> values, Field<Scalar> field) {
        FactoredValues other = (FactoredValues) values;
        WordTable seen = new WordTable(1, 0);
        List<long[]> sums = new ArrayList<>();
        long[] key = new long[1];
        for (int node = 0; node < size(); node++) {
            key[0] = exponents[node] + other.exponents[node];
            int group = seen.add(key);
            if (group == sums.size()) {
                sums.add(rests.room(other.rests));
            }
            rests.addProduct(other.rests, node, sums.get(group));
        }
        long[] powers = new long[sums.size()];
        Arrays.setAll(powers, group -> {
            seen.read(group, key);
            return key[0];
        });
        Arrays.sort(powers);
        return Rational.of(horner(powers, 0, powers.length, PRIMES - 1, each -> {
            key[0] = each;
            long[] sum = sums.get(seen.add(key));
            return Limbs.read(sum, 0, sum.length);
        }));
    }

    /**
     * Multiplies the primes up to p back in, for a range of sorted exponents that agree in the later primes. By Horner's
     * rule a long number is only ever multiplied by the short power between two neighbors.
     */
    private BigInteger horner(long[] powers, int from, int to, int p, LongFunction<BigInteger> term) {
        if (p < 0) {
            return term.apply(powers[from]);
        }
        BigInteger sum = BigInteger.ZERO;
        for (int end = to, start; end > from; end = start) {
            Progress.checkCancelled();
            int exponent = exponent(powers[end - 1], p);
            start = end - 1;
            while (start > from && exponent(powers[start - 1], p) == exponent) {
                start--;
            }
            int below = start > from ? exponent(powers[start - 1], p) : 0;
            sum = sum.add(horner(powers, start, end, p - 1, term))
                    .multiply(plan.primes.get(p).pow(exponent - below));
        }
        return sum;
    }

    private static int exponent(long exponents, int p) {
        return (int) (exponents >> (FIELD * p)) & LARGEST_EXPONENT;
    }
}
