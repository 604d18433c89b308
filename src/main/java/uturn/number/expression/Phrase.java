package uturn.number.expression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import uturn.number.exact.Rational;

/**
 * A part of a number, a cell or a claim, as it is written. Its names mean nothing yet: a resolver says what they are, and
 * {@link Printer} writes it down.
 */
public sealed interface Phrase {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** The same node, with each of its parts changed. */
    default Phrase map(UnaryOperator<Phrase> change) {
        return this;
    }

    default List<Phrase> parts() {
        List<Phrase> parts = new ArrayList<>();
        map(part -> {
            parts.add(part);
            return part;
        });
        return parts;
    }

    /** Applies a rule to every part, from the leaves up. */
    default Phrase rewrite(UnaryOperator<Phrase> rule) {
        return rule.apply(map(part -> part.rewrite(rule)));
    }

    /** A pass over a tree. It has one method for each kind of node, and those that it leaves out go to {@link #other}. */
    interface Visitor<R> {
        R other(Phrase node);

        default R numeral(Numeral node) {
            return other(node);
        }

        default R name(Name node) {
            return other(node);
        }

        default R indexed(Indexed node) {
            return other(node);
        }

        default R unknown(Unknown node) {
            return other(node);
        }

        default R sum(Sum node) {
            return other(node);
        }

        default R negation(Negation node) {
            return other(node);
        }

        default R product(Product node) {
            return other(node);
        }

        default R quotient(Quotient node) {
            return other(node);
        }

        default R power(Power node) {
            return other(node);
        }

        default R call(Call node) {
            return other(node);
        }

        default R operator(Operator node) {
            return other(node);
        }

        default R fold(Fold node) {
            return other(node);
        }

        default R applied(Applied node) {
            return other(node);
        }

        default R limit(Limit node) {
            return other(node);
        }

        default R replaced(Replaced node) {
            return other(node);
        }

        default R tuple(Tuple node) {
            return other(node);
        }

        default R drawn(Drawn node) {
            return other(node);
        }

        default R indicator(Indicator node) {
            return other(node);
        }

        default R relation(Relation node) {
            return other(node);
        }

        default R logic(Logic node) {
            return other(node);
        }
    }

    /** A whole number or a decimal, with no sign. */
    record Numeral(Span span, Rational value) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.numeral(this);
        }
    }

    record Name(Span span, String name) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    /** x_i, sigma_i, mu_k, or the generator s_i. */
    record Indexed(Span span, String name, Phrase index) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.indexed(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Indexed(span, name, change.apply(index));
        }
    }

    /** The ? with this number, from 1. */
    record Unknown(Span span, int number) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unknown(this);
        }
    }

    record Sum(Span span, List<Phrase> terms) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sum(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Sum(span, each(terms, change));
        }
    }

    record Negation(Span span, Phrase operand) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.negation(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Negation(span, change.apply(operand));
        }
    }

    record Product(Span span, List<Phrase> factors) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.product(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Product(span, each(factors, change));
        }

        public Phrase last() {
            return factors.get(factors.size() - 1);
        }
    }

    record Quotient(Span span, Phrase above, Phrase below) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.quotient(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Quotient(span, change.apply(above), change.apply(below));
        }
    }

    record Power(Span span, Phrase base, Phrase exponent) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.power(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Power(span, change.apply(base), change.apply(exponent));
        }
    }

    record Call(Span span, String function, Phrase argument) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Call(span, function, change.apply(argument));
        }
    }

    /** A power of the Noumi operator with this index. */
    record Operator(Span span, Phrase index, Optional<Phrase> exponent, Phrase argument) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.operator(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Operator(span, change.apply(index), exponent.map(change), change.apply(argument));
        }
    }

    /** A function of the user's, with its arguments. Where it is defined, they are its parameters. */
    record Applied(Span span, String name, List<Phrase> arguments) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.applied(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Applied(span, name, each(arguments, change));
        }
    }

    record Limit(Span span, Phrase parameter, Phrase target, Phrase body) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.limit(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Limit(span, change.apply(parameter), change.apply(target), change.apply(body));
        }
    }

    /** sum(…), prod(…), all(…), any(…), or a list with entries for each round. The body of a det(…) is the list of one row. */
    record Fold(Span span, Folding kind, Loop loop, Phrase body) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fold(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Fold(span, kind, loop.map(change), change.apply(body));
        }
    }

    /** f or F, with or without brackets, or a name of the user's with them, as in H[sigma = w, s_1 x]. */
    record Replaced(Span span, String name, List<Replacement> replacements) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.replaced(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Replaced(
                    span,
                    name,
                    replacements.stream()
                            .map(each -> new Replacement(
                                    each.slot(), each.parameter().map(change), change.apply(each.value())))
                            .toList());
        }

        public boolean isLattice() {
            return name.equals("f") || name.equals("F");
        }
    }

    record Tuple(Span span, List<Phrase> entries) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tuple(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Tuple(span, each(entries, change));
        }
    }

    /** A diagram, or a word in one of its lists. What follows a word with no key, as in Gamma x_1, has the empty key. */
    record Drawn(Span span, Word word, Map<String, Phrase> arguments) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.drawn(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            Map<String, Phrase> changed = new LinkedHashMap<>(arguments);
            changed.replaceAll((key, value) -> change.apply(value));
            return new Drawn(span, word, changed);
        }
    }

    enum Word {
        DIAGRAM("diagram", "rows", "pieces", "left", "right", "below", "above"),
        GAMMA("Gamma", ""),
        DELTA("Delta", ""),
        CROSS("cross", ""),
        COLUMN("column", "s", "y"),
        CAPS("caps"),
        /** An edge that is summed over. */
        ANY("*"),
        /** Several paths on one edge, in braces. */
        SEVERAL("{", "");

        public final String text;

        @SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
        public final List<String> keys;

        Word(String text, String... keys) {
            this.text = text;
            this.keys = List.of(keys);
        }
    }

    /** A condition in square brackets, which is 1 or 0. */
    record Indicator(Span span, Phrase condition) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.indicator(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Indicator(span, change.apply(condition));
        }
    }

    /** A chain such as 1 &lt; i &lt;= n, with one sign between each two operands. */
    record Relation(Span span, List<Phrase> operands, List<Sign> signs) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.relation(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Relation(span, each(operands, change), signs);
        }
    }

    record Logic(Span span, Connective connective, List<Phrase> operands) implements Phrase {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.logic(this);
        }

        @Override
        public Phrase map(UnaryOperator<Phrase> change) {
            return new Logic(span, connective, each(operands, change));
        }
    }

    /** In a short form such as f[s_1 x] there is no slot, and the value tells which is meant. In f[t = 1] there is a parameter instead. */
    record Replacement(Optional<Slot> slot, Optional<Phrase> parameter, Phrase value) {
        public Replacement(Optional<Slot> slot, Phrase value) {
            this(slot, Optional.empty(), value);
        }
    }

    /** A name that runs between two bounds, or over a group whose n is the one bound. */
    record Loop(Span span, String name, Over over, List<Phrase> bounds) {
        public Loop map(UnaryOperator<Phrase> change) {
            return new Loop(span, name, over, each(bounds, change));
        }
    }

    /** What a loop runs over: whole numbers, signed permutations, plain ones, or every μ. */
    enum Over {
        RANGE,
        B,
        S,
        MU;

        public boolean isGroup() {
            return this == B || this == S;
        }
    }

    enum Folding {
        SUM,
        PROD,
        ALL,
        ANY,
        DET,
        LIST;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a lattice depends on. */
    enum Slot {
        SIGMA("sigma"),
        MU("mu"),
        X("x"),
        L("L");

        public final String word;

        Slot(String word) {
            this.word = word;
        }
    }

    enum Sign {
        EQUAL("=", "="),
        UNEQUAL("!=", "\\neq "),
        LESS("<", "<"),
        AT_MOST("<=", "\\leq "),
        MORE(">", ">"),
        AT_LEAST(">=", "\\geq "),
        /** In the paper's order of colors. */
        BEFORE("before", "\\textrm{ before }"),
        /** a in [n], or a in [-n]. The second operand is what stands in the brackets. */
        IN("in", "\\in ");

        public final String word;
        final String tex;

        Sign(String word, String tex) {
            this.word = word;
            this.tex = tex;
        }
    }

    /** NOT has one operand. */
    enum Connective {
        AND,
        OR,
        NOT;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Phrase equation(Phrase left, Phrase right) {
        return new Relation(
                new Span(left.span().start(), right.span().end()), List.of(left, right), List.of(Sign.EQUAL));
    }

    default boolean isCondition() {
        return this instanceof Relation
                || this instanceof Logic
                || (this instanceof Fold fold && (fold.kind == Folding.ALL || fold.kind == Folding.ANY));
    }

    private static List<Phrase> each(List<Phrase> parts, UnaryOperator<Phrase> change) {
        return parts.stream().map(change).toList();
    }
}
