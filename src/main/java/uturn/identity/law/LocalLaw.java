package uturn.identity.law;

import uturn.model.diagram.Diagram;

/** A statement about a few vertices, which holds for any labels on their outer edges. */
public interface LocalLaw extends Law {
    /** The first diagram of the left side, with labels that show something worth seeing. */
    Diagram example(int n, Case.Index index);

    /** Whether the left side is summed over its outputs, so that only inputs are chosen. */
    default boolean isOpen() {
        return false;
    }

    /** Its index is a color, not a generator. */
    @Override
    default String describe(Case.Index index) {
        return "R = " + index;
    }

    @Override
    default boolean concerns(Case.Index index, int i) {
        return true;
    }

    @Override
    default String advice() {
        return "Click an outer edge to change it. The arrow keys go to the next non-trivial case.";
    }
}
