package uturn.number;

/** A complex number: known exactly, or to within a bound. {@link Numeric} does the arithmetic. */
public sealed interface Num permits Rational, Algebraic, Approx {
    /** An enclosure with about this many digits. */
    Approx approximate(int precision);

    /** The size of the exact representation. */
    long bits();

    default boolean isGaussianRational() {
        return this instanceof Rational || (this instanceof Algebraic a && a.b().isZero());
    }
}
