package uturn.figure.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import uturn.engine.derive.PolynomialLimit;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.model.weight.FormulaReader;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.text.NumberText;

/** A Laurent polynomial by its monomials, and for n = 2 also as dots on the weight lattice. */
public final class PolynomialPicture {
    private static final double SIZE = 20;
    private static final double WIDTH = 560;
    private static final int MOST_LINES = 7;
    private static final int LONGEST_COEFFICIENT = 330;
    private static final int SHORT_TERM = 7;
    private static final String PLUS = "\\;{+}\\;";
    private static final String MINUS = "\\;{-}\\;";
    private static final int FURTHEST = 12;
    private static final double DIAGRAM = 270;

    private PolynomialPicture() {}

    /** {@code name} is in TeX. Monomials with the same coefficient stand together, and have the same color in the diagram. */
    public static Figure of(String name, PolynomialLimit.ByMonomials polynomial, int n) {
        Map<Expr, List<List<Integer>>> groups = new LinkedHashMap<>();
        polynomial
                .coefficients()
                .forEach((exponents, coefficient) -> groups.computeIfAbsent(coefficient, any -> new ArrayList<>())
                        .add(exponents));
        int reach = polynomial.coefficients().keySet().stream()
                .flatMap(List::stream)
                .mapToInt(Math::abs)
                .max()
                .orElse(0);
        boolean diagram = n == 2 && reach <= FURTHEST;
        Figure sum = sum(name, groups, polynomial.coefficients().size(), diagram);
        return diagram ? Figure.column(List.of(sum, diagram(groups, Math.max(1, reach))), SIZE) : sum;
    }

    private static Figure sum(String name, Map<Expr, List<List<Integer>>> groups, int monomials, boolean colored) {
        Sketch sketch = new Sketch().add(new Mark.Text(name + "=\\;", 0, 0, SIZE, Mark.Align.RIGHT, Ink.TEXT, 0));
        double x = 0;
        int line = 0;

        int group = 0;
        for (Map.Entry<Expr, List<List<Integer>>> entry : groups.entrySet()) {
            List<String> pieces = pieces(FormulaReader.withQ(entry.getKey()), entry.getValue(), group == 0);
            // A short term stays on one line.
            for (String piece : pieces.size() <= SHORT_TERM ? List.of(String.join(" ", pieces)) : pieces) {
                double width = SIZE * Typeset.of(piece).width();
                if (x > 0 && x + width > WIDTH) {
                    x = 0;
                    line++;
                }
                if (line >= (colored ? MOST_LINES - 2 : 2 * MOST_LINES - 2)) {
                    return sketch.text(
                                    "\\cdots\\ "
                                            + Typeset.words(NumberText.count(monomials, "monomial")
                                                    + " in all. Copy it to have them."),
                                    0,
                                    1.9 * SIZE * line - 6,
                                    0.9 * SIZE,
                                    Mark.Align.LEFT,
                                    Ink.MUTED)
                            .figure();
                }
                sketch.add(new Mark.Text(
                        piece, x, 1.9 * SIZE * line, SIZE, Mark.Align.LEFT, colored ? ink(group) : Ink.TEXT, 0));
                x += width + 1;
            }
            group++;
        }
        return groups.isEmpty() ? Figure.text(name + "=0", SIZE, Ink.TEXT) : sketch.figure();
    }

    /** The places where a line may break are between the pieces. */
    private static List<String> pieces(Expr coefficient, List<List<Integer>> monomials, boolean first) {
        boolean negative = (coefficient instanceof Expr.Sum sum ? sum.terms().get(0) : coefficient).isNegative();
        Expr size = !negative
                ? coefficient
                : coefficient instanceof Expr.Sum sum
                        ? Expr.sum(sum.terms().stream().map(Expr::negate).toList())
                        : coefficient.negate();
        List<String> pieces = new ArrayList<>();
        String sign = negative ? (first ? "-" : MINUS) : first ? "" : PLUS;
        boolean one = size.equals(Expr.of(1));
        boolean bracket = monomials.size() > 1 && (negative || !one);
        List<Expr> terms = size instanceof Expr.Sum sum ? sum.terms() : one ? List.of() : List.of(size);
        for (int k = 0; k < Math.min(terms.size(), 200); k++) {
            Expr term = terms.get(k);
            String tex = (term.isNegative() ? term.negate() : term).tex();
            pieces.add((k == 0 ? sign + (terms.size() > 1 ? "(" : "") : term.isNegative() ? MINUS : PLUS)
                    + (tex.length() > LONGEST_COEFFICIENT ? "\\cdots" : tex)
                    + (terms.size() > 1 && k + 1 == terms.size() ? ")" : ""));
        }
        for (int k = 0; k < Math.min(monomials.size(), 200); k++) {
            Expr monomial = PolynomialLimit.ByMonomials.monomial(monomials.get(k));
            String start = k > 0 ? PLUS : (one ? sign : "\\,") + (bracket ? "(" : "");
            if (one || bracket || !monomial.equals(Expr.of(1))) {
                pieces.add(start + monomial.tex() + (bracket && k + 1 == monomials.size() ? ")" : ""));
            }
        }
        return pieces;
    }

    /** x₁ᵃx₂ᵇ is at (a, b). The lines are the mirrors of B₂. */
    private static Figure diagram(Map<Expr, List<List<Integer>>> groups, int reach) {
        double unit = DIAGRAM / (2.0 * reach + 1);
        double half = DIAGRAM / 2;
        Sketch sketch = new Sketch()
                .line(-half, -half, half, half, Ink.GRID.tint(60), 1)
                .line(-half, half, half, -half, Ink.GRID.tint(60), 1)
                .line(-half, 0, half, 0, Ink.GRID, 1)
                .line(0, -half, 0, half, Ink.GRID, 1)
                .text("x_1", half + 6, 0, 0.9 * SIZE, Mark.Align.LEFT, Ink.MUTED)
                .text("x_2", 0, -half - 12, 0.9 * SIZE, Mark.Align.CENTER, Ink.MUTED);
        for (int a = -reach; a <= reach; a++) {
            for (int b = -reach; b <= reach; b++) {
                sketch.add(new Mark.Disc(a * unit, -b * unit, 1.3, Ink.GRID, Ink.GRID, 1, 0));
            }
        }
        int group = 0;
        for (Map.Entry<Expr, List<List<Integer>>> entry : groups.entrySet()) {
            String coefficient = Notation.PLAIN.print(FormulaReader.withQ(entry.getKey()));
            for (List<Integer> at : entry.getValue()) {
                double radius = Math.min(13, 0.36 * unit);
                sketch.add(new Mark.Disc(at.get(0) * unit, -at.get(1) * unit, radius, ink(group), Ink.PAPER, 1, 0))
                        .spot(
                                Sketch.circle(at.get(0) * unit, -at.get(1) * unit, unit / 2),
                                new Target.Remark(),
                                Notation.PLAIN.print(PolynomialLimit.ByMonomials.monomial(at)) + " has the coefficient "
                                        + coefficient);
            }
            group++;
        }
        return sketch.figure();
    }

    private static Ink ink(int group) {
        return group < 8 ? Ink.path(group + 1, 8) : Ink.MUTED;
    }
}
