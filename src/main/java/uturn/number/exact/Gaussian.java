package uturn.number.exact;

import java.math.BigInteger;

/** re + im·i, with rational parts. */
public record Gaussian(Rational re, Rational im) {
    public static final Gaussian ZERO = real(Rational.ZERO);
    static final Gaussian ONE = real(Rational.ONE);
    static final Gaussian I = new Gaussian(Rational.ZERO, Rational.ONE);

    static Gaussian real(Rational re) {
        return new Gaussian(re, Rational.ZERO);
    }

    public boolean isZero() {
        return re.signum() == 0 && isReal();
    }

    boolean isReal() {
        return im.signum() == 0;
    }

    Gaussian add(Gaussian other) {
        return other.isZero() ? this : new Gaussian(re.add(other.re), im.add(other.im));
    }

    Gaussian negate() {
        return new Gaussian(re.negate(), im.negate());
    }

    Gaussian multiply(Gaussian other) {
        if (isReal() || other.isReal()) {
            return isReal() ? other.scale(re) : scale(other.re);
        }
        if (re.signum() == 0 && other.re.signum() == 0) {
            return real(im.multiply(other.im).negate());
        }
        return new Gaussian(
                re.multiply(other.re).subtract(im.multiply(other.im)),
                re.multiply(other.im).add(im.multiply(other.re)));
    }

    Gaussian scale(Rational factor) {
        return isZero() ? this : new Gaussian(re.multiply(factor), im.multiply(factor));
    }

    Rational norm() {
        return re.power(2).add(im.power(2));
    }

    Gaussian inverse() {
        return isReal() ? real(re.inverse()) : new Gaussian(re, im.negate()).scale(norm().inverse());
    }

    BigInteger denominator() {
        return Integers.lcm(re.denominator(), im.denominator());
    }
}
