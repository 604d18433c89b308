package uturn.figure;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import uturn.identity.explain.Carrying;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.model.weight.Cell;
import uturn.number.expression.Expr;

/** What a part of a figure stands for, when it is pointed at. */
public sealed interface Target {
    /** Where the path of color ±hue ends. */
    record Top(int hue) implements Target {}

    /** Where σ(i) enters. */
    record Left(int i) implements Target {}

    /** An outer edge of a diagram, by its place in {@link Outer#labels}. */
    record OuterEdge(int index) implements Target {}

    /** A lattice with these formulas for x₁, x₂, …. */
    record Lattice(Boundary boundary, List<Expr> x) implements Target {}

    /** The place on a route after this many steps. */
    record RouteStep(int step) implements Target {}

    record Pin(Pins.Edge edge) implements Target {}

    record TableCell(Cell cell) implements Target {}

    record Thumbnail(State state) implements Target {}

    record Element(SignedPermutation sigma) implements Target {}

    /** The edge from σ up to σsᵢ. */
    record Generator(SignedPermutation sigma, int i) implements Target {}

    record Mu(List<Integer> mu) implements Target {}

    /** A plot's area, which runs from one value of the parameter to another. */
    record Axis(double from, double to) implements Target {}

    /** The states to carry through a proof. */
    record Picks(List<Carrying.Pick> picks) implements Target {}

    /** A factor of a weight, or else a vertex. Each lights those of the other kind, on its card, that share a factor with it. */
    record Linked(int card, boolean isFactor, Set<Expr> factors) implements Target {
        boolean lights(Target other) {
            return other instanceof Linked linked
                    && linked.card == card
                    && linked.isFactor != isFactor
                    && !Collections.disjoint(linked.factors, factors);
        }
    }

    /** A part of a diagram that the user wires, by its upper row and its piece, from 0. A gap has the number of the piece after it. */
    record Wire(Kind kind, int row, int piece) implements Target {
        public enum Kind {
            ROW,
            COLUMN,
            GAP,
            VERTEX,
            /** Where a crossing can be attached at the left end. */
            ATTACH
        }
    }

    /** Only has something to tell. */
    record Remark() implements Target {}
}
