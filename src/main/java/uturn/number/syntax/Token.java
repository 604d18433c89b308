package uturn.number.syntax;

import uturn.number.expression.Span;

/** {@code spaced} says whether white space comes before it. */
record Token(Kind kind, String text, Span span, boolean spaced) {
    enum Kind {
        NUMBER,
        NAME,
        SIGN,
        LINE_END,
        END
    }

    boolean is(String spelling) {
        return kind != Kind.NUMBER && text.equals(spelling);
    }

    boolean opens() {
        return is("(") || is("[") || is("{");
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }

    boolean endsLine() {
        return kind == Kind.LINE_END || kind == Kind.END;
    }

    /** Of one that opens. */
    String closer() {
        return is("(") ? ")" : is("[") ? "]" : "}";
    }
}
