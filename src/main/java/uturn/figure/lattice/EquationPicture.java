package uturn.figure.lattice;

import java.awt.geom.Rectangle2D;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import uturn.engine.states.DiagramGraph;
import uturn.engine.states.StateGraph;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.check.Verdict;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Wiring;
import uturn.model.parameter.Calculator;
import uturn.model.state.State;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Both sides of an equation as pictures with their weights. */
public final class EquationPicture {
    private static final int DIGITS = 7;
    private static final int MOST_STATES = 40;
    private static final int LONGEST_FORMULA = 420;
    private static final double SIZE = 20;
    private static final String OPEN = "Click to open this lattice in Explore.";

    private final Equation equation;
    private final Comparison comparison;
    private final Calculator calculator;
    private final StateSums sums;
    private final int n;

    public EquationPicture(Equation equation, Comparison comparison, Calculator calculator, StateSums sums) {
        this.equation = equation;
        this.comparison = comparison;
        this.calculator = calculator;
        this.sums = sums;
        n = calculator.parameters().x().size();
    }

    /** A local identity: every state of each side, and their sum. */
    public Figure states() {
        int split = equation.left().size();
        Figure left = allStates(0, split, total(Comparison.Sides::left));
        if (equation.right().get(0).quantity() instanceof Quantity.One) {
            return left;
        }
        Figure right = allStates(split, equation.terms().size(), total(Comparison.Sides::right));
        return new Sketch()
                .add(titled("Left side", left).at(0, 0))
                .line(0, left.height() + 46, Math.max(left.width(), right.width()), left.height() + 46, Ink.GRID, 1)
                .add(titled("Right side", right).at(0, left.height() + 62))
                .figure();
    }

    /** An identity between partition functions: each as a lattice, with its value and its coefficient. */
    public Figure terms() {
        if (equation.left().get(0).quantity() instanceof Quantity.Count) {
            return card(0, false);
        }
        int count = equation.terms().size();
        return count <= 3
                ? sum(0, count)
                : Figure.row(List.of(picture(equation.left().get(0).quantity()).noWiderThan(300), table()), 50);
    }

    /** The left side alone, as a step of a proof shows it. */
    public Figure left() {
        return sum(0, equation.left().size());
    }

    /** Terms with their pictures level, and the signs between the pictures. */
    private Figure sum(int from, int to) {
        Sketch sketch = new Sketch();
        double x = 0;
        for (int k = from; k < to; k++) {
            if (k > from) {
                sketch.text(
                        k != equation.left().size() ? "+" : comparison.verdict() == Verdict.FAILS ? "\\neq" : "=",
                        x + 36,
                        signHeight(),
                        48,
                        Mark.Align.CENTER,
                        Ink.TEXT);
                x += 72;
            }
            Figure card = card(k, to - from > 1);
            sketch.add(card.at(x, card.bounds().getY()));
            x += card.width();
        }
        return sketch.figure();
    }

    /** Between two caps, so that a sign is not read with the parameter beside one, as in "x₂ =". */
    private double signHeight() {
        return n % 2 == 1 ? 56 : 0;
    }

    /** For one lattice at many points, as in the Hecke relations: each point's value and its coefficient on each side. */
    private Figure table() {
        Sketch sketch = new Sketch();
        double[] x = {0, 340, 530, 720};
        List<String> heads = List.of("", "value", "left coefficient", "right coefficient");
        IntStream.range(1, 4)
                .forEach(k -> sketch.text(Typeset.words(heads.get(k)), x[k], -46, SIZE, Mark.Align.RIGHT, Ink.MUTED));
        sketch.line(0, -25, x[3], -25, Ink.GRID, 1);
        List<Quantity> rows = new ArrayList<>();
        for (int k = 0; k < equation.terms().size(); k++) {
            Term term = equation.terms().get(k);
            int at = k;
            Optional<Comparison.Part> part =
                    comparison.sides().map(sides -> sides.parts().get(at));
            BiConsumer<Integer, Function<Comparison.Part, CertifiedValue>> cell =
                    (column, value) -> part.map(value).ifPresent(each -> {
                        Figure text = Figure.text(
                                        each.tex(each.im(1).isZero() ? DIGITS : 3),
                                        SIZE,
                                        column == 1 ? Ink.TEXT : Ink.ACCENT)
                                .noWiderThan(170);
                        sketch.add(text.at(
                                x[column] - text.width(), 44.0 * rows.indexOf(term.quantity()) - text.height() / 2));
                    });
            if (!rows.contains(term.quantity()) && term.quantity() instanceof Quantity.Lattice lattice) {
                double y = 44.0 * rows.size();
                rows.add(lattice);
                Figure name = Figure.text(term.name(), SIZE, Ink.TEXT).noWiderThan(160);
                sketch.add(name.at(0, y - name.height() / 2))
                        .spot(
                                new Rectangle2D.Double(0, y - 22, x[3], 44),
                                new Target.Lattice(lattice.boundary(), lattice.x()),
                                OPEN);
                cell.accept(1, Comparison.Part::quantity);
            }
            cell.accept(k < equation.left().size() ? 2 : 3, Comparison.Part::coefficient);
        }
        return sketch.line(0, 44.0 * rows.size() - 19, x[3], 44.0 * rows.size() - 19, Ink.GRID, 1)
                .figure();
    }

    /** Its picture is centered on y = 0. */
    private Figure card(int k, boolean several) {
        Term term = equation.terms().get(k);
        Optional<Comparison.Part> part =
                comparison.sides().map(sides -> sides.parts().get(k));
        if (term.quantity() instanceof Quantity.One) {
            Figure constant = constant(term.coefficient(), part);
            return constant.at(0, signHeight() - constant.height() / 2);
        }
        Figure picture = picture(term.quantity());
        double size = SIZE * Math.max(1, picture.width() / (several ? 290 : 620));

        List<Figure> lines = new ArrayList<>();
        Optional<String> value = part.map(p -> p.quantity().equationTex(DIGITS));
        if (several) {
            lines.add(Figure.text(term.name(), size, Ink.TEXT));
            value.ifPresent(tex -> lines.add(Figure.text(tex, size, Ink.TEXT)));
        } else {
            lines.add(Figure.text(term.name() + value.orElse(""), size, Ink.TEXT));
        }
        if (!term.coefficient().equals(Expr.of(1))) {
            String formula = term.coefficient().tex();
            if (formula.length() <= LONGEST_FORMULA) {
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
        Figure caption = Figure.column(
                lines.stream()
                        .map(line -> line.noWiderThan(Math.max(340, 1.08 * picture.width())))
                        .toList(),
                0.5 * size);
        return new Sketch()
                .add(picture.at(-picture.width() / 2, -picture.height() / 2))
                .add(caption.at(-caption.width() / 2, picture.height() / 2 + size))
                .figure();
    }

    /** A product is broken into lines of a few factors. */
    private Figure constant(Expr value, Optional<Comparison.Part> part) {
        if (!(value instanceof Expr.Product product)) {
            return Figure.text(value.tex(), SIZE, Ink.ACCENT);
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

    private Figure picture(Quantity quantity) {
        if (quantity instanceof Quantity.Piece piece) {
            DiagramGraph graph = sums.graph(piece);
            Optional<Filling> filling = comparison.sides().isPresent()
                    ? graph.heaviest(calculator)
                    : graph.fillings(1).stream().findFirst();
            return counted(new DiagramPicture(piece.diagram(), n).draw(filling, label -> false, true), graph.count());
        }
        Boundary boundary = quantity instanceof Quantity.Lattice lattice
                ? lattice.boundary()
                : ((Quantity.Count) quantity).boundary();
        List<Spectral> x = quantity instanceof Quantity.Lattice lattice ? lattice.x() : Spectral.upTo(n);
        StateGraph graph = sums.graph(boundary);
        State state = comparison.sides().isPresent() && quantity instanceof Quantity.Lattice
                ? graph.heaviest(calculator, x).apply(0)
                : State.direct(boundary);
        Figure lattice = new LatticePicture(n, boundary.columns())
                .parameters(x, 1.7)
                .paths(state)
                .ends(state)
                .figure();
        return counted(lattice, graph.count()).standingFor(new Target.Lattice(boundary, x), OPEN);
    }

    private Figure counted(Figure picture, BigInteger count) {
        String which =
                count.compareTo(BigInteger.ONE) <= 0 ? "" : comparison.sides().isPresent() ? "heaviest of " : "one of ";
        String number = count.bitLength() > 60 ? "very many states" : NumberText.count(count, "state");
        return Figure.column(
                List.of(
                        picture,
                        Figure.text(
                                Typeset.words(which + number),
                                Math.max(17, Math.min(picture.width(), picture.height()) / 20),
                                Ink.MUTED)),
                8);
    }

    private Figure allStates(int from, int to, Figure total) {
        List<Figure> items = new ArrayList<>();
        for (int k = from; k < to; k++) {
            Term term = equation.terms().get(k);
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
                    lines.add(Figure.text(Typeset.words("no state"), 0.9 * SIZE, Ink.MUTED));
                } else {
                    weigh(filling.get(), times)
                            .forEach(line -> lines.add(line.noWiderThan(Math.max(220, picture.width()))));
                }
                Figure item = Figure.column(lines, 12);
                items.add(item.at(0, -picture.height() / 2));
            }
        }
        return flow(items, total);
    }

    private List<Figure> weigh(Filling filling, String times) {
        List<Figure> lines = new ArrayList<>();
        boolean single = filling.weights().size() == 1;
        Expr formula = calculator.weights().formula(filling.weights().get(0));
        if (single && !formula.equals(Expr.of(1))) {
            lines.add(Figure.text(formula.tex(), 0.9 * SIZE, Ink.ACCENT));
        }
        if (comparison.sides().isPresent()) {
            String value =
                    calculator.value(point -> point.product(filling.factors())).equationTex(DIGITS - 1);
            boolean broken = filling.weights().stream()
                    .anyMatch(weight -> calculator.weights().changed().contains(weight.cell()));
            lines.add(Figure.text(value.replaceFirst("^=|^\\\\approx", ""), 0.9 * SIZE, broken ? Ink.ALERT : Ink.TEXT));
            if (!times.isEmpty()) {
                lines.add(Figure.text(times, 0.9 * SIZE, Ink.ACCENT));
            }
        }
        return lines;
    }

    /** Joined by plus signs, a few to a line, and then the total. */
    private Figure flow(List<Figure> items, Figure total) {
        boolean alone = equation.right().get(0).quantity() instanceof Quantity.One;
        int abreast = items.size() <= 3 ? 3 : (int) Math.ceil(Math.sqrt((alone ? 1 : 2.5) * items.size()));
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
        return sketch.add(total.at(x + 22, y - total.height() / 2)).figure();
    }

    private static Figure titled(String title, Figure side) {
        return new Sketch()
                .text(Typeset.words(title), 0, 0, 0.85 * SIZE, Mark.Align.LEFT, Ink.MUTED)
                .add(side.at(0, 20))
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
