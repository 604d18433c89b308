package uturn.figure.lattice;

import java.awt.geom.Rectangle2D;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final int MOST_ABREAST = 4;
    private static final int MOST_ROWS = 8;
    private static final int LONGEST_FORMULA = 420;
    private static final double SIZE = 20;

    private static final String OPEN = "Click to open this lattice in Explore.";

    private final Equation equation;
    private final List<Term> terms;
    private final Comparison comparison;
    private final Calculator calculator;
    private final StateSums sums;
    private final int n;

    public EquationPicture(Equation equation, Comparison comparison, Calculator calculator, StateSums sums) {
        this.equation = equation;
        terms = equation.terms();
        this.comparison = comparison;
        this.calculator = calculator;
        this.sums = sums;
        n = calculator.parameters().x().size();
    }

    /** A local identity: every state of each side, and their sum. */
    public Figure states() {
        int split = equation.left().size();
        List<Figure> left = allStates(0, split);
        Figure top = flow(left, total(Comparison.Sides::left));
        if (equation.right().get(0).quantity() instanceof Quantity.One) {
            return top;
        }
        List<Figure> right = allStates(split, terms.size());
        Figure bottom = flow(right, total(Comparison.Sides::right));
        Figure stacked = new Sketch()
                .add(titled("Left side", top).at(0, 0))
                .line(0, top.height() + 46, Math.max(top.width(), bottom.width()), top.height() + 46, Ink.GRID, 1)
                .add(titled("Right side", bottom).at(0, top.height() + 62))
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

    /** An identity between partition functions: each as a lattice, with its value and its coefficient. */
    public Figure terms() {
        if (equation.left().get(0).quantity() instanceof Quantity.Count) {
            return card(0, false);
        }
        int count = terms.size();
        if (count <= MOST_ABREAST && (count < 4 || !isOneLatticeAtManyPoints())) {
            return sum(IntStream.range(0, count).boxed().toList());
        }
        if (isOneLatticeAtManyPoints()) {
            return Figure.row(List.of(picture(equation.left().get(0).quantity()).noWiderThan(300), table()), 50);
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

    /** Terms with their pictures level, and the signs between the pictures. */
    private Figure sum(List<Integer> shown) {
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
            parts.add(card(k, shown.size() > 1));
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

    private static Figure line(List<Figure> parts) {
        Sketch sketch = new Sketch();
        double x = 0;
        for (Figure part : parts) {
            sketch.add(part.at(x, part.bounds().getY()));
            x += part.width();
        }
        return sketch.figure();
    }

    private Figure sign(String tex) {
        return new Sketch()
                .text(tex, 36, signHeight(), 48, Mark.Align.CENTER, Ink.TEXT)
                .cover(new Rectangle2D.Double(0, signHeight(), 72, 1))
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
        return words.at(0, signHeight() - words.height() / 2);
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
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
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
                                new Target.Lattice(lattice.boundary(), Spectral.formulas(lattice.x())),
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
        Term term = terms.get(k);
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
            lines.add(Figure.text(shortened(term.name()), size, Ink.TEXT));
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
        if (!(value instanceof Expr.Product product)
                || product.factors().stream().anyMatch(factor -> factor.tex().length() > LONGEST_FORMULA)) {
            List<Figure> lines = new ArrayList<>(List.of(
                    Figure.text(shortened(value.tex()), 1.6 * SIZE, Ink.ACCENT).noWiderThan(520)));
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

    private static String shortened(String tex) {
        return tex.length() <= LONGEST_FORMULA ? tex : Typeset.words("a long formula");
    }

    /** The heaviest state of a quantity, with how many there are. */
    public Figure picture(Quantity quantity) {
        if (quantity instanceof Quantity.Nonlinear nonlinear) {
            List<Figure> lattices = new ArrayList<>();
            nonlinear
                    .lattices()
                    .forEach((symbol, term) -> lattices.add(
                            lattices.size() >= 2
                                    ? Figure.text("\\cdots", 2 * SIZE, Ink.MUTED)
                                    : Figure.column(
                                            List.of(
                                                    picture(term.quantity()),
                                                    Figure.text(
                                                            new Expr.Symbol(symbol).tex() + "="
                                                                    + shortened(term.name()),
                                                            1.4 * SIZE,
                                                            Ink.MUTED)),
                                            8)));
            return Figure.row(lattices.subList(0, Math.min(3, lattices.size())), 24);
        }
        if (quantity instanceof Quantity.Piece piece) {
            DiagramGraph graph = sums.graph(piece);
            Optional<Filling> filling = comparison.sides().isPresent()
                    ? graph.heaviest(calculator)
                    : graph.fillings(1).stream().findFirst();
            return counted(new DiagramPicture(piece.diagram(), n).draw(filling, label -> false, true), graph.count());
        }
        if (quantity instanceof Quantity.Count count) {
            return lattice(
                    count.boundary(), Spectral.formulas(Spectral.upTo(n)), graph -> State.direct(graph.boundary()));
        } else if (quantity instanceof Quantity.Shifted shifted) {
            return lattice(
                    shifted.boundary(),
                    shifted.x(),
                    graph -> graph.heaviest(new Calculator(
                                    calculator.parameters().withRows(shifted.x()), CertifiedValue.LEAST_DIGITS, true))
                            .apply(0));
        }
        Quantity.Lattice lattice = (Quantity.Lattice) quantity;
        return lattice(
                lattice.boundary(),
                Spectral.formulas(lattice.x()),
                graph -> graph.heaviest(calculator, lattice.x()).apply(0));
    }

    private Figure lattice(Boundary boundary, List<Expr> x, Function<StateGraph, State> heaviest) {
        StateGraph graph = sums.graph(boundary);
        State state = comparison.sides().isPresent() ? heaviest.apply(graph) : State.direct(boundary);
        List<Spectral> plain =
                x.stream().flatMap(each -> Spectral.of(each).stream()).toList();
        LatticePicture picture = new LatticePicture(boundary.n(), boundary.columns());
        Figure lattice = (plain.size() == x.size() ? picture.parameters(plain, 1.7) : picture)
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

    /** Each is centered on y = 0 by its picture. */
    private List<Figure> allStates(int from, int to) {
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
                    lines.add(Figure.text(Typeset.words("no state"), 0.9 * SIZE, Ink.MUTED));
                } else {
                    weigh(filling.get(), times)
                            .forEach(line -> lines.add(line.noWiderThan(Math.max(220, picture.width()))));
                }
                Figure item = Figure.column(lines, 12);
                items.add(item.at(0, -picture.height() / 2));
            }
        }
        return items;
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
