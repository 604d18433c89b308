package uturn.engine.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;

/** A product of irreducible formulas, each to a whole power. A cap's weight is left as the paper writes it, with φ. */
public record Factors(Rational constant, Map<Expr, Integer> powers) {
    public static final Factors ONE = new Factors(Rational.ONE, Map.of());

    /** What they all have: each factor to the least of its powers. What is left of each then has no denominator. */
    public static Factors shared(List<Factors> all) {
        List<Factors> nonzero =
                all.stream().filter(each -> each.constant.signum() != 0).toList();
        Map<Expr, Integer> least = new LinkedHashMap<>();
        nonzero.stream()
                .flatMap(each -> each.powers.keySet().stream())
                .distinct()
                .forEach(factor -> least.put(
                        factor,
                        nonzero.stream()
                                .mapToInt(each -> each.powers.getOrDefault(factor, 0))
                                .min()
                                .orElseThrow()));
        least.values().removeIf(power -> power == 0);
        boolean negative = !nonzero.isEmpty() && nonzero.stream().allMatch(each -> each.constant.signum() < 0);
        return new Factors(Rational.of(negative ? -1 : 1), least);
    }

    /** Times a power of the other. */
    public Factors times(Factors other, int exponent) {
        Map<Expr, Integer> all = new LinkedHashMap<>(powers);
        other.powers.forEach((factor, power) -> all.merge(factor, power * exponent, Integer::sum));
        all.values().removeIf(power -> power == 0);
        return new Factors(constant.multiply(other.constant.power(exponent)), all);
    }

    /** For reading: letters first, and q where r² would stand. */
    public Expr formula() {
        return formula(Expr.of(1));
    }

    /** Times a polynomial that is left as it is. */
    Expr formula(Expr rest) {
        List<Expr> above = new ArrayList<>(List.of(new Expr.Literal(Rational.of(constant.numerator()))));
        List<Expr> below = new ArrayList<>(List.of(new Expr.Literal(Rational.of(constant.denominator()))));
        powers.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<Expr, Integer> each) -> !(each.getKey() instanceof Expr.Symbol))
                        .thenComparing(each -> hasPhi(each.getKey()))
                        .thenComparing(each -> Notation.SAGE.print(each.getKey())))
                .forEach(each ->
                        (each.getValue() > 0 ? above : below).add(each.getKey().power(Math.abs(each.getValue()))));
        return SymbolicParameters.inQ(new FactoredFormula(above, rest, below));
    }

    /** With the factors that it is written in. */
    static Factors written(Expr e) {
        if (e instanceof Expr.Literal literal) {
            return new Factors(literal.value(), Map.of());
        } else if (e instanceof Expr.Negation negation) {
            return written(negation.operand()).times(new Factors(Rational.of(-1), Map.of()), 1);
        } else if (e instanceof Expr.Power power) {
            return ONE.times(written(power.base()), Math.toIntExact(power.wholeExponent()));
        } else if (e instanceof Expr.Product) {
            return e.parts().stream().map(Factors::written).reduce(ONE, (a, b) -> a.times(b, 1));
        }
        return new Factors(Rational.ONE, Map.of(e, 1));
    }

    static boolean hasPhi(Expr e) {
        return (e instanceof Expr.Abbreviation named && named.name() instanceof Expr.Call)
                || e.parts().stream().anyMatch(Factors::hasPhi);
    }
}
