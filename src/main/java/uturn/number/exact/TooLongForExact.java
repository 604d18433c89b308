package uturn.number.exact;

import uturn.work.Refusal;

/** An exact result would take minutes or outgrow the heap. Whoever can, goes on with its leading digits. */
public final class TooLongForExact extends Refusal {
    private static final long serialVersionUID = 1;

    public TooLongForExact() {
        super("The exact value is too long to compute. Try decimal arithmetic, or a smaller n or L.");
    }
}
