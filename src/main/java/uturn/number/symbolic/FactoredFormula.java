package uturn.number.symbolic;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.number.expression.ExprBuilder;
import uturn.number.expression.Notation;

/**
 * A rational function in lowest terms, ready to print: the product of {@code above} and {@code rest}, over the product
 * of {@code below}.
 *
 * @param rest the polynomial that is left when the common factors are pulled out
 */
public record FactoredFormula(List<Expr> above, Expr rest, List<Expr> below) {
    /** Python, and so Sage, overflows its stack on one flat sum of a few thousand terms. */
    private static final int LONGEST_FLAT_SUM = 200;

    static FactoredFormula of(RationalFunction value, List<String> names) {
        List<Expr> above = new ArrayList<>();
        List<Expr> below = new ArrayList<>();
        Rational constant = value.constant;
        List<Map.Entry<MultivariatePolynomial<BigInteger>, Integer>> factors =
                new ArrayList<>(value.factors.entrySet());
        factors.sort(Comparator.comparingInt((Map.Entry<MultivariatePolynomial<BigInteger>, Integer> f) ->
                        f.getKey().size())
                .thenComparing(Map.Entry::getKey, Comparator.reverseOrder()));
        Expr rest = value.rest.isOne() ? Expr.of(1) : polynomial(value.rest, names);
        constant = startsWithMinus(value.rest) ? constant.negate() : constant;
        for (Map.Entry<MultivariatePolynomial<BigInteger>, Integer> factor : factors) {
            int exponent = factor.getValue();
            (exponent > 0 ? above : below)
                    .add(polynomial(factor.getKey(), names).power(Math.abs(exponent)));
            constant = startsWithMinus(factor.getKey()) && exponent % 2 != 0 ? constant.negate() : constant;
        }
        above.add(0, new Expr.Literal(Rational.of(constant.numerator())));
        below.add(0, new Expr.Literal(Rational.of(constant.denominator())));
        return new FactoredFormula(List.copyOf(above), rest, List.copyOf(below));
    }

    /** The terms of {@link #rest}. */
    public int terms() {
        return rest instanceof Expr.Sum sum ? sum.terms().size() : 1;
    }

    public Expr expr() {
        return ExprBuilder.product(above).times(rest).over(ExprBuilder.product(below));
    }

    public String print(Notation notation) {
        if (notation == Notation.LATEX) {
            return LatexLines.of(this);
        }
        if (notation != Notation.SAGE || !(rest instanceof Expr.Sum sum) || terms() <= LONGEST_FLAT_SUM) {
            return notation.print(expr());
        }
        List<Expr> groups = new ArrayList<>();
        for (int start = 0; start < terms(); start += LONGEST_FLAT_SUM) {
            groups.add(new Expr.Sum(sum.terms().subList(start, Math.min(terms(), start + LONGEST_FLAT_SUM))));
        }
        return notation.print(new FactoredFormula(above, new Expr.Sum(groups), below).expr());
    }

    /** From the lowest term up, as the paper writes 1 − s·x, and with a plus first. */
    private static Expr polynomial(MultivariatePolynomial<BigInteger> polynomial, List<String> names) {
        boolean flip = startsWithMinus(polynomial);
        List<Expr> terms = new ArrayList<>();
        for (Monomial<BigInteger> term : inOrder(polynomial)) {
            List<Expr> parts = new ArrayList<>();
            parts.add(new Expr.Literal(
                    Rational.of(RationalFunctionField.plain(flip ? term.coefficient.negate() : term.coefficient))));
            for (int k = 0; k < names.size(); k++) {
                parts.add(new Expr.Symbol(names.get(k)).power(term.exponents[k]));
            }
            terms.add(ExprBuilder.product(parts));
        }
        return ExprBuilder.sum(terms);
    }

    private static boolean startsWithMinus(MultivariatePolynomial<BigInteger> polynomial) {
        return inOrder(polynomial).get(0).coefficient.signum() < 0;
    }

    private static List<Monomial<BigInteger>> inOrder(MultivariatePolynomial<BigInteger> polynomial) {
        List<Monomial<BigInteger>> terms = new ArrayList<>(polynomial.collection());
        Collections.reverse(terms);
        terms.sort(Comparator.comparingInt(term -> term.totalDegree));
        return terms;
    }
}
