package uturn.model.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * One path of a state, being drawn anew. The result goes through the places that the pen has visited, keeps the boundary,
 * the other paths and the pins, and otherwise changes as little as it can. So it is a state at every moment.
 *
 * <p>Paths travel through the vertices in one fixed order, and a place is known by its rank in that order.
 */
public final class Rerouting {
    /** Beyond this many vertices, a search would not keep up with the pointer. */
    private static final int MOST_VERTICES = 100_000;

    private static final int NEVER = Integer.MAX_VALUE;

    private final State start;
    private final Trail old;
    private final Pins pins;
    private final int columns;
    private final int places;

    /** Both ends of each edge that is pinned to this path. */
    private final BitSet pinned = new BitSet();

    private BitSet visited = new BitSet();
    private State result;

    /** The state must meet the pins. */
    public Rerouting(State state, int hue, Pins pins) {
        start = state;
        result = state;
        this.pins = pins;
        old = state.trails().stream()
                .filter(trail -> trail.hue() == hue)
                .findFirst()
                .orElseThrow();
        columns = state.columns();
        places = old.firstRow() * (columns + 1);
        pins.colors().forEach((edge, color) -> {
            if (Math.abs(color) == hue && edge.gap() < columns) {
                pinned.set(rank(edge.row(), edge.gap()));
                pinned.set(rank(edge.row(), edge.gap() + 1));
            }
        });
    }

    public static boolean isQuickFor(State state) {
        return 2L * state.n() * state.columns() <= MOST_VERTICES;
    }

    public State result() {
        return result;
    }

    /**
     * Takes the path through a vertex, or round a cap for column 0. What was drawn beyond it is rubbed out, and so is as
     * much before it as stands in the way. False if the path cannot come here at all, and then nothing changes.
     */
    public boolean visit(int row, int column) {
        if (row > old.firstRow()) {
            return false;
        }
        int place = rank(column == 0 ? row + row % 2 : row, column);
        BitSet wanted = new BitSet();
        wanted.set(place);
        if (through(wanted).isEmpty()) {
            return false;
        }
        wanted.or(visited.get(0, place));
        Optional<State> found = through(wanted);
        while (found.isEmpty()) {
            wanted.clear(wanted.previousSetBit(place - 1));
            found = through(wanted);
        }
        visited = wanted;
        result = found.get();
        return true;
    }

    /** The cheapest way from the entry to the exit. A node is twice a place, plus 1 if the path arrives negative. */
    private Optional<State> through(BitSet wanted) {
        BitSet needed = (BitSet) wanted.clone();
        needed.or(pinned);
        int[] costs = new int[2 * places];
        int[] from = new int[2 * places];
        Arrays.fill(costs, NEVER);
        costs[node(0, old.color(old.firstRow()))] = 0;
        int next = -1;
        for (int place = 0; place < places; place++) {
            if (next <= place) {
                int found = needed.nextSetBit(place + 1);
                next = found < 0 ? places : found;
            }
            leave(place, old.hue(), next, costs, from);
            leave(place, -old.hue(), next, costs, from);
        }
        int last = rank(1, Math.abs(old.exit()));
        int end = node(last, old.exit());
        return costs[end] == NEVER || needed.length() > last + 1 ? Optional.empty() : Optional.of(trace(end, from));
    }

    /** Tries each edge out of a place. None may lead past {@code limit}, which the path has to visit. */
    private void leave(int place, int color, int limit, int[] costs, int[] from) {
        int node = node(place, color);
        if (costs[node] == NEVER) {
            return;
        }
        int row = row(place);
        int column = column(place);
        BiConsumer<Integer, Integer> go = (to, cost) -> {
            if (costs[node] + cost < costs[to]) {
                costs[to] = costs[node] + cost;
                from[to] = node;
            }
        };
        int gap = row % 2 == 0 ? column - 1 : column;
        if (gap < 0) {
            go.accept(node(place + 1, color), 0);
            go.accept(node(place + 1, -color), 0);
        } else if (gap < columns && isOpen(row, gap, color)) {
            int was = start.edge(row, gap);
            go.accept(node(place + 1, color), was == color ? 0 : was == -color ? 1 : 2);
        }
        if (column > 0 && row > 1 && rank(row - 1, column) <= limit) {
            go.accept(
                    node(rank(row - 1, column), color),
                    old.leaves(row) != column ? 2 : old.color(row) == color ? 0 : 1);
        }
    }

    private boolean isOpen(int row, int gap, int color) {
        int was = start.edge(row, gap);
        return (was == 0 || Math.abs(was) == old.hue()) && pins.at(row, gap).orElse(color) == color;
    }

    private State trace(int end, int[] from) {
        int[][] gaps = new int[2 * start.n()][columns + 1];
        for (int row = 1; row <= gaps.length; row++) {
            for (int gap = 0; gap <= columns; gap++) {
                gaps[row - 1][gap] =
                        gap < columns && Math.abs(start.edge(row, gap)) == old.hue() ? 0 : start.edge(row, gap);
            }
        }
        for (int node = end; node / 2 > 0; node = from[node]) {
            int here = node / 2;
            int before = from[node] / 2;
            if (row(here) == row(before)) {
                gaps[row(here) - 1][Math.min(column(here), column(before))] = node % 2 == 0 ? old.hue() : -old.hue();
            }
        }
        return new State(gaps);
    }

    private static int node(int place, int sign) {
        return 2 * place + (sign < 0 ? 1 : 0);
    }

    private int rank(int row, int column) {
        return (old.firstRow() - row) * (columns + 1) + (row % 2 == 0 ? columns - column : column);
    }

    private int row(int place) {
        return old.firstRow() - place / (columns + 1);
    }

    private int column(int place) {
        return row(place) % 2 == 0 ? columns - place % (columns + 1) : place % (columns + 1);
    }
}
