package uturn.identity.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import uturn.number.expression.Expr;
import uturn.number.syntax.TextError;
import uturn.work.Refusal;

/**
 * What a claim needs to be worked out for all lengths of some {@link Gaps}. L, an entry of μ and a power with such an
 * exponent each become a symbol that nobody can type, and this says what the symbol stands for.
 */
public final class Family {
    /** A formula to an exponent that grows with the gaps. */
    public record Power(Expr base, Linear exponent) {}

    private record Whole(Linear value, Supplier<TextError> misplaced) {}

    private final Map<String, Whole> numbers = new HashMap<>();
    private final Map<String, Power> powers = new HashMap<>();

    /** {@code why} is a sentence. */
    static Refusal inTheWay(String why) {
        return new Refusal("This is in the way of a check for every L. " + why);
    }

    /** What a symbol in a coefficient stands for, unless it is a parameter. It refuses L or μ outside an exponent. */
    public Optional<Power> power(String symbol) {
        Whole number = numbers.get(symbol);
        if (number != null) {
            throw number.misplaced().get();
        }
        return Optional.ofNullable(powers.get(symbol));
    }

    /** A bound on the degree of what one symbol gives for each column. */
    public double degree() {
        return 1
                + powers.values().stream()
                        .mapToDouble(power -> power.base().degree()
                                * (Math.abs(power.exponent().constant())
                                        + power.exponent().slopes().values().stream()
                                                .mapToDouble(Math::abs)
                                                .sum()))
                        .sum();
    }

    Expr number(Linear value, Supplier<TextError> misplaced) {
        if (value.isConstant()) {
            return Expr.of(value.constant());
        }
        String symbol = "#" + numbers.size();
        numbers.put(symbol, new Whole(value, misplaced));
        return new Expr.Symbol(symbol);
    }

    Expr power(Expr base, Linear exponent) {
        requireFixed(base, "The base of this power");
        String symbol = "^" + powers.size();
        powers.put(symbol, new Power(base, exponent));
        return new Expr.Symbol(symbol);
    }

    /** Whether a formula depends on the gaps. */
    boolean varies(Expr formula) {
        return !(numbers.isEmpty() && powers.isEmpty()) && mentionsGaps(formula);
    }

    /** {@code what} starts a sentence. */
    void requireFixed(Expr formula, String what) {
        if (varies(formula)) {
            throw inTheWay(what + " depends on L or μ.");
        }
    }

    /** A sum of powers has no inverse of that kind. */
    void requirePlainDivisors(Expr formula) {
        if (varies(formula)) {
            formula.divisors()
                    .filter(Expr.Sum.class::isInstance)
                    .forEach(sum -> requireFixed(sum, "It divides by a sum that"));
        }
    }

    /** Of a formula that {@link #varies}. {@code role} starts a sentence. */
    Linear linear(Expr formula, String role) {
        List<Expr> parts = formula.parts();
        if (formula instanceof Expr.Literal literal
                && literal.value().isInteger()
                && literal.value().bits() <= 30) {
            return Linear.of(literal.value().numerator().intValue());
        } else if (formula instanceof Expr.Symbol symbol && numbers.containsKey(symbol.name())) {
            return numbers.get(symbol.name()).value();
        } else if (formula instanceof Expr.Negation || formula instanceof Expr.Abbreviation) {
            return linear(parts.get(0), role).times(formula instanceof Expr.Negation ? -1 : 1);
        } else if (formula instanceof Expr.Sum) {
            return parts.stream().map(part -> linear(part, role)).reduce(Linear.of(0), Linear::plus);
        } else if (formula instanceof Expr.Product
                && parts.stream().filter(this::varies).count() <= 1) {
            return parts.stream()
                    .map(part -> linear(part, role))
                    .reduce(Linear.of(1), (a, b) -> a.isConstant() ? b.times(a.constant()) : a.times(b.constant()));
        }
        throw inTheWay(role + " must be linear in L and the entries of μ, with whole coefficients.");
    }

    private boolean mentionsGaps(Expr formula) {
        return formula instanceof Expr.Symbol symbol
                ? numbers.containsKey(symbol.name()) || powers.containsKey(symbol.name())
                : formula.parts().stream().anyMatch(this::mentionsGaps);
    }
}
