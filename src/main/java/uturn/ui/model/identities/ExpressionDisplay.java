package uturn.ui.model.identities;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import uturn.engine.formula.PaperForm;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Sketch;
import uturn.figure.Typeset;
import uturn.figure.lattice.EquationPicture;
import uturn.figure.lattice.FigureStyle;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.claim.Evaluation;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.model.parameter.Calculator;
import uturn.number.expression.LatexLines;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.work.Refusal;

/** Works out what is shown of an expression: its terms with its value, and on the later pages its formula. */
record ExpressionDisplay(
        Context context, FigureStyle style, Checker checker, ClaimLaw law, Case at, Last<List<String>> formulas) {
    private static final int LINES_ON_A_PAGE = 9;
    private static final double SIZE = 20;
    private static final double WIDEST = 330;

    /** The formula is not computed before its first page is asked for. */
    StatesDisplay.Page page(int wish) {
        Equation equation = law.equation(at);
        Comparison comparison = checker.compare(law, equation);
        Evaluation evaluation = new Evaluation(equation, context.setup().parameters(), checker.sums());
        List<String> value = comparison.sides().stream()
                .map(sides -> Typeset.words("value") + sides.left().equationTex(12))
                .toList();
        if (wish <= 0) {
            Calculator calculator =
                    comparison.sides().isPresent() ? context.brief().tied(equation.ties()) : context.brief();
            return page(
                    new EquationPicture(equation, comparison, calculator, checker.sums(), style).left(),
                    new Display.Caption(
                            Optional.of(comparison.outcome()).filter(any -> value.isEmpty()),
                            value.isEmpty() ? comparison.outcome().phrase(0) : "An expression",
                            StatementDisplay.trouble(comparison)
                                    .filter(any -> value.isEmpty())
                                    .orElse("Add = and a right side to make it a claim."),
                            value,
                            Optional.empty()),
                    2);
        }
        List<String> lines;
        try {
            lines = formulas.get(law, at, () -> LatexLines.lines(PaperForm.of(evaluation.formula(Set.of())), WIDEST));
        } catch (Refusal none) {
            return page(
                    Figure.text("\\cdots", 2 * SIZE, Ink.MUTED),
                    new Display.Caption(Optional.empty(), "No formula", Refusal.explain(none), value, Optional.empty()),
                    2);
        }
        int pages = (lines.size() + LINES_ON_A_PAGE - 1) / LINES_ON_A_PAGE;
        int page = Math.min(pages, wish);
        Sketch sketch = new Sketch();
        double y = 0;
        for (String line :
                lines.subList((page - 1) * LINES_ON_A_PAGE, Math.min(lines.size(), page * LINES_ON_A_PAGE))) {
            Figure text = Figure.text(line, SIZE, Ink.TEXT);
            sketch.add(text.at(0, y));
            y += text.height() + 0.5 * SIZE;
        }
        return page(
                sketch.figure(),
                new Display.Caption(
                        Optional.empty(),
                        "Its formula"
                                + (pages == 1
                                        ? ""
                                        : ", page " + NumberText.count(page) + " of " + NumberText.count(pages)),
                        "It is for generic values of the parameters.",
                        value,
                        Optional.empty()),
                pages + 1);
    }

    private static StatesDisplay.Page page(Figure figure, Display.Caption caption, int pages) {
        return new StatesDisplay.Page(figure, caption, pages, Optional.empty(), BigInteger.ZERO);
    }
}
