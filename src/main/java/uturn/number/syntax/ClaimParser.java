package uturn.number.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import uturn.number.exact.Rational;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Reads what only a claim has: lines, conditions, lattices, operators, sums and unknowns. */
public final class ClaimParser extends Parser {
    private static final int LONGEST = 20_000;
    private static final int MOST_LOOPS = 20;
    private static final Set<String> INDEXED = Set.of("x", "y", "s", "sigma", "mu");

    private final List<Phrase.Loop> loops = new ArrayList<>();
    private final List<Phrase> hypotheses = new ArrayList<>();
    private final List<Lines.Tie> ties = new ArrayList<>();
    private final Map<String, Phrase> lets = new LinkedHashMap<>();

    /** The names that some loop runs with over whole numbers. */
    private final Set<String> counters = new HashSet<>();

    /** The names that a let defines, wherever it stands. */
    private final Set<String> replaceable = new HashSet<>();

    /** Those of them that are functions. */
    private final Set<String> functions = new HashSet<>();

    private final Map<String, List<String>> parameters = new HashMap<>();
    private final Optional<Lines> shared;
    private final Consumer<String> notes;
    private int unknowns;

    private ClaimParser(Tokens tokens, Optional<Lines> shared, Consumer<String> notes) {
        super(tokens, notes);
        this.shared = shared;
        this.notes = notes;
        shared.ifPresent(lines -> {
            replaceable.addAll(lines.lets().keySet());
            functions.addAll(lines.parameters().keySet());
        });
        for (int k = 0; tokens.peek(k).kind() != Token.Kind.END; k++) {
            String name = tokens.peek(k + 1).text();
            if (tokens.peek(k).is("let") || tokens.isWord(tokens.peek(k), "where")) {
                replaceable.add(name);
                functions.remove(name);
                if (tokens.peek(k + 2).is("(")) {
                    functions.add(name);
                }
            }
        }
    }

    /** {@code letters} are the parameters of changed weights. A reading that someone might not expect goes to {@code notes}. */
    public static Lines parse(Source source, Set<String> letters, Consumer<String> notes) {
        String text = source.text();
        int end = Math.min(text.length(), source.shared() - 1);
        if (end > LONGEST) {
            throw source.error(
                    new Span(LONGEST, end),
                    "A claim may have " + NumberText.count(LONGEST) + " characters, and this one has more.");
        }
        // Each part is read alone, at the place that it has in the whole.
        Optional<Lines> shared = end == text.length()
                ? Optional.empty()
                : Optional.of(new ClaimParser(
                                Tokens.typed(
                                        new Source(
                                                "\n".repeat(end) + text.substring(end), Dialect.CLAIM, source.shared()),
                                        letters,
                                        note -> {}),
                                Optional.empty(),
                                note -> {})
                        .lines());
        Set<String> known = new HashSet<>(letters);
        shared.ifPresent(lines -> known.addAll(lines.lets().keySet()));
        return new ClaimParser(
                        Tokens.typed(new Source(text.substring(0, end), Dialect.CLAIM), known, notes), shared, notes)
                .lines();
    }

    private Lines lines() {
        while (sideLine()) {
            requireLineEnd();
        }
        Phrase zero = new Phrase.Numeral(tokens.peek().span(), Rational.ZERO);
        if (tokens.peek().endsLine() && !lets.isEmpty() && loops.isEmpty() && hypotheses.isEmpty() && ties.isEmpty()) {
            return finished(Lines.Kind.DEFINITIONS, zero, zero);
        } else if (tokens.peek().endsLine()) {
            throw tokens.error(
                    tokens.peek().span(), "The last line must be an equation, such as f[s_1 x] = f, or an expression.");
        }
        Phrase last = expression();
        while (tokens.isWord(tokens.peek(), "where")) {
            tokens.next();
            definition();
        }
        requireLineEnd();
        boolean isEquation =
                last instanceof Phrase.Relation equation && equation.signs().equals(List.of(Phrase.Sign.EQUAL));
        skipEmptyLines();
        if (!isEquation && (last.isCondition() || !tokens.peek().endsLine())) {
            throw tokens.error(
                    last.span(),
                    "This must be an equation with one =, or a line that starts with for, if, let or with.");
        } else if (!tokens.peek().endsLine()) {
            throw tokens.error(
                    tokens.peek().span(), "The equation must be the last line. Give each equation a claim of its own.");
        }
        return isEquation
                ? finished(
                        Lines.Kind.EQUATION, last.parts().get(0), last.parts().get(1))
                : finished(Lines.Kind.EXPRESSION, last, zero);
    }

    private Lines finished(Lines.Kind kind, Phrase left, Phrase right) {
        Lines own = new Lines(kind, loops, hypotheses, ties, lets, parameters, left, right);
        Lines all = shared.map(own::using).orElse(own);
        shared.stream()
                .flatMap(lines -> lines.lets().keySet().stream())
                .filter(lets::containsKey)
                .forEach(name -> notes.accept(
                        "The claim defines " + name + " for itself, which hides the shared " + name + "."));
        ambiguities.settle(all.lets(), counters);
        return all;
    }

    /** Reads a line that comes before the equation, if there is one. */
    private boolean sideLine() {
        skipEmptyLines();
        if (tokens.take("for")) {
            Phrase.Loop loop = loop();
            requireNew(loop.name(), loop.span());
            if (loop.over() == Phrase.Over.MU) {
                throw tokens.error(
                        loop.span(),
                        "A claim is about every μ already. Mu is for a sum, as in sum(m in Mu: f[mu = m]).");
            } else if (loops.size() >= MOST_LOOPS) {
                throw tokens.error(loop.span(), "A claim may have " + MOST_LOOPS + " lines that start with for.");
            }
            return loops.add(loop);
        } else if (tokens.take("if")) {
            return hypotheses.add(expression());
        } else if (tokens.take("let")) {
            definition();
            return true;
        } else if (!tokens.isWord(tokens.peek(), "with")) {
            return false;
        }
        tokens.next();
        do {
            Phrase parameter = sum();
            tokens.expect("=", "with t = 0, s = 1/r");
            ties.add(new Lines.Tie(parameter, sum()));
        } while (tokens.take(",") || tokens.take("and"));
        return true;
    }

    private void definition() {
        Token name = newName("let H = q f");
        requireNew(name.text(), name.span());
        if (tokens.take("(")) {
            List<String> own = new ArrayList<>();
            do {
                Token parameter = newName("let u(z) = 1 - z");
                if (own.contains(parameter.text())) {
                    throw tokens.error(parameter.span(), Refusal.quote(parameter.text()) + " is defined twice.");
                }
                own.add(parameter.text());
            } while (tokens.take(","));
            tokens.expect(")", "let u(z) = 1 - z");
            parameters.put(name.text(), own);
            counters.addAll(own);
        }
        tokens.expect("=", "let H = q f");
        lets.put(name.text(), expression());
    }

    /** Such as "j in 1..n" or "w in B_n". */
    private Phrase.Loop loop() {
        Token name = newName("i in 1..n");
        if (!tokens.take("=")) {
            tokens.expect("in", "i in 1..n");
        }
        if (tokens.isWord(tokens.peek(), "Mu")) {
            tokens.next();
            return new Phrase.Loop(tokens.since(name.span()), name.text(), Phrase.Over.MU, List.of());
        } else if ((tokens.peek().is("B") || tokens.peek().is("S"))
                && tokens.peek(1).is("_")) {
            Phrase.Over group = Phrase.Over.valueOf(tokens.next().text());
            tokens.next();
            Phrase size = subscript();
            return new Phrase.Loop(tokens.since(name.span()), name.text(), group, List.of(size));
        }
        counters.add(name.text());
        Phrase from = sum();
        tokens.expect("..", "i in 1..n or w in B_n");
        Phrase to = sum();
        return new Phrase.Loop(tokens.since(name.span()), name.text(), Phrase.Over.RANGE, List.of(from, to));
    }

    private Token newName(String example) {
        Token name = tokens.next();
        if (name.kind() != Token.Kind.NAME) {
            throw tokens.error(name.span(), "A name is expected here, as in " + example + ".");
        } else if (tokens.peek().is("_")) {
            throw tokens.error(name.span(), "A new name cannot have an index. Use letters alone.");
        } else if (Dialect.RESERVED.contains(name.text())) {
            throw tokens.error(
                    name.span(), Refusal.quote(name.text()) + " already has a meaning. Choose another name.");
        }
        return name;
    }

    private void requireNew(String name, Span span) {
        if (lets.containsKey(name)
                || loops.stream().anyMatch(loop -> loop.name().equals(name))) {
            throw tokens.error(span, Refusal.quote(name) + " is defined twice.");
        }
    }

    private void requireLineEnd() {
        if (!tokens.peek().endsLine()) {
            throw tokens.unexpected();
        }
    }

    private void skipEmptyLines() {
        while (tokens.peek().kind() == Token.Kind.LINE_END) {
            tokens.next();
        }
    }

    private Phrase expression() {
        return joined(Phrase.Connective.OR, () -> joined(Phrase.Connective.AND, this::comparison));
    }

    private Phrase joined(Phrase.Connective connective, Supplier<Phrase> operand) {
        Span start = tokens.peek().span();
        List<Phrase> operands = new ArrayList<>(List.of(operand.get()));
        while (tokens.take(connective.word())) {
            operands.add(operand.get());
        }
        return operands.size() == 1 ? operands.get(0) : new Phrase.Logic(tokens.since(start), connective, operands);
    }

    private Phrase comparison() {
        Span start = tokens.peek().span();
        if (tokens.take("not")) {
            Phrase operand = nested(this::comparison, false);
            return new Phrase.Logic(tokens.since(start), Phrase.Connective.NOT, List.of(operand));
        }
        List<Phrase> operands = new ArrayList<>(List.of(sum()));
        List<Phrase.Sign> signs = new ArrayList<>();
        for (Optional<Phrase.Sign> sign = sign(); sign.isPresent(); sign = sign()) {
            tokens.next();
            boolean set = sign.get() == Phrase.Sign.IN;
            if (set && !tokens.take("[")) {
                throw tokens.error(
                        tokens.peek().span(), "A set is expected here: [n] for 1 to n, or [-n] for −n to −1.");
            }
            signs.add(sign.get());
            operands.add(nested(this::sum, !set));
            if (set) {
                tokens.expect("]", "sigma_i in [n]");
            }
        }
        return signs.isEmpty() ? operands.get(0) : new Phrase.Relation(tokens.since(start), operands, signs);
    }

    private Optional<Phrase.Sign> sign() {
        return Arrays.stream(Phrase.Sign.values())
                .filter(sign -> tokens.isWord(tokens.peek(), sign.word))
                .findFirst();
    }

    @Override
    boolean startsFactor() {
        Token next = tokens.peek();
        return next.kind() == Token.Kind.NUMBER
                || next.is("?")
                || next.is(Respelling.INDICATOR)
                || (super.startsFactor()
                        && !Dialect.KEYWORDS.contains(next.text())
                        && !tokens.isWord(next, "before")
                        && !tokens.isWord(next, "where"));
    }

    @Override
    Phrase named(Token token) {
        String name = token.text();
        Token next = tokens.peek();
        if (token.is("?")) {
            return new Phrase.Unknown(token.span(), ++unknowns);
        } else if (token.is(Respelling.INDICATOR)) {
            Phrase condition = argument();
            if (!condition.isCondition()) {
                throw tokens.error(condition.span(), "A condition is expected here, such as sigma_n > 0.");
            }
            return new Phrase.Indicator(tokens.since(token.span()), condition);
        } else if (token.is("sum") || token.is("prod") || tokens.isWord(token, "all") || tokens.isWord(token, "any")) {
            return nested(() -> fold(token), false);
        } else if (functions.contains(name) && next.is("(")) {
            return nested(() -> applied(token), false);
        } else if (tokens.isWord(token, "det") || tokens.isWord(token, "lim")) {
            return nested(() -> token.is("det") ? determinant(token) : limit(token), false);
        } else if (word(token).isPresent()) {
            return nested(() -> drawn(token, word(token).orElseThrow()), false);
        } else if (token.is("T") && tokens.take("_")) {
            return operator(token);
        } else if (token.is("len")
                || token.is("abs")
                || (tokens.isWord(token, "l") && next.is("(") && tokens.peek(1).is("sigma"))) {
            return call(token.span(), token.is("l") ? "len" : name);
        } else if (token.is("f") || token.is("F") || (replaceable.contains(name) && next.is("[") && !next.spaced())) {
            return nested(() -> replaced(token), false);
        } else if (token.is("sigma") && next.is("(") && !next.spaced()) {
            Phrase index = atom();
            return new Phrase.Indexed(tokens.since(token.span()), name, index);
        } else if (next.is("_") && !INDEXED.contains(name) && !tokens.declared.contains(name)) {
            throw tokens.error(
                    new Span(token.span().start(), next.span().end()),
                    "Only x, y, sigma, mu, s, T and your own lists take an index.");
        }
        return super.named(token);
    }

    private Phrase operator(Token letter) {
        Phrase index = subscript();
        Optional<Phrase> exponent = tokens.take("^") ? Optional.of(signed(this::subscript)) : Optional.empty();
        Token first = tokens.peek();
        Phrase argument = nested(this::atom, first.opens());
        Phrase.Operator operator = new Phrase.Operator(tokens.since(letter.span()), index, exponent, argument);
        ambiguities.operator(operator, first, tokens.peek());
        return operator;
    }

    private Phrase fold(Token word) {
        String example = word.text() + "(j in 1..n: x_j)";
        tokens.expect("(", example);
        Phrase.Loop loop = loop();
        tokens.expect(":", example);
        Phrase body = expression();
        tokens.expect(")", example);
        return new Phrase.Fold(
                tokens.since(word.span()), Phrase.Folding.valueOf(word.text().toUpperCase(Locale.ROOT)), loop, body);
    }

    private Optional<Phrase.Word> word(Token token) {
        return Stream.of(Phrase.Word.values())
                .filter(word -> tokens.isWord(token, word.text))
                .findFirst();
    }

    private Phrase drawn(Token first, Phrase.Word word) {
        Map<String, Phrase> arguments = new LinkedHashMap<>();
        String example = word == Phrase.Word.COLUMN
                ? "column[s = 1/2, y = y_1]"
                : "diagram[rows = (Gamma x_1), pieces = (column)]";
        if (word.keys.contains("")) {
            if (tokens.peek().is(",") || tokens.peek().closes() || tokens.peek().is("_")) {
                throw tokens.error(
                        first.span(),
                        word == Phrase.Word.CROSS
                                ? "A crossing needs its upper row, as in cross 1."
                                : "A row needs its parameter, as in " + word.text + " x_1.");
            }
            arguments.put("", sum());
        } else if (word == Phrase.Word.DIAGRAM
                || (word == Phrase.Word.COLUMN && tokens.peek().is("["))) {
            tokens.expect("[", example);
            do {
                Token key = tokens.next();
                if (!word.keys.contains(key.text()) || arguments.containsKey(key.text())) {
                    throw tokens.error(
                            key.span(),
                            arguments.containsKey(key.text())
                                    ? Refusal.quote(key.text()) + " is given twice."
                                    : "A " + word.text + " has the keys " + String.join(", ", word.keys) + ", as in "
                                            + example + ".");
                }
                tokens.expect("=", example);
                arguments.put(key.text(), starOr(this::sum));
            } while (tokens.take(","));
            tokens.expect("]", example);
        }
        return new Phrase.Drawn(tokens.since(first.span()), word, arguments);
    }

    /** An entry that is only a * is an edge that is summed over. */
    private Phrase starOr(Supplier<Phrase> entry) {
        return tokens.peek().is("*")
                        && (tokens.peek(1).is(",") || tokens.peek(1).closes())
                ? new Phrase.Drawn(tokens.next().span(), Phrase.Word.ANY, Map.of())
                : entry.get();
    }

    private Phrase applied(Token name) {
        Token opening = tokens.next();
        List<Phrase> arguments = new ArrayList<>();
        do {
            arguments.add(starOr(this::expression));
        } while (tokens.take(","));
        close(opening);
        return new Phrase.Applied(tokens.since(name.span()), name.text(), arguments);
    }

    private Phrase determinant(Token word) {
        String example = "det(i in 1..n, j in 1..n: x_i^j)";
        tokens.expect("(", example);
        Phrase.Loop rows = loop();
        tokens.expect(",", example);
        Phrase.Loop columns = loop();
        tokens.expect(":", example);
        Phrase entry = sum();
        tokens.expect(")", example);
        Span span = tokens.since(word.span());
        return new Phrase.Fold(
                span, Phrase.Folding.DET, rows, new Phrase.Fold(span, Phrase.Folding.LIST, columns, entry));
    }

    private Phrase limit(Token word) {
        String example = "lim(x_1 -> 1/s: (1 - s x_1) f)";
        tokens.expect("(", example);
        Phrase parameter = sum();
        tokens.expect("->", example);
        Phrase target = sum();
        tokens.expect(":", example);
        Phrase body = expression();
        tokens.expect(")", example);
        return new Phrase.Limit(tokens.since(word.span()), parameter, target, body);
    }

    private Phrase replaced(Token name) {
        List<Phrase.Replacement> replacements = new ArrayList<>();
        if (!tokens.peek().spaced() && tokens.take("[")) {
            do {
                replacements.add(replacement());
            } while (tokens.take(","));
            tokens.expect("]", "f[sigma s_1, x = s_1 x]. For a condition, put a space before the [");
        } else {
            asInThePaper((slot, value) -> {
                if (!(value instanceof Phrase.Name same && same.name().equals(slot.word))) {
                    replacements.add(new Phrase.Replacement(Optional.of(slot), value));
                }
            });
        }
        return new Phrase.Replaced(tokens.since(name.span()), name.text(), replacements);
    }

    private Phrase.Replacement replacement() {
        Phrase first = sum();
        if (!tokens.take("=")) {
            return new Phrase.Replacement(Optional.empty(), first);
        }
        Optional<Phrase.Slot> slot = Arrays.stream(Phrase.Slot.values())
                .filter(each -> first instanceof Phrase.Name name && name.name().equals(each.word))
                .findFirst();
        return new Phrase.Replacement(slot, Optional.of(first).filter(any -> slot.isEmpty()), sum());
    }

    /** f_{mu}^{sigma s_i}(s_i x), with the two scripts in either order. Without either, a ^ is a power. */
    private void asInThePaper(BiConsumer<Phrase.Slot, Phrase> replace) {
        int inner = tokens.peek(1).opens() ? 2 : 1;
        boolean above = tokens.peek().is("^")
                && (tokens.peek(inner).is("id")
                        || (tokens.peek(inner).is("sigma")
                                && !tokens.peek(inner + 1).is("_")
                                && (inner == 1 || !tokens.peek(3).is("("))));
        // In f^sigma_mu the μ belongs to f, but in f^sigma_1 the 1 belongs to σ.
        above |= tokens.peek().is("^")
                && tokens.peek(1).is("sigma")
                && tokens.peek(2).is("_")
                && (tokens.peek(3).is("mu") || tokens.peek(4).is("mu"));
        if (!above && !tokens.peek().is("_")) {
            return;
        }
        Set<String> scripts = new HashSet<>(Set.of("^", "_"));
        while (scripts.remove(tokens.peek().text())) {
            replace.accept(tokens.next().is("^") ? Phrase.Slot.SIGMA : Phrase.Slot.MU, subscript());
        }
        if (tokens.peek().is("(") && (!tokens.peek().spaced() || holdsArguments(tokens.bracket()))) {
            Token opening = tokens.next();
            replace.accept(Phrase.Slot.X, entries(opening));
            if (tokens.take(";")) {
                if (tokens.peek(1).is("=") && tokens.take("L")) {
                    tokens.next();
                }
                replace.accept(Phrase.Slot.L, sum());
            }
            close(opening);
        }
    }

    /** A list, or the whole x, is no factor. */
    private static boolean holdsArguments(List<Token> inside) {
        boolean plain = inside.stream().noneMatch(token -> token.is("f") || token.is("F") || token.is("["));
        return plain
                && !inside.isEmpty()
                && (inside.get(inside.size() - 1).is("x")
                        || inside.stream().anyMatch(token -> token.is(",") || token.is(";")));
    }

    @Override
    Phrase bracket() {
        // After _ or ^ braces are TeX's.
        boolean braced = tokens.peek().is("{")
                && !tokens.peek(-1).is("_")
                && !tokens.peek(-1).is("^");
        Phrase inner = bracketed(tokens.next());
        return braced
                        && (inner instanceof Phrase.Tuple
                                || (inner instanceof Phrase.Fold fold && fold.kind() == Phrase.Folding.LIST))
                ? new Phrase.Drawn(inner.span(), Phrase.Word.SEVERAL, Map.of("", inner))
                : inner;
    }

    private Phrase bracketed(Token opening) {
        if (opening.is("(") && tokens.take(")")) {
            return new Phrase.Tuple(tokens.since(opening.span()), List.of());
        } else if (tokens.peek().kind() == Token.Kind.NAME
                && tokens.peek(1).is("in")
                && !tokens.peek(2).is("[")) {
            Phrase.Loop loop = loop();
            tokens.expect(":", "(j in 1..n: x_j)");
            Phrase entries = entries(opening);
            close(opening);
            return new Phrase.Fold(tokens.since(opening.span()), Phrase.Folding.LIST, loop, entries);
        }
        Phrase inner = entries(opening);
        close(opening);
        return opening.is("[") && isCondition(inner)
                ? new Phrase.Indicator(tokens.since(opening.span()), inner)
                : inner;
    }

    /** Also a name that a line before this one, or a shared one, gives to a condition. */
    private boolean isCondition(Phrase node) {
        String name = node instanceof Phrase.Name || node instanceof Phrase.Applied ? Lines.nameOf(node) : "";
        return Optional.ofNullable(lets.get(name))
                .or(() -> shared.map(lines -> lines.lets().get(name)))
                .orElse(node)
                .isCondition();
    }

    /** One expression, or a list of them. */
    private Phrase entries(Token opening) {
        List<Phrase> entries = new ArrayList<>(List.of(starOr(this::expression)));
        while (tokens.take(",")) {
            entries.add(starOr(this::expression));
        }
        return entries.size() == 1
                ? entries.get(0)
                : new Phrase.Tuple(
                        new Span(opening.span().start(), tokens.peek().span().end()), entries);
    }
}
