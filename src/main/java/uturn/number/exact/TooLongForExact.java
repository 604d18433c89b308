package uturn.number.exact;

import uturn.work.Refusal;

/** An exact result would take minutes, where its leading digits take seconds. Whoever can, goes on with those. */
public final class TooLongForExact extends Refusal {
    private static final long serialVersionUID = 1;

    public TooLongForExact() {
        super("The exact value is too long to compute. Try decimal arithmetic, or a smaller n or L.");
    }
}
