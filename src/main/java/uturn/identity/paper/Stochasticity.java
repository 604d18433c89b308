package uturn.identity.paper;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Outer;
import uturn.model.diagram.Wiring;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;

/** The weights of all outputs of one vertex sum to 1. */
public record Stochasticity(Table table) implements Law {
    @Override
    public List<String> tex(Case at) {
        return List.of(
                switch (table) {
                    case GAMMA, DELTA -> "\\sum_{K,\\,\\ell}" + table.tex() + "_{x}(I,j,K,\\ell)=1";
                    case CAP -> "\\sum_{b}\\mathrm{cap}_{x}(a\\to b)=1";
                    default ->
                        "\\sum_{"
                                + (table == Table.GAMMA_GAMMA
                                        ? "\\gamma,\\,\\delta"
                                        : table == Table.DELTA_GAMMA ? "\\beta,\\,\\gamma" : "\\alpha,\\,\\beta")
                                + "}R_{" + table.tex() + "}(\\alpha,\\beta,\\gamma,\\delta;x,y)=1";
                });
    }

    @Override
    public Equation equation(Case at) {
        return Equation.of(
                new Term(Expr.of(1), frame(at).withLabels(at.labels()), "\\Sigma"), Term.constant(Expr.of(1)));
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public Quantity.Piece frame(Case at) {
        Diagram vertex = vertex(at.boundary().n());
        Wiring wiring = new Wiring(vertex);
        Outer given = vertex.outer();
        Set<Integer> outputs = IntStream.range(0, wiring.outer().size())
                .filter(k -> !wiring.isInput(k))
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
        return Quantity.Piece.allOpen(new Diagram(
                vertex.rows(),
                vertex.pieces(),
                vertex.caps(),
                new Outer(given.left(), given.right(), given.below(), given.above(), outputs, 0)));
    }

    /** With labels that show something worth seeing. */
    public Diagram vertex(int n) {
        Spectral x = Spectral.of(1);
        return switch (table) {
            case GAMMA, DELTA -> {
                List<ColorVector> vector = List.of(ColorVector.of(n, -1));
                yield new Diagram(
                        List.of(new Diagram.Row(table, x)),
                        List.of(new Diagram.Column()),
                        List.of(),
                        new Outer(List.of(1), List.of(1), vector, vector));
            }
            case CAP ->
                new Diagram(
                        List.of(new Diagram.Row(Table.DELTA, x), new Diagram.Row(Table.GAMMA, x)),
                        List.of(),
                        List.of(Diagram.Cap.of(x)),
                        Outer.leftOnly(List.of(1, 1)));
            default ->
                new Diagram(
                        List.of(new Diagram.Row(table.upper(), x), new Diagram.Row(table.lower(), Spectral.of(2))),
                        List.of(new Diagram.Crossing(0)),
                        List.of(),
                        new Outer(List.of(1, -n), List.of(-n, 1), List.of(), List.of()));
        };
    }
}
