package uturn.engine.states;

import java.util.SplittableRandom;
import uturn.model.boundary.Boundary;
import uturn.work.Progress;

/**
 * Estimates the size of the graph of row cuts without building it, so that a hopeless one is refused at once.
 *
 * <p>A cut is live if no gap must still be crossed by more paths than there are rows left to carry them. So the paths are
 * put down one by one, each at random among the places that the others leave it. The product of the numbers of those
 * places is on average the number of cuts. The random numbers are seeded, so a boundary always gets the same answer.
 */
public final class GraphSize {
    private static final int SAMPLES = 128;
    private static final int MOST_PAIRS_SAMPLED = 40;

    /** Nothing depends on how far beyond this a graph is. */
    private static final double HOPELESS = 1e15;

    private final Boundary boundary;
    private final SplittableRandom random;

    /** By gap: how many more paths can cross it in each direction. */
    private final int[] rightward;

    private final int[] leftward;

    /** The rows from pair i up are all free, except for the paths that have yet to enter above it. */
    private GraphSize(Boundary boundary, int i, SplittableRandom random) {
        this.boundary = boundary;
        this.random = random;
        rightward = new int[boundary.columns()];
        leftward = new int[boundary.columns()];
        // As differences from gap to gap first, since there may be a thousand paths.
        rightward[0] = i;
        leftward[0] = i;
        for (int k = 1; k < i; k++) {
            int end = Math.abs(boundary.target(boundary.sigma().at(k)));
            boolean byCap = boundary.conditionA(k);
            rightward[0] -= byCap ? 1 : 0;
            leftward[0] -= byCap ? 1 : 0;
            if (end < boundary.columns()) {
                (byCap ? leftward : rightward)[end] += byCap ? 1 : -1;
            }
        }
        for (int gap = 1; gap < boundary.columns(); gap++) {
            rightward[gap] += rightward[gap - 1];
            leftward[gap] += leftward[gap - 1];
        }
    }

    /** The cuts between two pairs of rows, times the layers in a pair. Within a pair there are more, up to L times. */
    public static double cuts(Boundary boundary) {
        return total(boundary, (size, i, sample) -> size.between(i));
    }

    /** The cuts of all layers, to about a fifth. */
    static double allCuts(Boundary boundary) {
        return total(boundary, (size, i, sample) -> {
            int step = (int) ((sample + size.random.nextDouble()) / SAMPLES * boundary.columns());
            return size.within(i, sample % 2 == 0, step);
        });
    }

    private interface Width {
        double of(GraphSize size, int i, int sample);
    }

    private static double total(Boundary boundary, Width width) {
        double total = 0;
        for (int i = boundary.n(); i >= Math.max(1, boundary.n() - MOST_PAIRS_SAMPLED) && total < HOPELESS; i--) {
            SplittableRandom random = new SplittableRandom(i);
            double sum = 0;
            for (int sample = 0; sample < SAMPLES; sample++) {
                Progress.checkCancelled();
                sum += width.of(new GraphSize(boundary, i, random), i, sample);
            }
            total += (2.0 * boundary.columns() + 1) * Math.max(1, sum / SAMPLES);
        }
        return total;
    }

    private double between(int i) {
        cross(boundary.sigma().at(i), boundary.columns() + 1);
        return placeLower(i, 0);
    }

    /** The cuts through the horizontal edge at a gap, in one of the rows of pair i. */
    private double within(int i, boolean gamma, int gap) {
        int columns = boundary.columns();
        for (int g = 0; g < columns; g++) {
            rightward[g] -= !gamma || g >= gap ? 1 : 0;
            leftward[g] -= !gamma && g <= gap ? 1 : 0;
        }
        // One of the paths that have entered is on that edge, or none is.
        int own = boundary.sigma().at(i);
        int pair = random.nextInt(i, boundary.n() + 2);
        double ways = boundary.n() + 2.0 - i;
        if (pair <= boundary.n()) {
            int ahead = gamma ? gap : gap + 1;
            int color = boundary.sigma().at(pair);
            ways *= place(color, ahead, ahead, ahead, gamma && pair == i ? -1 : ahead);
        }
        if (pair != i) {
            // The pair's own path has gone up on its way, and has changed its sign only if it is back from the cap.
            ways *= gamma ? place(own, gap + 1, columns, 1, 0) : place(own, 1, columns, 1, gap);
        }
        return ways * placeLower(i, pair);
    }

    private double placeLower(int i, int except) {
        double ways = 1;
        for (int k = i + 1; k <= boundary.n() && ways > 0; k++) {
            int columns = boundary.columns();
            ways *= k == except ? 1 : place(boundary.sigma().at(k), 1, columns, 1, columns);
        }
        return ways;
    }

    /** Puts a path down in a range of columns, or with the other sign in another range. Returns how many places fit. */
    private int place(int color, int from, int to, int flippedFrom, int flippedTo) {
        int[] same = fitting(color, from, to);
        int[] flipped = fitting(-color, flippedFrom, flippedTo);
        int count = same[1] + flipped[1];
        if (count > 0) {
            int drawn = random.nextInt(count);
            cross(drawn < same[1] ? color : -color, drawn < same[1] ? same[0] + drawn : flipped[0] + drawn - same[1]);
        }
        return count;
    }

    /** The first column of the range from which this color can reach its marker, and how many there are. */
    private int[] fitting(int color, int from, int to) {
        int end = Math.abs(boundary.target(color));
        boolean byCap = (color ^ boundary.target(color)) < 0;
        int low = end;
        while (low > 0 && leftward[low - 1] > 0) {
            low--;
        }
        int high = byCap ? 0 : end;
        while (high < rightward.length && rightward[high] > 0) {
            high++;
        }
        int first = Math.max(from, low);
        return new int[] {first, byCap && low > 0 ? 0 : Math.max(0, Math.min(to, high) - first + 1)};
    }

    private void cross(int color, int column) {
        int target = boundary.target(color);
        for (int gap = 0; gap < rightward.length; gap++) {
            rightward[gap] -= GapsToCross.rightward(color, column, target, gap);
            leftward[gap] -= GapsToCross.leftward(color, column, target, gap);
        }
    }
}
