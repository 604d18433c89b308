package uturn.number.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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

/** The lines of a claim, as they are written. */
public record Lines(
        List<Phrase.Loop> loops,
        List<Phrase> hypotheses,
        List<Tie> ties,
        Map<String, Phrase> lets,
        Phrase left,
        Phrase right) {
    /** One part of a line that starts with "with". */
    public record Tie(Phrase parameter, Phrase value) {
        public Phrase phrase() {
            return Phrase.equation(parameter, value);
        }
    }

    public Phrase equation() {
        return Phrase.equation(left, right);
    }

    /** With a rule applied to every part of every line. */
    public Lines rewrite(UnaryOperator<Phrase> rule) {
        UnaryOperator<Phrase> all = node -> node.rewrite(rule);
        Map<String, Phrase> changed = new LinkedHashMap<>(lets);
        changed.replaceAll((name, body) -> all.apply(body));
        return new Lines(
                loops.stream().map(loop -> loop.map(all)).toList(),
                hypotheses.stream().map(all).toList(),
                ties.stream()
                        .map(tie -> new Tie(all.apply(tie.parameter()), all.apply(tie.value())))
                        .toList(),
                changed,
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
            }
            return node instanceof Phrase.Fold fold
                    ? new Phrase.Fold(fold.span(), fold.kind(), loop.apply(fold.loop()), fold.body())
                    : node;
        });
        Map<String, Phrase> named = new LinkedHashMap<>();
        lines.lets.forEach((each, body) -> named.put(name.apply(each), body));
        return new Lines(
                lines.loops.stream().map(loop).toList(), lines.hypotheses, lines.ties, named, lines.left, lines.right);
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
        lets.forEach((name, body) -> define.apply(Phrase.equation(new Phrase.Name(Span.NOWHERE, name), body))
                .forEach(lines::add));
        return lines;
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
        return Stream.concat(preamble.stream(), Stream.of(Notation.TYPED.print(equation())))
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
            String name = part instanceof Phrase.Name use
                    ? use.name()
                    : part instanceof Phrase.Replaced use ? use.name() : "";
            Optional.ofNullable(lets.get(name)).filter(body -> seen.add(name)).ifPresent(open::add);
        }
        return false;
    }

    /** Whether it is an entry of x. */
    public static boolean isX(Phrase node) {
        return node instanceof Phrase.Indexed indexed && indexed.name().equals("x");
    }
}
