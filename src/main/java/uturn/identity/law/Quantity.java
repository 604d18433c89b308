package uturn.identity.law;

import java.util.List;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;

/** What a term multiplies its coefficient by. None is ever computed by the recursion. */
public sealed interface Quantity {
    /** f, or if {@code normalized} F, with these parameters on its rows. */
    record Lattice(Boundary boundary, List<Spectral> x, boolean normalized) implements Quantity {}

    /** The partition function of a diagram. If {@code open}, it is summed over all outputs as well. */
    record Piece(Diagram diagram, boolean open) implements Quantity {}

    /** The number of admissible states. */
    record Count(Boundary boundary) implements Quantity {}

    record One() implements Quantity {}
}
