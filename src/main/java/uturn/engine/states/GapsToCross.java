package uturn.engine.states;

/**
 * Which gaps a path must still cross to reach its signed target. With the wrong sign it must go by a cap.
 *
 * <pre>
 *     rightward:   column &gt; gap    and (wrong sign or |target| ≤ gap)
 *     leftward:    |target| &gt; gap  and (wrong sign or column ≤ gap)
 * </pre>
 */
final class GapsToCross {
    private GapsToCross() {}

    /** 1 or 0, from sign bits: this runs for every path of every cut, where no branch could be foretold. */
    static int rightward(int color, int column, int target, int gap) {
        return ((gap - column) & ((color ^ target) | (Math.abs(target) - gap - 1))) >>> (Integer.SIZE - 1);
    }

    static int leftward(int color, int column, int target, int gap) {
        return ((gap - Math.abs(target)) & ((color ^ target) | (column - gap - 1))) >>> (Integer.SIZE - 1);
    }
}
