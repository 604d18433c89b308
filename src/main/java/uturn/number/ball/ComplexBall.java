package uturn.number.ball;

import uturn.number.exact.Gaussian;
import uturn.number.exact.QuadraticNumber;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;

/** A complex number enclosed in a rectangle. A part that is exactly zero stays so, and real numbers stay real. */
public final class ComplexBall implements Scalar {
    public final Ball re;
    public final Ball im;

    public ComplexBall(Ball re, Ball im) {
        this.re = re;
        this.im = im;
    }

    /** An enclosure of any number, with about this many digits. */
    public static ComplexBall around(Scalar number, int precision) {
        if (number instanceof Rational r) {
            return new ComplexBall(Ball.of(r, precision), Ball.ZERO);
        }
        if (!(number instanceof QuadraticNumber z)) {
            return (ComplexBall) number;
        }
        ComplexBall first = around(z.a(), precision);
        return z.b().isZero()
                ? first
                : first.add(
                        around(z.b(), precision)
                                .multiply(around(z.d(), precision).sqrt(precision), precision),
                        precision);
    }

    static ComplexBall around(Gaussian z, int precision) {
        return new ComplexBall(Ball.of(z.re(), precision), Ball.of(z.im(), precision));
    }

    @Override
    public long bits() {
        return 0;
    }

    public boolean isZero() {
        return re.isZero() && im.isZero();
    }

    /** log₁₀ of a bound on both parts. */
    public double bound() {
        return Math.max(re.bound(), im.bound());
    }

    public boolean isReal() {
        return im.isZero();
    }

    /** log₁₀ of a bound on the modulus. */
    public double logModulus() {
        return Ball.sum(2 * re.bound(), 2 * im.bound()) / 2;
    }

    /** log₁₀ of a bound on the distance from the midpoint. */
    public double logError() {
        return Ball.sum(re.radius(), im.radius());
    }

    ComplexBall add(ComplexBall other, int p) {
        return new ComplexBall(re.add(other.re, p), im.add(other.im, p));
    }

    ComplexBall negate() {
        return new ComplexBall(re.negate(), im.negate());
    }

    ComplexBall multiply(ComplexBall other, int p) {
        return new ComplexBall(
                re.multiply(other.re, p).add(im.multiply(other.im, p).negate(), p),
                re.multiply(other.im, p).add(im.multiply(other.re, p), p));
    }

    ComplexBall inverse(int p) {
        if (im.isZero()) {
            return new ComplexBall(re.inverse(p), im);
        }
        Ball scale = norm(p).inverse(p);
        return new ComplexBall(re.multiply(scale, p), im.multiply(scale, p).negate());
    }

    /** The principal root. */
    ComplexBall sqrt(int p) {
        if (im.isZero()) {
            return re.signum() < 0 ? new ComplexBall(im, re.negate().sqrt(p)) : new ComplexBall(re.sqrt(p), im);
        }
        // Take the larger part of the root first: the formula for the smaller one cancels.
        boolean left = re.mid().signum() < 0;
        Ball half = Ball.of(Rational.HALF, p);
        Ball larger = norm(p).sqrt(p)
                .add(left ? re.negate() : re, p)
                .multiply(half, p)
                .sqrt(p);
        Ball smaller = im.multiply(half, p).multiply(larger.inverse(p), p);
        if (!left) {
            return new ComplexBall(larger, smaller);
        }
        ComplexBall upper = new ComplexBall(smaller, larger);
        return im.signum() > 0 ? upper : upper.negate();
    }

    public ComplexBall exp(int p) {
        Ball modulus = re.isZero() ? Ball.ONE : re.exp(p);
        return new ComplexBall(modulus.multiply(im.cos(p), p), modulus.multiply(im.sin(p), p));
    }

    /** The principal logarithm. */
    public ComplexBall log(int p) {
        return new ComplexBall(norm(p).log(p).multiply(Ball.of(Rational.HALF, p), p), Ball.angle(re, im, p));
    }

    public ComplexBall sin(int p) {
        return new ComplexBall(re.sin(p).multiply(coshOfIm(p), p), re.cos(p).multiply(sinhOfIm(p), p));
    }

    public ComplexBall cos(int p) {
        return new ComplexBall(
                re.cos(p).multiply(coshOfIm(p), p),
                re.sin(p).multiply(sinhOfIm(p), p).negate());
    }

    private Ball coshOfIm(int p) {
        return im.isZero() ? Ball.ONE : im.exp(p).add(im.negate().exp(p), p).multiply(Ball.of(Rational.HALF, p), p);
    }

    private Ball sinhOfIm(int p) {
        return im.isZero() ? im : im.exp(p).add(coshOfIm(p).negate(), p);
    }

    private Ball norm(int p) {
        return re.multiply(re, p).add(im.multiply(im, p), p);
    }
}
