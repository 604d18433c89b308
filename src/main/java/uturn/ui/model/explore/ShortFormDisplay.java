package uturn.ui.model.explore;

import java.util.Set;
import uturn.engine.derive.ShortForm;
import uturn.figure.chart.ShortFormPicture;
import uturn.number.expression.Notation;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;

/** F as a word in the Noumi operators. */
record ShortFormDisplay(Context context) implements FormulaDisplay {
    @Override
    public CanvasModel.Picture compute() {
        ShortForm form = form();
        return CanvasModel.Picture.of(
                ShortFormPicture.of(form),
                (form.isWhole()
                                ? ""
                                : "Only the start is shown. The word has " + NumberText.count(form.letters(), "letter")
                                        + ". ")
                        + "F is f times a factor: the paper’s F, without its square roots. Identities → Derive f applies the word step by step.");
    }

    /** Only LaTeX can write the operators, so other systems get f expanded. */
    @Override
    public String text(Notation notation) {
        return notation == Notation.LATEX
                ? ShortFormPicture.latex(form())
                : new ExpandedDisplay.Whole(context, Set.of()).text(notation);
    }

    private ShortForm form() {
        return ShortForm.of(context.boundary(), context.setup().parameters());
    }
}
