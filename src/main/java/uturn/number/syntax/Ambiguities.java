package uturn.number.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import uturn.number.expression.Notation;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;

/**
 * Every rule against text that has two likely readings. The parser tells it what stands side by side. Some rules need to
 * know what a name stands for, so they wait until the whole text has been read.
 */
final class Ambiguities {
    private final Source source;
    private final Consumer<String> notes;
    private final List<Runnable> waiting = new ArrayList<>();

    /** The operators whose argument has no brackets, and those with a space before its bracket. */
    private final Set<Span> bareOperators = new HashSet<>();

    private final Set<Span> spacedOperators = new HashSet<>();
    private Map<String, Phrase> lets = Map.of();
    private Set<String> counters = Set.of();

    Ambiguities(Source source, Consumer<String> notes) {
        this.source = source;
        this.notes = notes;
    }

    /** {@code counters} are the names that run over whole numbers. */
    void settle(Map<String, Phrase> definitions, Set<String> counterNames) {
        lets = definitions;
        counters = counterNames;
        waiting.forEach(Runnable::run);
    }

    /** Before a factor that has no sign in front of it is read. */
    void requireClearStart(Phrase before, Token next, boolean divided) {
        // Nobody who writes a/b f means to divide by f. Any other factor there could be above or below.
        boolean lattice = source.dialect() == Dialect.CLAIM && (next.is("f") || next.is("F") || next.is("T"));
        if (divided && !lattice) {
            throw source.error(
                    next.span(),
                    "It is unclear how much the / divides by. Write "
                            + (source.dialect() == Dialect.NUMBER
                                    ? "(1/2)*i or 1/(2*i), not 1/2i."
                                    : "(a/b) c or a/(b c)."));
        } else if (before instanceof Phrase.Numeral && next.kind() == Token.Kind.NUMBER) {
            throw source.error(
                    next.span(), "Two numbers stand side by side. Put * between them, or leave out the space.");
        } else if (bareOperators.contains(before.span())) {
            throw unclearOperator(next.span());
        }
    }

    /** After that factor is read. {@code first} is its first token. */
    void product(Phrase before, Token first, Phrase factor, boolean afterBareExponent) {
        Phrase last = before instanceof Phrase.Negation negation ? negation.operand() : before;
        if (afterBareExponent && last instanceof Phrase.Power power) {
            waiting.add(() -> requireClearExponent(power, first, factor));
        } else if (first.is("(") && !first.spaced()) {
            Phrase bracket = factor instanceof Phrase.Power power
                            && power.span().start() == first.span().start()
                    ? power.base()
                    : factor;
            waiting.add(() -> requireNoArgument(
                    last instanceof Phrase.Quotient quotient ? quotient.below() : last, first, bracket));
        }
        if (spacedOperators.contains(last.span())) {
            waiting.add(() -> requireFreeOfX(factor));
        }
    }

    void quotient(Phrase before, Phrase below, boolean touchesExponent) {
        if (bareOperators.contains(before.span())) {
            waiting.add(() -> requireFreeOfX(below));
        } else if (touchesExponent
                && before instanceof Phrase.Power power
                && below instanceof Phrase.Numeral
                && Set.of("1", "-1").contains(typed(power.exponent()))) {
            notes.accept("The exponent ends before the /, so this is (" + typed(power) + ")/" + typed(below)
                    + ". For a root, put the exponent in brackets.");
        }
    }

    /** √2/2 has one reading, but sin π/2 has two. */
    void bareArgument(String function, Token next, boolean isFactor) {
        if (function.equals("sqrt")) {
            if (next.kind() == Token.Kind.NAME && isFactor) {
                notes.accept("The root is taken of the first factor only. Use brackets to put more under it.");
            }
        } else if (isFactor || next.is("*") || next.is("/") || next.is("^")) {
            throw source.error(
                    next.span(), "It is unclear how much " + function + " applies to. Put its argument in brackets.");
        }
    }

    /** {@code first} is the first token of its argument. */
    void operator(Phrase.Operator operator, Token first, Token next) {
        if (!first.opens() && next.is("^")) {
            throw unclearOperator(next.span());
        } else if (!first.opens() || first.spaced()) {
            (first.opens() ? spacedOperators : bareOperators).add(operator.span());
        }
    }

    /** s^2x is s²x, since x cannot be an exponent. But L can, so s^-2L is unclear. */
    private void requireClearExponent(Phrase.Power power, Token first, Phrase factor) {
        boolean euler = power.base() instanceof Phrase.Name name
                && name.name().equals("e")
                && !lets.containsKey("e")
                && !counters.contains("e");
        boolean unclear = source.dialect() == Dialect.NUMBER
                // People write e^2πi with and without spaces.
                ? euler || (!first.spaced() && first.kind() == Token.Kind.NAME)
                : !first.spaced()
                        && ((euler && source.dialect() == Dialect.CLAIM && first.kind() == Token.Kind.NAME)
                                || (isWhole(factor, new HashSet<>())
                                        && mentions(
                                                factor,
                                                part -> part instanceof Phrase.Name
                                                        || part instanceof Phrase.Indexed)));
        if (unclear) {
            Phrase exponent = power.exponent() instanceof Phrase.Negation minus
                    ? minus.map(size -> new Phrase.Product(Span.NOWHERE, List.of(size, factor)))
                    : new Phrase.Product(Span.NOWHERE, List.of(power.exponent(), factor));
            Phrase inside = new Phrase.Power(Span.NOWHERE, power.base(), exponent);
            throw source.error(
                    new Span(power.span().start(), factor.span().end()),
                    "It is unclear how much is in the exponent. Write " + typed(inside) + " or "
                            + typed(new Phrase.Product(Span.NOWHERE, List.of(power, factor)))
                            + (source.dialect() == Dialect.NUMBER ? ", with * between them." : ", with the space."));
        }
    }

    /** A bracket straight after what depends on x may be meant as its argument, as in H(1/x_1). */
    private void requireNoArgument(Phrase function, Token opening, Phrase bracket) {
        boolean named = function instanceof Phrase.Replaced
                || (function instanceof Phrase.Name name && lets.containsKey(name.name()));
        if (!named || !dependsOnX(function)) {
            return;
        }
        boolean plainF =
                function instanceof Phrase.Replaced f && f.replacements().isEmpty();
        boolean sum = bracket instanceof Phrase.Sum;
        boolean couldBeX = !hasLattice(bracket)
                && (hasLattice(function) ? !sum || dependsOnX(bracket) : !sum && dependsOnX(bracket));
        if (plainF || couldBeX) {
            String name = function instanceof Phrase.Replaced replaced ? replaced.name() : typed(function);
            throw source.error(
                    opening.span(),
                    "It is unclear whether this bracket is an argument or a factor. Write " + name + "[x = "
                            + (bracket instanceof Phrase.Tuple ? typed(bracket) : "(…)")
                            + "] for other arguments, or put a space here to multiply.");
        }
    }

    /** Where a factor does not depend on x, it is all the same whether T applies to it. */
    private void requireFreeOfX(Phrase factor) {
        if (dependsOnX(factor)) {
            throw unclearOperator(factor.span());
        }
    }

    private TextError unclearOperator(Span span) {
        return source.error(
                span,
                "It is unclear how much T applies to. Write T_1(a b) for both factors, or T_1(a) b for the first alone.");
    }

    /** Whether it has only what an exponent may have. */
    private boolean isWhole(Phrase node, Set<String> seen) {
        if (node instanceof Phrase.Name name) {
            Phrase body = lets.get(name.name());
            return body != null
                    ? !seen.add(name.name()) || (seen.size() < Tokens.DEEPEST && isWhole(body, seen))
                    : counters.contains(name.name()) || name.name().matches("[nL]|I(?:\\[.*)?");
        } else if (node instanceof Phrase.Indexed indexed) {
            return indexed.name().equals("sigma") || indexed.name().equals("mu");
        } else if (node instanceof Phrase.Call call) {
            return call.function().equals("len") || call.function().equals("abs");
        }
        return node instanceof Phrase.Indicator
                || (!(node instanceof Phrase.Replaced
                                || node instanceof Phrase.Operator
                                || node instanceof Phrase.Unknown)
                        && node.parts().stream().allMatch(part -> isWhole(part, seen)));
    }

    private boolean hasLattice(Phrase node) {
        return mentions(node, part -> part instanceof Phrase.Replaced replaced && replaced.isLattice());
    }

    private boolean dependsOnX(Phrase node) {
        return hasLattice(node) || mentions(node, Lines::isX);
    }

    private boolean mentions(Phrase node, Predicate<Phrase> wanted) {
        return Lines.mentions(node, lets, wanted);
    }

    private static String typed(Phrase node) {
        return Notation.TYPED.print(node);
    }
}
