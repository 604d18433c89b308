package uturn.engine.formula;

import java.util.ArrayList;
import java.util.List;
import uturn.model.weight.FormulaReader;
import uturn.number.expression.Expr;

/** Rewrites a product in r = √q as the paper would: (1 + r x)(1 − r x) is 1 − q x², and r³ is q r. */
final class Conjugates {

    private Conjugates() {}

    /** A minus sign in front goes into a difference, if there is one to take it. */
    static Expr quotientInQ(List<Expr> above, List<Expr> below) {
        List<Expr> top = inQ(above);
        List<Expr> bottom = inQ(below);
        boolean negative = Expr.product(top).isNegative();
        if (negative && (reverseOne(bottom) || reverseOne(top))) {
            top.add(0, Expr.of(-1));
        }
        Expr numerator = Expr.product(top);
        return numerator.isNegative()
                ? numerator.negate().over(Expr.product(bottom)).negate()
                : numerator.over(Expr.product(bottom));
    }

    private static boolean reverseOne(List<Expr> factors) {
        for (int k = factors.size() - 1; k >= 0; k--) {
            if (factors.get(k) instanceof Expr.Sum sum
                    && sum.terms().size() == 2
                    && sum.terms().get(1).isNegative()) {
                factors.set(
                        k, sum.terms().get(1).negate().plus(sum.terms().get(0).negate()));
                return true;
            }
        }
        return false;
    }

    private static List<Expr> inQ(List<Expr> factors) {
        List<Expr> rest = new ArrayList<>(factors);
        List<Expr> merged = new ArrayList<>();
        while (!rest.isEmpty()) {
            Expr factor = rest.remove(0);
            long times = factor instanceof Expr.Power power ? power.wholeExponent() : 1;
            if ((factor instanceof Expr.Power power ? power.base() : factor) instanceof Expr.Sum sum
                    && sum.terms().size() == 2) {
                Expr a = sum.terms().get(0);
                Expr b = sum.terms().get(1);
                if (rest.remove(a.plus(b.negate()).power(times))) {
                    factor = square(a).plus(square(b).negate()).power(times);
                }
            }
            merged.add(FormulaReader.withQ(factor));
        }
        return merged;
    }

    private static Expr square(Expr monomial) {
        if (monomial instanceof Expr.Literal literal) {
            return literal.times(literal);
        } else if (monomial instanceof Expr.Negation || monomial instanceof Expr.Product) {
            return Expr.product(
                    monomial.parts().stream().map(Conjugates::square).toList());
        }
        return monomial.power(2);
    }
}
