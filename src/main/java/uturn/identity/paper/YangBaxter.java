package uturn.identity.paper;

import java.util.List;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Term;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.weight.Table;

/** An R vertex passes through a column. */
record YangBaxter(Table crossing) implements LocalLaw {
    /** The line with x starts on top. */
    static List<Diagram.Row> rows(Table crossing) {
        return List.of(
                new Diagram.Row(crossing == Table.GAMMA_GAMMA ? Table.GAMMA : Table.DELTA, Spectral.of(1)),
                new Diagram.Row(crossing == Table.DELTA_DELTA ? Table.DELTA : Table.GAMMA, Spectral.of(2)));
    }

    @Override
    public List<String> tex(Case at) {
        String r = "R_{" + crossing.tex() + "}(x_1,x_2)";
        String x = rows(crossing).get(0).kind().tex() + "_{x_1}";
        String y = rows(crossing).get(1).kind().tex() + "_{x_2}";
        return List.of("\\sum " + r + "\\;" + x + "\\;" + y + "\\;=\\;\\sum " + y + "\\;" + x + "\\;" + r);
    }

    @Override
    public Equation equation(Case at) {
        Diagram left = example(at.boundary().n(), at.index()).withLabels(at.labels());
        Diagram right = new Diagram(
                left.rows(), List.of(new Diagram.Column(), new Diagram.Crossing(0)), List.of(), left.outer());
        return Equation.of(Term.of(left, "Z"), Term.of(right, "Z'"));
    }

    @Override
    public Diagram example(int n, Case.Index index) {
        List<ColorVector> below = List.of(ColorVector.of(-1));
        int other = n == 1 ? 0 : 2;
        Diagram.Outer outer = switch (crossing) {
            case GAMMA_GAMMA ->
                new Diagram.Outer(List.of(1, other), List.of(1, -1), below, List.of(ColorVector.of(other)));
            case DELTA_GAMMA ->
                new Diagram.Outer(List.of(1, 1), List.of(-1, other), below, List.of(ColorVector.of(other)));
            default -> new Diagram.Outer(List.of(-1, 1), List.of(other, 1), below, List.of(ColorVector.of(other)));
        };
        return new Diagram(rows(crossing), List.of(new Diagram.Crossing(0), new Diagram.Column()), List.of(), outer);
    }
}
