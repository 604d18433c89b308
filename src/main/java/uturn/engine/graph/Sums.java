package uturn.engine.graph;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import uturn.model.parameter.ParameterValues;
import uturn.model.weight.Weight;
import uturn.number.ball.DoubleBall;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.number.exact.PrimeField;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.number.exact.TooLongForExact;
import uturn.work.Budget;
import uturn.work.Progress;
import uturn.work.Shortage;
import uturn.work.SideBySide;

/**
 * Sums of route weights in any field. Each layer's weights are put over one denominator, so that exact arithmetic
 * carries whole numbers and reduces once at the end.
 */
public final class Sums<T> {
    /** Is shown the share of the total that passes each node of a station. */
    public interface Visitor<T> {
        void visit(int station, int node, T share);
    }

    private static final String STAGE = "Summing the states";

    /** Below this many edges a second thread costs more than it saves, and so does packing balls into arrays. */
    private static final int SMALL = 3000;

    /** From this many edges to a layer on, it pays to hold powers of primes apart. */
    private static final int WORTH_FACTORING = 5000;

    /** What an edge costs with an object for each number, in products of two limbs: the objects, and each limb. */
    private static final double OBJECT_EDGE = 500;

    private static final double OBJECT_LIMB = 25;

    /** What a complex or quadratic number takes beside its digits. */
    private static final double OBJECT_BYTES = 200;

    private final Routes routes;
    private final Field<T> field;
    private final List<Field.Scaled<T>> weights;
    private final IntFunction<Values<T>> ones;

    public Sums(Routes routes, Field<T> field, Function<Weight, T> weigh) {
        this(field, layer -> field.overOneDenominator(layer.stream().map(weigh).toList()), routes);
    }

    /** For one of many small graphs whose layers repeat one another's. */
    public Sums(Routes routes, ParameterValues<T> point) {
        this(point.field(), point::overOneDenominator, routes);
    }

    private Sums(Field<T> field, Function<List<Weight>, Field.Scaled<T>> weigh, Routes routes) {
        this.routes = routes;
        this.field = field;
        this.weights = routes.perLayer(
                steps -> weigh.apply(steps.stream().map(EdgeLabel::weight).toList()));
        this.ones = ones(routes, field, Routes.onceEach(weights, Field.Scaled::numerators));
    }

    /** The fastest way to hold this field's numbers. */
    @SuppressWarnings("unchecked") // The field says what T is.
    private static <T> IntFunction<Values<T>> ones(Routes routes, Field<T> field, List<List<T>> weights) {
        List<Layer> layers = routes.layers;
        if (field.equals(DoubleBall.FIELD)) {
            List<DoubleValues.Factor[]> factors = Routes.onceEach(
                    weights,
                    layer -> layer.stream()
                            .map(weight -> DoubleValues.Factor.of((DoubleBall) weight))
                            .toArray(DoubleValues.Factor[]::new));
            return size -> (Values<T>) DoubleValues.ones(layers, factors, size);
        }
        if (field instanceof PrimeField residues) {
            List<long[]> factors = Routes.onceEach(
                    weights, layer -> layer.stream().mapToLong(Long.class::cast).toArray());
            return size -> (Values<T>) ResidueValues.ones(layers, residues, factors, size);
        }
        if (field instanceof ScalarField scalars && !scalars.isExact() && routes.edges() >= SMALL) {
            IntFunction<Values<Scalar>> balls =
                    BallValues.ones(layers, (List<List<Scalar>>) (List<?>) weights, scalars.precision());
            return size -> (Values<T>) balls.apply(size);
        }
        if (field instanceof ScalarField scalars && scalars.isExact() && areRational(weights)) {
            List<List<BigInteger>> whole = Routes.onceEach(
                    weights,
                    layer -> layer.stream()
                            .map(weight -> ((Rational) weight).numerator())
                            .toList());
            if (routes.edges() >= WORTH_FACTORING * (long) layers.size() && FactoredValues.suits(whole)) {
                IntFunction<Values<Scalar>> factored = FactoredValues.ones(layers, whole);
                return size -> (Values<T>) factored.apply(size);
            }
            List<WholeValues.Factors> factors = Routes.onceEach(whole, WholeValues.Factors::of);
            return size -> (Values<T>) WholeValues.ones(layers, factors, size);
        }
        return size -> new FieldValues<>(layers, field, weights, Collections.nCopies(size, field.one()));
    }

    private static <T> boolean areRational(List<List<T>> weights) {
        return !Routes.onceEach(weights, layer -> layer.stream().allMatch(Rational.class::isInstance))
                .contains(false);
    }

    /** Roughly how many products of two limbs {@link #total} takes, and 0 unless the field is exact. */
    public double exactWork() {
        if (!(field instanceof ScalarField scalars && scalars.isExact())) {
            return 0;
        }
        List<Long> bits = bits();
        double limbs = bits.stream().mapToLong(Long::longValue).sum() / (double) Limbs.BITS;
        // From each end to the middle, a number has a quarter of the final length on average.
        double perEdge = limbs / 4 * (1 + limbs / bits.size());
        double reducing = 20 * limbs * limbs;
        return !(ones.apply(1) instanceof FieldValues)
                ? routes.edges() * perEdge + reducing
                : routes.edges() * (OBJECT_EDGE + OBJECT_LIMB * perEdge) + reducing;
    }

    /** The length of the longest exact weight in each layer. */
    private List<Long> bits() {
        return Routes.onceEach(
                weights,
                layer -> layer.numerators().stream()
                        .mapToLong(weight -> ((Scalar) weight).bits())
                        .max()
                        .orElse(0));
    }

    /**
     * Works from both ends to the middle: on two cores, and with numbers half as long. It throws {@link TooLongForExact}
     * if exact numbers do not fit the heap, so that the caller can still have their digits.
     */
    public T total() {
        if (routes.isEmpty()) {
            return field.zero();
        }
        int end = routes.layers.size();
        if (field.prefersOnePass()) {
            // Downward from the top, formulas take about half the products that they take upward.
            return field.divide(across(ones.apply(routes.sinks()), end, 0).get(0), denominator());
        }
        int middle = routes.middle();
        Supplier<Values<T>> onward = () -> ones.apply(routes.sinks()).carried(end, middle);
        if (routes.edges() < SMALL) {
            return meeting(new SideBySide<>(upTo(middle), onward.get()));
        }
        boolean exact = field instanceof ScalarField scalars && scalars.isExact();
        if (exact && middle < end && leastExactBytes(middle) > Budget.bytes()) {
            throw new TooLongForExact();
        }
        try {
            return meeting(SideBySide.of(() -> upTo(middle), onward));
        } catch (Shortage | OutOfMemoryError full) {
            if (exact) {
                throw new TooLongForExact();
            }
            throw full;
        }
    }

    private T meeting(SideBySide<Values<T>, Values<T>> halves) {
        return field.divide(halves.first().dot(halves.second(), field), denominator());
    }

    /** Where the two halves meet, each node holds a number from either. How much factoring saves is not known before. */
    private double leastExactBytes(int middle) {
        Values<T> kind = ones.apply(1);
        double digits = bits().stream().mapToLong(Long::longValue).sum() / 8.0;
        return kind instanceof FactoredValues
                ? 0
                : routes.layers.get(middle).nodes() * (digits + (kind instanceof FieldValues ? 2 * OBJECT_BYTES : 0));
    }

    /** The sum over the routes to each sink, unreduced. */
    public Field.Scaled<T> bySink() {
        if (routes.isEmpty()) {
            return new Field.Scaled<>(List.of(), denominator());
        }
        Values<T> sums = field.prefersOnePass() ? shortenedOnTheWay() : upTo(routes.layers.size());
        return new Field.Scaled<>(
                IntStream.range(0, sums.size()).mapToObj(sums::get).toList(), denominator());
    }

    /** Throws {@link Pole} if the total is zero. */
    public void shares(Visitor<T> visitor) {
        if (routes.isEmpty()) {
            throw new Pole(true);
        }
        int last = routes.lastStation();
        Trace<Values<T>> onward = new Trace<>(
                STAGE,
                ones.apply(routes.sinks()),
                last,
                routes.nodesAtStations(),
                (values, k) -> values.carried(routes.layerAt(last - k), routes.layerAt(last - k - 1)));
        T scale = field.inverse(onward.after(last).get(0));
        Values<T> before = ones.apply(1);
        for (int station = 1; station <= last; station++) {
            Progress.report("Finding the occupations", (double) station / last);
            before = before.carried(routes.layerAt(station - 1), routes.layerAt(station));
            Values<T> after = onward.after(last - station);
            for (int node = 0; node < before.size(); node++) {
                visitor.visit(station, node, field.multiply(field.multiply(before.get(node), after.get(node)), scale));
            }
        }
    }

    private T denominator() {
        Map<T, Long> times = new LinkedHashMap<>();
        weights.forEach(layer -> times.merge(layer.denominator(), 1L, Long::sum));
        return times.entrySet().stream()
                .map(power -> field.power(power.getKey(), power.getValue()))
                .reduce(field.one(), field::multiply);
    }

    /** Once the rows of one xᵢ are done, the sums have factors that none of their terms has, such as 1 − q xᵢ². */
    private Values<T> shortenedOnTheWay() {
        List<Integer> rows = routes.perLayer(
                labels -> labels.isEmpty() ? 0 : labels.get(0).weight().x().index());
        List<List<T>> factors = Routes.onceEach(weights, Field.Scaled::numerators);
        Values<T> values = ones.apply(1);
        for (int k = 0; k < rows.size(); k++) {
            Progress.report(STAGE, (double) k / rows.size());
            values = values.across(k, true);
            if (k + 1 == rows.size() || !rows.get(k + 1).equals(rows.get(k))) {
                values = new FieldValues<>(
                        routes.layers,
                        field,
                        factors,
                        IntStream.range(0, values.size())
                                .mapToObj(values::get)
                                .map(field::shortened)
                                .toList());
            }
        }
        return values;
    }

    private Values<T> upTo(int end) {
        return across(ones.apply(1), 0, end);
    }

    /** Like {@link Values#carried}, and it reports its progress. */
    private Values<T> across(Values<T> start, int from, int to) {
        Values<T> values = start;
        int direction = Integer.signum(to - from);
        for (int k = from; k != to; k += direction) {
            Progress.report(STAGE, (double) (k - from) / (to - from));
            values = values.carried(k, k + direction);
        }
        return values;
    }
}
