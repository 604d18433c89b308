package uturn.figure.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.engine.derive.RecursionStep;
import uturn.engine.derive.ShortForm;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Typeset;
import uturn.model.boundary.Colors;
import uturn.number.expression.Expr;

/** The short form of f, with the operators that it uses. */
public final class ShortFormPicture {
    private static final double SIZE = 20;
    private static final int LETTERS_A_LINE = 14;

    private ShortFormPicture() {}

    public static Figure of(ShortForm form) {
        Sketch sketch = new Sketch();
        double y = 0;
        for (List<String> line : equations(form)) {
            y = put(sketch, line, y, SIZE, Ink.TEXT) + 0.5 * SIZE;
        }
        y += 0.8 * SIZE;
        for (List<String> line : definitions(form)) {
            y = put(sketch, line, y, 0.8 * SIZE, Ink.MUTED) + 0.35 * SIZE;
        }
        return sketch.figure();
    }

    /** For a paper. It needs amsmath. */
    public static String latex(ShortForm form) {
        return Stream.concat(equations(form).stream(), definitions(form).stream())
                .map(line -> line.get(0) + " &" + line.get(1))
                .collect(Collectors.joining(" \\\\\n", "\\begin{aligned}\n", "\n\\end{aligned}"));
    }

    /** Each line is what stands left of the equals sign, and the rest. */
    private static List<List<String>> equations(ShortForm form) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("f_\\mu^\\sigma", "=" + form.scaleTex() + "F_\\mu^\\sigma"));
        List<String> letters = new ArrayList<>(
                form.word().stream().map(RecursionStep::operatorTex).toList());
        if (form.letters() > letters.size()) {
            letters.add(0, "\\cdots");
        }
        for (int k = 0; k < letters.size(); k += LETTERS_A_LINE) {
            boolean last = k + LETTERS_A_LINE >= letters.size();
            lines.add(List.of(
                    k == 0 ? "F_\\mu^\\sigma" : "",
                    (k == 0 ? "=" : "\\quad ")
                            + String.join("\\,", letters.subList(k, Math.min(letters.size(), k + LETTERS_A_LINE)))
                            + (last ? "\\,F_\\mu^{\\sigma_0}" : "")));
        }
        String constant =
                form.constant().equals(Expr.of(1)) ? "" : form.constant().tex() + "\\cdot ";
        for (int k = 0; k < form.pairs().size(); k++) {
            Expr pair = form.pairs().get(k);
            lines.add(List.of(
                    k > 0 ? "" : letters.isEmpty() ? "F_\\mu^\\sigma" : "F_\\mu^{\\sigma_0}",
                    (k == 0 ? "=" + constant : "\\quad\\times ")
                            + (pair.isNegative() ? "\\left(" + pair.tex() + "\\right)" : pair.tex())
                            + (k + 1 == form.pairs().size()
                                            && k + 1 < form.boundary().n()
                                    ? "\\times\\cdots"
                                    : "")));
        }
        return lines;
    }

    private static List<List<String>> definitions(ShortForm form) {
        int n = form.boundary().n();
        List<List<String>> lines = new ArrayList<>();
        if (form.letters() > 0) {
            String entries = form.start().entries().stream()
                    .limit(16)
                    .map(Colors::tex)
                    .collect(Collectors.joining(",", "[", n > 16 ? ",\\ldots]" : "]"));
            lines.add(List.of("\\sigma_0", "=" + entries + Typeset.words(", which has a single state")));
        }
        boolean whole = form.word().size() == form.letters();
        if (!whole || form.word().stream().anyMatch(step -> !step.isLast())) {
            lines.add(List.of("T_ig", "=q\\,g+\\frac{x_{i+1}-qx_i}{x_{i+1}-x_i}\\,(s_ig-g)"));
        }
        if (!whole || form.word().stream().anyMatch(RecursionStep::isLast)) {
            lines.add(List.of(
                    "T_{" + n + "}g",
                    "=\\frac{t}{q}\\,g+\\frac{(\\sqrt{q}-\\nu tx_N)(\\sqrt{q}+x_N/\\nu)}{q\\,(1-x_N^2)}\\left(\\frac{1-qx_N^2}{x_N^2-q}\\,s_Ng-g\\right)"
                            .replace("N", "{" + n + "}")));
        }
        return lines;
    }

    /** Returns where the line ends. */
    private static double put(Sketch sketch, List<String> line, double top, double size, Ink ink) {
        Typeset right = Typeset.of(line.get(1));
        double baseline = top + size * right.height();
        if (!line.get(0).isEmpty()) {
            sketch.add(new Mark.Text(line.get(0), 0, baseline, size, Mark.Align.RIGHT, ink, 0));
        }
        sketch.add(new Mark.Text(line.get(1), 0.28 * size, baseline, size, Mark.Align.LEFT, ink, 0));
        return baseline + size * right.depth();
    }
}
