package uturn.figure.lattice;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Typeset;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.check.Verdict;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.parameter.Calculator;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;

/** Both sides of an identity between partition functions, as lattices with their values and coefficients. */
public final class EquationPicture {
    private static final int DIGITS = 7;
    private static final int MOST_ABREAST = 4;
    private static final int MOST_ROWS = 8;

    private static final double SIZE = 20;

    private final Equation equation;
    private final List<Term> terms;
    private final Comparison comparison;
    private final QuantityPicture quantities;
    private final Map<Integer, QuantityPicture.Drawn> drawn = new HashMap<>();

    public EquationPicture(Equation equation, Comparison comparison, Calculator calculator, StateSums sums) {
        this.equation = equation;
        terms = equation.terms();
        this.comparison = comparison;
        quantities = new QuantityPicture(calculator, sums, comparison.sides().isPresent());
    }

    /** An identity between partition functions: each as a lattice, with its value and its coefficient. */
    public Figure terms() {
        if (equation.left().get(0).quantity() instanceof Quantity.Count) {
            return sum(List.of(0));
        }
        int count = terms.size();
        if (count <= MOST_ABREAST && (count < 4 || !isOneLatticeAtManyPoints())) {
            return sum(IntStream.range(0, count).boxed().toList());
        }
        if (isOneLatticeAtManyPoints()) {
            return Figure.row(
                    List.of(
                            quantities.of(equation.left().get(0).quantity()).noWiderThan(300),
                            CoefficientTable.of(equation, comparison)),
                    50);
        }
        int split = equation.left().size();
        // A short side leaves its room to the other.
        int left = Math.min(split, Math.max(MOST_ABREAST / 2, MOST_ABREAST - (count - split)));
        List<Integer> shown = new ArrayList<>(heaviest(0, split, left));
        shown.addAll(heaviest(split, count, MOST_ABREAST - left));
        return sum(shown);
    }

    /** As in the Hecke relations, where both sides read one function at the same points. */
    private boolean isOneLatticeAtManyPoints() {
        Function<List<Term>, Set<Quantity>> read =
                side -> side.stream().map(Term::quantity).collect(Collectors.toSet());
        return terms.size() <= 2 * MOST_ROWS
                && terms.stream().allMatch(term -> term.quantity() instanceof Quantity.Lattice)
                && Set.copyOf(equation.boundaries()).size() == 1
                && read.apply(equation.left()).equals(read.apply(equation.right()));
    }

    /** The places of the heaviest terms in a stretch, in the order in which they were written. */
    private List<Integer> heaviest(int from, int to, int most) {
        double[] sizes = IntStream.range(0, terms.size())
                .mapToDouble(k -> k < from || k >= to
                        ? 0
                        : comparison
                                .sides()
                                .map(sides -> sides.parts()
                                        .get(k)
                                        .product()
                                        .estimate()
                                        .logModulus())
                                .orElse(0.0))
                .toArray();
        return IntStream.range(from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -sizes[k]))
                .limit(most)
                .sorted()
                .toList();
    }

    /** The left side alone, as a step of a proof shows it. */
    public Figure left() {
        return sum(IntStream.range(0, equation.left().size()).boxed().toList());
    }

    private Figure sum(List<Integer> shown) {
        return sum(shown, k -> card(k, shown.size() > 1)).orFromAfar(sum(shown, this::briefCard));
    }

    /** Terms with their pictures level, and the signs between the pictures. */
    private Figure sum(List<Integer> shown, IntFunction<Figure> card) {
        int split = equation.left().size();
        List<Figure> parts = new ArrayList<>();
        int leftParts = 0;
        for (int place = 0; place < shown.size(); place++) {
            int k = shown.get(place);
            if (place > 0) {
                parts.add(sign(
                        (k >= split) == (shown.get(place - 1) >= split)
                                ? "+"
                                : comparison.verdict() == Verdict.FAILS ? "\\neq" : "="));
            }
            parts.add(terms.get(k).quantity() instanceof Quantity.One ? constant(k) : card.apply(k));
            boolean endsSide = place + 1 == shown.size() || (k < split && shown.get(place + 1) >= split);
            long hidden = (k < split ? split : terms.size() - split)
                    - shown.stream()
                            .filter(other -> (other < split) == (k < split))
                            .count();
            if (endsSide && hidden > 0) {
                parts.add(sign("+"));
                parts.add(more(hidden));
            }
            leftParts = k < split ? parts.size() : leftParts;
        }
        return leftParts == 0 || leftParts == parts.size()
                ? line(parts)
                : line(parts)
                        .or(Figure.column(
                                List.of(
                                        line(parts.subList(0, leftParts)),
                                        line(parts.subList(leftParts, parts.size()))),
                                SIZE));
    }

    /** Side by side, each at the height that it has. */
    static Figure line(List<Figure> parts) {
        Sketch sketch = new Sketch();
        double x = 0;
        for (Figure part : parts) {
            sketch.add(part.at(x, part.bounds().getY()));
            x += part.width();
        }
        return sketch.figure();
    }

    private static Figure sign(String tex) {
        return new Sketch()
                .text(tex, 36, 0, 48, Mark.Align.CENTER, Ink.TEXT)
                .cover(new Rectangle2D.Double(0, 0, 72, 1))
                .figure();
    }

    private Figure more(long hidden) {
        Figure words = Figure.column(
                List.of(
                        Figure.text(Typeset.words(NumberText.count(hidden)), 2 * SIZE, Ink.MUTED),
                        Figure.text(
                                Typeset.words(comparison.sides().isPresent() ? "lighter" : "more"),
                                1.5 * SIZE,
                                Ink.MUTED),
                        Figure.text(Typeset.words(hidden == 1 ? "term" : "terms"), 1.5 * SIZE, Ink.MUTED)),
                8);
        return words.at(0, -words.height() / 2);
    }

    /** The signs beside it stand at y = 0. */
    private Figure card(int k, boolean several) {
        Term term = terms.get(k);
        Optional<Comparison.Part> part = part(k);
        Figure picture = drawn(k).counted();
        double size = SIZE * Math.max(several ? 1.4 : 1.1, picture.width() / (several ? 290 : 620));

        List<Figure> lines = new ArrayList<>();
        Optional<String> value = part.map(p -> p.quantity().equationTex(DIGITS));
        if (several) {
            lines.add(Figure.text(QuantityPicture.shortened(term.name()), size, Ink.TEXT));
            value.ifPresent(tex -> lines.add(Figure.text(tex, size, Ink.TEXT)));
        } else {
            lines.add(Figure.text(term.name() + value.orElse(""), size, Ink.TEXT));
        }
        if (!term.coefficient().equals(Expr.of(1))) {
            String formula = term.coefficient().tex();
            if (formula.length() <= QuantityPicture.LONGEST_FORMULA) {
                lines.add(Figure.text(
                        "\\times\\;"
                                + (term.coefficient() instanceof Expr.Sum || term.coefficient() instanceof Expr.Negation
                                        ? "\\left(" + formula + "\\right)"
                                        : formula),
                        size,
                        Ink.ACCENT));
            }
            part.ifPresent(p -> lines.add(
                    Figure.text(Typeset.words("coefficient") + decimal(p.coefficient()), 0.9 * size, Ink.ACCENT)));
            part.ifPresent(
                    p -> lines.add(Figure.text(Typeset.words("product") + decimal(p.product()), 0.9 * size, Ink.TEXT)));
        }
        return captioned(picture, drawn(k).axis(), lines, size);
    }

    /** The name with its value, and under it the coefficient. The statement above it has the formulas. */
    private Figure briefCard(int k) {
        Term term = terms.get(k);
        Figure picture = drawn(k).alone();
        double size = SIZE * Math.max(1.3, Math.min(picture.width() / 300, picture.height() / 280));
        List<Figure> lines = new ArrayList<>(List.of(Figure.text(
                QuantityPicture.shortened(term.name())
                        + part(k).map(p -> brief(p.quantity())).orElse(""),
                size,
                Ink.TEXT)));
        part(k).filter(any -> !term.coefficient().equals(Expr.of(1)))
                .ifPresent(p -> lines.add(
                        Figure.text(Typeset.words("coefficient") + brief(p.coefficient()), size, Ink.ACCENT)));
        return captioned(picture, drawn(k).axis(), lines, size);
    }

    private static String brief(CertifiedValue value) {
        return value.decimalEquationTex(value.im(1).isZero() ? 4 : 3);
    }

    private Optional<Comparison.Part> part(int k) {
        return comparison.sides().map(sides -> sides.parts().get(k));
    }

    /** Finding the heaviest state may take long, and both kinds of card show it. */
    private QuantityPicture.Drawn drawn(int k) {
        return drawn.computeIfAbsent(k, any -> quantities.drawn(terms.get(k).quantity()));
    }

    private Figure constant(int k) {
        Figure constant = constant(terms.get(k).coefficient(), part(k));
        return constant.at(0, -constant.height() / 2);
    }

    private static Figure captioned(Figure picture, double axis, List<Figure> lines, double size) {
        Figure caption = Figure.column(
                lines.stream()
                        .map(line -> line.noWiderThan(Math.max(340, 1.08 * picture.width())))
                        .toList(),
                0.4 * size);
        return new Sketch()
                .add(picture.at(-picture.width() / 2, -axis))
                .add(caption.at(-caption.width() / 2, picture.height() - axis + 0.6 * size))
                .figure();
    }

    /** A product is broken into lines of a few factors. */
    private Figure constant(Expr value, Optional<Comparison.Part> part) {
        if (!(value instanceof Expr.Product product)
                || product.factors().stream()
                        .anyMatch(factor -> factor.tex().length() > QuantityPicture.LONGEST_FORMULA)) {
            List<Figure> lines =
                    new ArrayList<>(List.of(Figure.text(QuantityPicture.shortened(value.tex()), 1.6 * SIZE, Ink.ACCENT)
                            .noWiderThan(520)));
            part.filter(any -> !(value instanceof Expr.Literal))
                    .ifPresent(p -> lines.add(Figure.text(p.product().equationTex(DIGITS), 1.4 * SIZE, Ink.TEXT)));
            return Figure.column(lines, SIZE);
        }
        List<Figure> lines = new ArrayList<>();
        List<Expr> factors = product.factors();
        for (int start = 0, end = 5; start < Math.min(factors.size(), 30); start = end, end += 4) {
            lines.add(Figure.text(
                    (start == 0 ? "" : "\\times\\;")
                            + new Expr.Product(factors.subList(start, Math.min(end, factors.size()))).tex()
                            + (end >= 30 && end < factors.size() ? "\\cdots" : ""),
                    SIZE,
                    Ink.ACCENT));
        }
        part.ifPresent(p -> lines.add(Figure.text(p.product().equationTex(DIGITS), 1.2 * SIZE, Ink.TEXT)));
        return Figure.column(lines, SIZE);
    }

    private static String decimal(CertifiedValue value) {
        return value.decimalEquationTex(DIGITS);
    }
}
