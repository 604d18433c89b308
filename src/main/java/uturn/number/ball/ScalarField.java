package uturn.number.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import uturn.number.exact.Field;
import uturn.number.exact.Integers;
import uturn.number.exact.Irrational;
import uturn.number.exact.QuadraticNumber;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;

/**
 * Arithmetic on {@link Scalar}. At a finite precision short exact numbers stay exact, so that a pole or a zero weight
 * is still recognized, and the rest become enclosures.
 */
public final class ScalarField implements Field<Scalar> {
    /** For numbers that share at most one square root. */
    public static final ScalarField EXACT = new ScalarField(40, Long.MAX_VALUE);

    private static final int SHORT_BITS = 256;
    private static final int MOST_ENCLOSURES = 2000;

    private final int precision;
    private final long exactBits;

    /** Enclosing a quadratic number takes a root, and the same few weights come again and again. */
    private final Map<Scalar, ComplexBall> enclosures = new ConcurrentHashMap<>();

    public ScalarField(int precision, long exactBits) {
        this.precision = precision;
        this.exactBits = exactBits;
    }

    public static ScalarField withDigits(int precision) {
        return new ScalarField(precision, SHORT_BITS);
    }

    public boolean isExact() {
        return exactBits == Long.MAX_VALUE;
    }

    public int precision() {
        return precision;
    }

    @Override
    public Scalar of(Rational value) {
        return value;
    }

    @Override
    public Scalar constant(Irrational value) {
        return value.to(precision);
    }

    @Override
    public Scalar add(Scalar a, Scalar b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        if (!staysExact(a, b)) {
            return enclose(a).add(enclose(b), precision);
        }
        return a instanceof Rational x && b instanceof Rational y
                ? x.add(y)
                : QuadraticNumber.widen(a).add(QuadraticNumber.widen(b));
    }

    @Override
    public Scalar multiply(Scalar a, Scalar b) {
        if (isZero(a) || isZero(b)) {
            return Rational.ZERO;
        }
        if (a.equals(Rational.ONE) || b.equals(Rational.ONE)) {
            return a.equals(Rational.ONE) ? b : a;
        }
        if (!staysExact(a, b)) {
            return enclose(a).multiply(enclose(b), precision);
        }
        return a instanceof Rational x && b instanceof Rational y
                ? x.multiply(y)
                : QuadraticNumber.widen(a).multiply(QuadraticNumber.widen(b));
    }

    @Override
    public Scalar negate(Scalar a) {
        if (a instanceof Rational r) {
            return r.negate();
        }
        return a instanceof ComplexBall x ? x.negate() : ((QuadraticNumber) a).negate();
    }

    @Override
    public Scalar inverse(Scalar a) {
        if (a instanceof Rational r) {
            return r.inverse();
        }
        return a instanceof ComplexBall x ? x.inverse(precision) : ((QuadraticNumber) a).inverse();
    }

    @Override
    public Scalar power(Scalar base, long exponent) {
        if (base instanceof Rational r && (double) r.bits() * Math.abs(exponent) <= Math.min(exactBits, 1 << 30)) {
            return r.power((int) exponent);
        }
        return Field.super.power(base, exponent);
    }

    /** The principal root. */
    public Scalar sqrt(Scalar a) {
        return a.isGaussianRational()
                ? QuadraticNumber.sqrt(QuadraticNumber.widen(a).a())
                : ComplexBall.around(a, precision).sqrt(precision);
    }

    @Override
    public boolean isZero(Scalar a) {
        return a instanceof Rational r ? r.signum() == 0 : a instanceof ComplexBall x && x.isZero();
    }

    @Override
    public long bytes(Scalar a) {
        return a instanceof ComplexBall ? 500 + 2L * precision : (a instanceof Rational ? 90 : 400) + a.bits() / 8;
    }

    @Override
    public Scaled<Scalar> overOneDenominator(List<Scalar> values) {
        List<Scalar> numerators = new ArrayList<>(values.size());
        // Short exact weights become whole numbers at any precision. They are cheap factors, and may add up to an exact
        // 0.
        if (!isExact()
                && values.stream().anyMatch(value -> value instanceof ComplexBall || value.bits() > SHORT_BITS)) {
            // Convert once here, rather than at every use.
            for (Scalar value : values) {
                numerators.add(isZero(value) || value.equals(Rational.ONE) ? value : enclose(value));
            }
            return new Scaled<>(numerators, Rational.ONE);
        }
        BigInteger common = BigInteger.ONE;
        for (Scalar value : values) {
            common = Integers.lcm(
                    common, value instanceof Rational r ? r.denominator() : ((QuadraticNumber) value).denominator());
        }
        Rational denominator = Rational.of(common);
        for (Scalar value : values) {
            numerators.add(
                    value instanceof Rational r
                            ? Rational.of(r.numerator().multiply(common.divide(r.denominator())))
                            : multiply(value, denominator));
        }
        return new Scaled<>(numerators, denominator);
    }

    private ComplexBall enclose(Scalar a) {
        if (a instanceof ComplexBall || a.bits() > SHORT_BITS) {
            return ComplexBall.around(a, precision);
        }
        if (enclosures.size() > MOST_ENCLOSURES) {
            enclosures.clear();
        }
        return enclosures.computeIfAbsent(a, key -> ComplexBall.around(key, precision));
    }

    private boolean staysExact(Scalar a, Scalar b) {
        if (a instanceof ComplexBall || b instanceof ComplexBall) {
            return false;
        }
        if (a instanceof QuadraticNumber x && b instanceof QuadraticNumber y && !x.sharesRoot(y)) {
            return false;
        }
        return isExact() || a.bits() + b.bits() <= exactBits;
    }
}
