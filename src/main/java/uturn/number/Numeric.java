package uturn.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Arithmetic on {@link Num}. At a finite precision short exact numbers stay exact, so that a pole or a zero weight
 * is still recognized, and the rest become enclosures.
 */
public final class Numeric implements Field<Num> {
    /** For numbers that share at most one square root. */
    public static final Numeric EXACT = new Numeric(40, Long.MAX_VALUE);

    private static final int SHORT_BITS = 256;

    private final int precision;
    private final long exactBits;

    Numeric(int precision, long exactBits) {
        this.precision = precision;
        this.exactBits = exactBits;
    }

    public static Numeric withDigits(int precision) {
        return new Numeric(precision, SHORT_BITS);
    }

    public int precision() {
        return precision;
    }

    @Override
    public Num of(Rational value) {
        return value;
    }

    @Override
    public Num add(Num a, Num b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        if (!staysExact(a, b)) {
            return a.approximate(precision).add(b.approximate(precision), precision);
        }
        return a instanceof Rational x && b instanceof Rational y
                ? x.add(y)
                : Algebraic.widen(a).add(Algebraic.widen(b));
    }

    @Override
    public Num multiply(Num a, Num b) {
        if (isZero(a) || isZero(b)) {
            return Rational.ZERO;
        }
        if (a.equals(Rational.ONE) || b.equals(Rational.ONE)) {
            return a.equals(Rational.ONE) ? b : a;
        }
        if (!staysExact(a, b)) {
            return a.approximate(precision).multiply(b.approximate(precision), precision);
        }
        return a instanceof Rational x && b instanceof Rational y
                ? x.multiply(y)
                : Algebraic.widen(a).multiply(Algebraic.widen(b));
    }

    @Override
    public Num negate(Num a) {
        if (a instanceof Rational r) {
            return r.negate();
        }
        return a instanceof Approx x ? x.negate() : ((Algebraic) a).negate();
    }

    @Override
    public Num inverse(Num a) {
        if (a instanceof Rational r) {
            return r.inverse();
        }
        return a instanceof Approx x ? x.inverse(precision) : ((Algebraic) a).inverse();
    }

    @Override
    public Num power(Num base, long exponent) {
        if (base instanceof Rational r && (double) r.bits() * Math.abs(exponent) <= Math.min(exactBits, 1 << 30)) {
            return r.power((int) exponent);
        }
        return Field.super.power(base, exponent);
    }

    /** The principal root. */
    public Num sqrt(Num a) {
        return a.isGaussianRational()
                ? Algebraic.sqrt(Algebraic.widen(a).a())
                : a.approximate(precision).sqrt(precision);
    }

    @Override
    public boolean isZero(Num a) {
        return a instanceof Rational r ? r.signum() == 0 : a instanceof Approx x && x.isZero();
    }

    @Override
    public long bytes(Num a) {
        return a instanceof Approx ? 500 + 2L * precision : (a instanceof Rational ? 90 : 400) + a.bits() / 8;
    }

    @Override
    public Scaled<Num> overOneDenominator(List<Num> values) {
        List<Num> numerators = new ArrayList<>(values.size());
        if (exactBits != Long.MAX_VALUE) {
            // Convert once here, rather than at every use.
            for (Num value : values) {
                numerators.add(isZero(value) || value.equals(Rational.ONE) ? value : value.approximate(precision));
            }
            return new Scaled<>(numerators, Rational.ONE);
        }
        BigInteger common = BigInteger.ONE;
        for (Num value : values) {
            common = Integers.lcm(
                    common, value instanceof Rational r ? r.denominator() : ((Algebraic) value).denominator());
        }
        Rational denominator = Rational.of(common);
        for (Num value : values) {
            numerators.add(
                    value instanceof Rational r
                            ? Rational.of(r.numerator().multiply(common.divide(r.denominator())))
                            : multiply(value, denominator));
        }
        return new Scaled<>(numerators, denominator);
    }

    private boolean staysExact(Num a, Num b) {
        if (a instanceof Approx || b instanceof Approx) {
            return false;
        }
        if (a instanceof Algebraic x && b instanceof Algebraic y && !x.sharesRoot(y)) {
            return false;
        }
        return exactBits == Long.MAX_VALUE || a.bits() + b.bits() <= exactBits;
    }
}
