package uturn.number.ball;

import java.math.BigDecimal;
import java.math.MathContext;
import uturn.number.exact.Rational;

/** A complex number to 160 digits, by series and Newton's method. It shares no code with the arithmetic it checks. */
record Precise(BigDecimal re, BigDecimal im) {
    static final MathContext DIGITS = new MathContext(160);
    static final Precise ONE = of(1, 0);

    private static final Precise I = of(0, 1);
    private static final Precise HALF = of(0.5, 0);

    static Precise of(double re, double im) {
        return new Precise(new BigDecimal(re), new BigDecimal(im));
    }

    static Precise real(BigDecimal re) {
        return new Precise(re, BigDecimal.ZERO);
    }

    static Precise of(Rational value) {
        return real(new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), DIGITS));
    }

    Precise add(Precise other) {
        return new Precise(re.add(other.re, DIGITS), im.add(other.im, DIGITS));
    }

    Precise negate() {
        return new Precise(re.negate(), im.negate());
    }

    Precise multiply(Precise other) {
        return new Precise(
                re.multiply(other.re).subtract(im.multiply(other.im), DIGITS),
                re.multiply(other.im).add(im.multiply(other.re), DIGITS));
    }

    /** The square of the modulus. */
    BigDecimal norm() {
        return re.multiply(re).add(im.multiply(im), DIGITS);
    }

    Precise inverse() {
        return new Precise(re.divide(norm(), DIGITS), im.negate().divide(norm(), DIGITS));
    }

    Precise exp() {
        if (norm().doubleValue() > 1e-6) {
            Precise root = multiply(HALF).exp();
            return root.multiply(root);
        }
        Precise sum = ONE;
        for (int k = 40; k >= 1; k--) {
            sum = ONE.add(sum.multiply(this).multiply(of(Rational.of(1, k))));
        }
        return sum;
    }

    /** Double precision picks the principal branch, and each step doubles the digits. */
    Precise log() {
        double x = re.doubleValue();
        double y = im.doubleValue();
        Precise log = of(Math.log(Math.hypot(x, y)), Math.atan2(y, x));
        for (int step = 0; step < 3; step++) {
            log = log.add(multiply(log.negate().exp())).add(ONE.negate());
        }
        return log;
    }

    Precise sqrt() {
        BigDecimal modulus = im.signum() == 0 ? re.abs() : norm().sqrt(DIGITS);
        BigDecimal x = modulus.add(re).abs().multiply(HALF.re).sqrt(DIGITS);
        BigDecimal y = modulus.subtract(re).abs().multiply(HALF.re).sqrt(DIGITS);
        return new Precise(x, im.signum() < 0 ? y.negate() : y);
    }

    Precise sin() {
        Precise turn = multiply(I).exp();
        return turn.add(turn.inverse().negate()).multiply(of(0, -0.5));
    }

    Precise cos() {
        Precise turn = multiply(I).exp();
        return turn.add(turn.inverse()).multiply(HALF);
    }
}
