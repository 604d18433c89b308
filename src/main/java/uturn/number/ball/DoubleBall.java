package uturn.number.ball;

import java.math.BigDecimal;
import uturn.number.exact.Field;
import uturn.number.exact.Irrational;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;
import uturn.number.text.Decimal;

/**
 * (re + im·i) × 2^exponent in double precision, with a bound on its error in the same unit. It neither overflows nor
 * underflows, and it knows when cancellation has made it worthless.
 *
 * <p>The true number lies in a disc of radius {@code error}. So (3, 0, 0.001, 400) is (3 ± 0.001) × 2⁴⁰⁰, with 3.5 good
 * digits.
 */
public record DoubleBall(double re, double im, double error, long exponent) {
    public static final DoubleBall ZERO = new DoubleBall(0, 0, 0, 0);
    public static final Field<DoubleBall> FIELD = new Arithmetic();

    private static final DoubleBall ONE = new DoubleBall(1, 0, 0, 0);
    /** Twice the relative error of one operation on doubles. */
    private static final double ROUNDING = 0x1p-52;
    /** Mantissas stay near 2^±200 at most, so that products and squares fit a double, which ends at 2^±1022. */
    private static final int STEP = 200;

    private static final double SMALLEST = 0x1p-200;
    private static final double LARGEST = 0x1p200;
    /** A shift by this many bits takes any double to zero or infinity, and still fits an int. */
    private static final int BEYOND_DOUBLES = 5000;
    /** Up to 10^±50 a decimal is read as it is, since that lies within 2^±200. */
    private static final int PLAIN_DECADES = 50;
    /** Whole numbers this short are exact as doubles, which hold 53 bits. */
    private static final int EXACT_BITS = 50;
    /** A double holds under 17 digits, so rounding to this many first costs nothing. */
    private static final int DIGITS_OF_EXACT = 20;
    /** Fewer, since a ball that is settled to {@link CertifiedValue#LEAST_DIGITS} has only a few more to give. */
    private static final int DIGITS_OF_BALL = 18;
    /** The precision of the ball that an estimate becomes. Its rounding is far below that of a double. */
    private static final int PRECISION = 25;
    /** log₁₀ 2, rounded up. The sum of two radii is at most twice the larger. */
    private static final double TWICE = 0.31;

    static DoubleBall of(CertifiedValue value) {
        int count = value.number() instanceof ComplexBall ? DIGITS_OF_BALL : DIGITS_OF_EXACT;
        DoubleBall im = of(value.im(count));
        return FIELD.add(of(value.re(count)), new DoubleBall(0, im.re, im.error, im.exponent));
    }

    private static DoubleBall of(Decimal decimal) {
        if (decimal.isZero()) {
            return ZERO;
        }
        long shift = Math.abs(decimal.exponent()) < PLAIN_DECADES ? 0 : decimal.exponent();
        double value = Double.parseDouble(
                new Decimal(decimal.negative(), decimal.digits(), decimal.exponent() - shift).toString());
        DoubleBall mantissa = new DoubleBall(value, 0, Math.abs(value) * ROUNDING, 0);
        return FIELD.multiply(mantissa, FIELD.power(new DoubleBall(10, 0, 0, 0), shift));
    }

    /** How many leading digits of the modulus are right. */
    public double goodDigits() {
        return error == 0 ? Double.POSITIVE_INFINITY : Math.log10(modulus() / error);
    }

    /** The natural logarithm of the modulus. */
    public double logModulus() {
        return Math.log(modulus()) + exponent * Math.log(2);
    }

    /** The real part as a double, which may overflow or underflow. */
    public double real() {
        return scale(re, exponent);
    }

    public double absoluteError() {
        return scale(error, exponent);
    }

    /** As a value that shows only what the error bound allows. */
    public CertifiedValue value(int digits) {
        ScalarField field = ScalarField.withDigits(PRECISION);
        ComplexBall unit = ComplexBall.around(field.power(Rational.of(2), exponent), PRECISION);
        ComplexBall mantissa = new ComplexBall(enclose(re), im == 0 ? Ball.ZERO : enclose(im));
        return new CertifiedValue(mantissa.multiply(unit, PRECISION), false, digits);
    }

    private Ball enclose(double part) {
        Ball mid = Ball.of(Rational.of(new BigDecimal(part)), PRECISION);
        return new Ball(mid.mid(), mid.size(), Math.max(mid.radius(), Math.log10(error)) + TWICE);
    }

    private double modulus() {
        return im == 0 ? Math.abs(re) : Math.sqrt(re * re + im * im);
    }

    private static double scale(double value, long exponent) {
        return Math.scalb(value, (int) Math.max(-BEYOND_DOUBLES, Math.min(BEYOND_DOUBLES, exponent)));
    }

    /** Keeps the mantissa far from the ends of the double range. Exponents move in steps, so most are equal. */
    private static DoubleBall normal(double re, double im, double error, long exponent) {
        double size = Math.abs(re) + Math.abs(im) + error;
        if (size > SMALLEST && size < LARGEST) {
            return new DoubleBall(re, im, error, exponent);
        }
        if (size == 0) {
            return ZERO;
        }
        int shift = Math.getExponent(size) / STEP * STEP;
        return new DoubleBall(scale(re, -shift), scale(im, -shift), scale(error, -shift), exponent + shift);
    }

    private static final class Arithmetic implements Field<DoubleBall> {
        @Override
        public DoubleBall of(Rational value) {
            if (value.bits() > EXACT_BITS) {
                return new CertifiedValue(value, true, DIGITS_OF_EXACT).estimate();
            }
            double quotient =
                    value.numerator().doubleValue() / value.denominator().doubleValue();
            return new DoubleBall(quotient, 0, value.isInteger() ? 0 : Math.abs(quotient) * ROUNDING, 0);
        }

        @Override
        public DoubleBall constant(Irrational value) {
            return Precision.raise(
                            DIGITS_OF_EXACT,
                            0,
                            digits -> new CertifiedValue(value.to(digits), false, DIGITS_OF_EXACT),
                            CertifiedValue::isSettled)
                    .estimate();
        }

        @Override
        public DoubleBall zero() {
            return ZERO;
        }

        @Override
        public DoubleBall one() {
            return ONE;
        }

        @Override
        public DoubleBall add(DoubleBall a, DoubleBall b) {
            if (isZero(a) || isZero(b)) {
                return isZero(a) ? b : a;
            }
            if (a.exponent < b.exponent) {
                return add(b, a);
            }
            double unit = a.exponent == b.exponent ? 1 : scale(1, b.exponent - a.exponent);
            double re = a.re + b.re * unit;
            double im = a.im + b.im * unit;
            return normal(re, im, a.error + b.error * unit + (Math.abs(re) + Math.abs(im)) * ROUNDING, a.exponent);
        }

        @Override
        public DoubleBall negate(DoubleBall a) {
            return new DoubleBall(-a.re, -a.im, a.error, a.exponent);
        }

        @Override
        public DoubleBall multiply(DoubleBall a, DoubleBall b) {
            double x = a.modulus();
            double y = b.modulus();
            // A complex product rounds by at most √5 single errors, and 4 are charged.
            return normal(
                    a.re * b.re - a.im * b.im,
                    a.re * b.im + a.im * b.re,
                    x * b.error + (y + b.error) * a.error + 2 * ROUNDING * x * y,
                    a.exponent + b.exponent);
        }

        @Override
        public DoubleBall inverse(DoubleBall a) {
            double x = a.modulus();
            // Closer to zero than this, the error of the inverse would be as large as the inverse.
            if (x <= 2 * a.error) {
                throw new Pole(isZero(a));
            }
            // The modulus, its square and the quotient round by at most 6 single errors, and 8 are charged.
            return normal(
                    a.re / (x * x), -a.im / (x * x), a.error / (x * (x - a.error)) + 4 * ROUNDING / x, -a.exponent);
        }

        @Override
        public boolean isZero(DoubleBall a) {
            return a.re == 0 && a.im == 0 && a.error == 0;
        }

        @Override
        public long bytes(DoubleBall a) {
            // A header, four fields of 8 bytes, and the reference to it.
            return 52;
        }
    }
}
