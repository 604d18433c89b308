package uturn.number.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A formula or an equation in LaTeX, in lines that fit a page. A line never breaks inside a bracket: a bracket that is
 * too long for a line gets a name, and is written out below.
 *
 * <pre>
 *     x (a + b + … + z) / (1 − x)      becomes      x P / (1 − x)
 *                                                   where P = a + b + …
 *                                                         + … + z
 * </pre>
 */
public final class LatexLines {
    /** In points at 10 pt. An article's lines have 345, and Beamer's 307. */
    public static final double PAGE = 285;

    /** The same for the window. */
    public static final double SCREEN = 480;

    /** A line that goes on from the one before starts with this. */
    public static final String GOES_ON = "\\quad{}";

    /** Estimates run about a fifth high, so what is wider than a line by no more than this is left whole. */
    private static final double SLACK = 1.3;

    /** No line holds more, so a longer sum need not be printed to be measured. */
    private static final int MOST_TERMS = 100;

    private static final List<String> LETTERS = List.of("P", "Q", "U", "V", "W");
    private static final double SIGN = 12.3;
    private static final Map<String, Double> NAME_WIDTHS = new ConcurrentHashMap<>();
    private static final Span HERE = Span.NOWHERE;
    private static final Phrase ONE = Expr.of(1).phrase();

    private final double widest;
    private final Predicate<String> taken;
    private final Map<Phrase, String> names = new HashMap<>();
    private final Deque<Phrase> waiting = new ArrayDeque<>();
    private final List<String> lines = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();
    private double used;
    private int tried;

    /** It gives no name that is {@code taken}. */
    public LatexLines(double widest, Predicate<String> taken) {
        this.widest = widest;
        this.taken = taken;
    }

    /** For a paper. More than one line needs amsmath. */
    public static String of(Expr formula) {
        return block(lines(formula, PAGE));
    }

    public static List<String> lines(Expr formula, double widest) {
        return new LatexLines(widest, formula.symbols()::contains).lines(formula.phrase());
    }

    public static String block(List<String> lines) {
        return lines.size() == 1
                ? lines.get(0)
                : lines.stream().collect(Collectors.joining(" \\\\\n&", "\\begin{aligned}\n&", "\n\\end{aligned}"));
    }

    /** Its own lines, and then those of the names that it needs. */
    public List<String> lines(Phrase node) {
        lines.clear();
        if (width(node) <= SLACK * widest) {
            return List.of(Notation.LATEX.print(node));
        }
        write("", named(node, false));
        endLine();
        while (!waiting.isEmpty()) {
            Phrase sum = waiting.pop();
            put("\\textrm{where }" + Notation.LATEX.symbol(Objects.requireNonNull(names.get(sum))) + " = ", 50);
            write("", named(sum, false));
            endLine();
        }
        return List.copyOf(lines);
    }

    /** With a name for each sum that is too long, and that stands {@code inside} something that cannot be broken. */
    private Phrase named(Phrase node, boolean inside) {
        if (width(node) <= widest) {
            return node;
        } else if (inside && (node instanceof Phrase.Sum || node instanceof Phrase.Product)) {
            return new Phrase.Name(HERE, names.computeIfAbsent(node, this::freshName));
        } else if (node instanceof Phrase.Product
                || node instanceof Phrase.Quotient
                || node instanceof Phrase.Negation) {
            return node.map(part -> named(part, inside || part instanceof Phrase.Sum));
        }
        return node.map(part -> named(part, !(node instanceof Phrase.Sum || node instanceof Phrase.Relation)));
    }

    private String freshName(Phrase sum) {
        waiting.add(sum);
        String name;
        do {
            name = tried < LETTERS.size() ? LETTERS.get(tried) : "P" + (tried - LETTERS.size() + 1);
            tried++;
        } while (taken.test(name));
        return name;
    }

    /** {@code sign} goes before it, on the same line. */
    private void write(String sign, Phrase node) {
        if (node instanceof Phrase.Relation relation
                && relation.signs().size() == 1
                && relation.signs().get(0) != Phrase.Sign.IN) {
            write(sign, relation.operands().get(0));
            write(" " + relation.signs().get(0).tex + " ", relation.operands().get(1));
        } else if (node instanceof Phrase.Sum sum) {
            String next = sign;
            for (Phrase term : sum.terms()) {
                write(next, term);
                next = " + ";
            }
        } else if (node instanceof Phrase.Negation negation) {
            factors(sign.equals(" + ") ? " - " : sign + "-", negation.operand());
        } else {
            factors(sign, node);
        }
    }

    /** A long product or quotient becomes several, one to a line. */
    private void factors(String sign, Phrase node) {
        Deque<Phrase> above = new ArrayDeque<>();
        Deque<Phrase> below = new ArrayDeque<>();
        double whole = width(node);
        if (whole <= widest) {
            // As the one factor of a product, a sum gets its brackets.
            Phrase part = new Phrase.Product(HERE, List.of(node));
            put(sign + Notation.LATEX.print(part), whole + SIGN);
            return;
        }
        split(node, above, below);
        for (String next = sign; !above.isEmpty() || !below.isEmpty(); next = "\\times ") {
            Phrase top = takeLine(above);
            Phrase part = below.isEmpty() ? top : new Phrase.Quotient(HERE, top, takeLine(below));
            put(next + Notation.LATEX.print(new Phrase.Product(HERE, List.of(part))), width(part) + SIGN);
        }
    }

    private void split(Phrase node, Deque<Phrase> above, Deque<Phrase> below) {
        if (node instanceof Phrase.Product) {
            node.parts().forEach(factor -> split(factor, above, below));
        } else if (node instanceof Phrase.Quotient quotient && width(node) > widest) {
            split(quotient.above(), above, below);
            split(quotient.below(), below, above);
        } else {
            above.add(node);
        }
    }

    private Phrase takeLine(Deque<Phrase> factors) {
        List<Phrase> part = new ArrayList<>();
        double width = 0;
        while (!factors.isEmpty() && (part.isEmpty() || width + width(factors.getFirst()) + 10 <= widest)) {
            width += width(factors.getFirst()) + 10;
            part.add(factors.pop());
        }
        return part.isEmpty() ? ONE : part.size() == 1 ? part.get(0) : new Phrase.Product(HERE, part);
    }

    private void put(String tex, double width) {
        if (used > 50 && used + width > widest) {
            endLine();
            line.append(GOES_ON);
            used = 10;
        }
        line.append(tex);
        used += width;
    }

    private void endLine() {
        lines.add(line.toString());
        line.setLength(0);
        used = 0;
    }

    /** In points at 10 pt, on the generous side. */
    public static double width(Phrase node) {
        if (node instanceof Phrase.Sum sum && sum.terms().size() > MOST_TERMS) {
            return Double.POSITIVE_INFINITY;
        } else if (node instanceof Phrase.Name name) {
            return NAME_WIDTHS.computeIfAbsent(name.name(), any -> width(Notation.LATEX.print(node)));
        } else if (node instanceof Phrase.Numeral numeral && numeral.value().isInteger()) {
            return width(numeral.value().toString());
        } else if (node instanceof Phrase.Numeral || node instanceof Phrase.Indexed) {
            return width(Notation.LATEX.print(node));
        } else if (node instanceof Phrase.Quotient quotient) {
            return 3 + Math.max(width(quotient.above()), width(quotient.below()));
        } else if (node instanceof Phrase.Power power) {
            return width(power.base()) + brackets(power.base()) + 0.7 * width(power.exponent());
        }
        List<Phrase> parts = node instanceof Phrase.Product product ? product.factors() : node.parts();
        boolean arithmetic = node instanceof Phrase.Sum || node instanceof Phrase.Relation;
        double width = 0;
        for (Phrase part : parts) {
            width += width(part) + (arithmetic ? SIGN : 1.7 + brackets(part));
        }
        return (arithmetic ? -SIGN : node instanceof Phrase.Product || node instanceof Phrase.Negation ? 0 : 30)
                + width;
    }

    private static double brackets(Phrase factor) {
        return factor instanceof Phrase.Sum || factor instanceof Phrase.Quotient ? 10 : 0;
    }

    /** Of a name or a number, from the widths in Computer Modern. */
    private static double width(String tex) {
        double width = 0;
        boolean lowered = false;
        boolean command = false;
        for (int at = 0; at < tex.length(); at++) {
            char c = tex.charAt(at);
            lowered |= c == '_';
            width += "_{} ".indexOf(c) >= 0 || (command && Character.isLetter(c)) ? 0 : lowered ? 4.4 : 5.6;
            command = c == '\\' || (command && Character.isLetter(c));
        }
        return width;
    }
}
