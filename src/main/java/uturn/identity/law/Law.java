package uturn.identity.law;

import java.util.List;
import java.util.Optional;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;

/** The mathematics of one statement. */
public interface Law {
    /** A hypothesis that fails, and a nearest boundary that meets it. */
    record Unmet(String reason, Boundary nearest) {}

    /** The statement in TeX, line by line. */
    List<String> tex(Case at);

    /** The same in lines that fit a page. */
    default List<String> latex(Case at) {
        return tex(at);
    }

    /** The case must meet the hypothesis. */
    Equation equation(Case at);

    /** The terms with no ?, and then those that each ? multiplies. */
    default List<Equation> equations(Case at) {
        return List.of(equation(at));
    }

    /** Empty if the statement says nothing at this size. */
    default List<Case.Index> indices(Boundary size) {
        return List.of(Case.Index.NONE);
    }

    default Optional<Unmet> unmet(Case at) {
        return Optional.empty();
    }

    /** Whether the hypothesis or the coefficients depend on μ. If not, one pass checks every μ. */
    default boolean dependsOnMu() {
        return false;
    }

    /** Whether any case of this σ and L looks at its own μ. One with sums over all μ may not, and then one check stands for every μ. */
    default boolean looksAtMu(Boundary size) {
        return true;
    }

    /** Whether a case that meets the hypothesis says nothing, so that another is better to open on. */
    default boolean isTrivial(Case at) {
        return false;
    }

    /** Such as "i = 2". */
    default String describe(Case.Index index) {
        return (index.j() == 0 ? "i = " : "i, j = ") + index;
    }

    /** Whether this index is checked when only generator i is asked for. */
    default boolean concerns(Case.Index index, int i) {
        return index.i() == 0 || index.i() == i;
    }

    /** The last generator that may be asked for. */
    default int lastGenerator(int n) {
        return n;
    }

    /** A sentence to stand under its verdict. */
    default String advice() {
        return isLocal()
                ? "Click an outer edge to change it. The arrow keys go to the next non-trivial case."
                : "Each lattice is summed over all its states. Click one to see them.";
    }

    /** Whether it is about diagrams with open edges, and holds for any labels on those. */
    default boolean isLocal() {
        return false;
    }

    /** Of a local law: its first diagram with open edges. The case needs no labels. */
    default Quantity.Piece frame(Case at) {
        throw new IllegalStateException("It has no open edges");
    }

    /** Labels for those edges that show something worth seeing. */
    default List<ColorVector> exampleLabels(Case at) {
        return frame(at).labels();
    }

    default List<Quantity.Piece> diagrams(Case at) {
        return equation(at).diagrams();
    }

    /** Whether it is about σ and μ at all. One about diagrams need not be, and then this size has one boundary. */
    default boolean usesBoundary(Boundary size) {
        return !isLocal();
    }

    /** Whether its indices are the same for every boundary of one size. */
    default boolean hasFixedIndices() {
        return true;
    }

    /** Whether any case of this size looks at σ. If not, one check stands for every σ. */
    default boolean dependsOnSigma(Boundary size) {
        return true;
    }

    /** Whether its own constants are rational, so that it can be checked exactly and proved. */
    default boolean isRational() {
        return true;
    }

    /** A boundary nearby that meets the hypothesis, for a case that does not. */
    default Optional<Boundary> nearestMeeting(Case at) {
        return unmet(at).map(Unmet::nearest);
    }

    /** The same law in the language of claims, if it can be said there. */
    default Optional<String> asClaim() {
        return Optional.empty();
    }
}
