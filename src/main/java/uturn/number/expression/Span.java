package uturn.number.expression;

/** A stretch of a typed text, from {@code start} up to {@code end}. */
public record Span(int start, int end) {
    /** The place of what nobody typed. */
    public static final Span NOWHERE = new Span(0, 0);

    public String in(String text) {
        return text.substring(start, end);
    }
}
