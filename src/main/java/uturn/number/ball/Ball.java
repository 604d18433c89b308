package uturn.number.ball;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;

/**
 * A real number that lies within a known distance of an apfloat. apfloat's own precision is no error bound, so each
 * operation runs with spare digits and adds its rounding to the radius.
 *
 * <p>Sizes and radii are logarithms, so below a + b is a product, and {@code sum(a, b)} a sum. For example, 200 ± 0.001
 * has size 2.3 and radius −3. Rounding it to a precision of p digits is charged as 10^(2.3 − p). In the comments, m is
 * the absolute value of the midpoint and r the distance.
 *
 * @param size log₁₀ |mid|
 * @param radius log₁₀ of the distance; logarithms, because it may be far outside the range of a double
 */
public record Ball(Apfloat mid, double size, double radius) {
    /** log₁₀ 0. */
    private static final double NOTHING = Double.NEGATIVE_INFINITY;
    /** apfloat may get its last few digits wrong. With this many more, they lie far below the rounding charged. */
    private static final int SPARE = 6;
    /** The elementary functions lose as many digits as their argument has before the point. */
    private static final int SPARE_IN_FUNCTIONS = 25;
    /** A ball is narrow if r is below a tenth of its scale. Then a function's slope at m nearly holds all over it. */
    private static final double NARROW = -1;
    /** How much steeper 1/x, exp and log can be on a narrow ball: by 1/0.9 at most, which is 10^0.046. */
    private static final double STEEPER = 0.05;
    /** The same for an angle, where asin(u) ≤ 1.002u up to u = 0.1 would need far less. */
    private static final double STEEPER_ANGLE = 0.1;
    /** Up to this many digits before or after the point, a number fits a double, whose range ends at 10^±308. */
    private static final int FITS_DOUBLE = 200;
    /** A term this many digits smaller adds under 10⁻¹⁰ to the logarithm of a sum, and the slack covers that. */
    private static final int NEGLIGIBLE = 10;
    /** Added to each logarithm of a sum, so that the rounding of doubles never shrinks a ball. */
    private static final double SLACK = 1e-9;
    /** More slack for a long logarithm, whose last place is coarser: some 50 units of that place. */
    private static final double RELATIVE_SLACK = 1e-14;

    static {
        ApfloatStartup.run();
    }

    public static final Ball ZERO = new Ball(Apfloat.ZERO, NOTHING, NOTHING);
    static final Ball ONE = new Ball(Apfloat.ONE, 0, NOTHING);

    static Ball of(Rational value, int precision) {
        if (value.signum() == 0) {
            return ZERO;
        }
        return rounded(new Apfloat(value.round(precision + SPARE), precision + SPARE), NOTHING, precision);
    }

    public static Ball pi(int precision) {
        return rounded(ApfloatMath.pi(precision + SPARE), NOTHING, precision);
    }

    boolean isZero() {
        return size == NOTHING && radius == NOTHING;
    }

    /** Whether the ball keeps well clear of zero, so that its sign is that of its midpoint. */
    boolean hasSign() {
        return radius < size + NARROW;
    }

    int signum() {
        if (!isZero() && !hasSign()) {
            throw new Unresolved();
        }
        return mid.signum();
    }

    /** log₁₀ of a bound on the absolute value. */
    double bound() {
        return sum(size, radius);
    }

    /** With 10^extra more distance. */
    Ball widened(double extra) {
        return new Ball(mid, size, sum(radius, extra));
    }

    Ball negate() {
        return new Ball(mid.negate(), size, radius);
    }

    Ball add(Ball other, int precision) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Apfloat total = at(precision + SPARE).add(other.at(precision + SPARE));
        // Relative to the larger term, since the total may have cancelled.
        double rounding = Math.max(size, other.size) - precision;
        return new Ball(total, log10(total), sum(sum(radius, other.radius), rounding));
    }

    Ball multiply(Ball other, int precision) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        // (m + r)(m′ + r′) − mm′ = (m + r)r′ + m′r.
        return rounded(
                at(precision + SPARE).multiply(other.at(precision + SPARE)),
                sum(bound() + other.radius, other.size + radius),
                precision);
    }

    Ball inverse(int precision) {
        if (!hasSign()) {
            throw new Pole(isZero());
        }
        // The slope is 1/m².
        return rounded(Apfloat.ONE.divide(at(precision + SPARE)), radius - 2 * size + STEEPER, precision);
    }

    /** For a positive number. */
    Ball sqrt(int precision) {
        // √m − √(m − r) ≤ r/√m.
        return signum() == 0
                ? ZERO
                : rounded(ApfloatMath.sqrt(at(precision + SPARE_IN_FUNCTIONS)), radius - size / 2, precision);
    }

    Ball exp(int precision) {
        if (radius > NARROW) {
            throw new Unresolved();
        }
        Apfloat value = ApfloatMath.exp(at(precision + SPARE_IN_FUNCTIONS));
        // The slope is the value.
        return rounded(value, log10(value) + radius + STEEPER, precision);
    }

    /** For a positive number. */
    Ball log(int precision) {
        if (!hasSign()) {
            throw new Unresolved();
        }
        Apfloat value = ApfloatMath.log(at(precision + SPARE_IN_FUNCTIONS));
        // The slope is 1/m. Near 1 the value is small but its rounding is not, so that is charged absolutely.
        return rounded(value, sum(radius - size + STEEPER, -precision), precision);
    }

    Ball sin(int precision) {
        return isZero() ? ZERO : wave(ApfloatMath::sin, precision);
    }

    Ball cos(int precision) {
        return isZero() ? ONE : wave(ApfloatMath::cos, precision);
    }

    /** The angle of x + iy, which must keep clear of zero and of the negative axis. */
    static Ball angle(Ball x, Ball y, int precision) {
        if (y.isZero()) {
            return x.signum() < 0 ? pi(precision) : ZERO;
        }
        // How far the point can move, over its distance from zero.
        double error = sum(x.radius, y.radius) - Math.max(x.size, y.size);
        if (error > NARROW || (!y.hasSign() && x.signum() <= 0)) {
            throw new Unresolved();
        }
        int digits = precision + SPARE_IN_FUNCTIONS;
        return rounded(
                ApfloatMath.atan2(y.at(digits), x.at(digits)), sum(error + STEEPER_ANGLE, -precision), precision);
    }

    /** The midpoint, scaled by a power of ten to lie between 0.1 and 1. */
    BigDecimal mantissa() {
        return new BigDecimal(ApfloatMath.scale(mid, -mid.scale()).toString());
    }

    private Ball wave(UnaryOperator<Apfloat> function, int precision) {
        int digits = precision + SPARE_IN_FUNCTIONS;
        // The slope is at most 1. The digits before the point go to whole turns, and there may be more than are spare.
        double rounding = Math.max(-precision, size + SPARE - digits);
        return rounded(function.apply(at(digits)), sum(radius, rounding), precision);
    }

    private Apfloat at(int digits) {
        return mid.precision() == digits ? mid : mid.precision(digits);
    }

    /** Adds the rounding of {@code mid} to the radius that the inputs caused. */
    private static Ball rounded(Apfloat mid, double radius, int precision) {
        double size = log10(mid);
        return new Ball(mid, size, sum(radius, size - precision));
    }

    private static double log10(Apfloat value) {
        if (value.signum() == 0) {
            return NOTHING;
        }
        long shift = Math.abs(value.scale()) < FITS_DOUBLE ? 0 : value.scale();
        return shift + Math.log10(Math.abs(ApfloatMath.scale(value, -shift).doubleValue()));
    }

    /** log₁₀(10ᵃ + 10ᵇ), rounded up. */
    static double sum(double a, double b) {
        double larger = Math.max(a, b);
        if (larger == NOTHING) {
            return NOTHING;
        }
        double gap = Math.abs(a - b);
        return larger
                + (gap > NEGLIGIBLE ? 0 : Math.log10(1 + Math.pow(10, -gap)))
                + SLACK
                + RELATIVE_SLACK * Math.abs(larger);
    }
}
