package uturn.engine.states;

/** Which gaps a path must still cross to reach its signed target. With the wrong sign it must go by a cap. */
final class GapsToCross {
    private GapsToCross() {}

    static boolean rightward(int color, int column, int target, int gap) {
        return column > gap && ((color ^ target) < 0 || Math.abs(target) <= gap);
    }

    static boolean leftward(int color, int column, int target, int gap) {
        return Math.abs(target) > gap && ((color ^ target) < 0 || column <= gap);
    }
}
