package uturn.identity.claim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import uturn.work.Refusal;

/** The tokens of a claim, read one by one. A line goes on inside brackets, after an operator, and before + or =. */
final class Tokens {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";
    private static final Set<String> UNFINISHED = Set.of("+", "-", "*", "/", "=", "^", ",", "and", "or");

    private final String text;
    private final List<Lexer.Token> all = new ArrayList<>();
    private int at;

    Tokens(String text) {
        this.text = text;
        List<Lexer.Token> read = Lexer.tokens(text);
        Deque<Lexer.Token> open = new ArrayDeque<>();
        for (int k = 0; k < read.size(); k++) {
            Lexer.Token token = read.get(k);
            if (token.kind() == Lexer.Kind.SIGN
                    && OPENING.contains(token.text())
                    && token.text().length() == 1) {
                open.push(token);
            } else if (token.kind() == Lexer.Kind.SIGN && CLOSING.contains(token.text())) {
                if (open.isEmpty() || !closer(open.pop()).equals(token.text())) {
                    throw error(token.span(), "This " + token.text() + " closes no bracket of its kind.");
                }
            }
            // A new statement never continues the line before, whatever that lacks.
            boolean continues = token.is("\n")
                    && !Set.of("for", "if", "let").contains(read.get(k + 1).text())
                    && (!open.isEmpty()
                            || read.get(k + 1).is("+")
                            || read.get(k + 1).is("=")
                            || (!all.isEmpty()
                                    && UNFINISHED.contains(
                                            all.get(all.size() - 1).text())));
            if (!continues) {
                all.add(token);
            }
            if (!open.isEmpty()
                    && !continues
                    && (token.kind() == Lexer.Kind.LINE_END || token.kind() == Lexer.Kind.END)) {
                throw error(
                        open.getFirst().span(),
                        "This bracket is never closed: a " + closer(open.getFirst()) + " is missing.");
            }
        }
    }

    static String closer(Lexer.Token opening) {
        return String.valueOf(CLOSING.charAt(OPENING.indexOf(opening.text())));
    }

    Lexer.Token peek() {
        return peek(0);
    }

    Lexer.Token peek(int ahead) {
        return all.get(Math.min(at + ahead, all.size() - 1));
    }

    Lexer.Token next() {
        Lexer.Token token = peek();
        at = Math.min(at + 1, all.size() - 1);
        return token;
    }

    /** Reads the next token if it is this one. */
    boolean take(String spelling) {
        boolean found = peek().is(spelling);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String spelling, String example) {
        if (!take(spelling)) {
            throw error(
                    peek().span(),
                    "“" + spelling + "” is expected here" + (example.isEmpty() ? "." : ", as in " + example + "."));
        }
    }

    boolean atOpening() {
        return peek().is("(") || peek().is("[") || peek().is("{");
    }

    boolean atLineEnd() {
        return peek().kind() == Lexer.Kind.LINE_END || peek().kind() == Lexer.Kind.END;
    }

    /** From the start of a span to the last token read. */
    Span since(Span start) {
        return new Span(
                start.start(),
                Math.max(start.end(), all.get(Math.max(0, at - 1)).span().end()));
    }

    ClaimError unexpected() {
        return error(
                peek().span(),
                atLineEnd()
                        ? "The line is unfinished: a term is missing."
                        : Refusal.quote(peek().span().in(text)) + " is not understood here.");
    }

    ClaimError error(Span span, String sentence) {
        return new ClaimError(text, span, sentence);
    }
}
