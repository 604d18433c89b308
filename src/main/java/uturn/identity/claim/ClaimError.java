package uturn.identity.claim;

import uturn.work.Refusal;

/** A fault in a claim, with its place. */
public final class ClaimError extends Refusal {
    private static final long serialVersionUID = 1;

    private final transient Span span;

    ClaimError(String text, Span span, String sentence) {
        super("Line "
                + (1
                        + text.substring(0, span.start())
                                .chars()
                                .filter(c -> c == '\n')
                                .count()) + ", column " + (span.start() - text.lastIndexOf('\n', span.start() - 1))
                + ": " + sentence);
        this.span = span;
    }

    public Span span() {
        return span;
    }
}
