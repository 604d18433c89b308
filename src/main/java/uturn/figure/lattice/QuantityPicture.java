package uturn.figure.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import uturn.engine.states.DiagramGraph;
import uturn.engine.states.StateGraph;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.identity.check.StateSums;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Filling;
import uturn.model.parameter.Calculator;
import uturn.model.state.State;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;

/** A sum over states, shown by one of them. */
public final class QuantityPicture {
    static final String OPEN = "Click to see the states of this term.";
    static final int LONGEST_FORMULA = 420;
    private static final double SIZE = 20;

    private final Calculator calculator;
    private final StateSums sums;
    private final boolean weighed;
    private final FigureStyle style;
    private final int n;

    /** At a pole the states cannot be {@code weighed}, and any one of them is shown. */
    public QuantityPicture(Calculator calculator, StateSums sums, boolean weighed, FigureStyle style) {
        this.style = style;
        this.calculator = calculator;
        this.sums = sums;
        this.weighed = weighed;
        n = calculator.parameters().x().size();
    }

    /** The heaviest state of a quantity, with how many there are. */
    public Figure of(Quantity quantity) {
        return drawn(quantity).counted();
    }

    /**
     * A state, alone and with the number of all states under it.
     *
     * @param axis the height at which a sign beside it stands
     */
    record Drawn(Figure alone, Figure counted, double axis) {}

    Drawn drawn(Quantity quantity) {
        if (quantity instanceof Quantity.Nonlinear nonlinear) {
            List<Figure> lattices = new ArrayList<>();
            nonlinear
                    .lattices()
                    .forEach((symbol, term) -> lattices.add(
                            lattices.size() >= 2
                                    ? Figure.text("\\cdots", 2 * SIZE, Ink.MUTED)
                                    : Figure.column(
                                            List.of(
                                                    of(term.quantity()),
                                                    Figure.text(
                                                            new Expr.Symbol(symbol).tex() + "="
                                                                    + shortened(term.name()),
                                                            1.4 * SIZE,
                                                            Ink.MUTED)),
                                            8)));
            Figure row = Figure.row(lattices.subList(0, Math.min(3, lattices.size())), 24);
            return new Drawn(row, row, row.bounds().getCenterY());
        }
        if (quantity instanceof Quantity.OverMu sum) {
            return overMu(sum);
        } else if (quantity instanceof Quantity.Limit) {
            Figure sign = Figure.text("\\lim", 3 * SIZE, Ink.MUTED).padded(2 * SIZE, 3 * SIZE);
            return new Drawn(sign, sign, sign.bounds().getCenterY());
        } else if (quantity instanceof Quantity.Piece piece) {
            DiagramGraph graph = sums.graph(piece);
            Optional<Filling> filling = weighed
                    ? graph.heaviest(calculator)
                    : graph.fillings(1).stream().findFirst();
            DiagramPicture picture = new DiagramPicture(piece.diagram(), n, style);
            Portrait diagram = Portrait.of(picture, picture.draw(filling, label -> -1, true), piece.diagram());
            return new Drawn(diagram.figure(), counted(diagram.figure(), graph.count(), SIZE), diagram.axis());
        }
        if (quantity instanceof Quantity.Count count) {
            return lattice(
                    count.boundary(), Spectral.formulas(Spectral.upTo(n)), graph -> State.direct(graph.boundary()));
        } else if (quantity instanceof Quantity.Shifted shifted) {
            return lattice(
                    shifted.boundary(),
                    shifted.x(),
                    graph -> graph.heaviest(new Calculator(
                                    calculator.parameters().withRows(shifted.x(), shifted.replaced()),
                                    CertifiedValue.LEAST_DIGITS,
                                    true))
                            .apply(0));
        }
        Quantity.Lattice lattice = (Quantity.Lattice) quantity;
        return lattice(
                lattice.boundary(),
                Spectral.formulas(lattice.x()),
                graph -> graph.heaviest(calculator, lattice.x()).apply(0));
    }

    /** The lattice with nothing on top. */
    private Drawn overMu(Quantity.OverMu sum) {
        Quantity any = sum.terms().get(0).quantity();
        Boundary boundary = any.lattice().orElseThrow();
        Figure lattice = new LatticePicture(boundary.n(), boundary.columns())
                .rows()
                .parameters(any.rows(), 1.2)
                .entries(boundary.sigma())
                .figure(Portrait.BOLDNESS)
                .withoutSpots();
        Figure words = Figure.text(
                Typeset.words(NumberText.count(sum.terms().size(), "value") + " of ") + "\\mu", 1.45 * SIZE, Ink.MUTED);
        return new Drawn(
                lattice,
                style.bare() ? lattice : Portrait.captioned(lattice, 0, List.of(words), 8),
                lattice.bounds().getCenterY());
    }

    private Drawn lattice(Boundary boundary, List<Expr> x, Function<StateGraph, State> heaviest) {
        StateGraph graph = sums.graph(boundary);
        State state = weighed ? heaviest.apply(graph) : State.direct(boundary);
        Portrait lattice = Portrait.of(state, x, style, Set.of());
        Target target = new Target.Lattice(boundary, x);
        return new Drawn(
                lattice.figure().standingFor(target, OPEN),
                counted(lattice.figure(), graph.count(), 1.45 * SIZE).standingFor(target, OPEN),
                lattice.axis());
    }

    private Figure counted(Figure picture, BigInteger count, double size) {
        if (style.bare()) {
            return picture;
        }
        String which = count.compareTo(BigInteger.ONE) <= 0 || style.boundaryOnly()
                ? ""
                : weighed ? "heaviest of " : "one of ";
        String number = count.bitLength() > 60 ? "very many states" : NumberText.count(count, "state");
        return Portrait.captioned(
                picture,
                0,
                List.of(Figure.text(
                        Typeset.words(which + number),
                        Math.max(size, Math.min(picture.width(), picture.height()) / 20),
                        Ink.MUTED)),
                8);
    }

    /** The statement above a picture has a long formula in full. */
    public static String shortened(String tex) {
        return tex.length() <= LONGEST_FORMULA ? tex : "(\\cdots)";
    }
}
