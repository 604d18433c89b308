package uturn.model.parameter;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Weight;
import uturn.model.weight.WeightTables;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.ComplexBall;
import uturn.number.ball.DoubleBall;
import uturn.number.ball.Precision;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Pole;
import uturn.number.exact.Scalar;
import uturn.number.exact.TooLongForExact;
import uturn.number.expression.Expr;
import uturn.work.Refusal;

/** Runs a computation at given parameters: exactly where it can, and otherwise until every digit is right. */
public final class Calculator {
    private static final int GOOD_ESTIMATE = 11;

    private static final int MOST_ESTIMATES = 200_000;

    private final Map<Weight, DoubleBall> estimates = new ConcurrentHashMap<>();
    private final Parameters parameters;
    private final int digits;
    private final boolean exact;
    private final int allowance;
    private final Map<Integer, ParameterValues<Scalar>> points = new ConcurrentHashMap<>();
    private final ParameterValues<DoubleBall> rough;

    /** With {@code decimal}, it uses apfloat even for rational input. */
    public Calculator(Parameters parameters, int digits, boolean decimal) {
        this.parameters = parameters;
        this.digits = digits;
        this.exact = !decimal && parameters.allowExact();
        this.allowance = 2 * parameters.span();
        this.rough = new ParameterValues<>(DoubleBall.FIELD, this::estimate, parameters.weights());
    }

    public Parameters parameters() {
        return parameters;
    }

    public WeightTables weights() {
        return parameters.weights();
    }

    public int digits() {
        return digits;
    }

    public boolean isExact() {
        return exact;
    }

    /** With formulas for some of the parameters, as {@link Parameters#tied} takes them. */
    public Calculator tied(Map<String, Expr> ties) {
        try {
            return ties.isEmpty() ? this : new Calculator(parameters.tied(ties), digits, !exact);
        } catch (Refusal refusal) {
            throw refusal.getCause() instanceof Pole pole ? pole : refusal;
        }
    }

    /** The same parameters in apfloat. */
    public Calculator decimal(int count) {
        return new Calculator(parameters, count, true);
    }

    public CertifiedValue value(Function<ParameterValues<Scalar>, Scalar> computation) {
        return raise(point -> finish(computation.apply(point)), CertifiedValue::isSettled);
    }

    public List<CertifiedValue> values(Function<ParameterValues<Scalar>, List<Scalar>> computation) {
        return raise(
                point -> computation.apply(point).stream().map(this::finish).toList(),
                values -> values.stream().allMatch(CertifiedValue::isSettled));
    }

    public CertifiedValue finish(Scalar number) {
        return new CertifiedValue(number, exact && !(number instanceof ComplexBall), digits);
    }

    /**
     * Repeats the computation at rising precision until its result is settled. Exact arithmetic runs it once, unless
     * it finds its numbers too long. Each value then says whether it is exact.
     */
    public <R> R raise(Function<ParameterValues<Scalar>, R> computation, Predicate<R> settled) {
        return raise(computation, settled, result -> 0);
    }

    /** The same, for a result that knows how many digits it is still {@code lacking}. */
    public <R> R raise(
            Function<ParameterValues<Scalar>, R> computation, Predicate<R> settled, ToDoubleFunction<R> lacking) {
        if (exact) {
            try {
                return computation.apply(points.computeIfAbsent(0, key -> parameters.in(ScalarField.EXACT)));
            } catch (TooLongForExact tooLong) {
                return inBalls(computation, settled, lacking);
            }
        }
        return inBalls(computation, settled, lacking);
    }

    private <R> R inBalls(
            Function<ParameterValues<Scalar>, R> computation, Predicate<R> settled, ToDoubleFunction<R> lacking) {
        return Precision.raise(
                Math.max(digits, CertifiedValue.LEAST_DIGITS),
                allowance,
                precision -> computation.apply(
                        points.computeIfAbsent(precision, p -> parameters.in(ScalarField.withDigits(p)))),
                settled,
                lacking);
    }

    /** Throws the first pole of the lattice. */
    public void requireFinite() {
        requireFinite(parameters.distinctX());
    }

    public void requireFinite(List<Spectral> x) {
        raise(
                point -> {
                    point.requireFinite(x);
                    return point;
                },
                point -> true);
    }

    /** The parameters in double precision. */
    public ParameterValues<DoubleBall> rough() {
        return rough;
    }

    /** A weight in double precision, with its leading digits right even where its formula cancels. */
    public DoubleBall estimate(Weight weight) {
        Weight reduced = weights().reduce(weight);
        DoubleBall known = estimates.get(reduced);
        if (known == null) {
            known = quickly(() -> rough.compute(reduced), GOOD_ESTIMATE)
                    .orElseGet(() -> weight(reduced).estimate());
            if (estimates.size() > MOST_ESTIMATES) {
                estimates.clear();
            }
            estimates.put(reduced, known);
        }
        return known;
    }

    public CertifiedValue weight(Weight weight) {
        return value(point -> point.compute(weight));
    }

    /** The result of a computation in double precision, unless too few of its digits are right. */
    public static Optional<DoubleBall> quickly(Supplier<DoubleBall> computation, double digits) {
        try {
            return Optional.of(computation.get()).filter(estimate -> estimate.goodDigits() >= digits);
        } catch (Pole perhaps) {
            return Optional.empty();
        }
    }

    private DoubleBall estimate(String name) {
        return Precision.raise(
                        CertifiedValue.LEAST_DIGITS,
                        allowance,
                        p -> new CertifiedValue(
                                parameters.number(name, ScalarField.withDigits(p)), false, CertifiedValue.LEAST_DIGITS),
                        CertifiedValue::isSettled)
                .estimate();
    }
}
