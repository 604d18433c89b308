package uturn.number.symbolic;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        constant = startsWithMinus(value.rest, names) ? constant.negate() : constant;
        for (Map.Entry<MultivariatePolynomial<BigInteger>, Integer> factor : factors) {
            int exponent = factor.getValue();
            (exponent > 0 ? above : below)
                    .add(polynomial(Polynomial.of(factor.getKey()), names).power(Math.abs(exponent)));
            constant = startsWithMinus(Polynomial.of(factor.getKey()), names) && exponent % 2 != 0
                    ? constant.negate()
                    : constant;
        }
        above.add(0, new Expr.Literal(Rational.of(constant.numerator())));
        below.add(0, new Expr.Literal(Rational.of(constant.denominator())));
        return new FactoredFormula(List.copyOf(above), rest, List.copyOf(below));
    }

    /** The terms of {@link #rest}. */
    public int terms() {
        return rest instanceof Expr.Sum sum ? sum.terms().size() : 1;
    }

    public FactoredFormula substitute(Map<String, Expr> meanings) {
        UnaryOperator<List<Expr>> each = factors ->
                factors.stream().map(factor -> factor.substitute(meanings)).toList();
        return new FactoredFormula(each.apply(above), rest.substitute(meanings), each.apply(below));
    }

    public Expr expr() {
        return ExprBuilder.product(above).times(rest).over(ExprBuilder.product(below));
    }

    /** A letter that had to be renamed is explained in a comment, on a second line. */
    public String print(Notation notation) {

        if (notation != Notation.SAGE || !(rest instanceof Expr.Sum sum) || terms() <= LONGEST_FLAT_SUM) {
            Expr whole = expr();
            return notation.print(whole)
                    + notation.renamings(whole)
                            .map(remark -> "\n(* " + remark + " *)")
                            .orElse("");
        }
        List<Expr> groups = new ArrayList<>();
        for (int start = 0; start < terms(); start += LONGEST_FLAT_SUM) {
            groups.add(new Expr.Sum(sum.terms().subList(start, Math.min(terms(), start + LONGEST_FLAT_SUM))));
        }
        return notation.print(new FactoredFormula(above, new Expr.Sum(groups), below).expr());
    }

    /** From the lowest term up, as the paper writes 1 − s·x, and with a plus first. */
    private static Expr polynomial(Polynomial polynomial, List<String> names) {
        boolean flip = startsWithMinus(polynomial, names);
        Map<Integer, Expr> powers = new HashMap<>();
        List<Expr> terms = new ArrayList<>();
        for (int term : inOrder(polynomial, names).toList()) {
            List<Expr> parts = new ArrayList<>();
            Rational coefficient = Rational.of(polynomial.coefficient(term));
            parts.add(new Expr.Literal(flip ? coefficient.negate() : coefficient));
            for (int k = 0; k < names.size(); k++) {
                if (polynomial.exponent(term, k) > 0) {
                    parts.add(powers.computeIfAbsent(
                            polynomial.exponent(term, k) * names.size() + k,
                            key -> new Expr.Symbol(names.get(key % names.size())).power(key / names.size())));
                }
            }
            terms.add(ExprBuilder.product(parts));
        }
        return ExprBuilder.sum(terms);
    }

    private static boolean startsWithMinus(Polynomial polynomial, List<String> names) {
        int[] degrees = degrees(polynomial, names);
        int first = 0;
        for (int term = 1; term < degrees.length; term++) {
            first = degrees[term] <= degrees[first] ? term : first;
        }
        return polynomial.coefficient(first).signum() < 0;
    }

    /** By rising degree, and then with the first variables first. */
    private static Stream<Integer> inOrder(Polynomial polynomial, List<String> names) {
        int[] degrees = degrees(polynomial, names);
        return IntStream.range(0, degrees.length)
                .mapToObj(k -> degrees.length - 1 - k)
                .sorted(Comparator.comparingInt(term -> degrees[term]));
    }

    private static int[] degrees(Polynomial polynomial, List<String> names) {
        int[] degrees = new int[polynomial.size()];
        for (int k = 0; k < names.size(); k++) {
            for (int term = 0; term < degrees.length; term++) {
                degrees[term] += polynomial.exponent(term, k);
            }
        }
        return degrees;
    }
}
