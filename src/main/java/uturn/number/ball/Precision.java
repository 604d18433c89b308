package uturn.number.ball;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import uturn.number.exact.Pole;
import uturn.work.Progress;

/** Raises the working precision until a result is good enough. */
public final class Precision {
    /** A long lattice loses five digits by its depth alone, and a second try costs more than ten digits do. */
    private static final int GUARD = 30;
    /** How many digits may cancel, beyond those that the inputs themselves account for. */
    private static final int PATIENCE = 1000;

    private Precision() {}

    /**
     * Returns the first result that is settled, or else the one at the highest precision worth trying.
     *
     * @param allowance extra digits that the computation may need, as when its inputs are long
     */
    public static <R> R raise(int digits, int allowance, IntFunction<R> computation, Predicate<R> settled) {
        int highest = 2 * digits + PATIENCE + allowance;
        for (int precision = digits + GUARD; ; precision = Math.min(highest, precision + 3 * (precision - digits))) {
            Progress.checkCancelled();
            boolean last = precision >= highest;
            try {
                R result = computation.apply(precision);
                if (last || settled.test(result)) {
                    return result;
                }
            } catch (Unresolved | Pole undecided) {
                if (last || (undecided instanceof Pole pole && pole.isCertain())) {
                    throw undecided;
                }
            }
        }
    }
}
