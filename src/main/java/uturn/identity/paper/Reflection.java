package uturn.identity.paper;

import java.util.List;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Term;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.weight.Table;

/** Two R vertices pass around two caps, which trade places. */
final class Reflection implements LocalLaw {
    static List<Diagram.Row> rows(Spectral x, Spectral y) {
        return List.of(
                new Diagram.Row(Table.DELTA, x),
                new Diagram.Row(Table.DELTA, y),
                new Diagram.Row(Table.GAMMA, y),
                new Diagram.Row(Table.GAMMA, x));
    }

    @Override
    public List<String> tex(Case at) {
        return List.of("\\sum R_{\\Delta\\Delta}(x_1,x_2)\\,R_{\\Delta\\Gamma}(x_1,x_2)\\,C_{x_2}C_{x_1}"
                + "\\;=\\;\\sum R_{\\Gamma\\Gamma}(x_2,x_1)\\,R_{\\Delta\\Gamma}(x_2,x_1)\\,C_{x_1}C_{x_2}");
    }

    @Override
    public Equation equation(Case at) {
        Diagram left = example(at.boundary().n(), at.index()).withLabels(at.labels());
        Diagram right = new Diagram(
                left.rows(),
                List.of(new Diagram.Crossing(2), new Diagram.Crossing(1)),
                List.of(left.caps().get(1), left.caps().get(0)),
                left.outer());
        return Equation.of(Term.of(left, "Z"), Term.of(right, "Z'"));
    }

    @Override
    public Diagram example(int n, Case.Index index) {
        Spectral x = Spectral.of(1);
        Spectral y = Spectral.of(2);
        return new Diagram(
                rows(x, y),
                List.of(new Diagram.Crossing(0), new Diagram.Crossing(1)),
                List.of(Diagram.Cap.of(y), Diagram.Cap.of(x)),
                Diagram.Outer.leftOnly(List.of(-1, n, 1, n)));
    }
}
