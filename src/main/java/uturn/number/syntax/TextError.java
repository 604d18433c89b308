package uturn.number.syntax;

import uturn.number.expression.Span;
import uturn.work.Refusal;

/** A fault in a typed text, with its place. */
public final class TextError extends Refusal {
    private static final long serialVersionUID = 1;

    private final transient Span span;

    TextError(String message, Span span) {
        super(message);
        this.span = span;
    }

    /** Without its line and column. */
    public String sentence() {
        return Refusal.explain(this).replaceFirst("^Line \\d+, column \\d+: ", "");
    }

    public Span span() {
        return span;
    }
}
