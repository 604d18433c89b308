package uturn.engine.formula;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import uturn.model.weight.FormulaReader;
import uturn.number.expression.Expr;
import uturn.number.expression.LatexLines;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;

/** A rational function as the paper would write it: in q where r² would stand, and with φ left whole. */
public final class PaperForm {
    private static final Expr R = new Expr.Symbol("r");

    private PaperForm() {}

    public static Expr of(FactoredFormula formula) {
        Factors known = Factors.written(Expr.product(formula.above()))
                .times(Factors.written(Expr.product(formula.below())), -1);
        Factors shorter = known;
        for (Expr phi : phis(formula)) {
            shorter = withWhole(phi, shorter);
        }
        return shorter.equals(known) ? SymbolicParameters.inQ(formula) : shorter.formula(formula.rest());
    }

    /** LaTeX is for people. Sage and Mathematica get the function in r alone, in lowest terms. */
    public static String print(FactoredFormula formula, Notation notation) {
        return notation == Notation.LATEX ? LatexLines.of(of(formula)) : formula.print(notation);
    }

    /** A cap at x has φ(1/(√q x)), and one at 1/x has φ(x/√q). Each has ν and t in its factors. */
    private static List<Expr> phis(FactoredFormula formula) {
        return Stream.concat(formula.above().stream(), formula.below().stream())
                .filter(factor -> !Factors.hasPhi(factor))
                .map(Expr::symbols)
                .filter(names -> names.containsAll(Set.of("nu", "t")))
                .flatMap(Set::stream)
                .filter(name -> name.matches("x\\d+"))
                .distinct()
                .sorted()
                .map(Expr.Symbol::new)
                .flatMap(x -> Stream.of(Expr.of(1).over(R.times(x)), x.over(R)))
                .map(FormulaReader::phi)
                .toList();
    }

    /** It takes out as many φ as there are all the factors for, so that the formula only gets shorter. */
    private static Factors withWhole(Expr phi, Factors product) {
        Factors parts = new Factorer(phi.symbols()).factored(phi);
        IntSummaryStatistics times = parts.powers().entrySet().stream()
                .filter(each -> each.getKey() instanceof Expr.Sum)
                .mapToInt(each -> product.powers().getOrDefault(each.getKey(), 0) / each.getValue())
                .summaryStatistics();
        int power = times.getMin() > 0 ? times.getMin() : Math.min(0, times.getMax());
        return product.times(parts, -power).times(Factors.written(phi), power);
    }
}
