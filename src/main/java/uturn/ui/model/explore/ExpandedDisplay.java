package uturn.ui.model.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import uturn.engine.formula.PaperForm;
import uturn.engine.formula.SymbolicParameters;
import uturn.figure.Figure;
import uturn.figure.chart.FormulaPicture;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;
import uturn.ui.model.Context;
import uturn.ui.model.Request;
import uturn.ui.model.StateChoice;

/**
 * f and the selected state's weight as rational functions. The weight is shown even while f is out of reach.
 *
 * @param numbers the parameters that are put in
 * @param problem why there is no {@code f}, or empty if it is still to come
 * @param inPlaceOfShort whether the short form was asked for, and does not apply
 */
record ExpandedDisplay(
        StateChoice choice, Set<String> numbers, Optional<FactoredFormula> f, String problem, boolean inPlaceOfShort)
        implements FormulaDisplay {
    /** f alone. */
    record Whole(Context context, Set<String> numbers) implements Request<FactoredFormula> {
        @Override
        public FactoredFormula compute() {
            return new SymbolicParameters(context.setup().parameters(), numbers).readable(context.solver());
        }

        String text(Notation notation) {
            return new SymbolicParameters(context.setup().parameters(), numbers).print(context.solver(), notation);
        }
    }

    @Override
    public CanvasModel.Picture compute() {
        SymbolicParameters symbols =
                new SymbolicParameters(choice.context().setup().parameters(), numbers);

        List<Figure> figures = new ArrayList<>(List.of(FormulaPicture.of("w", symbols.readable(choice.state()))));
        f.ifPresent(whole -> figures.add(0, FormulaPicture.of("f", whole)));
        String remark = (inPlaceOfShort ? "The short form assumes the paper’s weights, so f is written out. " : "")
                + "w is the selected state’s weight.  "
                + symbols.remark().map(text -> text + " ").orElse("")
                + (f.isPresent() ? "" : whyNoF());
        return CanvasModel.Picture.of(Figure.column(figures, 44), remark.strip());
    }

    @Override
    public String text(Notation notation) {
        return f.filter(any -> notation == Notation.LATEX)
                .map(shown -> PaperForm.print(shown, notation))
                .orElseGet(() -> new Whole(choice.context(), numbers).text(notation));
    }

    private String whyNoF() {
        return problem.isEmpty()
                ? "f is being computed. Keeping parameters as numbers makes it quicker."
                : "f is not shown. " + problem;
    }
}
