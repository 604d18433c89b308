package uturn.identity.law;

import java.util.List;
import java.util.Map;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.number.expression.Expr;

/** What a term multiplies its coefficient by. None is ever computed by the recursion. */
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
}
