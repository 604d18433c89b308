package uturn.figure.lattice;

import java.util.ArrayList;
import java.util.List;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Rational;

/** A vertex's weight as a label that fits between two lines of the grid. */
final class WeightLabel {
    private WeightLabel() {}

    /** A complex number takes two lines, so that it need not shrink to half the size. */
    static Figure of(CertifiedValue value, int power, double size, double width, double height) {
        if (value.number().equals(Rational.ONE)) {
            return Figure.text("1", 0.8 * size, Ink.MUTED);
        }
        boolean real = value.im(3).isZero();
        Ink ink = real && !value.re(3).negative() ? Ink.TEXT : Ink.ALERT;
        String tex = value.tex(real ? 3 : 2);
        int sign = lastSign(tex);
        List<String> lines =
                new ArrayList<>(sign > 0 ? List.of(tex.substring(0, sign), tex.substring(sign)) : List.of(tex));
        if (power != 1) {
            boolean bare = tex.matches("[\\d.]+");
            int last = lines.size() - 1;
            lines.set(0, (bare ? "" : "(") + lines.get(0));
            lines.set(last, lines.get(last) + (bare ? "" : ")") + "^{" + power + "}");
        }
        Figure label = Figure.column(
                lines.stream().map(line -> Figure.text(line, 0.85 * size, ink)).toList(), 0.15 * size);
        return label.scaled(Math.min(1, Math.min(width / label.width(), height / label.height())));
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
