package uturn.model.state;

import java.util.Arrays;
import java.util.Optional;

/**
 * One path of a state, row by row: the column in which it leaves the row, and its color there. Column 0 is the cap,
 * and column L + 1 is the left boundary.
 */
public final class Trail {
    private final int columns;
    private final int lastRow;
    /** Indexed by row. One further entry says where the path comes from. */
    private final int[] leaves;

    private final int[] colors;

    private Trail(int columns, int lastRow, int[] leaves, int[] colors) {
        this.columns = columns;
        this.lastRow = lastRow;
        this.leaves = leaves;
        this.colors = colors;
    }

    static Trail follow(State state, int i) {
        int columns = state.columns();
        int[] leaves = new int[2 * i + 2];
        int[] colors = new int[2 * i + 1];
        int color = state.edge(2 * i, columns);
        int column = columns + 1;
        leaves[2 * i + 1] = column;
        int row = 2 * i;
        for (; ; row--) {
            if (row % 2 == 0) {
                while (column > 0 && state.edge(row, column - 1) == color) {
                    column--;
                }
            } else {
                color = column == 0 ? state.edge(row, 0) : color;
                while (column <= columns && state.edge(row, column) == color) {
                    column++;
                }
            }
            leaves[row] = column;
            colors[row] = color;
            if (row == 1 || column > columns) {
                return new Trail(columns, row, leaves, colors);
            }
        }
    }

    /** k, for the path of color ±k. */
    public int hue() {
        return Math.abs(colors[firstRow()]);
    }

    public int firstRow() {
        return colors.length - 1;
    }

    /** Row 1, unless the path leaves on the left. */
    public int lastRow() {
        return lastRow;
    }

    public boolean visits(int row) {
        return row >= lastRow && row <= firstRow();
    }

    public int enters(int row) {
        return leaves[row + 1];
    }

    public int leaves(int row) {
        return leaves[row];
    }

    public int color(int row) {
        return colors[row];
    }

    /** Its entry of μ, or 0 if it leaves on the left. */
    public int exit() {
        return leaves[lastRow] > columns ? 0 : leaves[1] * Integer.signum(colors[1]);
    }

    int firstGap(int row) {
        return Math.min(enters(row), leaves(row));
    }

    int endGap(int row) {
        return Math.max(enters(row), leaves(row));
    }

    /** The path that leaves rows {@code top} to {@code bottom} in another column, if it still has the same ends. */
    Optional<Trail> through(int top, int bottom, int column) {
        if (top < 2 || top > bottom || bottom > firstRow() || column < 0 || column > columns) {
            return Optional.empty();
        }
        int[] moved = leaves.clone();
        Arrays.fill(moved, top, bottom + 1, column);
        int[] signed = new int[colors.length];
        int lastCap = 0;
        int color = colors[firstRow()];
        for (int row = firstRow(); row >= 1; row--) {
            boolean backwards = row % 2 == 0 ? moved[row] > moved[row + 1] : moved[row] < Math.max(1, moved[row + 1]);
            if (backwards) {
                return Optional.empty();
            }
            if (moved[row + 1] == 0) {
                lastCap = row;
                color = colors[row] == colors[row + 1] ? color : -color;
            }
            signed[row] = color;
        }
        // If a flip was lost with its cap, the highest cap that is left makes up for it.
        if (color != colors[1]) {
            for (int row = lastCap; row >= 1; row--) {
                signed[row] = -signed[row];
            }
        }
        boolean valid = signed[1] == colors[1] && !Arrays.equals(moved, leaves);
        return valid ? Optional.of(new Trail(columns, 1, moved, signed)) : Optional.empty();
    }
}
