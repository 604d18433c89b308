package uturn.identity.law;

import java.util.List;
import java.util.Optional;
import uturn.model.boundary.Boundary;

/** The mathematics of one statement. */
public interface Law {
    /** A hypothesis that fails, and a nearest boundary that meets it. */
    record Unmet(String reason, Boundary nearest) {}

    /** The statement in TeX, line by line. */
    List<String> tex(Case at);

    /** The case must meet the hypothesis. */
    Equation equation(Case at);

    /** Empty if the statement says nothing at this n. */
    default List<Case.Index> indices(int n) {
        return List.of(Case.Index.NONE);
    }

    default Optional<Unmet> unmet(Case at) {
        return Optional.empty();
    }

    /** Whether the hypothesis or the coefficients depend on μ. If not, one pass checks every μ. */
    default boolean dependsOnMu() {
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
        return "Each lattice is summed over all its states. Click one to explore it.";
    }
}
