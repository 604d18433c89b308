package uturn.identity.claim;

/** A stretch of a claim's text, from {@code start} up to {@code end}. */
public record Span(int start, int end) {
    Span to(Span last) {
        return new Span(start, last.end);
    }

    String in(String text) {
        return text.substring(start, end);
    }
}
