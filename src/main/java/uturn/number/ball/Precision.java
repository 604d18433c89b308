package uturn.number.ball;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import uturn.number.exact.Pole;
import uturn.number.text.NumberText;
import uturn.work.Progress;
import uturn.work.Refusal;

/** Raises the working precision until a result is good enough. */
public final class Precision {
    /** A long lattice loses five digits by its depth alone, and a second try costs more than ten digits do. */
    private static final int GUARD = 30;
    /** How many digits may cancel, beyond those that the inputs themselves account for. */
    private static final int PATIENCE = 1000;

    /** How many may cancel where it is known how many do. */
    private static final int MOST_CANCELLED = 100_000;

    private Precision() {}

    /** What a result lacks if nothing says how much: as many digits again, but no more than may cancel. */
    public static double asManyAgain(int precision, int digits) {
        return Math.min(precision, Math.max(1, MOST_CANCELLED - GUARD - (precision - digits)));
    }

    /**
     * Returns the first result that is settled, or else the one at the highest precision worth trying.
     *
     * @param allowance extra digits that the computation may need, as when its inputs are long
     */
    public static <R> R raise(int digits, int allowance, IntFunction<R> computation, Predicate<R> settled) {
        return raise(digits, allowance, computation, settled, result -> 0);
    }

    /** The same, but a result that says it is {@code lacking} some digits is never returned. It gets them, or is refused. */
    public static <R> R raise(
            int digits, int allowance, IntFunction<R> computation, Predicate<R> settled, ToDoubleFunction<R> lacking) {
        int highest = 2 * digits + PATIENCE + allowance;
        int precision = digits + GUARD;
        while (true) {
            Progress.checkCancelled();
            boolean last = precision >= highest;
            int needed = 0;
            try {
                R result = computation.apply(precision);
                if (settled.test(result)) {
                    return result;
                }
                double lack = lacking.applyAsDouble(result);
                if (lack <= 0 && last) {
                    return result;
                }
                boolean beyondReach = lack > MOST_CANCELLED - (precision - digits);
                // An early error bound may be too wild to go by.
                if (beyondReach && last) {
                    throw new Refusal(
                            "More than " + NumberText.count(MOST_CANCELLED, "digit")
                                    + " cancel between the terms, so this cannot be decided in decimals. Try exact arithmetic, or a smaller L.");
                }
                needed = lack > 0 && !beyondReach ? precision + (int) lack + GUARD : 0;
            } catch (Unresolved | Pole undecided) {
                if (last || (undecided instanceof Pole pole && pole.isCertain())) {
                    throw undecided;
                }
            }
            precision = Math.max(needed, Math.min(highest, precision + 3 * (precision - digits)));
        }
    }
}
