package uturn.ui.model.explore;

import uturn.ui.model.Request;

/** One view of the Explore tab, with all that its picture depends on. */
interface CanvasDisplay extends Request<CanvasModel.Picture> {
    /** What happens to the picture while a slider moves. */
    enum Sliding {
        FOLLOWS,
        /** It is dimmed until the slider is let go. */
        WAITS,
        /** It shows no numbers, so it is still true. */
        STAYS
    }

    /** {@code instant} says that the lattice is small enough to be summed for each frame. */
    default Sliding whileSliding(boolean instant) {
        return instant ? Sliding.FOLLOWS : Sliding.WAITS;
    }
}
