package uturn.identity.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.SymbolicParameters;
import uturn.identity.law.Quantity;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Weight;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;

/** A product of irreducible formulas, each to a whole power. A cap's weight is left as the paper writes it, with φ. */
public record Factors(Rational constant, Map<Expr, Integer> powers) {
    public static final Factors ONE = new Factors(Rational.ONE, Map.of());

    /** Factors the weights of states. It keeps what it has factored, and serves one thread. */
    public static final class Factorer {
        private final SymbolicParameters symbols;
        private final Map<String, Expr> ties;
        private final Map<Expr, Factors> known = new HashMap<>();

        public Factorer(Parameters parameters, Map<String, Expr> ties) {
            symbols = new SymbolicParameters(new KeptValues(parameters, Set.of(), ties));
            this.ties = ties;
        }

        /** Its weight. A state of F has the factor between f and F too. */
        public Factors of(Summand summand) {
            Map<String, Expr> rows = new HashMap<>();
            if (summand.term().quantity() instanceof Quantity.Shifted shifted) {
                IntStream.range(0, shifted.x().size())
                        .forEach(k -> rows.put("x" + (k + 1), shifted.x().get(k)));
            }
            Factors product = of(summand.term().normalization());
            for (Map.Entry<Weight, Integer> factor : summand.factors().entrySet()) {
                product = product.times(
                        of(symbols.point().tables().formula(factor.getKey()).substitute(rows)), factor.getValue());
            }
            return product;
        }

        private Factors of(Expr formula) {
            Factors found = known.get(formula);
            if (found == null) {
                found = ties.isEmpty() && hasPhi(formula) ? written(formula) : factored(formula);
                known.put(formula, found);
            }
            return found;
        }

        private Factors factored(Expr formula) {
            FactoredFormula whole = symbols.formula(symbols.point().value(formula));
            return written(Expr.product(whole.above()))
                    .times(written(whole.rest()), 1)
                    .times(written(Expr.product(whole.below())), -1);
        }
    }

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
        List<Expr> above = new ArrayList<>(List.of(new Expr.Literal(Rational.of(constant.numerator()))));
        List<Expr> below = new ArrayList<>(List.of(new Expr.Literal(Rational.of(constant.denominator()))));
        powers.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<Expr, Integer> each) -> !(each.getKey() instanceof Expr.Symbol))
                        .thenComparing(each -> hasPhi(each.getKey()))
                        .thenComparing(each -> Notation.SAGE.print(each.getKey())))
                .forEach(each ->
                        (each.getValue() > 0 ? above : below).add(each.getKey().power(Math.abs(each.getValue()))));
        return SymbolicParameters.inQ(new FactoredFormula(above, Expr.of(1), below));
    }

    /** With the factors that it is written in. */
    private static Factors written(Expr e) {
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

    private static boolean hasPhi(Expr e) {
        return e instanceof Expr.Abbreviation || e.parts().stream().anyMatch(Factors::hasPhi);
    }
}
