package uturn.identity.check;

import java.util.List;
import java.util.function.Predicate;

/**
 * The cases that one pass over an equation decides: its own, or every μ or output that is {@code wanted}. Each has a key,
 * which is that μ or those outer labels.
 */
record Cases(boolean isBatch, Predicate<List<?>> wanted) {
    /** The key of an equation's own case. */
    static final List<?> OWN = List.of();

    static final Cases ONE = new Cases(false, key -> true);

    static Cases all(Predicate<List<?>> wanted) {
        return new Cases(true, wanted);
    }
}
