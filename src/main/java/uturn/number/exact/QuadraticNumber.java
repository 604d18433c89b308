package uturn.number.exact;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import uturn.work.Progress;

/**
 * a + b√d, with Gaussian rational a and b. Unless b is zero, d is a Gaussian integer whose principal root is not
 * Gaussian rational, so the number is zero only if a and b are. It is a positive integer whenever that is possible.
 */
public record QuadraticNumber(Gaussian a, Gaussian b, Gaussian d) implements Scalar {
    public static final Scalar I = of(Gaussian.I, Gaussian.ZERO, Gaussian.ZERO);

    private static final int LARGEST_TRIAL_DIVISOR = 1000;

    public static Scalar of(Gaussian a, Gaussian b, Gaussian d) {
        if (b.isZero()) {
            return a.isReal() ? a.re() : new QuadraticNumber(a, b, Gaussian.ZERO);
        }
        return new QuadraticNumber(a, b, d);
    }

    /** Any exact number in this form. */
    public static QuadraticNumber widen(Scalar exact) {
        return exact instanceof Rational r
                ? new QuadraticNumber(Gaussian.real(r), Gaussian.ZERO, Gaussian.ZERO)
                : (QuadraticNumber) exact;
    }

    /** The principal root. */
    public static Scalar sqrt(Gaussian z) {
        if (z.isReal()) {
            return timesRoot(z.re().signum() < 0 ? Gaussian.I : Gaussian.ONE, z.re().abs());
        }
        Optional<Rational> modulus = z.norm().root();
        if (modulus.isPresent()) {
            // √z = (z + |z|) / √(2 Re z + 2|z|), which leaves a real root only.
            Gaussian shifted = z.add(Gaussian.real(modulus.get()));
            return timesRoot(shifted, shifted.re().add(shifted.re()).inverse());
        }
        Rational denominator = Rational.of(z.denominator());
        return of(Gaussian.ZERO, Gaussian.real(denominator.inverse()), z.scale(denominator.power(2)));
    }

    private static Scalar timesRoot(Gaussian factor, Rational radicand) {
        Optional<Rational> root = radicand.root();
        if (root.isPresent()) {
            return of(factor.scale(root.get()), Gaussian.ZERO, Gaussian.ZERO);
        }
        BigInteger inside = radicand.numerator().multiply(radicand.denominator());
        BigInteger outside = BigInteger.ONE;
        for (long p = 2; p <= LARGEST_TRIAL_DIVISOR; p++) {
            BigInteger square = BigInteger.valueOf(p * p);
            while (inside.mod(square).signum() == 0) {
                Progress.checkCancelled();
                inside = inside.divide(square);
                outside = outside.multiply(BigInteger.valueOf(p));
            }
        }
        return of(
                Gaussian.ZERO,
                factor.scale(Rational.of(outside, radicand.denominator())),
                Gaussian.real(Rational.of(inside)));
    }

    /** Whether sums and products with the other number need only one root. */
    public boolean sharesRoot(QuadraticNumber other) {
        return b.isZero() || other.b.isZero() || d.equals(other.d);
    }

    public Scalar add(QuadraticNumber other) {
        return of(a.add(other.a), b.add(other.b), b.isZero() ? other.d : d);
    }

    public Scalar negate() {
        return of(a.negate(), b.negate(), d);
    }

    public Scalar multiply(QuadraticNumber other) {
        if (b.isZero() || other.b.isZero()) {
            QuadraticNumber rooted = b.isZero() ? other : this;
            Gaussian plain = b.isZero() ? a : other.a;
            return of(rooted.a.multiply(plain), rooted.b.multiply(plain), rooted.d);
        }
        return of(
                a.multiply(other.a).add(b.multiply(other.b).multiply(d)),
                a.multiply(other.b).add(b.multiply(other.a)),
                d);
    }

    public Scalar inverse() {
        if (b.isZero()) {
            return of(a.inverse(), b, d);
        }
        Gaussian scale = a.multiply(a).add(b.multiply(b).multiply(d).negate()).inverse();
        return of(a.multiply(scale), b.negate().multiply(scale), d);
    }

    public BigInteger denominator() {
        return Integers.lcm(a.denominator(), b.denominator());
    }

    /** The real or imaginary part, if it is rational. */
    public Optional<Rational> rationalPart(Function<Gaussian, Rational> part) {
        boolean rational = b.isZero() || (d.isReal() && part.apply(b).signum() == 0);
        return rational ? Optional.of(part.apply(a)) : Optional.empty();
    }

    @Override
    public long bits() {
        return a.re().bits() + a.im().bits() + b.re().bits() + b.im().bits();
    }
}
