package uturn.number.syntax;

import uturn.number.expression.Span;
import uturn.work.Refusal;

/** A text as it was typed. */
public record Source(String text, Dialect dialect) {
    /** A claim has lines, so its message says where the fault is. */
    public TextError error(Span span, String sentence) {
        long line = 1 + text.chars().limit(span.start()).filter(c -> c == '\n').count();
        int column = span.start() - text.lastIndexOf('\n', span.start() - 1);
        return new TextError(
                dialect == Dialect.CLAIM ? "Line " + line + ", column " + column + ": " + sentence : sentence, span);
    }

    public String quote(Span span) {
        return Refusal.quote(span.in(text));
    }
}
