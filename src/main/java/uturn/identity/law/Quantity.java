package uturn.identity.law;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.parameter.ParameterValues;
import uturn.number.expression.Expr;

/** What a term multiplies its coefficient by. No side of a statement or a claim is ever computed by the recursion. */
public sealed interface Quantity {
    /** f, or if {@code normalized} F, with these parameters on its rows. */
    record Lattice(Boundary boundary, List<Spectral> x, boolean normalized) implements Quantity {}

    /** f or F at any formulas for x, such as (q x₁, x₂). */
    record Shifted(Boundary boundary, List<Expr> x, boolean normalized) implements Quantity {}

    /** A product or quotient of lattices: a formula whose symbols f1, f2, … are the terms of this map. */
    record Nonlinear(Expr formula, Map<String, Term> lattices) implements Quantity {}

    /** The partition function of a diagram. If {@code open}, it is summed over all outputs as well. */
    record Piece(Diagram diagram, boolean open) implements Quantity {}

    /** The number of admissible states. */
    record Count(Boundary boundary) implements Quantity {}

    record One() implements Quantity {}

    /** A number that comes from elsewhere, such as what a derivation arrives at, or the sum of a few states. */
    non-sealed interface Derived extends Quantity {
        <T> T at(ParameterValues<T> point);
    }

    /** f in place of F. */
    default Quantity withoutNormalization() {
        return this instanceof Lattice lattice
                ? new Lattice(lattice.boundary(), lattice.x(), false)
                : this instanceof Shifted shifted ? new Shifted(shifted.boundary(), shifted.x(), false) : this;
    }

    /** The formulas for x₁, x₂, … on its rows, if it is one lattice. */
    default List<Expr> rows() {
        return this instanceof Lattice lattice
                ? Spectral.formulas(lattice.x())
                : this instanceof Shifted shifted ? shifted.x() : List.of();
    }

    /** Its boundary, if it is one lattice. */
    default Optional<Boundary> lattice() {
        return this instanceof Lattice lattice
                ? Optional.of(lattice.boundary())
                : this instanceof Shifted shifted ? Optional.of(shifted.boundary()) : Optional.empty();
    }
}
