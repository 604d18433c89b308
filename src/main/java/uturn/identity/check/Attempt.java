package uturn.identity.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.parameter.Calculator;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.ComplexBall;
import uturn.number.ball.Precision;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;

/**
 * An equation summed in numbers, exactly or at one precision, and how many more digits it needs.
 *
 * <p>A ball around zero may be zero, or may have lost all its digits. On a long lattice thousands can cancel: the right side
 * of Theorem 3.3 has terms near 10^(L/2) whose sum is near 10^(−L/2). {@link Zeros} nearly always knows which it is. Where
 * it does not, the error must lie far below the size at values nearby, and twice as many decades below 1 as any number on
 * the way lay from 1.
 */
final class Attempt {
    /** Digits beyond those that are shown, so that rounding cannot change them. */
    private static final int SPARE = 10;

    private final Calculator calculator;
    private final ScalarField field;
    private final Oracle zeros;
    private final boolean shown;
    private final Map<List<?>, Comparison> comparisons = new LinkedHashMap<>();
    private double spread;
    private double lacking;
    private boolean settled = true;

    /** With {@code shown}, every value needs its digits, and not just the verdict. */
    Attempt(Calculator calculator, ScalarField field, Oracle zeros, boolean shown) {
        this.calculator = calculator;
        this.field = field;
        this.zeros = zeros;
        this.shown = shown;
    }

    Attempt sum(Function<Consumer<Scalar>, Map<List<?>, SideSums.Row<Scalar>>> rows) {
        try {
            rows.apply(this::watch).forEach((key, row) -> comparisons.put(key, compare(key, row)));
        } catch (Pole pole) {
            if (pole.isCertain() || !zeros.isCertainlyDefined()) {
                throw pole;
            }
            // A divisor has lost its digits.
            lack(Precision.asManyAgain(field.precision(), calculator.digits()));
        }
        return this;
    }

    /** By the keys of the cases. The random point has not been tried yet. */
    Map<List<?>, Comparison> comparisons() {
        return comparisons;
    }

    double lacking() {
        return lacking;
    }

    boolean isSettled() {
        return settled;
    }

    private Comparison compare(List<?> key, SideSums.Row<Scalar> row) {
        CertifiedValue difference = calculator.finish(row.difference(field));
        boolean differs = !difference.vanishes()
                || (isBall(difference) && zeros.ask(key, Oracle.Of.DIFFERENCE) == Oracle.Known.NOT_ZERO);
        Verdict verdict = differs ? Verdict.FAILS : difference.exact() ? Verdict.EXACT : Verdict.APPROXIMATE;
        Outcome outcome = new Outcome(verdict, Generic.NOT_ASKED, row.tested());
        if (differs && !shown) {
            return new Comparison(outcome, Optional.empty(), "");
        }
        CertifiedValue left = resolve(calculator.finish(row.left()), key, Oracle.Of.LEFT);
        CertifiedValue right = resolve(calculator.finish(row.right()), key, Oracle.Of.RIGHT);
        if (differs) {
            resolve(difference, key, Oracle.Of.DIFFERENCE);
        }
        // It must be too small to show in the digits of either side.
        Stream.of(left, right)
                .filter(side -> isBall(difference) && difference.vanishes() && !side.vanishes())
                .forEach(side -> lack(difference.logError() - side.logSize() + side.digits() + 2));
        return new Comparison(
                outcome,
                shown ? Optional.of(new Comparison.Sides(parts(row), left, right, difference)) : Optional.empty(),
                "");
    }

    /** Notes what a value lacks. One that is known to be zero is given as 0. */
    private CertifiedValue resolve(CertifiedValue value, List<?> key, Oracle.Of what) {
        if (isBall(value) && value.vanishes()) {
            switch (zeros.ask(key, what)) {
                case ZERO -> {
                    return new CertifiedValue(Rational.ZERO, false, value.digits());
                }
                case NOT_ZERO -> lack(Precision.asManyAgain(field.precision(), value.digits()));
                case UNKNOWN -> {
                    settled = false;
                    lack(value.logError()
                            + value.digits()
                            + 2
                            + Math.max(2 * spread, -zeros.logSizeNearby(what).orElse(0)));
                }
            }
        } else if (shown && !value.isSettled()) {
            settled = false;
            lack(value.logError() - value.logSize() + Math.max(value.digits(), CertifiedValue.LEAST_DIGITS) + SPARE);
        }
        return value;
    }

    private List<Comparison.Part> parts(SideSums.Row<Scalar> row) {
        Function<Scalar, CertifiedValue> finish = number -> {
            CertifiedValue value = calculator.finish(number);
            settled &= value.isSettled();
            return value;
        };
        return IntStream.range(0, row.products().size())
                .mapToObj(k -> new Comparison.Part(
                        finish.apply(row.coefficients().get(k)),
                        finish.apply(row.quantities().get(k)),
                        finish.apply(row.products().get(k))))
                .toList();
    }

    private void lack(double digits) {
        lacking = Math.max(lacking, digits);
        settled &= digits <= 0;
    }

    private void watch(Scalar number) {
        if (!field.isExact() && !calculator.finish(number).vanishes()) {
            spread = Math.max(
                    spread,
                    number instanceof ComplexBall ball ? Math.abs(ball.logModulus()) : number.bits() * Math.log10(2));
        }
    }

    private static boolean isBall(CertifiedValue value) {
        return value.number() instanceof ComplexBall ball && !ball.isZero();
    }
}
