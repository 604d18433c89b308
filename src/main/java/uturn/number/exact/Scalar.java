package uturn.number.exact;

/** A complex number: a {@link Rational}, a {@link QuadraticNumber}, or a ball that encloses it. */
public interface Scalar {
    /** The size of the exact representation. */
    long bits();

    default boolean isGaussianRational() {
        return this instanceof Rational || (this instanceof QuadraticNumber a && a.b().isZero());
    }
}
