package uturn.model.weight;

import java.util.List;
import java.util.Map;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.number.expression.Expr;

/**
 * A Noumi operator Tᵢ, or its inverse, at one point: (T F)(x) = stay·F(x) + move·F(sᵢx).
 *
 * <p>Here F is the paper's F without its factor ∏ √((xⱼ² − q)/(1 − q xⱼ²)). Principal roots would break
 * g(1/x) = 1/g(x), which Tₙ needs. Divided out, that factor leaves a rational one in Tₙ, and all stays exact.
 */
public record Noumi(Expr stay, Expr move) {
    private static final Expr INNER = FormulaReader.parse("(y - q x) / (y - x)");
    private static final Expr LAST = FormulaReader.parse("(1 - nu t x / r) (1 + x / (nu r)) / (1 - x^2)");
    private static final Expr ROOTS = FormulaReader.parse("(1 - q x^2) / (x^2 - q)");
    private static final Expr PER_VERTEX = FormulaReader.parse("(1 - s x) / (s - x)");
    private static final Expr CONSTANT = FormulaReader.parse("q^a s^b (t / q)^c");

    public static Noumi of(int i, boolean inverse, List<Spectral> x) {
        return at(i, inverse, Spectral.formulas(x));
    }

    /** At a point whose entries are any formulas. */
    public static Noumi at(int i, boolean inverse, List<Expr> x) {
        boolean last = i == x.size();
        Map<String, Expr> names = Map.of("x", x.get(i - 1), "y", x.get(last ? i - 1 : i));
        Expr ratio = (last ? LAST : INNER).substitute(names);
        Expr move = last ? ratio.times(ROOTS.substitute(names)) : ratio;
        Expr eigenvalue = eigenvalue(last);
        // (T − λ)(T + 1) = 0 gives T⁻¹ = (T − λ + 1)/λ.
        return inverse
                ? new Noumi(Expr.of(1).plus(ratio.negate()).over(eigenvalue), move.over(eigenvalue))
                : new Noumi(eigenvalue.plus(ratio.negate()), move);
    }

    /** The λ in (Tᵢ − λ)(Tᵢ + 1) = 0. */
    public static Expr eigenvalue(boolean last) {
        Expr q = new Expr.Symbol("q");
        return last ? new Expr.Symbol("t").over(q) : q;
    }

    /** F divided by f. */
    public static Expr normalization(Boundary boundary, List<Spectral> x) {
        return x.stream()
                .map(each -> perVertex(each).power(boundary.columns()))
                .reduce(constant(boundary), Expr::times);
    }

    /** What each column gives to the normalization. */
    public static Expr perColumn(SignedPermutation sigma, List<Expr> x) {
        return x.stream()
                .map(each -> PER_VERTEX.substitute(Map.of("x", each)))
                .reduce(
                        new Expr.Symbol("s")
                                .power(-2
                                        * sigma.entries().stream()
                                                .filter(color -> color < 0)
                                                .count()),
                        Expr::times);
    }

    /** The part of the normalization that comes once for each vertex of a Γ row. */
    public static Expr perVertex(Spectral x) {
        return PER_VERTEX.substitute(Map.of("x", x.expr()));
    }

    /** The part of the normalization that does not depend on x. */
    public static Expr constant(Boundary boundary) {
        return constant(boundary.sigma(), boundary.columns());
    }

    public static Expr constant(SignedPermutation sigma, int columns) {
        long ofQ = sigma.length();
        long negatives = 0;
        for (int j = 1; j <= sigma.n(); j++) {
            ofQ += sigma.at(j) > 0 ? sigma.n() - j : 0;
            negatives += sigma.at(j) < 0 ? 1 : 0;
        }
        return CONSTANT.substitute(
                Map.of("a", Expr.of(ofQ), "b", Expr.of(-2 * negatives * columns), "c", Expr.of(negatives)));
    }
}
