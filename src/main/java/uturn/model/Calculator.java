package uturn.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import uturn.number.Estimate;
import uturn.number.Num;
import uturn.number.Numeric;
import uturn.number.Pole;
import uturn.number.Precision;
import uturn.number.Value;

/** Runs a computation at given parameters: exactly where it can, and otherwise until every digit is right. */
public final class Calculator {
    private static final int GOOD_ESTIMATE = 11;

    private final Parameters parameters;
    private final int digits;
    private final boolean exact;
    private final int allowance;
    private final Map<Integer, Point<Num>> points = new ConcurrentHashMap<>();
    private final Point<Estimate> rough;

    /** With {@code decimal}, it uses apfloat even for rational input. */
    public Calculator(Parameters parameters, int digits, boolean decimal) {
        this.parameters = parameters;
        this.digits = digits;
        this.exact = !decimal && parameters.allowExact();
        this.allowance = 2 * parameters.span();
        this.rough = new Point<>(Estimate.FIELD, this::estimate, parameters.broken());
    }

    public Parameters parameters() {
        return parameters;
    }

    public int digits() {
        return digits;
    }

    public boolean isExact() {
        return exact;
    }

    /** The same parameters in apfloat. */
    public Calculator decimal(int count) {
        return new Calculator(parameters, count, true);
    }

    public Value value(Function<Point<Num>, Num> computation) {
        return raise(point -> finish(computation.apply(point)), Value::isSettled);
    }

    public List<Value> values(Function<Point<Num>, List<Num>> computation) {
        return raise(
                point -> computation.apply(point).stream().map(this::finish).toList(),
                values -> values.stream().allMatch(Value::isSettled));
    }

    public Value finish(Num number) {
        return new Value(number, exact, digits);
    }

    /** Repeats the computation at rising precision until its result is settled. Exact arithmetic runs it once. */
    public <R> R raise(Function<Point<Num>, R> computation, Predicate<R> settled) {
        if (exact) {
            return computation.apply(points.computeIfAbsent(0, key -> parameters.in(Numeric.EXACT)));
        }
        return Precision.raise(
                Math.max(digits, Value.LEAST_DIGITS),
                allowance,
                precision ->
                        computation.apply(points.computeIfAbsent(precision, p -> parameters.in(Numeric.withDigits(p)))),
                settled);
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
    public Point<Estimate> rough() {
        return rough;
    }

    /** A weight in double precision, with its leading digits right even where its formula cancels. */
    public Estimate estimate(Weight weight) {
        return quickly(() -> weight.at(rough), GOOD_ESTIMATE)
                .orElseGet(() -> value(weight::at).estimate());
    }

    /** The result of a computation in double precision, unless too few of its digits are right. */
    public static Optional<Estimate> quickly(Supplier<Estimate> computation, double digits) {
        try {
            return Optional.of(computation.get()).filter(estimate -> estimate.goodDigits() >= digits);
        } catch (Pole perhaps) {
            return Optional.empty();
        }
    }

    private Estimate estimate(String name) {
        return Precision.raise(
                        Value.LEAST_DIGITS,
                        allowance,
                        p -> new Value(parameters.number(name, Numeric.withDigits(p)), false, Value.LEAST_DIGITS),
                        Value::isSettled)
                .estimate();
    }
}
