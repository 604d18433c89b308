package uturn.number.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import uturn.number.exact.Rational;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/**
 * Reads an expression. From the loosest binding to the tightest:
 *
 * <pre>
 * or, and, not, comparisons, + and −, products and /, ^, _
 * </pre>
 *
 * <p>It knows the arithmetic that all dialects share. {@link ClaimParser} adds what only a claim has.
 */
public sealed class Parser permits ClaimParser {
    /** Of any number in a formula. */
    public static final int MOST_DIGITS = 50_000;

    private static final int MOST_DIVISIONS = 100;

    final Tokens tokens;
    final Dialect dialect;
    final Ambiguities ambiguities;
    private int depth;
    private int divisions;

    /** The last token of the latest exponent that has no brackets. */
    private @Nullable Token bareExponent;

    Parser(Tokens tokens, Consumer<String> notes) {
        this.tokens = tokens;
        dialect = tokens.source.dialect();
        ambiguities = new Ambiguities(tokens.source, notes);
    }

    /** A number or a cell. A reading that someone might not expect goes to {@code notes}. */
    public static Phrase typed(Source source, Consumer<String> notes) {
        return new Parser(Tokens.typed(source, Set.of(), notes), notes).whole();
    }

    /** One of the program's own formulas, which need no respelling. */
    public static Phrase own(Source source) {
        return new Parser(Tokens.own(source), note -> {}).whole();
    }

    public static Refusal tooLarge() {
        return new Refusal("It is too large or too small to compute with: it would take more than "
                + NumberText.count(MOST_DIGITS) + " digits.");
    }

    private Phrase whole() {
        Phrase node = sum();
        if (!tokens.peek().endsLine()) {
            throw tokens.unexpected();
        }
        ambiguities.settle(Map.of(), Set.of());
        return node;
    }

    final Phrase sum() {
        Span start = tokens.peek().span();
        List<Phrase> terms = new ArrayList<>(List.of(signed(this::product)));
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            terms.add(signed(this::product));
        }
        return terms.size() == 1 ? terms.get(0) : new Phrase.Sum(tokens.since(start), terms);
    }

    final Phrase signed(Supplier<Phrase> operand) {
        Span start = tokens.peek().span();
        boolean negative = false;
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            negative ^= tokens.next().is("-");
        }
        Phrase node = operand.get();
        return negative ? new Phrase.Negation(tokens.since(start), node) : node;
    }

    private Phrase product() {
        Span start = tokens.peek().span();
        int outerDivisions = divisions;
        List<Phrase> factors = new ArrayList<>(List.of(mixedOrPower()));
        boolean divided = false;
        while (true) {
            Phrase before = factors.get(factors.size() - 1);
            Token next = tokens.peek();
            boolean touchesExponent = tokens.peek(-1).equals(bareExponent);
            if (tokens.take("/")) {
                if (++divisions > MOST_DIVISIONS + depth) {
                    throw tokens.error(
                            next.span(), "There are too many divisions in a row. Multiply the divisors first.");
                }
                Phrase below = signed(this::mixedOrPower);
                ambiguities.quotient(before, below, touchesExponent && !next.spaced());
                factors =
                        new ArrayList<>(List.of(new Phrase.Quotient(tokens.since(start), multiplied(factors), below)));
            } else if (tokens.take("*")) {
                factors.add(signed(this::mixedOrPower));
            } else if (startsFactor()) {
                ambiguities.requireClearStart(before, next, divided);
                factors.add(power());
                ambiguities.product(before, next, factors.get(factors.size() - 1), touchesExponent);
            } else {
                divisions = outerDivisions;
                return factors.size() == 1 ? before : new Phrase.Product(tokens.since(start), List.copyOf(factors));
            }
            divided = next.is("/");
        }
    }

    private static Phrase multiplied(List<Phrase> factors) {
        Span span = new Span(
                factors.get(0).span().start(),
                factors.get(factors.size() - 1).span().end());
        return factors.size() == 1 ? factors.get(0) : new Phrase.Product(span, List.copyOf(factors));
    }

    /** Only a claim can go on with a number, as in q 2. */
    boolean startsFactor() {
        return tokens.peek().opens() || tokens.peek().kind() == Token.Kind.NAME;
    }

    /** A whole number before a fraction of whole numbers is added to it, as in 1½. In a claim a space parts them. */
    private Phrase mixedOrPower() {
        if (!tokens.peek(1).is("frac")
                || (dialect == Dialect.CLAIM && tokens.peek(1).spaced())
                || !IntStream.of(0, 3, 6).allMatch(k -> tokens.peek(k).text().matches("\\d+"))
                || !IntStream.of(2, 5)
                        .allMatch(k ->
                                tokens.peek(k).is("{") && tokens.peek(k + 2).is("}"))) {
            return power();
        }
        boolean proper = new BigInteger(tokens.peek(3).text())
                        .compareTo(new BigInteger(tokens.peek(6).text()))
                < 0;
        List<Phrase> terms = List.of(atom(), atom());
        Span span = tokens.since(terms.get(0).span());
        if (!proper || tokens.peek().is("^")) {
            throw tokens.error(
                    span,
                    "It is unclear whether the fraction is added to the number before it or multiplies it. Put + or * between them.");
        }
        return new Phrase.Sum(span, terms);
    }

    private Phrase power() {
        Span start = tokens.peek().span();
        Phrase base = atom();
        if (!tokens.take("^")) {
            return base;
        }
        Phrase exponent = exponent();
        return new Phrase.Power(tokens.since(start), base, exponent);
    }

    Phrase exponent() {
        return signed(() -> {
            boolean bare = !tokens.peek().opens();
            Phrase exponent = nested(this::power, !bare);
            bareExponent = bare ? tokens.peek(-1) : bareExponent;
            return exponent;
        });
    }

    final Phrase atom() {
        if (tokens.peek().opens()) {
            return nested(this::bracket, false);
        } else if (tokens.peek().kind() == Token.Kind.NUMBER) {
            return numeral(tokens.next());
        } else if (!startsFactor()) {
            throw tokens.unexpected();
        }
        return named(tokens.next());
    }

    final Phrase numeral(Token token) {
        String[] parts = token.text().split("[eE]", -1);
        if (parts.length > 1 && new BigInteger(parts[1]).abs().compareTo(BigInteger.valueOf(MOST_DIGITS)) > 0) {
            throw tokens.error(token.span(), Refusal.explain(tooLarge()));
        }
        return new Phrase.Numeral(token.span(), Rational.of(new BigDecimal(token.text())));
    }

    Phrase named(Token token) {
        if (token.is("frac")) {
            Phrase above = argument();
            Phrase below = argument();
            return new Phrase.Quotient(tokens.since(token.span()), above, below);
        } else if (tokens.isWord(token, "root") && tokens.peek().opens()) {
            Phrase index = argument();
            Phrase radicand = argument();
            Span span = tokens.since(token.span());
            return new Phrase.Power(
                    span, radicand, new Phrase.Quotient(span, new Phrase.Numeral(span, Rational.ONE), index));
        } else if (Dialect.FUNCTIONS.contains(token.text())) {
            return call(token.span(), token.text());
        } else if (tokens.take("_")) {
            Phrase index = subscript();
            return new Phrase.Indexed(tokens.since(token.span()), token.text(), index);
        }
        return new Phrase.Name(token.span(), token.text());
    }

    Phrase call(Span start, String function) {
        boolean bare = !tokens.peek().opens();
        Phrase argument = argument();
        if (bare) {
            ambiguities.bareArgument(function, tokens.peek(), startsFactor());
        }
        return new Phrase.Call(tokens.since(start), function, argument);
    }

    final Phrase argument() {
        return nested(() -> signed(this::atom), tokens.peek().opens());
    }

    Phrase subscript() {
        Token token = tokens.peek();
        if (token.opens() || token.kind() == Token.Kind.NUMBER) {
            return atom();
        } else if (token.kind() != Token.Kind.NAME || !startsFactor()) {
            throw tokens.error(token.span(), "An index is expected here, as in x_1.");
        }
        return new Phrase.Name(tokens.next().span(), token.text());
    }

    Phrase bracket() {
        Token opening = tokens.next();
        Phrase inner = sum();
        close(opening);
        return inner;
    }

    final void close(Token opening) {
        if (!tokens.take(opening.closer())) {
            throw tokens.unexpected();
        }
    }

    /** A bracket counts its own level, so a part that is {@code bracketed} adds none. */
    final Phrase nested(Supplier<Phrase> part, boolean bracketed) {
        int levels = bracketed ? 0 : 1;
        depth += levels;
        // A claim is allowed more, since sum(… f[…]) takes two levels where a reader sees one.
        if (depth > (dialect == Dialect.CLAIM ? 2 * Tokens.DEEPEST + 5 : Tokens.DEEPEST)) {
            throw tokens.tooDeep(tokens.peek().span());
        }
        Phrase node = part.get();
        depth -= levels;
        return node;
    }
}
