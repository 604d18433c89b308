package uturn.identity.claim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Reads the lines of a claim, and checks that every name in it has a meaning. */
final class ClaimParser {
    static final int LONGEST = 20_000;

    private final String text;
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final List<Phrase.Loop> loops = new ArrayList<>();
    private final List<Phrase> hypotheses = new ArrayList<>();
    private final Map<String, Phrase> lets = new LinkedHashMap<>();

    private final List<String> letters;

    private ClaimParser(String text, List<String> letters) {
        this.text = text;
        this.letters = letters;
        tokens = new Tokens(text);
        Set<String> defined = new HashSet<>();
        for (int k = 0; tokens.peek(k).kind() != Lexer.Kind.END; k++) {
            if (tokens.peek(k).is("let")) {
                defined.add(tokens.peek(k + 1).text());
            }
        }
        expressions = new ExpressionParser(tokens, defined);
    }

    static ParsedClaim parse(String text, List<String> letters) {
        if (text.length() > LONGEST) {
            throw new ClaimError(
                    text,
                    new Span(LONGEST, text.length()),
                    "A claim may have " + NumberText.count(LONGEST) + " characters, and this one has more.");
        }
        return new ClaimParser(text, letters).claim();
    }

    private ParsedClaim claim() {
        while (true) {
            skipEmptyLines();
            if (tokens.take("for")) {
                Phrase.Loop loop = expressions.loop();
                requireNew(loop.name(), loop.span());
                loops.add(loop);
            } else if (tokens.take("if")) {
                hypotheses.add(expressions.condition());
            } else if (tokens.take("let")) {
                Lexer.Token name = expressions.newName("let H = q f");
                requireNew(name.text(), name.span());
                tokens.expect("=", "let H = q f");
                lets.put(name.text(), expressions.expression());
            } else {
                return equation();
            }
            if (!tokens.atLineEnd()) {
                throw tokens.unexpected();
            }
        }
    }

    private ParsedClaim equation() {
        if (tokens.atLineEnd()) {
            throw tokens.error(tokens.peek().span(), "The last line must be an equation, such as f[s_1 x] = f.");
        }
        Phrase last = expressions.equation();
        if (!tokens.atLineEnd()) {
            throw tokens.unexpected();
        }
        if (!(last instanceof Phrase.Relation relation && relation.signs().equals(List.of("=")))) {
            throw tokens.error(
                    last.span(), "This must be an equation with one =, or a line that starts with for, if or let.");
        }
        skipEmptyLines();
        if (!tokens.atLineEnd()) {
            throw tokens.error(
                    tokens.peek().span(), "The equation must be the last line. Give each equation a claim of its own.");
        }
        Set<String> words = new HashSet<>();
        for (Phrase.Name name : expressions.names) {
            words.add(name.name());
            if (!Vocabulary.BUILT_IN.contains(name.name())
                    && !Vocabulary.HIDEABLE.contains(name.name())
                    && !letters.contains(name.name())
                    && !lets.containsKey(name.name())
                    && !expressions.bound.contains(name.name())) {
                throw tokens.error(
                        name.span(),
                        Refusal.quote(name.span().in(text)) + " has no meaning. Define it with let or for"
                                + (name.name().matches("[qrstnLxfF]{2,}")
                                        ? ", or put spaces between its letters to multiply them."
                                        : "."));
            }
        }
        boolean rational = expressions.rational
                && Stream.of("I", "pi", "i", "e")
                        .noneMatch(name -> words.contains(name)
                                && !lets.containsKey(name)
                                && loops.stream().noneMatch(loop -> loop.name().equals(name))
                                && expressions.free.contains(name));
        return new ParsedClaim(
                text,
                ordered(),
                hypotheses,
                lets,
                relation.operands().get(0),
                relation.operands().get(1),
                expressions.unknowns,
                words,
                expressions.elements,
                letters,
                expressions.numbered,
                rational);
    }

    /** A loop goes after those that its bounds name. */
    private List<Phrase.Loop> ordered() {
        List<Phrase.Loop> waiting = new ArrayList<>(loops);
        List<Phrase.Loop> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Set<String> unbound = waiting.stream().map(Phrase.Loop::name).collect(Collectors.toSet());
            Phrase.Loop next = waiting.stream()
                    .filter(loop -> expressions.names.stream()
                            .noneMatch(name -> unbound.contains(name.name())
                                    && name.span().start() >= loop.span().start()
                                    && name.span().end() <= loop.span().end()))
                    .findFirst()
                    .orElseThrow(() ->
                            tokens.error(waiting.get(0).span(), "The bounds of this loop depend on the loop itself."));
            waiting.remove(next);
            ordered.add(next);
        }
        return ordered;
    }

    private void requireNew(String name, Span span) {
        if (lets.containsKey(name)
                || loops.stream().anyMatch(loop -> loop.name().equals(name))) {
            throw tokens.error(span, Refusal.quote(name) + " is defined twice.");
        }
        if (loops.size() >= 20) {
            throw tokens.error(span, "A claim may have 20 lines that start with for.");
        }
    }

    private void skipEmptyLines() {
        while (tokens.peek().kind() == Lexer.Kind.LINE_END) {
            tokens.next();
        }
    }
}
