package uturn.figure.lattice;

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
import uturn.figure.ProductPicture;
import uturn.figure.Sketch;
import uturn.figure.Typeset;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.parameter.Calculator;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Expr;

/** Both sides of an identity between partition functions, as lattices with their values and coefficients. */
public final class EquationPicture {
    private static final int DIGITS = 7;
    private static final int MOST_ABREAST = 4;
    private static final int MOST_ROWS = 8;
    private static final int MOST_FACTORS = 30;

    private static final double SIZE = 20;

    private final Equation equation;
    private final List<Term> terms;
    private final Comparison comparison;
    private final FigureStyle style;
    private final QuantityPicture quantities;
    private final Map<Integer, QuantityPicture.Drawn> drawn = new HashMap<>();

    public EquationPicture(
            Equation equation, Comparison comparison, Calculator calculator, StateSums sums, FigureStyle style) {
        this.style = style;
        this.equation = equation;
        terms = equation.terms();
        this.comparison = comparison;
        quantities = new QuantityPicture(calculator, sums, comparison.sides().isPresent(), style);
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
        if (isOneLatticeAtManyPoints() && !style.bare()) {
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

    /** The left side alone, for an expression. */
    public Figure left() {
        int count = equation.left().size();
        List<Integer> shown = heaviest(0, count, MOST_ABREAST);
        if (style.bare()) {
            return SumLayout.of(side(shown, 0, count, this::bareCard));
        }
        Figure brief = SumLayout.of(side(shown, 0, count, this::briefCard));
        return SumLayout.of(side(shown, 0, count, k -> card(k, count > 1)))
                .orFromAfar(brief)
                .orFromAfar(brief.withoutDigits());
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

    private Figure sum(List<Integer> shown) {
        return style.bare()
                ? sum(shown, this::bareCard)
                : sum(shown, k -> card(k, shown.size() > 1)).orFromAfar(sum(shown, this::briefCard));
    }

    private Figure sum(List<Integer> shown, IntFunction<Figure> card) {
        int split = equation.left().size();
        List<Figure> left = side(shown, 0, split, card);
        return shown.size() == 1
                ? left.get(0)
                : SumLayout.of(left, comparison.verdict(), side(shown, split, terms.size(), card));
    }

    private List<Figure> side(List<Integer> shown, int from, int to, IntFunction<Figure> card) {
        List<Figure> parts = new ArrayList<>();
        shown.stream()
                .filter(k -> k >= from && k < to)
                .forEach(k -> parts.add(terms.get(k).quantity() instanceof Quantity.One ? constant(k) : card.apply(k)));
        int hidden = to - from - parts.size();
        if (hidden > 0) {
            parts.add(SumLayout.more(
                    hidden,
                    style,
                    comparison.sides().isPresent() ? "lighter" : "more",
                    hidden == 1 ? "term" : "terms"));
        }
        return parts;
    }

    /** As a paper would set it: the coefficient, and then the picture with its name under it. */
    private Figure bareCard(int k) {
        Term term = terms.get(k);
        double size = 1.5 * SIZE;
        Figure picture = captioned(
                drawn(k).alone(),
                drawn(k).axis(),
                List.of(Figure.text(QuantityPicture.shortened(term.name()), size, Ink.TEXT)),
                size);
        return term.coefficient().equals(Expr.of(1))
                ? picture
                : SumLayout.line(List.of(
                        new Sketch()
                                .text(
                                        QuantityPicture.shortened(new Expr.Product(List.of(term.coefficient())).tex()),
                                        0,
                                        0,
                                        size,
                                        Mark.Align.LEFT,
                                        Ink.TEXT)
                                .figure()
                                .padded(14, 0),
                        picture));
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
        return comparison
                .sides()
                .filter(any -> !style.bare())
                .map(sides -> sides.parts().get(k));
    }

    /** Finding the heaviest state may take long, and both kinds of card show it. */
    private QuantityPicture.Drawn drawn(int k) {
        return drawn.computeIfAbsent(k, any -> quantities.drawn(terms.get(k).quantity()));
    }

    private Figure constant(int k) {
        Expr value = terms.get(k).coefficient();
        List<Expr> factors = value instanceof Expr.Product ? value.parts() : List.of(value);
        Expr shown = factors.size() <= MOST_FACTORS ? value : Expr.product(factors.subList(0, MOST_FACTORS));
        List<Figure> lines = new ArrayList<>(
                List.of(new ProductPicture(1.4 * SIZE, 560, style.bare() ? Ink.TEXT : Ink.ACCENT).of(shown)));
        if (!shown.equals(value)) {
            lines.add(Figure.text("\\times\\cdots", 1.4 * SIZE, Ink.ACCENT));
        }
        part(k).filter(any -> !(value instanceof Expr.Literal))
                .ifPresent(p -> lines.add(Figure.text(p.product().equationTex(DIGITS), 1.4 * SIZE, Ink.TEXT)));
        return SumLayout.centered(Figure.column(lines, SIZE));
    }

    private static Figure captioned(Figure picture, double axis, List<Figure> lines, double size) {
        return Portrait.captioned(
                picture,
                axis,
                lines.stream()
                        .map(line -> line.noWiderThan(Math.max(340, 1.08 * picture.width())))
                        .toList(),
                0.5 * size);
    }

    private static String decimal(CertifiedValue value) {
        return value.decimalEquationTex(DIGITS);
    }
}
