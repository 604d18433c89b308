package uturn.number.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.number.expression.LatexLines;
import uturn.number.expression.Notation;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;

/**
 * The lines of a claim, as they are written. A side that it lacks is 0.
 *
 * @param parameters of those lets that are functions
 */
public record Lines(
        Kind kind,
        List<Phrase.Loop> loops,
        List<Phrase> hypotheses,
        List<Tie> ties,
        Map<String, Phrase> lets,
        Map<String, List<String>> parameters,
        Phrase left,
        Phrase right) {

    /** What the last line is. */
    public enum Kind {
        EQUATION,
        EXPRESSION,
        /** There are only lets, which the other claims of a worksheet share. */
        DEFINITIONS
    }

    /** One part of a line that starts with "with". */
    public record Tie(Phrase parameter, Phrase value) {
        public Phrase phrase() {
            return Phrase.equation(parameter, value);
        }
    }

    /** The last line. */
    public Optional<Phrase> last() {
        return kind == Kind.DEFINITIONS
                ? Optional.empty()
                : Optional.of(kind == Kind.EQUATION ? Phrase.equation(left, right) : left);
    }

    /** With those of the other's definitions that it uses and does not hide. */
    Lines using(Lines shared) {
        Map<String, Phrase> all = new LinkedHashMap<>(shared.lets);
        all.keySet().removeIf(this::defines);
        Map<String, Phrase> used = new LinkedHashMap<>(all);
        all.putAll(lets);
        Set<String> named = new HashSet<>();
        rewrite(node -> {
            if (used.containsKey(nameOf(node)) && !named.contains(nameOf(node))) {
                mentions(node, all, part -> {
                    named.add(nameOf(part));
                    return false;
                });
            }
            return node;
        });
        used.keySet().retainAll(named);
        Map<String, List<String>> functions = new HashMap<>(shared.parameters);
        functions.keySet().retainAll(used.keySet());
        functions.putAll(parameters);
        used.putAll(lets);
        return new Lines(kind, loops, hypotheses, ties, used, functions, left, right);
    }

    /** The name that a node uses, which may be the user's own, or else empty. */
    public static String nameOf(Phrase node) {
        if (node instanceof Phrase.Name use) {
            return use.name();
        } else if (node instanceof Phrase.Replaced use) {
            return use.name();
        }
        return node instanceof Phrase.Applied use ? use.name() : node instanceof Phrase.Indexed use ? use.name() : "";
    }

    /** With a rule applied to every part of every line. */
    public Lines rewrite(UnaryOperator<Phrase> rule) {
        UnaryOperator<Phrase> all = node -> node.rewrite(rule);
        Map<String, Phrase> changed = new LinkedHashMap<>(lets);
        changed.replaceAll((name, body) -> all.apply(body));
        return new Lines(
                kind,
                loops.stream().map(loop -> loop.map(all)).toList(),
                hypotheses.stream().map(all).toList(),
                ties.stream()
                        .map(tie -> new Tie(all.apply(tie.parameter()), all.apply(tie.value())))
                        .toList(),
                changed,
                parameters,
                all.apply(left),
                all.apply(right));
    }

    /** With another name for what a line defines. */
    public Lines renaming(String old, String fresh) {
        UnaryOperator<String> name = each -> each.equals(old) ? fresh : each;
        UnaryOperator<Phrase.Loop> loop =
                each -> new Phrase.Loop(each.span(), name.apply(each.name()), each.over(), each.bounds());
        Lines lines = rewrite(node -> {
            if (node instanceof Phrase.Name use) {
                return new Phrase.Name(use.span(), name.apply(use.name()));
            } else if (node instanceof Phrase.Replaced use) {
                return new Phrase.Replaced(use.span(), name.apply(use.name()), use.replacements());
            } else if (node instanceof Phrase.Applied use) {
                return new Phrase.Applied(use.span(), name.apply(use.name()), use.arguments());
            } else if (node instanceof Phrase.Indexed use) {
                return new Phrase.Indexed(use.span(), name.apply(use.name()), use.index());
            }
            return node instanceof Phrase.Fold fold
                    ? new Phrase.Fold(fold.span(), fold.kind(), loop.apply(fold.loop()), fold.body())
                    : node;
        });
        Map<String, Phrase> named = new LinkedHashMap<>();
        lines.lets.forEach((each, body) -> named.put(name.apply(each), body));
        Map<String, List<String>> functions = new HashMap<>();
        parameters.forEach((each, own) ->
                functions.put(name.apply(each), own.stream().map(name).toList()));
        return new Lines(
                kind,
                lines.loops.stream().map(loop).toList(),
                lines.hypotheses,
                lines.ties,
                named,
                functions,
                lines.left,
                lines.right);
    }

    /** Whether a line that starts with for or let defines this name. */
    public boolean defines(String name) {
        return lets.containsKey(name)
                || loops.stream().anyMatch(loop -> loop.name().equals(name));
    }

    /** All lines but the equation, in TeX. There a definition needs no word before it. */
    public List<String> preamble(LatexLines breaker) {
        return preamble(
                Notation.LATEX,
                word -> "\\textrm{" + word + " }",
                ",\\ ",
                definition -> breaker.lines(definition).stream());
    }

    private List<String> preamble(
            Notation notation, UnaryOperator<String> word, String comma, Function<Phrase, Stream<String>> define) {
        List<String> lines = new ArrayList<>();
        loops.forEach(loop -> lines.add(word.apply("for") + notation.print(loop)));
        hypotheses.forEach(node -> lines.add(word.apply("if") + notation.print(node)));
        if (!ties.isEmpty()) {
            lines.add(word.apply("with")
                    + ties.stream().map(tie -> notation.print(tie.phrase())).collect(Collectors.joining(comma)));
        }
        lets.forEach(
                (name, body) -> define.apply(Phrase.equation(head(name), body)).forEach(lines::add));
        return lines;
    }

    private Phrase head(String name) {
        return parameters.containsKey(name)
                ? new Phrase.Applied(
                        Span.NOWHERE,
                        name,
                        parameters.get(name).stream()
                                .<Phrase>map(each -> new Phrase.Name(Span.NOWHERE, each))
                                .toList())
                : new Phrase.Name(Span.NOWHERE, name);
    }

    /** As one would type them. */
    public String text() {
        List<String> preamble = preamble(
                Notation.TYPED,
                word -> word + " ",
                ", ",
                definition -> Stream.of(definition.parts().stream()
                        .map(Notation.TYPED::print)
                        .collect(Collectors.joining(" = ", "let ", ""))));
        return Stream.concat(preamble.stream(), last().stream().map(Notation.TYPED::print))
                .collect(Collectors.joining("\n"));
    }

    /** Whether some part of a node is wanted, or some part of a name that it uses. */
    public static boolean mentions(Phrase node, Map<String, Phrase> lets, Predicate<Phrase> wanted) {
        Set<String> seen = new HashSet<>();
        Deque<Phrase> open = new ArrayDeque<>(List.of(node));
        while (!open.isEmpty()) {
            Phrase part = open.pop();
            if (wanted.test(part)) {
                return true;
            }
            open.addAll(part.parts());
            String name = nameOf(part);
            Optional.ofNullable(lets.get(name)).filter(body -> seen.add(name)).ifPresent(open::add);
        }
        return false;
    }

    /** Whether it is an entry of x. */
    public static boolean isX(Phrase node) {
        return node instanceof Phrase.Indexed indexed && indexed.name().equals("x");
    }
}
