package uturn.identity.claim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import uturn.number.expression.Parser;
import uturn.number.input.TypedNumber;
import uturn.work.Refusal;

/**
 * Reads the expressions of a claim. From the loosest binding to the tightest:
 *
 * <pre>
 * or, and, not, comparisons, + and −, products and /, ^, _
 * </pre>
 */
final class ExpressionParser {
    private static final Set<String> RELATIONS = Set.of("=", "!=", "<", "<=", ">", ">=");
    private static final Set<String> REPLACEABLE = Set.of("sigma", "mu", "x", "L");
    private static final int MOST_DIVISIONS = 100;

    /** Every use of a name. */
    final List<Phrase.Name> names = new ArrayList<>();

    /** The names that some loop runs with, and those among them that run over a group. */
    final Set<String> bound = new HashSet<>();

    final Set<String> elements = new HashSet<>();

    /** The names that are used outside any sum or product that runs with them. */
    final Set<String> free = new HashSet<>();

    final List<Span> unknowns = new ArrayList<>();
    boolean numbered;
    boolean rational = true;

    private final Tokens tokens;
    private final Set<String> lets;
    private final Deque<String> running = new ArrayDeque<>();
    private boolean allowsUnknowns;
    private int depth;
    private int divisions;

    ExpressionParser(Tokens tokens, Set<String> lets) {
        this.tokens = tokens;
        this.lets = lets;
    }

    Phrase equation() {
        allowsUnknowns = true;
        return expression();
    }

    Phrase condition() {
        Phrase node = expression();
        if (!node.isCondition() && !(node instanceof Phrase.Name) && !(node instanceof Phrase.Indicator)) {
            throw tokens.error(node.span(), "A condition is expected here, such as sigma_n > 0.");
        }
        return node;
    }

    Phrase expression() {
        return joined("or", () -> joined("and", this::negated));
    }

    /** Such as "j in 1..n" or "w in B_n". */
    Phrase.Loop loop() {
        Lexer.Token name = newName("i in 1..n");
        bound.add(name.text());
        if (!tokens.take("=")) {
            tokens.expect("in", "i in 1..n");
        }
        if ((tokens.peek().is("B") || tokens.peek().is("S")) && tokens.peek(1).is("_")) {
            String group = tokens.next().text();
            tokens.next();
            elements.add(name.text());
            Phrase size = subscript();
            return new Phrase.Loop(tokens.since(name.span()), name.text(), group, List.of(size));
        }
        Phrase from = sum();
        tokens.expect("..", "i in 1..n or w in B_n");
        Phrase to = sum();
        return new Phrase.Loop(tokens.since(name.span()), name.text(), "", List.of(from, to));
    }

    Lexer.Token newName(String example) {
        Lexer.Token name = tokens.next();
        if (name.kind() != Lexer.Kind.NAME) {
            throw tokens.error(name.span(), "A name is expected here, as in " + example + ".");
        }
        if (Vocabulary.BUILT_IN.contains(name.text()) || tokens.peek().is("_")) {
            throw tokens.error(
                    name.span(),
                    tokens.peek().is("_")
                            ? "A new name cannot have an index. Use letters alone."
                            : Refusal.quote(name.text()) + " already has a meaning. Choose another name.");
        }
        return name;
    }

    private Phrase joined(String word, Supplier<Phrase> operand) {
        List<Phrase> operands = new ArrayList<>(List.of(operand.get()));
        while (tokens.take(word)) {
            operands.add(operand.get());
        }
        return operands.size() == 1
                ? operands.get(0)
                : new Phrase.Logic(tokens.since(operands.get(0).span()), word, operands);
    }

    private Phrase negated() {
        Span start = tokens.peek().span();
        if (tokens.take("not")) {
            Phrase operand = nested(this::negated);
            return new Phrase.Logic(tokens.since(start), "not", List.of(operand));
        }
        List<Phrase> operands = new ArrayList<>(List.of(sum()));
        List<String> signs = new ArrayList<>();
        while (tokens.peek().kind() == Lexer.Kind.SIGN
                && RELATIONS.contains(tokens.peek().text())) {
            signs.add(tokens.next().text());
            operands.add(sum());
        }
        return signs.isEmpty() ? operands.get(0) : new Phrase.Relation(tokens.since(start), operands, signs);
    }

    private Phrase sum() {
        Span start = tokens.peek().span();
        List<Phrase> terms = new ArrayList<>(List.of(signed(this::product)));
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            terms.add(signed(this::product));
        }
        return terms.size() == 1 ? terms.get(0) : new Phrase.Sum(tokens.since(start), terms);
    }

    private Phrase signed(Supplier<Phrase> operand) {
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
        List<Phrase> factors = new ArrayList<>(List.of(power()));
        boolean divided = false;
        while (true) {
            if (tokens.peek().is("/")) {
                Phrase above = multiplied(factors, start);
                if (++divisions > MOST_DIVISIONS + depth) {
                    throw tokens.error(
                            tokens.peek().span(),
                            "There are too many divisions in a row. Multiply the divisors first.");
                }
                tokens.next();
                Phrase below = signed(this::power);
                factors = new ArrayList<>(List.of(new Phrase.Quotient(tokens.since(start), above, below)));
                divided = true;
            } else if (tokens.take("*")) {
                factors.add(signed(this::power));
                divided = false;
            } else if (startsFactor()) {
                requireClearProduct(divided, factors.get(factors.size() - 1));
                factors.add(power());
                divided = false;
            } else {
                divisions = outerDivisions;
                return multiplied(factors, start);
            }
        }
    }

    /** Nobody who writes a/b f means to divide by f. Any other factor there could be above or below. */
    private void requireClearProduct(boolean divided, Phrase before) {
        Lexer.Token next = tokens.peek();
        if (divided && !next.is("f") && !next.is("F") && !next.is("T")) {
            throw tokens.error(next.span(), "It is unclear how much the / divides by. Write (a/b) c or a/(b c).");
        }
        if (before instanceof Phrase.Constant && next.kind() == Lexer.Kind.NUMBER) {
            throw tokens.error(
                    next.span(), "Two numbers stand side by side. Put * between them, or leave out the space.");
        }
    }

    private Phrase multiplied(List<Phrase> factors, Span start) {
        return factors.size() == 1 ? factors.get(0) : new Phrase.Product(tokens.since(start), List.copyOf(factors));
    }

    private boolean startsFactor() {
        Lexer.Token next = tokens.peek();
        return next.kind() == Lexer.Kind.NUMBER
                || next.is("?")
                || tokens.atOpening()
                || (next.kind() == Lexer.Kind.NAME && !Vocabulary.KEYWORDS.contains(next.text()));
    }

    private Phrase power() {
        Span start = tokens.peek().span();
        Phrase base = atom();
        if (!tokens.take("^")) {
            return base;
        }
        Phrase exponent = known(() -> signed(() -> nested(this::power)));
        if (exponent instanceof Phrase.Constant
                && tokens.peek().kind() == Lexer.Kind.NAME
                && !tokens.peek().spaced()
                && base instanceof Phrase.Name name
                && name.name().equals("e")) {
            throw tokens.error(tokens.peek().span(), "It is unclear how much is in the exponent. Write exp(…).");
        }
        return new Phrase.Power(tokens.since(start), base, exponent);
    }

    private Phrase atom() {
        if (tokens.atOpening()) {
            return bracket();
        }
        if (!startsFactor()) {
            throw tokens.unexpected();
        }
        Lexer.Token token = tokens.next();
        if (token.is("?")) {
            if (!allowsUnknowns) {
                throw tokens.error(
                        token.span(),
                        "A ? can only multiply a term of the equation itself. Write out the terms that need one.");
            }
            unknowns.add(token.span());
            return new Phrase.Unknown(token.span(), unknowns.size());
        }
        return token.kind() == Lexer.Kind.NUMBER ? number(token) : named(token);
    }

    private Phrase number(Lexer.Token token) {
        try {
            TypedNumber number = TypedNumber.parse(token.text());
            rational &= number.rational().isPresent();
            Phrase value = new Phrase.Constant(token.span(), number.asConstant());
            // Python's 2j. With a space, or as a loop's name, j is a name like any other.
            if (tokens.peek().is("j") && !tokens.peek().spaced() && !bound.contains("j") && !lets.contains("j")) {
                rational = false;
                return new Phrase.Product(
                        token.span().to(tokens.peek().span()),
                        List.of(value, new Phrase.Name(tokens.next().span(), "I")));
            }
            return value;
        } catch (Refusal e) {
            throw tokens.error(token.span(), Refusal.explain(e));
        }
    }

    private Phrase named(Lexer.Token token) {
        String name = token.text();
        if (name.equals("sum") || name.equals("prod")) {
            return known(() -> nested(() -> fold(token)));
        } else if (name.equals("frac")) {
            Phrase above = nested(this::atom, tokens.atOpening());
            Phrase below = nested(this::atom, tokens.atOpening());
            return new Phrase.Quotient(tokens.since(token.span()), above, below);
        } else if (name.equals("T") && tokens.take("_")) {
            return known(() -> operator(token));
        } else if (Vocabulary.FUNCTIONS.contains(name)
                || (name.equals("l") && tokens.peek().is("(") && tokens.peek(1).is("sigma"))) {
            return known(() -> call(token));
        }
        Phrase.Name use = new Phrase.Name(token.span(), name);
        names.add(use);
        if (!running.contains(name)) {
            free.add(name);
        }
        boolean touching = !tokens.peek().spaced();
        if (tokens.take("_")
                || (name.equals("sigma") && touching && tokens.peek().is("("))) {
            if (!Vocabulary.INDEXED.contains(name)) {
                throw tokens.error(tokens.since(token.span()), "Only x, sigma, mu, s and T take an index.");
            }
            Phrase index = subscript();
            return new Phrase.Indexed(tokens.since(token.span()), name, index);
        }
        boolean replaceable = name.equals("f") || name.equals("F") || lets.contains(name);
        if (replaceable && !lets.contains(name) && touching && tokens.peek().is("(")) {
            throw tokens.error(
                    tokens.peek().span(),
                    "Write " + name + "[x = (x_2, x_1)] for other arguments, or put a space here to multiply.");
        }
        return replaceable && touching && tokens.peek().is("[") ? known(() -> nested(() -> replaced(use))) : use;
    }

    private Phrase subscript() {
        Lexer.Token token = tokens.peek();
        if (tokens.atOpening()) {
            Phrase index = known(this::bracket);
            numbered |= index instanceof Phrase.Constant;
            return index;
        } else if (token.kind() == Lexer.Kind.NUMBER) {
            numbered = true;
            return number(tokens.next());
        } else if (token.kind() != Lexer.Kind.NAME || Vocabulary.KEYWORDS.contains(token.text())) {
            throw tokens.error(token.span(), "An index is expected here, as in x_1, x_i or x_(i+1).");
        }
        Phrase.Name name = new Phrase.Name(tokens.next().span(), token.text());
        names.add(name);
        return name;
    }

    private Phrase call(Lexer.Token function) {
        boolean root = function.is("sqrt");
        if (!root && !tokens.atOpening()) {
            throw tokens.error(tokens.peek().span(), "The argument of " + function.text() + " goes in brackets.");
        }
        Phrase argument = nested(this::atom, tokens.atOpening());
        rational &= Set.of("phi", "len", "l", "abs").contains(function.text())
                || (root && argument instanceof Phrase.Name name && name.name().equals("q"));
        return new Phrase.Call(tokens.since(function.span()), function.is("l") ? "len" : function.text(), argument);
    }

    private Phrase operator(Lexer.Token letter) {
        Phrase index = subscript();
        Optional<Phrase> exponent = tokens.take("^")
                ? Optional.of(signed(() -> tokens.atOpening() ? bracket() : subscript()))
                : Optional.empty();
        boolean bare = !tokens.atOpening();
        Phrase argument = nested(this::atom, !bare);
        if (bare && startsFactor()) {
            throw tokens.error(
                    tokens.peek().span(), "It is unclear how much T applies to. Put its argument in brackets.");
        }
        return new Phrase.Operator(tokens.since(letter.span()), index, exponent, argument);
    }

    private Phrase fold(Lexer.Token word) {
        String example = word.text() + "(j in 1..n: x_j)";
        tokens.expect("(", example);
        Phrase.Loop loop = loop();
        tokens.expect(":", example);
        running.push(loop.name());
        Phrase body = expression();
        running.pop();
        tokens.expect(")", example);
        return new Phrase.Fold(tokens.since(word.span()), word.is("sum"), loop, body);
    }

    private Phrase replaced(Phrase.Name name) {
        tokens.next();
        List<Phrase.Replacement> replacements = new ArrayList<>();
        do {
            String key = "";
            if (tokens.peek(1).is("=")) {
                Lexer.Token token = tokens.next();
                if (!REPLACEABLE.contains(token.text())) {
                    throw tokens.error(
                            token.span(),
                            "Only sigma, mu, x and L can be replaced. For a condition, put a space before the [.");
                }
                key = token.text();
                names.add(new Phrase.Name(token.span(), key));
                tokens.next();
            }
            replacements.add(new Phrase.Replacement(key, sum()));
        } while (tokens.take(","));
        tokens.expect("]", "f[sigma s_1, x = s_1 x]. For a condition, put a space before the [");
        return new Phrase.Replaced(tokens.since(name.span()), name, replacements);
    }

    private Phrase bracket() {
        return nested(() -> {
            Lexer.Token opening = tokens.next();
            List<Phrase> entries = new ArrayList<>(List.of(expression()));
            while (tokens.take(",")) {
                entries.add(expression());
            }
            if (!tokens.take(Tokens.closer(opening))) {
                throw tokens.unexpected();
            }
            Phrase first = entries.get(0);
            numbered |= entries.size() > 1;
            if (entries.size() > 1) {
                return new Phrase.Tuple(tokens.since(opening.span()), entries);
            }
            return opening.is("[") && first.isCondition()
                    ? new Phrase.Indicator(tokens.since(opening.span()), first)
                    : first;
        });
    }

    /** Reads a part in which no ? may stand. */
    private Phrase known(Supplier<Phrase> part) {
        boolean before = allowsUnknowns;
        allowsUnknowns = false;
        Phrase node = part.get();
        allowsUnknowns = before;
        return node;
    }

    /** A bracket counts its own level. */
    private Phrase nested(Supplier<Phrase> part, boolean bracket) {
        return bracket ? part.get() : nested(part);
    }

    private Phrase nested(Supplier<Phrase> part) {
        // What a reader takes for one level, such as q^(…), can be two here.
        if (++depth > 2 * Parser.DEEPEST + 5) {
            throw tokens.error(
                    tokens.peek().span(),
                    "It is nested more than " + Parser.DEEPEST + " levels deep. Name some parts with let.");
        }
        Phrase node = part.get();
        depth--;
        return node;
    }
}
