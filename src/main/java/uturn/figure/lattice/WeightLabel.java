package uturn.figure.lattice;

import java.util.ArrayList;
import java.util.List;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;

/** A vertex's weight as a label that fits between two lines of the grid. {@code height} is the share of a row that it may take. */
record WeightLabel(List<String> lines, Ink ink, double height) {

    /** A complex number takes two lines, so that it need not shrink to half the size. */
    static WeightLabel of(CertifiedValue value) {
        boolean real = value.im(3).isZero();
        String tex = value.number().equals(Rational.ONE) ? "1" : value.tex(real ? 3 : 2);
        int sign = lastSign(tex);
        return new WeightLabel(
                sign > 0 ? List.of(tex.substring(0, sign), tex.substring(sign)) : List.of(tex),
                value.number().equals(Rational.ONE)
                        ? Ink.MUTED
                        : real && !value.re(3).negative() ? Ink.TEXT : Ink.ALERT,
                0.44);
    }

    static WeightLabel of(Expr formula) {
        return new WeightLabel(
                List.of(QuantityPicture.shortened(formula.tex())),
                formula.equals(Expr.of(1)) ? Ink.MUTED : Ink.TEXT,
                0.62);
    }

    boolean isOne() {
        return ink.equals(Ink.MUTED);
    }

    Figure fitted(int power, double size, double widest, double highest) {
        List<String> shown = new ArrayList<>(lines);
        if (power != 1) {
            boolean bare = lines.size() == 1 && lines.get(0).matches("[\\d.]+");
            int last = shown.size() - 1;
            shown.set(0, (bare ? "" : "(") + shown.get(0));
            shown.set(last, shown.get(last) + (bare ? "" : ")") + "^{" + power + "}");
        }
        Figure label = Figure.column(
                shown.stream()
                        .map(line -> Figure.text(line, (isOne() ? 0.8 : 0.85) * size, ink))
                        .toList(),
                0.15 * size);
        return label.scaled(Math.min(1, Math.min(widest / label.width(), highest / label.height())));
    }

    /** Where the last plus or minus outside an exponent stands, or 0. */
    private static int lastSign(String tex) {
        int depth = 0;
        for (int k = tex.length() - 1; k > 0; k--) {
            char c = tex.charAt(k);
            depth += c == '}' ? 1 : c == '{' ? -1 : 0;
            if (depth == 0 && (c == '+' || c == '-')) {
                return k;
            }
        }
        return 0;
    }
}
