package uturn.engine.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import uturn.work.Progress;

/**
 * The values of one pass at each of its steps, for a reader that goes the other way. A long pass keeps only some, and
 * makes the stretch up to the next one again when it is asked for. That costs a second pass, and the root of the memory.
 */
final class Trace<V> {
    /** Up to this many values, all are kept. */
    private static final long MOST_KEPT = 4_000_000;

    private final BiFunction<V, Integer, V> step;
    private final int stride;
    private final List<V> kept = new ArrayList<>();
    private final List<V> stretch = new ArrayList<>();
    private int stretchStart = -1;

    /** {@code step} takes what there is after k steps one step on. There are {@code values} numbers in all. */
    Trace(String stage, V start, int steps, long values, BiFunction<V, Integer, V> step) {
        this.step = step;
        stride = values <= MOST_KEPT ? 1 : (int) Math.ceil(Math.sqrt(steps));
        V now = start;
        kept.add(now);
        for (int k = 0; k < steps; k++) {
            Progress.report(stage, (double) k / steps);
            now = step.apply(now, k);
            if ((k + 1) % stride == 0) {
                kept.add(now);
            }
        }
    }

    V after(int steps) {
        if (stretchStart != steps - steps % stride) {
            stretchStart = steps - steps % stride;
            stretch.clear();
            stretch.add(kept.get(steps / stride));
        }
        while (stretch.size() <= steps % stride) {
            stretch.add(step.apply(stretch.get(stretch.size() - 1), stretchStart + stretch.size() - 1));
        }
        return stretch.get(steps % stride);
    }
}
