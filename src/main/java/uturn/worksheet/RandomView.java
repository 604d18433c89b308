package uturn.worksheet;

/**
 * What the Random tab shows.
 *
 * @param visited the vertices of one run that have drawn their outputs, or {@link #WHOLE}
 * @param runs how many runs are counted
 */
public record RandomView(Kind kind, long visited, long runs) {
    public enum Kind {
        RUN,
        HISTOGRAM,
        EXITS
    }

    public static final long WHOLE = Long.MAX_VALUE;
    public static final long MOST_RUNS = 1_000_000;

    public RandomView {
        visited = Math.max(0, visited);
        runs = Math.max(0, Math.min(MOST_RUNS, runs));
    }

    public static RandomView of(Kind kind) {
        return new RandomView(kind, WHOLE, 0);
    }

    public RandomView with(Kind other) {
        return new RandomView(other, visited, runs);
    }

    public RandomView withVisited(long other) {
        return new RandomView(kind, other, runs);
    }

    public RandomView withRuns(long other) {
        return new RandomView(kind, visited, other);
    }
}
