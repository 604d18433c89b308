package uturn.number.syntax;

import uturn.number.expression.Span;
import uturn.work.Refusal;

/** A text as it was typed. From the place {@code shared} on, it holds the definitions that a worksheet's claims share. */
public record Source(String text, Dialect dialect, int shared) {
    public Source(String text, Dialect dialect) {
        this(text, dialect, Integer.MAX_VALUE);
    }

    /** A claim has lines, so its message says where the fault is. */
    public TextError error(Span span, String sentence) {
        boolean isShared = span.start() >= shared;
        long line = 1
                + text.chars()
                        .limit(span.start())
                        .skip(isShared ? shared : 0)
                        .filter(c -> c == '\n')
                        .count();
        int column = span.start() - text.lastIndexOf('\n', span.start() - 1);
        return new TextError(
                dialect == Dialect.CLAIM
                        ? (isShared ? "In the shared definitions, line " : "Line ") + line + ", column " + column + ": "
                                + sentence
                        : sentence,
                span);
    }

    public String quote(Span span) {
        return Refusal.quote(span.in(text));
    }
}
