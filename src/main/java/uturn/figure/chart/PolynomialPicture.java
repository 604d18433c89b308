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
import uturn.number.expression.LatexLines;
import uturn.number.expression.Notation;
import uturn.number.text.NumberText;

/** A Laurent polynomial by its monomials, and for n = 2 also as dots on the weight lattice. */
public final class PolynomialPicture {
    private static final double SIZE = 20;
    private static final double WIDTH = 560;
    private static final int MOST_LINES = 7;
    private static final int LONGEST_TERM = 900;
    private static final int MOST_SHOWN = 200;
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
            for (String piece : terms(FormulaReader.withQ(entry.getKey()), entry.getValue(), group == 0)) {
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

    /** A line breaks only between terms, so a long bracket is dealt out over several. */
    private static List<String> terms(Expr coefficient, List<List<Integer>> monomials, boolean first) {
        List<String> terms = new ArrayList<>();
        List<Expr> shown = monomials.stream()
                .limit(MOST_SHOWN)
                .map(PolynomialLimit.ByMonomials::monomial)
                .toList();
        List<Expr> parts = coefficient instanceof Expr.Sum ? coefficient.parts() : List.of(coefficient);
        for (List<Expr> some : runs(parts.stream().limit(MOST_SHOWN).toList())) {
            boolean negative = some.get(0).isNegative();
            Expr size = Expr.sum(
                    some.stream().map(part -> negative ? part.negate() : part).toList());
            for (List<Expr> others : runs(shown)) {
                Expr term = size.times(Expr.sum(others));
                String tex = (negative ? new Expr.Product(List.of(term)) : term).tex();
                boolean leads = first && terms.isEmpty();
                terms.add((negative ? (leads ? "-" : MINUS) : leads ? "" : PLUS)
                        + (tex.length() > LONGEST_TERM ? "\\cdots" : tex));
            }
        }
        return terms;
    }

    /** Each fills little more than half a line. */
    private static List<List<Expr>> runs(List<Expr> terms) {
        List<List<Expr>> runs = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Expr term : terms) {
            double width = SIZE / 10 * LatexLines.width(term.phrase()) + SIZE;
            if (used + width > 0.62 * WIDTH) {
                runs.add(new ArrayList<>());
                used = 0;
            }
            runs.get(runs.size() - 1).add(term);
            used += width;
        }
        return runs;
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
