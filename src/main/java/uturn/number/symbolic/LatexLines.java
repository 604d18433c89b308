package uturn.number.symbolic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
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

    private static final Pattern PIECE = Pattern.compile("[_^]\\{(\\d+)}| [-+] |\\\\,|\\\\[a-z]+|[^{}]");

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
        String line = times() + "\\bigl(";
        for (String term : Pattern.compile("(?= [-+] )")
                .split(Notation.LATEX.print(base(factor)).replaceAll("\\\\(?:left|right)", ""), -1)) {
            if (width(line + term) > WIDEST && !line.endsWith("(")) {
                lines.add(line);
                line = "\\quad{}";
            }
            line = line.concat(term);
        }
        String exponent = sign + (factor instanceof Expr.Power power ? Notation.LATEX.print(power.exponent()) : "1");
        lines.add(line + "\\bigr)" + (exponent.equals("1") ? "" : "^{" + exponent + "}"));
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
                .mapToDouble(factor -> 10 + width(Notation.LATEX.print(factor)))
                .sum();
    }

    /** From the widths in Computer Modern, on the generous side. */
    private static double width(String tex) {
        return PIECE.matcher(tex)
                .results()
                .mapToDouble(piece -> piece.group(1) != null
                        ? 0.5 + 4.0 * piece.group(1).length()
                        : piece.group().equals("\\,")
                                ? 1.7
                                : piece.group().length() == 3 && piece.group().startsWith(" ") ? 12.3 : 5.3)
                .sum();
    }
}
