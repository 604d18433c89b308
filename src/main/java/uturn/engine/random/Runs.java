package uturn.engine.random;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import uturn.model.state.State;

/** Counts where the paths of many free runs ended. Large lattices are counted in bins. */
public final class Runs {
    private static final int MOST_BINS = 20;
    private static final int MOST_OUTCOMES = 200_000;

    private final int n;
    private final int columns;
    private final Map<List<Integer>, Long> outcomes = new HashMap<>();
    /** By bin of colors, and then by signed bin of columns, with 0 in the middle for leaving on the left. */
    private final long[][] exits;

    private long total;
    private long escaped;

    public Runs(int n, int columns) {
        this.n = n;
        this.columns = columns;
        exits = new long[colorBins()][2 * columnBins() + 1];
    }

    public void add(State run) {
        List<Integer> mu = run.exits();
        total++;
        if (mu.contains(0)) {
            escaped++;
        } else if (outcomes.containsKey(mu) || (long) outcomes.size() * n < MOST_OUTCOMES) {
            outcomes.merge(mu, 1L, Long::sum);
        }
        for (int k = 0; k < n; k++) {
            int bin = (Math.abs(mu.get(k)) + columnsPerBin() - 1) / columnsPerBin();
            exits[k / colorsPerBin()][columnBins() + bin * Integer.signum(mu.get(k))]++;
        }
    }

    public int n() {
        return n;
    }

    public int columns() {
        return columns;
    }

    public long total() {
        return total;
    }

    /** The share of the runs in which some path left. */
    public double escaped() {
        return (double) escaped / Math.max(1, total);
    }

    public double share(List<Integer> mu) {
        return (double) outcomes.getOrDefault(mu, 0L) / Math.max(1, total);
    }

    public Set<List<Integer>> seen() {
        return Collections.unmodifiableSet(outcomes.keySet());
    }

    public int colorsPerBin() {
        return (n + MOST_BINS - 1) / MOST_BINS;
    }

    public int columnsPerBin() {
        return (columns + MOST_BINS - 1) / MOST_BINS;
    }

    public int colorBins() {
        return (n + colorsPerBin() - 1) / colorsPerBin();
    }

    public int columnBins() {
        return (columns + columnsPerBin() - 1) / columnsPerBin();
    }

    /** Of the paths in a bin of colors, counted from 0, the share that ended in this signed bin of columns. */
    public double exitShare(int colorBin, int signedBin) {
        return (double) exits[colorBin][columnBins() + signedBin]
                / Math.max(1, Arrays.stream(exits[colorBin]).sum());
    }
}
