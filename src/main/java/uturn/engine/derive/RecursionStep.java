package uturn.engine.derive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.weight.FormulaReader;
import uturn.number.expression.Expr;

/**
 * Theorem 3.2 or 3.3 solved for one side, up or down the group: f^{σsᵢ}(x) = stay · f^σ(x) + move · f^σ(sᵢx). It is the
 * Noumi operator Tᵢ or its inverse, with the factor between F and f cancelled.
 *
 * @param from σ
 */
public record RecursionStep(SignedPermutation from, int i, int columns) {
    private static final Expr INNER_UP = FormulaReader.parse("q^k ((q - 1) y / (y - x))");
    private static final Expr INNER_DOWN = FormulaReader.parse("q^k ((q - 1) x / (y - x))");
    private static final Expr INNER_MOVE = FormulaReader.parse("q^k ((y - q x) / (y - x))");
    private static final Expr C = FormulaReader.parse("(r - nu t x) (r + x / nu) / (t (1 - x^2))");
    private static final Expr D = FormulaReader.parse("(r - nu t x) (r + x / nu) / (1 - x^2)");
    private static final Expr LAST_UP = FormulaReader.parse("(s^k / q) (1 - c)");
    private static final Expr LAST_DOWN = FormulaReader.parse("s^-k (q - d)");
    private static final Expr INVERTED = FormulaReader.parse("((1 - q x^2) / (x^2 - q)) ((s - x) / (1 - s x))^k");
    private static final Expr LAST_UP_MOVE = FormulaReader.parse("(s^k / q) c").times(INVERTED);
    private static final Expr LAST_DOWN_MOVE = FormulaReader.parse("s^-k d").times(INVERTED);

    public SignedPermutation to() {
        return from.times(i);
    }

    public boolean isAscent() {
        return from.isAscent(i);
    }

    public boolean isLast() {
        return i == from.n();
    }

    public Expr stay(List<Spectral> x) {
        return put(isLast() ? (isAscent() ? LAST_UP : LAST_DOWN) : isAscent() ? INNER_UP : INNER_DOWN, x);
    }

    public Expr move(List<Spectral> x) {
        return put(isLast() ? (isAscent() ? LAST_UP_MOVE : LAST_DOWN_MOVE) : INNER_MOVE, x);
    }

    /** What the letter in the coefficients of the last generator stands for, as a line of TeX. */
    public Optional<String> abbreviationTex() {
        return Optional.of((isAscent() ? "c=" : "d=")
                        + (isAscent() ? C : D)
                                .substitute(Map.of("x", Spectral.of(i).expr()))
                                .tex())
                .filter(any -> isLast());
    }

    /** The power of q in front of both coefficients of a swap. */
    public int powerOfQ() {
        return (from.at(i) > 0 ? 1 : 0) - (from.at(i + 1) > 0 ? 1 : 0) - (isAscent() ? 1 : 0);
    }

    /** T₂ or T₂⁻¹. */
    public String operatorTex() {
        return "T_{" + i + "}" + (isAscent() ? "" : "^{-1}");
    }

    private Expr put(Expr formula, List<Spectral> x) {
        Map<String, Expr> names = new HashMap<>(Map.of("x", x.get(i - 1).expr()));
        if (isLast()) {
            names.put("c", new Expr.Abbreviation(new Expr.Symbol("c"), C.substitute(names)));
            names.put("d", new Expr.Abbreviation(new Expr.Symbol("d"), D.substitute(names)));
            names.put("k", Expr.of(2L * columns));
        } else {
            names.put("y", x.get(i).expr());
            names.put("k", Expr.of(powerOfQ()));
        }
        return formula.substitute(names);
    }
}
