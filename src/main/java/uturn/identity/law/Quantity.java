package uturn.identity.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.parameter.ParameterValues;
import uturn.number.expression.Expr;

/** What a term multiplies its coefficient by. No side of a statement or a claim is ever computed by the recursion. */
public sealed interface Quantity {
    /** f, or if {@code normalized} F, with these parameters on its rows. */
    record Lattice(Boundary boundary, List<Spectral> x, boolean normalized) implements Quantity {}

    /** f or F at any formulas for x, such as (q x₁, x₂). {@code replaced} are formulas for other parameters, with r for q. */
    record Shifted(Boundary boundary, List<Expr> x, Map<String, Expr> replaced, boolean normalized)
            implements Quantity {
        /** What the parameters in its weights stand for. */
        public Map<String, Expr> meanings() {
            return meanings(x, replaced);
        }

        public static Map<String, Expr> meanings(List<Expr> x, Map<String, Expr> replaced) {
            Map<String, Expr> all = Spectral.withQ(replaced);
            IntStream.range(0, x.size()).forEach(k -> all.put("x" + (k + 1), x.get(k)));

            return all;
        }
    }

    /** Lattices that differ in μ alone, each times a formula. One pass with a free top gives them all. */
    record OverMu(List<Term> terms) implements Quantity {}

    /**
     * The left side of {@code inside}, as a symbol in it goes to 0.
     *
     * @param vanishing what that symbol stands for
     */
    record Limit(String epsilon, Expr vanishing, Equation inside, String tex) implements Quantity {}

    /** A product or quotient of lattices: a formula whose symbols f1, f2, … are the terms of this map. */
    record Nonlinear(Expr formula, Map<String, Term> lattices) implements Quantity {}

    /** The partition function of a diagram. The {@code open} edges, by their places among its labels, are those that a case labels. */
    record Piece(Diagram diagram, List<Integer> open) implements Quantity {
        public Piece(Diagram diagram) {
            this(diagram, List.of());
        }

        public static Piece allOpen(Diagram diagram) {
            return new Piece(
                    diagram,
                    IntStream.range(0, diagram.outer().labels().size()).boxed().toList());
        }

        /** Of the open edges. */
        public List<ColorVector> labels() {
            return among(diagram.outer().labels());
        }

        /** Those of all its labels that are on open edges. */
        public List<ColorVector> among(List<ColorVector> all) {
            return open.stream().map(all::get).toList();
        }

        public Piece withLabels(List<ColorVector> labels) {
            List<ColorVector> all = new ArrayList<>(diagram.outer().labels());
            IntStream.range(0, open.size()).forEach(k -> all.set(open.get(k), labels.get(k)));
            return new Piece(diagram.withLabels(all), open);
        }
    }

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
                : this instanceof Shifted shifted
                        ? new Shifted(shifted.boundary(), shifted.x(), shifted.replaced(), false)
                        : this;
    }

    /** One lattice, with another μ and with f in place of F. */
    default Quantity withMu(List<Integer> mu) {
        Boundary own = lattice().orElseThrow();
        Boundary other = new Boundary(own.columns(), own.sigma(), mu);
        return this instanceof Shifted shifted
                ? new Shifted(other, shifted.x(), shifted.replaced(), false)
                : new Lattice(other, ((Lattice) this).x(), false);
    }

    /** The formulas for its other parameters, if it is one lattice. */
    default Map<String, Expr> replaced() {
        return Map.of();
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
