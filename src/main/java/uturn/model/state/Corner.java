package uturn.model.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Where a path turns. Dragging it leads to a neighboring state.
 *
 * @param pair the path is the one that enters row 2·pair
 * @param column 0 for a turn around a cap
 * @param rising whether the path turns upward here, rather than into the row
 */
public record Corner(int pair, int row, int column, boolean rising) {
    /** A place to which the corner can move, and the state that this gives. */
    public record Drop(int row, int column, Supplier<State> result) {}

    /** Rows and columns further away than this are not offered. */
    private static final int REACH = 12;

    public static List<Corner> of(State state) {
        List<Corner> corners = new ArrayList<>();
        for (Trail trail : state.trails()) {
            for (int row = trail.firstRow(); row >= trail.lastRow(); row--) {
                if (trail.enters(row) != trail.leaves(row)) {
                    corners.add(new Corner(trail.firstRow() / 2, row, trail.leaves(row), true));
                    if (row < trail.firstRow() && trail.enters(row) > 0) {
                        corners.add(new Corner(trail.firstRow() / 2, row, trail.enters(row), false));
                    }
                }
            }
        }
        return corners;
    }

    /** Every legal drop. The other paths and the boundary stay as they are. */
    public List<Drop> drops(State state) {
        return drops(
                state,
                IntStream.rangeClosed(Math.max(0, column - REACH), Math.min(state.columns(), column + REACH))
                        .boxed()
                        .toList());
    }

    /** Those in these columns, however far away. */
    public List<Drop> drops(State state, List<Integer> columns) {
        Trail trail = Trail.follow(state, pair);
        List<Drop> drops = new ArrayList<>();
        for (int r = Math.max(1, row - REACH); r <= Math.min(trail.firstRow(), row + REACH); r++) {
            for (int c : columns) {
                Optional<Trail> moved = moveTo(trail, r, c).filter(candidate -> isFree(candidate, state));
                if (moved.isPresent()) {
                    drops.add(new Drop(r, c, () -> state.replace(trail, moved.get())));
                }
            }
        }
        return drops;
    }

    private Optional<Trail> moveTo(Trail trail, int r, int c) {
        if (r == row) {
            // Sideways: the whole vertical stretch follows.
            int top = rising ? row : row + 1;
            int bottom = top;
            while (top > 1 && trail.leaves(top - 1) == column) {
                top--;
            }
            while (bottom < trail.firstRow() && trail.leaves(bottom + 1) == column) {
                bottom++;
            }
            return trail.through(top, bottom, c);
        }
        // Straight up or down, the horizontal stretch follows. Otherwise the corner folds over to (r, c).
        int across = r < row ? trail.enters(row) : trail.leaves(row);
        if (rising != r < row) {
            return Optional.empty();
        }
        return trail.through(Math.min(r, row) + 1, Math.max(r, row), c == column ? across : c);
    }

    private static boolean isFree(Trail trail, State state) {
        for (int r = 1; r <= trail.firstRow(); r++) {
            for (int gap = trail.firstGap(r); gap < trail.endGap(r); gap++) {
                if (state.edge(r, gap) != 0 && Math.abs(state.edge(r, gap)) != trail.hue()) {
                    return false;
                }
            }
        }
        return true;
    }
}
