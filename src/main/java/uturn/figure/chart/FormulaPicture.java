package uturn.figure.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Typeset;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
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

    /** A long remaining polynomial is called {@code letter}, and written out below if it can still be read. */
    public static Figure of(String name, String letter, FactoredFormula formula) {
        boolean named = formula.terms() > SHORT;
        List<Expr> above = new ArrayList<>(formula.above());
        above.add(named ? new Expr.Symbol(letter) : formula.rest());
        List<String> numerator = factors(above);
        List<String> denominator = factors(formula.below());
        if (Stream.concat(numerator.stream(), denominator.stream())
                        .mapToInt(String::length)
                        .sum()
                > LONGEST) {
            return Figure.text(name + Typeset.words(" is too long to show. Copy it instead."), SIZE, Ink.MUTED);
        }
        Figure top = wrap(numerator, "\\,", "\\times\\,");
        Figure bottom = wrap(denominator, "\\,", "\\times\\,");
        Sketch sketch = new Sketch().text(name + "=", -10, -1.5, 1.2 * SIZE, Mark.Align.RIGHT, Ink.TEXT);
        double width = Math.max(top.width(), bottom.width());
        if (formula.below().stream().allMatch(Expr.of(1)::equals)) {
            sketch.add(top.at(0, -top.height() / 2));
        } else {
            sketch.add(top.at((width - top.width()) / 2, -top.height() - 7))
                    .line(0, 0, width, 0, Ink.TEXT, 1)
                    .add(bottom.at((width - bottom.width()) / 2, 7));
        }
        if (!named) {
            return sketch.figure();
        }
        Figure rest = Figure.text(
                letter
                        + Typeset.words(" is a polynomial of " + NumberText.count(formula.terms(), "term")
                                + ", too long to read here. Copy it instead."),
                SIZE,
                Ink.MUTED);
        if (formula.terms() <= MOST_TERMS) {
            String sum = letter + "=" + Notation.LATEX.print(formula.rest());
            rest = sum.length() > LONGEST
                    ? rest
                    : wrap(Pattern.compile(" (?=[-+] )").splitAsStream(sum).toList(), "", "{}");
        }
        return Figure.column(List.of(sketch.figure(), rest), SIZE);
    }

    private static List<String> factors(List<Expr> factors) {
        List<Expr> shown =
                factors.stream().filter(factor -> !factor.equals(Expr.of(1))).toList();
        return (shown.isEmpty() ? List.of(Expr.of(1)) : shown)
                .stream()
                        .map(factor -> factor instanceof Expr.Sum
                                ? "(" + Notation.LATEX.print(factor) + ")"
                                : factor.equals(Expr.of(-1)) && shown.size() > 1 ? "-" : Notation.LATEX.print(factor))
                        .toList();
    }

    private static Figure wrap(List<String> pieces, String between, String carry) {
        List<Figure> lines = new ArrayList<>();
        List<String> line = new ArrayList<>();
        double width = 0;
        for (int k = 0; k <= pieces.size(); k++) {
            double next = k == pieces.size()
                    ? Double.MAX_VALUE
                    : SIZE * (Typeset.of(pieces.get(k)).width() + 0.3);
            if (!line.isEmpty() && width + next > WIDTH) {
                lines.add(Figure.text((lines.isEmpty() ? "" : carry) + String.join(between, line), SIZE, Ink.TEXT));
                line.clear();
                width = 0;
            }
            if (k < pieces.size()) {
                line.add(pieces.get(k));
                width += next;
            }
        }
        return Figure.column(lines, 0.45 * SIZE);
    }
}
