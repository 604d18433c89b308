package uturn.number.exact;

/** A constant that is not rational, such as i or π. It can be had to any number of digits. */
public interface Irrational {
    /** Exactly if that is possible, and otherwise as a ball. */
    Scalar to(int digits);

    /** Whether it has the form a + bi, with rational a and b. */
    boolean isGaussianRational();

    /** Any other has no exact value here, and no residue modulo a prime. */
    default boolean isInexact() {
        return !isGaussianRational();
    }

    /** Itself if it has that form, and otherwise a number of that form which agrees with it beyond all that was typed. */
    Irrational rounded();
}
