package uturn.identity;

import java.util.List;
import java.util.Optional;
import uturn.model.Boundary;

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
}
