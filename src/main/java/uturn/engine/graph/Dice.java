package uturn.engine.graph;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** Random choices that are the same on every platform. */
public final class Dice {
    private Dice() {}

    public static RandomGenerator seeded(long seed) {
        return new SplittableRandom(seed);
    }

    public static double uniform(RandomGenerator random) {
        return (random.nextLong() >>> 11) * 0x1p-53;
    }

    /** The index at which the chances, summed in turn, pass {@code drawn}. It skips those that are 0. */
    public static int pick(IntToDoubleFunction chance, int count, double drawn) {
        double rest = drawn;
        int picked = 0;
        for (int k = 0; k < count && rest >= 0; k++) {
            double share = chance.applyAsDouble(k);
            picked = share > 0 ? k : picked;
            rest -= share;
        }
        return picked;
    }
}
