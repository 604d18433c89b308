package uturn.identity;

import uturn.model.Diagram;

/** A statement about a few vertices, which holds for any labels on their outer edges. */
public interface LocalLaw extends Law {
    /** The first diagram of the left side, with labels that show something worth seeing. */
    Diagram example(int n, Case.Index index);

    /** Whether the left side is summed over its outputs, so that only inputs are chosen. */
    default boolean isOpen() {
        return false;
    }
}
