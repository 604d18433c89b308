package uturn.number;

/** A complex number: known exactly, or to within a bound. {@link ScalarField} does the arithmetic. */
public sealed interface Scalar permits Rational, QuadraticNumber, ComplexBall {
    /** An enclosure with about this many digits. */
    ComplexBall approximate(int precision);

    /** The size of the exact representation. */
    long bits();

    default boolean isGaussianRational() {
        return this instanceof Rational || (this instanceof QuadraticNumber a && a.b().isZero());
    }
}
