package uturn.engine.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import uturn.engine.formula.SymbolicParameters;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Parameters;
import uturn.model.state.State;
import uturn.model.weight.Noumi;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Field;
import uturn.number.expression.Expr;
import uturn.number.symbolic.RationalFunction;

/**
 * f as a word in the Noumi operators, applied to a product. It is short at any size, and takes no sum over states.
 *
 * @param word the operators that are applied first, as many as can be read, as they are written: the one that is applied first is on the right
 * @param constant the part of F^σ₀ that depends on no x
 * @param pairs what the first pairs of rows give to F^σ₀, each in its own xᵢ
 */
public record ShortForm(
        Boundary boundary,
        SignedPermutation start,
        List<RecursionStep> word,
        int letters,
        Expr constant,
        List<Expr> pairs) {
    private static final int MOST_LETTERS = 36;
    private static final int MOST_PAIRS = 6;

    public static ShortForm of(Boundary boundary, Parameters parameters) {
        parameters.weights().requirePapers("The short form");
        Derivation derivation = new Derivation(boundary, List.of());
        Boundary start = derivation.start();
        List<RecursionStep> steps = new ArrayList<>(derivation.steps(MOST_LETTERS));
        Collections.reverse(steps);
        return new ShortForm(
                boundary,
                start.sigma(),
                steps,
                derivation.word().size(),
                Noumi.constant(start),
                pairs(start, boundary.columns()));
    }

    /**
     * What each of the first pairs of rows gives to the weight of a single state, times a power of (1 − s x)/(s − x). That
     * is 0 for f, and L for F.
     */
    public static List<Expr> pairs(Boundary start, int power) {
        Map<Weight, Integer> factors = State.direct(start).factors();
        int shown = Math.min(start.n(), MOST_PAIRS);
        SymbolicParameters symbols = new SymbolicParameters(Parameters.standard(shown), Set.of());
        Field<RationalFunction> field = symbols.point().field();
        List<Expr> pairs = new ArrayList<>();
        for (Spectral x : Spectral.upTo(shown)) {
            RationalFunction product = field.power(symbols.point().value(Noumi.perVertex(x)), power);
            for (Map.Entry<Weight, Integer> factor : factors.entrySet()) {
                if (factor.getKey().x().equals(x) && factor.getKey().cell().table() != Table.CAP) {
                    product = field.multiply(product, field.power(symbols.weight(factor.getKey()), factor.getValue()));
                }
            }
            // The cap is left as the paper writes it, with φ.
            int color = start.sigma().at(x.index());
            pairs.add(WeightTables.PAPER
                    .formula(Weight.cap(x, color, -color))
                    .times(SymbolicParameters.inQ(symbols.formula(product))));
        }
        return pairs;
    }

    /** Whether nothing is left out. */
    public boolean isWhole() {
        return word.size() == letters && pairs.size() == boundary.n();
    }

    /** f divided by F. */
    public String scaleTex() {
        Expr constant = Expr.of(1).over(Noumi.constant(boundary));
        return (constant.equals(Expr.of(1)) ? "" : constant.tex()) + "\\prod_{j=1}^{" + boundary.n()
                + "}\\left(\\frac{s-x_j}{1-sx_j}\\right)^{" + boundary.columns() + "}";
    }
}
