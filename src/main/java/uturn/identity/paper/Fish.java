package uturn.identity.paper;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Outer;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;

/** A Δ–Δ vertex beside the new cap is a combination of the caps C₁ and C₂. The index is the color R. */
final class Fish implements Law {
    private static final Expr FIRST =
            FormulaReader.parse("(1 - q) x^2 / (x^2 - q) - ((x^2 - 1) / (x^2 - q)) (1 - t phi(1 / (r x)))");
    private static final Expr SECOND = FormulaReader.parse("-(q (x^2 - 1) t phi(1 / (r x)) / (x^2 - q))");

    /** The coefficient of the diagram with the cap C₁ or C₂. */
    static Expr coefficient(Table cap, Spectral x) {
        return (cap == Table.C1 ? FIRST : SECOND).substitute(Map.of("x", x.expr()));
    }

    static List<Diagram.Row> rows(Spectral x) {
        return List.of(new Diagram.Row(Table.DELTA, x.inverse()), new Diagram.Row(Table.DELTA, x));
    }

    @Override
    public List<String> tex(Case at) {
        Spectral x = Spectral.of(at.boundary().n());
        return List.of("W=\\left(" + coefficient(Table.C1, x).tex() + "\\right)W_1"
                + coefficient(Table.C2, x).tex() + "\\,W_2");
    }

    @Override
    public List<Case.Index> indices(Boundary size) {
        int n = size.n();
        return Case.Index.upTo(n);
    }

    @Override
    public Equation equation(Case at) {
        Diagram left = frame(at).withLabels(at.labels()).diagram();
        Spectral x = Spectral.of(at.boundary().n());
        BiFunction<Table, String, Term> term = (cap, name) -> Term.of(
                        new Diagram(left.rows(), List.of(), List.of(new Diagram.Cap(cap, x, at.i())), left.outer()),
                        name)
                .times(coefficient(cap, x));
        return Equation.of(Term.of(left, "W"), term.apply(Table.C1, "W_1"), term.apply(Table.C2, "W_2"));
    }

    @Override
    public Quantity.Piece frame(Case at) {
        Spectral x = Spectral.of(at.boundary().n());
        return Quantity.Piece.allOpen(new Diagram(
                rows(x),
                List.of(new Diagram.Crossing(0)),
                List.of(new Diagram.Cap(Table.NEW_CAP, x, at.i())),
                Outer.leftOnly(List.of(at.i(), 0))));
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public String describe(Case.Index index) {
        return "R = " + index;
    }

    /** Its index is a color, and no generator. */
    @Override
    public boolean concerns(Case.Index index, int i) {
        return true;
    }
}
