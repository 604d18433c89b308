package uturn.number.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fraction in lowest terms. apfloat's own is over a hundred times slower. */
public final class Rational implements Scalar, Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational HALF = of(1, 2);

    private final BigInteger numerator;
    private final BigInteger denominator;
    private final boolean whole;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
        whole = denominator.bitLength() == 1;
    }

    public static Rational of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Rational of(BigInteger value) {
        return new Rational(value, BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new Pole(true);
        }
        BigInteger common = Integers.gcd(numerator, denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Rational(over(numerator, divisor), over(denominator, divisor));
    }

    public static Rational of(BigDecimal value) {
        return value.scale() <= 0
                ? of(value.toBigIntegerExact())
                : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isInteger() {
        return whole;
    }

    public Rational add(Rational other) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        if (isInteger() && other.isInteger()) {
            return of(numerator.add(other.numerator));
        }
        // Only a factor that the denominators share can cancel.
        BigInteger shared = Integers.gcd(denominator, other.denominator);
        BigInteger mine = over(denominator, shared);
        BigInteger sum = numerator.multiply(over(other.denominator, shared)).add(other.numerator.multiply(mine));
        BigInteger common = Integers.gcd(sum, shared);
        return sum.signum() == 0
                ? ZERO
                : new Rational(over(sum, common), mine.multiply(over(other.denominator, common)));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (signum() == 0 || other.signum() == 0) {
            return ZERO;
        }
        if (isInteger() && other.isInteger()) {
            return of(numerator.multiply(other.numerator));
        }
        BigInteger down = Integers.gcd(numerator, other.denominator);
        BigInteger up = Integers.gcd(other.numerator, denominator);
        return new Rational(
                over(numerator, down).multiply(over(other.numerator, up)),
                over(denominator, up).multiply(over(other.denominator, down)));
    }

    public Rational negate() {
        return signum() == 0 ? this : new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational inverse() {
        if (signum() == 0) {
            throw new Pole(true);
        }
        return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
    }

    public Rational power(int exponent) {
        return exponent < 0
                ? inverse().power(-exponent)
                : new Rational(numerator.pow(exponent), denominator.pow(exponent));
    }

    /** The square root, if it is rational. */
    Optional<Rational> root() {
        if (signum() < 0) {
            return Optional.empty();
        }
        Rational root = new Rational(Integers.sqrt(numerator), Integers.sqrt(denominator));
        return root.power(2).equals(this) ? Optional.of(root) : Optional.empty();
    }

    /** Half to even. BigDecimal's own division strips the zeros of a short quotient one at a time, which is slow. */
    public BigDecimal round(int digits) {
        MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
        if (isInteger()) {
            return new BigDecimal(numerator, context);
        }
        int scale = digits + 3 - (int) ((numerator.bitLength() - denominator.bitLength()) * Math.log10(2));
        BigInteger[] parts = numerator
                .multiply(BigInteger.TEN.pow(Math.max(0, scale)))
                .divideAndRemainder(denominator.multiply(BigInteger.TEN.pow(Math.max(0, -scale))));
        // One more digit says whether anything remains, which settles a seeming tie.
        return new BigDecimal(
                parts[0].multiply(BigInteger.TEN).add(BigInteger.valueOf(parts[1].signum())), scale + 1, context);
    }

    @Override
    public long bits() {
        return (long) numerator.bitLength() + denominator.bitLength();
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational r && numerator.equals(r.numerator) && denominator.equals(r.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        // A long formula prints many short numbers, and BigInteger is slow to start.
        if (isInteger() && numerator.bitLength() < Long.SIZE) {
            return Long.toString(numerator.longValue());
        }
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }

    private static BigInteger over(BigInteger value, BigInteger divisor) {
        if (divisor.equals(BigInteger.ONE)) {
            return value;
        }
        return value.bitLength() < 63 && divisor.bitLength() < 63
                ? BigInteger.valueOf(value.longValue() / divisor.longValue())
                : value.divide(divisor);
    }
}
