package uturn.identity.law;

import java.util.List;
import java.util.stream.Collectors;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.weight.Noumi;
import uturn.number.expression.Expr;

/** A coefficient times a quantity, whose name is in TeX. */
public record Term(Expr coefficient, Quantity quantity, String name) {
    public static Term constant(Expr value) {
        return new Term(value, new Quantity.One(), "");
    }

    public static Term of(Diagram diagram, String name) {
        return new Term(Expr.of(1), Quantity.Piece.allOpen(diagram), name);
    }

    public static Term f(Boundary boundary, List<Spectral> x) {
        return lattice(boundary, x, false);
    }

    public static Term lattice(Boundary boundary, List<Spectral> x, boolean normalized) {
        String arguments = x.stream().map(each -> each.expr().tex()).collect(Collectors.joining(","));
        return new Term(
                Expr.of(1),
                new Quantity.Lattice(boundary, x, normalized),
                (normalized ? "F" : "f") + "_\\mu^{" + boundary.sigma().tex() + "}(" + arguments + ")");
    }

    public Term times(Expr factor) {
        return new Term(factor.times(coefficient), quantity, name);
    }

    /** F divided by f, or 1. */
    public Expr normalization() {
        if (quantity instanceof Quantity.Shifted shifted && shifted.normalized()) {
            return Noumi.normalization(
                            shifted.boundary(), Spectral.upTo(shifted.x().size()))
                    .substitute(shifted.meanings());
        }
        return quantity instanceof Quantity.Lattice lattice && lattice.normalized()
                ? Noumi.normalization(lattice.boundary(), lattice.x())
                : Expr.of(1);
    }
}
