package uturn.worksheet;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.number.exact.Rational;
import uturn.number.input.TypedNumber;

/** The stretch of a real parameter that a slider or a plot covers. */
public record Range(double from, double to) {
    private static final int FINEST = 240;

    /** The usual one for this parameter, or one of its own if the value is outside it or lost in a corner. */
    public static Range around(String key, double value) {
        double usual = switch (key) {
            case "q" -> 2;
            case "s" -> 1;
            case "nu" -> 6;
            case "t" -> 4;
            default -> key.startsWith("x") ? 0.5 : 2;
        };
        double size = Math.abs(value);
        double to = size == 0 || (size <= usual && size > usual / 40)
                ? usual
                : Math.pow(2, Math.ceil(Math.log(1.5 * size) / Math.log(2)));
        return new Range(value < 0 ? -to : 0, to);
    }

    /** The value of a parameter, if it is real and of a size that a double can hold. */
    public static OptionalDouble real(TypedNumber number) {
        DoubleBall value = number.value(CertifiedValue.LEAST_DIGITS).estimate();
        boolean fits = value.re() == 0 || Math.abs(value.logModulus()) < 200;
        return isReal(number) && fits ? OptionalDouble.of(value.real()) : OptionalDouble.empty();
    }

    public static boolean isReal(TypedNumber number) {
        return number.value(CertifiedValue.LEAST_DIGITS).im(1).isZero();
    }

    /** Whether doubles can tell its points apart, and hold them. */
    public boolean canBeDrawn() {
        return to - from > 1e-6 * Math.max(Math.abs(from), 1e-90) && to - from < 1e90;
    }

    public boolean holds(double value) {
        return value >= from && value <= to;
    }

    public Range zoomed(double factor, double middle) {
        return new Range(middle + (from - middle) * factor, middle + (to - middle) * factor);
    }

    /** The simplest fraction within about a pixel of the value. */
    public Rational snap(double value) {
        double slack = (to - from) / FINEST;
        Rational size = simplest(
                Rational.of(new BigDecimal(Math.max(0, Math.abs(value) - slack))),
                Rational.of(new BigDecimal(Math.abs(value) + slack)));
        return value < 0 ? size.negate() : size;
    }

    /** By continued fractions, for 0 ≤ low ≤ high. */
    private static Rational simplest(Rational low, Rational high) {
        Rational floor = Rational.of(low.numerator().divide(low.denominator()));
        if (low.isInteger() || floor.add(Rational.ONE).compareTo(high) <= 0) {
            return low.isInteger() ? low : floor.add(Rational.ONE);
        }
        return floor.add(
                simplest(high.subtract(floor).inverse(), low.subtract(floor).inverse())
                        .inverse());
    }
}
