package uturn.engine.states;

import java.util.SplittableRandom;
import uturn.model.boundary.Boundary;
import uturn.work.Progress;

/** Guesses the size of a state graph without building it, so that a hopeless one is refused at once. */
public final class GraphSize {
    /** A live cut with its edges, measured. Dead cuts and counts come on top. */
    static final double BYTES_PER_CUT = 12;

    private static final int SAMPLES = 64;
    private static final int MOST_PATHS_SAMPLED = 40;

    private GraphSize() {}

    /** The cuts between two pairs of rows, times the layers in a pair. It errs on the low side. */
    public static double cuts(Boundary boundary) {
        double total = 0;
        for (int i = boundary.n(); i >= Math.max(1, boundary.n() - MOST_PATHS_SAMPLED); i--) {
            total += (2.0 * boundary.columns() + 1) * Math.max(1, width(boundary, i));
        }
        return total;
    }

    /** Places the paths below pair i one by one at random, and multiplies the shares of the places that fit. */
    private static double width(Boundary boundary, int i) {
        SplittableRandom random = new SplittableRandom(i);
        int columns = boundary.columns();
        double sum = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            Progress.checkCancelled();
            int[] colors = new int[boundary.n()];
            int[] places = new int[boundary.n()];
            double ways = 1;
            for (int k = 0; k < boundary.n() && ways > 0; k++) {
                colors[k] = boundary.sigma().at(k + 1);
                places[k] = columns + 1;
                if (k >= i) {
                    ways *= place(boundary, i, colors, places, k, random);
                }
            }
            sum += ways;
        }
        return sum / SAMPLES;
    }

    private static double place(Boundary boundary, int i, int[] colors, int[] places, int k, SplittableRandom random) {
        int tries = 4;
        int fitting = 0;
        int color = 0;
        int place = 0;
        for (int attempt = 0; attempt < tries; attempt++) {
            colors[k] = random.nextBoolean() ? colors[k] : -colors[k];
            places[k] = 1 + random.nextInt(boundary.columns());
            if (fits(boundary, i, colors, places, k)) {
                fitting++;
                color = colors[k];
                place = places[k];
            }
        }
        colors[k] = color;
        places[k] = place;
        return 2.0 * boundary.columns() * fitting / tries;
    }

    /** The load on a gap rises only at gap 0, at a path's place and at its target, so those are the gaps to try. */
    private static boolean fits(Boundary boundary, int rows, int[] colors, int[] places, int last) {
        for (int probe = -1; probe <= 2 * last + 1; probe++) {
            int gap = probe < 0 ? 0 : probe % 2 == 0 ? places[probe / 2] : Math.abs(boundary.target(colors[probe / 2]));
            int right = 0;
            int left = 0;
            for (int k = 0; k <= last; k++) {
                right += GapsToCross.rightward(colors[k], places[k], boundary.target(colors[k]), gap) ? 1 : 0;
                left += GapsToCross.leftward(colors[k], places[k], boundary.target(colors[k]), gap) ? 1 : 0;
            }
            if (right > rows || left > rows) {
                return false;
            }
        }
        return true;
    }
}
