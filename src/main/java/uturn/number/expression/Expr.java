package uturn.number.expression;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import uturn.number.exact.Field;
import uturn.number.exact.Irrational;
import uturn.number.exact.Rational;
import uturn.number.exact.RationalField;
import uturn.work.Refusal;

/**
 * A formula. Weights and identities are written once in this form, and then evaluated in any {@link Field} or
 * printed in any {@link Notation}.
 */
public sealed interface Expr {
    record Literal(Rational value) implements Expr {}

    record Symbol(String name) implements Expr {}

    record Sum(List<Expr> terms) implements Expr {}

    record Negation(Expr operand) implements Expr {}

    record Product(List<Expr> factors) implements Expr {}

    record Quotient(Expr numerator, Expr denominator) implements Expr {}

    record Power(Expr base, Expr exponent) implements Expr {
        /** It refuses an exponent that is no whole number. */
        public long wholeExponent() {
            Rational value = exponent instanceof Literal literal
                    ? literal.value()
                    : exponent.in(RationalField.Q, name -> {
                        throw new Refusal("An exponent must be a whole number, and cannot depend on " + name + ".");
                    });
            if (!value.isInteger() || value.bits() > 40) {
                throw new Refusal("The exponent " + Refusal.quote(value.toString())
                        + (value.isInteger() ? " is too large." : " is not a whole number."));
            }
            return value.numerator().longValue();
        }
    }

    record Call(String function, Expr argument) implements Expr {}

    /** A constant that is not rational. It has no parts: the field gives its value, or refuses it. */
    record Constant(Expr written, Irrational value) implements Expr {}

    /** The determinant of a square matrix. */
    record Det(List<List<Expr>> rows) implements Expr {}

    /** Printed by its name, such as φ(x), and evaluated by its meaning. */
    record Abbreviation(Expr name, Expr meaning) implements Expr {}

    static Expr of(long value) {
        return new Literal(Rational.of(value));
    }

    static Expr sum(List<Expr> terms) {
        return ExprBuilder.sum(terms);
    }

    static Expr product(List<Expr> factors) {
        return ExprBuilder.product(factors);
    }

    default Expr times(Expr other) {
        return ExprBuilder.product(List.of(this, other));
    }

    default Expr plus(Expr other) {
        return ExprBuilder.sum(List.of(this, other));
    }

    default Expr over(Expr other) {
        return ExprBuilder.quotient(this, other);
    }

    default Expr negate() {
        return ExprBuilder.negation(this);
    }

    default Expr power(long exponent) {
        return ExprBuilder.power(this, of(exponent));
    }

    /** Replaces symbols, and drops what that makes trivial, such as q⁰. */
    default Expr substitute(Map<String, Expr> meanings) {
        return rewrite(e -> e instanceof Symbol symbol ? meanings.getOrDefault(symbol.name(), e) : e);
    }

    /** With each abbreviation replaced by its meaning. */
    default Expr expanded() {
        return rewrite(e -> e instanceof Abbreviation abbreviation ? abbreviation.meaning() : e);
    }

    /** Applies a rule to every part, from the leaves up. */
    default Expr rewrite(UnaryOperator<Expr> rule) {
        return rewrite(rule, new IdentityHashMap<>(1));
    }

    /** One φ can stand in each of a hundred thousand terms, so it is rewritten once. */
    private Expr rewrite(UnaryOperator<Expr> rule, IdentityHashMap<Expr, Expr> abbreviations) {
        Expr result = this instanceof Abbreviation ? abbreviations.get(this) : null;
        if (result == null) {
            result = rule.apply(ExprBuilder.rebuild(this, part -> part.rewrite(rule, abbreviations)));
            if (this instanceof Abbreviation) {
                abbreviations.put(this, result);
            }
        }
        return result;
    }

    default <T> T in(Field<T> field, Function<String, T> symbols) {
        return new Evaluator<>(field, symbols).evaluate(this);
    }

    /** The same, with each intermediate result shown to a {@code watcher}. */
    default <T> T in(Field<T> field, Function<String, T> symbols, Consumer<T> watcher) {
        return new Evaluator<T>(field, symbols) {
            @Override
            protected T checked(T value) {
                watcher.accept(value);
                return value;
            }
        }.evaluate(this);
    }

    /** Whether it is written with a minus sign in front. */
    default boolean isNegative() {
        return this instanceof Negation
                || (this instanceof Literal literal && literal.value().signum() < 0);
    }

    /** Its operands. Of an abbreviation, its meaning. */
    default List<Expr> parts() {
        if (this instanceof Sum sum) {
            return sum.terms();
        } else if (this instanceof Product product) {
            return product.factors();
        } else if (this instanceof Quotient quotient) {
            return List.of(quotient.numerator(), quotient.denominator());
        } else if (this instanceof Power power) {
            return List.of(power.base(), power.exponent());
        } else if (this instanceof Negation negation) {
            return List.of(negation.operand());
        } else if (this instanceof Call call) {
            return List.of(call.argument());
        } else if (this instanceof Det det) {
            return det.rows().stream().flatMap(List::stream).toList();
        }
        return this instanceof Abbreviation abbreviation ? List.of(abbreviation.meaning()) : List.of();
    }

    /** A bound on how many parameters are multiplied together in it, above and below, which is what its exact value costs. */
    default double degree() {
        if (this instanceof Power power) {
            return Math.abs(power.wholeExponent()) * Math.max(1, power.base().degree());
        }
        DoubleStream parts = parts().stream().mapToDouble(Expr::degree);
        return this instanceof Symbol
                ? 1
                : this instanceof Literal literal
                        ? literal.value().bits() / 16.0
                        : this instanceof Sum ? parts.max().orElse(0) : parts.sum();
    }

    /** The factors that it divides by. Inner ones first, since an outer one cannot be computed where an inner one vanishes. */
    default Stream<Expr> divisors() {
        Stream<Expr> inner = parts().stream().flatMap(Expr::divisors);
        if (this instanceof Quotient quotient) {
            return Stream.concat(inner, factors(quotient.denominator()));
        }
        return this instanceof Power power && mayBeNegative(power.exponent())
                ? Stream.concat(inner, factors(power.base()))
                : inner;
    }

    private static boolean mayBeNegative(Expr exponent) {
        return exponent.isNegative() || exponent.parts().stream().anyMatch(Expr::mayBeNegative);
    }

    private static Stream<Expr> factors(Expr e) {
        if (e instanceof Product || e instanceof Negation || e instanceof Abbreviation) {
            return e.parts().stream().flatMap(Expr::factors);
        }
        return e instanceof Power || e instanceof Quotient ? factors(e.parts().get(0)) : Stream.of(e);
    }

    /** The names of the symbols in it, in the order in which they first occur. */
    default Set<String> symbols() {
        Set<String> names = new LinkedHashSet<>();
        addSymbolsTo(names);
        return names;
    }

    private void addSymbolsTo(Set<String> names) {
        if (this instanceof Symbol symbol) {
            names.add(symbol.name());
        }
        for (Expr part : parts()) {
            part.addSymbolsTo(names);
        }
    }

    /** Whether a constant in it is this kind. */
    default boolean hasConstant(Predicate<Irrational> kind) {
        return this instanceof Constant constant
                ? kind.test(constant.value())
                : parts().stream().anyMatch(part -> part.hasConstant(kind));
    }

    /** With each constant {@linkplain Irrational#rounded rounded}. */
    default Expr rounded() {
        return rewrite(e -> e instanceof Constant constant
                ? new Constant(constant.written(), constant.value().rounded())
                : e);
    }

    /** The tree that prints it. */
    default Phrase phrase() {
        return ExprPhrases.of(this);
    }

    default String tex() {
        return Notation.LATEX.print(this);
    }
}
