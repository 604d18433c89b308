package uturn.figure.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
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
import uturn.model.diagram.Filling;
import uturn.model.diagram.Wiring;
import uturn.model.parameter.Calculator;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Expr;
import uturn.work.Refusal;

/** A local identity: every state of each side, and their sum. */
public final class LocalStatesPicture {
    private static final int DIGITS = 7;
    private static final int MOST_STATES = 40;
    private static final int MOST_ABREAST = 4;
    private static final double SIZE = 20;

    private final Equation equation;
    private final List<Term> terms;
    private final Comparison comparison;
    private final Calculator calculator;
    private final StateSums sums;
    private final int n;

    private LocalStatesPicture(Equation equation, Comparison comparison, Calculator calculator, StateSums sums) {
        this.equation = equation;
        terms = equation.terms();
        this.comparison = comparison;
        this.calculator = calculator;
        this.sums = sums;
        n = calculator.parameters().x().size();
    }

    public static Figure of(Equation equation, Comparison comparison, Calculator calculator, StateSums sums) {
        LocalStatesPicture picture = new LocalStatesPicture(equation, comparison, calculator, sums);
        return picture.states(true).orFromAfar(picture.states(false));
    }

    /** Only in {@code full} does a weight have its formula and its exact value. */
    private Figure states(boolean full) {
        int split = equation.left().size();
        List<Figure> left = allStates(0, split, full);
        Figure total = total(Comparison.Sides::left);
        if (equation.right().get(0).quantity() instanceof Quantity.One) {
            return flow(left, total, 1).or(flow(left, total, 3)).or(flow(left, total, 8));
        }
        Figure top = flow(left, Figure.EMPTY, 2.5);
        List<Figure> right = allStates(split, terms.size(), full);
        Figure bottom = flow(right, Figure.EMPTY, 2.5);
        Figure stacked = new Sketch()
                .add(titled("Left side", total, top).at(0, 0))
                .line(0, top.height() + 46, Math.max(top.width(), bottom.width()), top.height() + 46, Ink.GRID, 1)
                .add(titled("Right side", total(Comparison.Sides::right), bottom)
                        .at(0, top.height() + 58))
                .figure();
        Figure line = abreast(left, right);
        // The first is for a page, which is less wide than a screen.
        return left.size() + right.size() < MOST_ABREAST ? line.or(stacked) : stacked.or(line);
    }

    /** Both sides in one line, each with its total under a rule. */
    private Figure abreast(List<Figure> left, List<Figure> right) {
        double rule = 12
                + Stream.concat(left.stream(), right.stream())
                        .mapToDouble(item -> item.bounds().getMaxY())
                        .max()
                        .orElse(0);
        Sketch sketch = new Sketch();
        double x = 0;
        for (int side = 0; side < 2; side++) {
            if (side == 1) {
                sketch.text(
                        comparison.verdict() == Verdict.FAILS ? "\\neq" : "=",
                        x + 32,
                        0,
                        40,
                        Mark.Align.CENTER,
                        Ink.TEXT);
                x += 64;
            }
            double start = x;
            for (Figure item : side == 0 ? left : right) {
                if (x > start) {
                    sketch.text("+", x + 22, 0, 28, Mark.Align.CENTER, Ink.TEXT);
                    x += 44;
                }
                sketch.add(item.at(x, item.bounds().getY()));
                x += item.width();
            }
            Figure total = total(side == 0 ? Comparison.Sides::left : Comparison.Sides::right)
                    .noWiderThan(x - start);
            sketch.line(start, rule, x, rule, Ink.GRID, 1).add(total.at((start + x - total.width()) / 2, rule + 12));
        }
        return sketch.figure();
    }

    /** Each is centered on y = 0 by its picture. */
    private List<Figure> allStates(int from, int to, boolean full) {
        List<Figure> items = new ArrayList<>();
        for (int k = from; k < to; k++) {
            Term term = terms.get(k);
            Quantity.Piece piece = (Quantity.Piece) term.quantity();
            Wiring wiring = new Wiring(piece.diagram());
            IntPredicate editable = label -> !piece.open() || wiring.isInput(label);
            List<Filling> fillings = sums.graph(piece).fillings(MOST_STATES + 1);
            if (fillings.size() > MOST_STATES) {
                throw new Refusal("This case has more than " + MOST_STATES
                        + " states, too many to draw. Put fewer paths on an edge.");
            }
            int at = k;
            String times = term.coefficient().equals(Expr.of(1))
                    ? ""
                    : comparison
                            .sides()
                            .map(s -> Typeset.words("coefficient")
                                    + decimal(s.parts().get(at).coefficient()))
                            .orElse("");
            for (Optional<Filling> filling : fillings.isEmpty()
                    ? List.of(Optional.<Filling>empty())
                    : fillings.stream().map(Optional::of).toList()) {
                Figure picture = new DiagramPicture(piece.diagram(), n).draw(filling, editable, false);
                List<Figure> lines = new ArrayList<>(List.of(picture));
                if (filling.isEmpty()) {
                    lines.add(Figure.text(Typeset.words("no state"), SIZE, Ink.MUTED));
                } else {
                    weigh(filling.get(), times, full)
                            .forEach(line -> lines.add(line.noWiderThan(Math.max(260, picture.width()))));
                }
                Figure item = Figure.column(lines, 12);
                items.add(item.at(0, -picture.height() / 2));
            }
        }
        return items;
    }

    private List<Figure> weigh(Filling filling, String times, boolean full) {
        List<Figure> lines = new ArrayList<>();
        boolean single = filling.weights().size() == 1;
        Expr formula = calculator.weights().formula(filling.weights().get(0));
        if (full && single && !formula.equals(Expr.of(1))) {
            lines.add(Figure.text(formula.tex(), SIZE, Ink.ACCENT));
        }
        if (comparison.sides().isPresent()) {
            CertifiedValue product = calculator.value(point -> point.product(filling.factors()));
            String value = full ? product.equationTex(DIGITS - 1) : product.decimalEquationTex(4);
            boolean broken = filling.weights().stream()
                    .anyMatch(weight -> calculator.weights().changed().contains(weight.cell()));
            lines.add(Figure.text(value.replaceFirst("^=|^\\\\approx", ""), SIZE, broken ? Ink.ALERT : Ink.TEXT));
            if (!times.isEmpty()) {
                lines.add(Figure.text(times, SIZE, Ink.ACCENT));
            }
        }
        return lines;
    }

    /** Joined by plus signs, in about {@code shape} times as many columns as lines, and then the total. */
    private static Figure flow(List<Figure> items, Figure total, double shape) {
        int abreast = items.size() <= 3 ? 3 : (int) Math.ceil(Math.sqrt(shape * items.size()));
        double pitch = items.stream().mapToDouble(Figure::height).max().orElse(0) + 24;
        Sketch sketch = new Sketch();
        double x = 0;
        double y = 0;
        for (int k = 0; k < items.size(); k++) {
            if (k > 0) {
                y += k % abreast == 0 ? pitch : 0;
                x = k % abreast == 0 ? 0 : x;
                sketch.text("+", x + 24, y, 28, Mark.Align.CENTER, Ink.TEXT);
                x += 48;
            }
            sketch.add(items.get(k).at(x, y + items.get(k).bounds().getY()));
            x += items.get(k).width();
        }
        return (total.marks().isEmpty() ? sketch : sketch.add(total.at(x + 22, y - total.height() / 2))).figure();
    }

    private static Figure titled(String title, Figure total, Figure side) {
        Figure words = Figure.text(Typeset.words(title), SIZE, Ink.MUTED);
        return new Sketch()
                .add(words)
                .add(total.at(words.width() + 10, total.bounds().getY()))
                .add(side.at(0, 18))
                .figure();
    }

    private Figure total(Function<Comparison.Sides, CertifiedValue> side) {
        return comparison
                .sides()
                .map(side)
                .map(value -> Figure.text(
                        decimal(value), 1.15 * SIZE, comparison.verdict() == Verdict.FAILS ? Ink.ALERT : Ink.TEXT))
                .orElse(Figure.EMPTY);
    }

    private static String decimal(CertifiedValue value) {
        return value.decimalEquationTex(DIGITS);
    }
}
