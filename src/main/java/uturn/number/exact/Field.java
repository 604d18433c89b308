package uturn.number.exact;

import java.util.List;
import uturn.work.Refusal;

/** The operations on one kind of number. */
public interface Field<T> {
    /** Numbers over one denominator. */
    record Scaled<T>(List<T> numerators, T denominator) {}

    T of(Rational value);

    T add(T a, T b);

    T negate(T a);

    T multiply(T a, T b);

    /** Throws {@link Pole} if {@code a} is zero, or cannot be told from zero. */
    T inverse(T a);

    /** True only if {@code a} is certainly zero. */
    boolean isZero(T a);

    /** Roughly the heap that a number takes. */
    long bytes(T a);

    /** It refuses a constant that this field does not hold. */
    default T constant(Irrational value) {
        throw new Refusal("A formula can only have rational constants, and " + Refusal.quote(value.toString())
                + " is none. Use a letter in its place.");
    }

    default T zero() {
        return of(Rational.ZERO);
    }

    default T one() {
        return of(Rational.ONE);
    }

    default T subtract(T a, T b) {
        return add(a, negate(b));
    }

    default T divide(T a, T b) {
        return multiply(a, inverse(b));
    }

    default T power(T base, long exponent) {
        if (exponent < 0) {
            return power(inverse(base), -exponent);
        }
        if (exponent <= 1) {
            return exponent == 0 ? one() : base;
        }
        T half = power(base, exponent / 2);
        T square = multiply(half, half);
        return exponent % 2 == 0 ? square : multiply(square, base);
    }

    /**
     * Rewrites numbers so that long sums of their products are cheap. In exact arithmetic the numerators are
     * whole, so that nothing is reduced until the end.
     */
    default Scaled<T> overOneDenominator(List<T> values) {
        return new Scaled<>(values, one());
    }

    /** The same number, in a form that is cheaper to go on with. Finding it may take as long as a few sums. */
    default T shortened(T a) {
        return a;
    }

    /** Whether multiplying two long results costs far more than growing one of them step by step. */
    default boolean prefersOnePass() {
        return false;
    }
}
