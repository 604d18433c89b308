package uturn.model.weight;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import uturn.number.exact.Rational;
import uturn.number.exact.RationalField;
import uturn.number.expression.Expr;
import uturn.number.symbolic.RationalFunctionField;
import uturn.work.Refusal;

/**
 * Decides whether two formulas give the same weight at every vertex. It says so only if that is certain.
 *
 * <p>Each count may stand in a power of q alone, and there only linearly. Such a power is a product of five new variables,
 * one for each count: q^(1 − I[&lt;=l]) is r² R₀⁻² R₁⁻², with R₀ = r^I[&lt;l] and R₁ = r^I[l]. What is left are two rational
 * functions, which are compared exactly.
 */
final class SameWeight {
    private static final Expr R = new Expr.Symbol("r");
    private static final long MOST_WORK = 1_000_000;

    private SameWeight() {}

    static boolean certainly(Expr formula, Expr other) {
        if (formula.equals(other)) {
            return true;
        }
        try {
            Expr plain = withoutCounts(formula);
            // 1 − q^I[l] is no zero function, but it is zero where there is no such path.
            if (plain.divisors()
                    .anyMatch(divisor -> divisor instanceof Expr.Sum
                            && divisor.symbols().stream().anyMatch(name -> name.matches("R\\d")))) {
                return false;
            }
            Expr difference = plain.plus(withoutCounts(other).negate());
            List<String> names = List.copyOf(difference.symbols());
            // One point tells nearly all changed cells at once.
            if (names.stream().anyMatch(name -> PathCounts.isName(name) || CellResolver.isOwn(name))
                    || difference
                                    .in(RationalField.Q, name -> Rational.of(101L + 62L * names.indexOf(name), 37))
                                    .signum()
                            != 0) {
                return false;
            }
            RationalFunctionField field = new RationalFunctionField(names, MOST_WORK);
            return field.isZero(difference.in(field, field::variable));
        } catch (Refusal undecided) {
            return false;
        }
    }

    private static Expr withoutCounts(Expr formula) {
        return formula.expanded()
                .substitute(Map.of("q", R.power(2)))
                .rewrite(e -> e instanceof Expr.Power power ? power(power) : e);
    }

    private static Expr power(Expr.Power power) {
        OptionalLong degree = degreeInR(power.base());
        if (degree.isEmpty() || power.exponent().symbols().isEmpty() || !isLinear(power.exponent())) {
            return power;
        }
        ToLongFunction<PathCounts> at = counts ->
                degree.getAsLong() * new Expr.Power(R, power.exponent().substitute(counts.meanings())).wholeExponent();
        long constant = at.applyAsLong(PathCounts.NONE);
        Expr product = R.power(constant);
        for (int k = 0; k < PathCounts.UNITS.size(); k++) {
            product = product.times(new Expr.Symbol("R" + k).power(at.applyAsLong(PathCounts.UNITS.get(k)) - constant));
        }
        return product;
    }

    /** Of a power of r. */
    private static OptionalLong degreeInR(Expr e) {
        if (e instanceof Expr.Power power
                && power.base().equals(R)
                && power.exponent().symbols().isEmpty()) {
            return OptionalLong.of(power.wholeExponent());
        } else if (e instanceof Expr.Quotient quotient && quotient.numerator().equals(Expr.of(1))) {
            return degreeInR(quotient.denominator()).stream()
                    .map(degree -> -degree)
                    .findAny();
        }
        return e.equals(R) ? OptionalLong.of(1) : OptionalLong.empty();
    }

    private static boolean isLinear(Expr e) {
        boolean scaled = e instanceof Expr.Product
                && e.parts().stream()
                                .filter(part -> !(part instanceof Expr.Literal))
                                .count()
                        <= 1;
        return (scaled || e instanceof Expr.Sum || e instanceof Expr.Negation)
                ? e.parts().stream().allMatch(SameWeight::isLinear)
                : e.parts().isEmpty();
    }
}
