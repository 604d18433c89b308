package uturn.identity.law;

import java.util.List;
import java.util.stream.Stream;
import uturn.model.boundary.Boundary;

/** Two sums that should be equal. */
public record Equation(List<Term> left, List<Term> right) {
    public static Equation of(Term left, Term... right) {
        return new Equation(List.of(left), List.of(right));
    }

    public List<Term> terms() {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    /** The boundary of every lattice in it. */
    public List<Boundary> boundaries() {
        return terms().stream().flatMap(Equation::boundaries).toList();
    }

    private static Stream<Boundary> boundaries(Term term) {
        if (term.quantity() instanceof Quantity.Nonlinear nonlinear) {
            return nonlinear.lattices().values().stream().flatMap(Equation::boundaries);
        }
        return term.quantity() instanceof Quantity.Lattice lattice
                ? Stream.of(lattice.boundary())
                : term.quantity() instanceof Quantity.Shifted shifted ? Stream.of(shifted.boundary()) : Stream.empty();
    }
}
