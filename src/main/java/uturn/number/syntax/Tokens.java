package uturn.number.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import uturn.number.expression.Span;

/** The tokens of a text, read one by one. A line goes on inside brackets, after an operator, and before + or =. */
final class Tokens {
    static final int DEEPEST = 100;

    private static final Set<String> UNFINISHED = Set.of("+", "-", "*", "/", "=", "^", ",", "and", "or", "->");
    private static final Set<String> STARTING = Set.of("for", "if", "let", "with");

    /** A fraction of whole numbers, as the standard parameters are, needs none of the spellings. */
    private static final Pattern PLAIN = Pattern.compile("\\d++(?:/\\d++)?");

    final Source source;

    /** The names that the text defines for itself. They hide all words but the reserved ones. */
    final Set<String> declared;

    private final List<Token> all = new ArrayList<>();
    private int at;

    private Tokens(Respelled text, Set<String> declared) {
        source = text.source();
        this.declared = declared;
        List<Token> read = Lexer.tokens(text, declared);
        Deque<Token> open = new ArrayDeque<>();
        for (int k = 0; k < read.size(); k++) {
            Token token = read.get(k);
            match(token, open);
            if (token.is("\n") && goesOn(read.get(k + 1), !open.isEmpty())) {
                continue;
            }
            // The ; in the paper's form of a lattice, as in f_mu(x; L + 1), ends no line.
            boolean inside = token.is(";") && !open.isEmpty() && !startsLine(read.get(k + 1));
            all.add(inside ? new Token(Token.Kind.SIGN, ";", token.span(), token.spaced()) : token);
            if (!open.isEmpty() && !inside && token.endsLine()) {
                throw error(
                        open.getFirst().span(),
                        "A bracket is never closed: a closing "
                                + open.getFirst().closer() + " is missing.");
            }
        }
    }

    /** {@code letters} are names that are defined elsewhere. */
    static Tokens typed(Source source, Set<String> letters, Consumer<String> notes) {
        Respelled text = new Respelled(source);
        return new Tokens(
                text, PLAIN.matcher(source.text()).matches() ? letters : Respelling.apply(text, letters, notes));
    }

    /** Of a text that is in ASCII already. */
    static Tokens own(Source source) {
        return new Tokens(new Respelled(source), Set.of());
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return all.get(Math.max(0, Math.min(at + ahead, all.size() - 1)));
    }

    Token next() {
        Token token = peek();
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
            throw error(peek().span(), "“" + spelling + "” is expected here, as in " + example + ".");
        }
    }

    /** Whether the token is this word of the language, and not the user's own name. */
    boolean isWord(Token token, String word) {
        return token.is(word) && !declared.contains(word);
    }

    /** The tokens inside the bracket that comes next. */
    List<Token> bracket() {
        int end = at + 1;
        for (int depth = 1; depth > 0; end++) {
            depth += all.get(end).opens() ? 1 : all.get(end).closes() ? -1 : 0;
        }
        return all.subList(at + 1, end - 1);
    }

    /** From the start of a span to the last token read. */
    Span since(Span start) {
        return new Span(start.start(), Math.max(start.end(), peek(-1).span().end()));
    }

    TextError unexpected() {
        boolean number = source.dialect() == Dialect.NUMBER;
        return error(
                peek().span(),
                peek().endsLine()
                        ? (source.dialect() == Dialect.CLAIM ? "The line" : "It") + " is unfinished: a "
                                + (number ? "number" : "term") + " is missing at the end."
                        : notUnderstood(source, peek().span()));
    }

    static String notUnderstood(Source source, Span span) {
        return source.quote(span) + " is not understood here."
                + switch (source.dialect()) {
                    case NUMBER -> " Try a number such as 3/7, 0.3, 1/2+i/3 or sqrt(2).";
                    case CELL -> " Put * before a number that multiplies.";
                    case CLAIM -> "";
                };
    }

    TextError error(Span span, String sentence) {
        return source.error(span, sentence);
    }

    TextError tooDeep(Span span) {
        return error(
                span,
                "It is nested more than " + DEEPEST + " levels deep. "
                        + (source.dialect() == Dialect.CLAIM
                                ? "Name some parts with let."
                                : "Write it with fewer brackets."));
    }

    private void match(Token token, Deque<Token> open) {
        if (token.opens()) {
            open.push(token);
        } else if (token.closes() && (open.isEmpty() || !open.pop().closer().equals(token.text()))) {
            throw error(token.span(), "This " + token.text() + " closes no bracket of its kind.");
        }
    }

    /** A new statement never continues the line before, whatever that lacks. */
    private boolean goesOn(Token next, boolean inBracket) {
        return !startsLine(next)
                && (inBracket
                        || next.is("+")
                        || next.is("=")
                        || (!all.isEmpty()
                                && UNFINISHED.contains(all.get(all.size() - 1).text())));
    }

    private boolean startsLine(Token token) {
        return STARTING.contains(token.text()) && !declared.contains(token.text());
    }
}
