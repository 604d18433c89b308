package uturn.figure.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import uturn.engine.formula.PaperForm;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.ProductPicture;
import uturn.figure.Sketch;
import uturn.figure.Typeset;
import uturn.model.weight.FormulaReader;
import uturn.number.expression.Expr;
import uturn.number.expression.LatexLines;
import uturn.number.expression.Phrase;
import uturn.number.symbolic.FactoredFormula;
import uturn.number.text.NumberText;

/** A rational function, broken into lines that can be read. */
public final class FormulaPicture {
    private static final double WIDTH = 640;
    private static final double SIZE = 19;
    private static final int MOST_TERMS = 48;
    private static final int LONGEST = 4000;
    private static final int SHORT = 4;

    private FormulaPicture() {}

    public static Figure of(String name, Expr product) {
        if (product.tex().length() > LONGEST) {
            return Figure.text(name + Typeset.words(" is too long to show. Copy it instead."), SIZE, Ink.MUTED);
        }
        Figure formula = new ProductPicture(SIZE, WIDTH, Ink.TEXT).of(product);
        return new Sketch()
                .text(name + "=", formula.bounds().getX() - 10, -1.5, 1.2 * SIZE, Mark.Align.RIGHT, Ink.TEXT)
                .add(formula)
                .figure();
    }

    /** A long remaining polynomial is called P, and written out below if it can still be read. */
    public static Figure of(String name, FactoredFormula formula) {
        if (formula.terms() <= SHORT) {
            return of(name, PaperForm.of(formula));
        }
        Set<String> taken = new HashSet<>(formula.expr().symbols());
        // A letter of the user's weights may be P too.
        Expr letter = new Expr.Symbol(Stream.of("P", "Q", "U", "V", "W")
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElse("P"));
        taken.addAll(letter.symbols());
        List<Figure> parts = new ArrayList<>(
                List.of(of(name, PaperForm.of(new FactoredFormula(formula.above(), letter, formula.below())))));
        if (formula.terms() <= MOST_TERMS && formula.rest().tex().length() <= LONGEST) {
            parts.add(Figure.column(
                    new LatexLines(10 * WIDTH / SIZE, taken::contains)
                                    .lines(Phrase.equation(
                                            letter.phrase(),
                                            FormulaReader.withQ(formula.rest()).phrase()))
                                    .stream()
                                    .map(line -> Figure.text(line, SIZE, Ink.TEXT))
                                    .toList(),
                    0.45 * SIZE));
        } else {
            parts.add(Figure.text(
                    letter.tex()
                            + Typeset.words(" is a polynomial of " + NumberText.count(formula.terms(), "term")
                                    + ", too long to read here. Copy it instead."),
                    SIZE,
                    Ink.MUTED));
        }
        return Figure.column(parts, SIZE);
    }
}
