package uturn.identity.paper;

import java.util.List;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;

/** The weights of all outputs of one vertex sum to 1. */
public record Stochasticity(Table table) implements LocalLaw {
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
        Diagram vertex = example(at.boundary().n(), at.index()).withLabels(at.labels());
        return Equation.of(
                new Term(Expr.of(1), new Quantity.Piece(vertex, true), "\\Sigma"), Term.constant(Expr.of(1)));
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public Diagram example(int n, Case.Index index) {
        Spectral x = Spectral.of(1);
        return switch (table) {
            case GAMMA, DELTA -> {
                List<ColorVector> vector = List.of(ColorVector.of(n, -1));
                yield new Diagram(
                        List.of(new Diagram.Row(table, x)),
                        List.of(new Diagram.Column()),
                        List.of(),
                        new Diagram.Outer(List.of(1), List.of(1), vector, vector));
            }
            case CAP ->
                new Diagram(
                        List.of(new Diagram.Row(Table.DELTA, x), new Diagram.Row(Table.GAMMA, x)),
                        List.of(),
                        List.of(Diagram.Cap.of(x)),
                        Diagram.Outer.leftOnly(List.of(1, 1)));
            default ->
                new Diagram(
                        YangBaxter.rows(table),
                        List.of(new Diagram.Crossing(0)),
                        List.of(),
                        new Diagram.Outer(List.of(1, -n), List.of(-n, 1), List.of(), List.of()));
        };
    }
}
