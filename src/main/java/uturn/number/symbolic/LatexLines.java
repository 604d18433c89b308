package uturn.number.symbolic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.number.expression.Expr;
import uturn.number.expression.ExprBuilder;
import uturn.number.expression.Notation;

/** A formula in LaTeX, broken into lines that fit a page. More than one line needs amsmath. */
final class LatexLines {
    /** In points at 10 pt. An article's lines have 345, and Beamer's 307. */
    private static final double WIDEST = 285;

    /** Estimates run about a fifth high, so a formula up to this is left whole. */
    private static final double WIDEST_WHOLE = 370;

    /** No line holds more, so a longer sum need not be printed to be measured. */
    private static final int MOST_TERMS = 50;

    private final List<String> lines = new ArrayList<>();

    private LatexLines() {}

    static String of(FactoredFormula formula) {
        Deque<Expr> above = factors(Stream.concat(formula.above().stream(), Stream.of(formula.rest())));
        Deque<Expr> below = factors(formula.below().stream());
        if (Math.max(width(above), width(below)) <= WIDEST_WHOLE) {
            return Notation.LATEX.print(formula.expr());
        }
        LatexLines text = new LatexLines();
        List<Expr> longAbove = takeLongSums(above);
        List<Expr> longBelow = takeLongSums(below);
        while (!above.isEmpty() || !below.isEmpty()) {
            Expr line = takeLine(above).over(takeLine(below));
            String tex = Notation.LATEX.print(line);
            text.lines.add(text.times() + (line instanceof Expr.Sum ? "(" + tex + ")" : tex));
        }
        longAbove.forEach(factor -> text.addSum(factor, ""));
        longBelow.forEach(factor -> text.addSum(factor, "-"));
        return text.lines.stream().collect(Collectors.joining(" \\\\\n&", "\\begin{aligned}\n&", "\n\\end{aligned}"));
    }

    private String times() {
        return lines.isEmpty() ? "" : "\\times ";
    }

    /** A sum, or a power of one, as a bracket over several lines. {@code sign} goes before its exponent. */
    private void addSum(Expr factor, String sign) {
        StringBuilder line = new StringBuilder(times() + "\\bigl(");
        double used = width(line.toString());
        String sum = Notation.LATEX.print(base(factor)).replace("\\left", "").replace("\\right", "");
        for (int start = 0, end; start < sum.length(); start = end) {
            end = nextSign(sum, start + 1);
            String term = sum.substring(start, end);
            double wanted = width(term);
            if (used + wanted > WIDEST && line.charAt(line.length() - 1) != '(') {
                lines.add(line.toString());
                line = new StringBuilder("\\quad{}");
                used = width(line.toString());
            }
            line.append(term);
            used += wanted;
        }
        String exponent = sign + (factor instanceof Expr.Power power ? Notation.LATEX.print(power.exponent()) : "1");
        lines.add(line + "\\bigr)" + (exponent.equals("1") ? "" : "^{" + exponent + "}"));
    }

    /** Where the next " + " or " - " starts, or else the end. */
    private static int nextSign(String sum, int from) {
        int at = sum.indexOf(' ', from);
        while (at >= 0 && !sum.startsWith(" + ", at) && !sum.startsWith(" - ", at)) {
            at = sum.indexOf(' ', at + 1);
        }
        return at < 0 ? sum.length() : at;
    }

    private static Deque<Expr> factors(Stream<Expr> all) {
        return all.filter(factor -> !factor.equals(Expr.of(1))).collect(Collectors.toCollection(ArrayDeque::new));
    }

    private static List<Expr> takeLongSums(Deque<Expr> factors) {
        List<Expr> sums = factors.stream()
                .filter(factor -> base(factor) instanceof Expr.Sum && width(List.of(factor)) > WIDEST)
                .toList();
        factors.removeAll(sums);
        return sums;
    }

    private static Expr takeLine(Deque<Expr> factors) {
        List<Expr> line = new ArrayList<>();
        while (!factors.isEmpty() && (line.isEmpty() || width(line) + width(List.of(factors.getFirst())) <= WIDEST)) {
            line.add(factors.pop());
        }
        return ExprBuilder.product(line);
    }

    private static Expr base(Expr factor) {
        return factor instanceof Expr.Power power ? power.base() : factor;
    }

    private static double width(Collection<Expr> factors) {
        return factors.stream()
                .mapToDouble(factor ->
                        base(factor) instanceof Expr.Sum sum && sum.terms().size() > MOST_TERMS
                                ? Double.POSITIVE_INFINITY
                                : 10 + width(Notation.LATEX.print(factor)))
                .sum();
    }

    /** From the widths in Computer Modern, on the generous side. */
    private static double width(String tex) {
        double width = 0;
        for (int at = 0; at < tex.length(); at++) {
            char c = tex.charAt(at);
            if ((c == '_' || c == '^') && tex.startsWith("{", at + 1) && endOf(tex, at + 2, '0', '9') > at + 2) {
                int end = endOf(tex, at + 2, '0', '9');
                width += 0.5 + 4.0 * (end - at - 2);
                at = end - 1;
            } else if (tex.startsWith(" + ", at) || tex.startsWith(" - ", at)) {
                width += 12.3;
                at += 2;
            } else if (tex.startsWith("\\,", at)) {
                width += 1.7;
                at++;
            } else if (c != '{' && c != '}') {
                width += 5.3;
                at = c == '\\' ? endOf(tex, at + 1, 'a', 'z') - 1 : at;
            }
        }
        return width;
    }

    /** Where a run of the characters from {@code low} to {@code high} ends. */
    private static int endOf(String tex, int start, char low, char high) {
        int end = start;
        while (end < tex.length() && tex.charAt(end) >= low && tex.charAt(end) <= high) {
            end++;
        }
        return end;
    }
}
