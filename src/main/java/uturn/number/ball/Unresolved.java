package uturn.number.ball;

import uturn.work.Refusal;

/** The working precision is too low to decide something. More may help. */
final class Unresolved extends Refusal {
    private static final long serialVersionUID = 1;

    Unresolved() {
        super("A root or logarithm is taken of a number that cannot be told from zero or from the negative axis."
                + " Type that number exactly, such as −1 for exp(iπ).");
    }
}
