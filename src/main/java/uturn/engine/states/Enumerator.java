package uturn.engine.states;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.ParameterValues;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.work.Progress;

/** Lists states by routing one path after another. It shares nothing with the state graph, and so checks it. */
public final class Enumerator {
    private final Boundary boundary;
    private final Consumer<State> visitor;
    /** By row from 0, and then from left to right. */
    private final Integer[][] rows;

    private Enumerator(Boundary boundary, Consumer<State> visitor) {
        this.boundary = boundary;
        this.visitor = visitor;
        rows = new Integer[2 * boundary.n()][boundary.columns() + 1];
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, 0));
    }

    public static void forEach(Boundary boundary, Consumer<State> visitor) {
        new Enumerator(boundary, visitor).enter(1);
    }

    public static <T> T sum(Boundary boundary, ParameterValues<T> point) {
        return sum(boundary, Pins.NONE, point);
    }

    public static <T> T sum(Boundary boundary, Pins pins, ParameterValues<T> point) {
        return sum(boundary, pins, point, () -> {});
    }

    /** {@code counter} runs for every state, whether or not it meets the pins. */
    public static <T> T sum(Boundary boundary, Pins pins, ParameterValues<T> point, Runnable counter) {
        point.requireFinite(Spectral.upTo(boundary.n()));
        AtomicReference<T> sum = new AtomicReference<>(point.field().zero());
        forEach(boundary, state -> {
            counter.run();
            if (pins.admits(state)) {
                sum.accumulateAndGet(point.product(state.factors()), point.field()::add);
            }
        });
        return Objects.requireNonNull(sum.get());
    }

    private void enter(int i) {
        Progress.checkCancelled();
        if (i > boundary.n()) {
            visitor.accept(State.read(Arrays.stream(rows).map(List::of).toList(), boundary)
                    .orElseThrow());
        } else {
            along(i, 2 * i, boundary.columns() + 1, boundary.sigma().at(i));
        }
    }

    /** The path of pair i arrives in a row at a column, and tries each place where it can leave that row. */
    private void along(int i, int row, int start, int color) {
        int columns = boundary.columns();
        int direction = row % 2 == 0 ? -1 : 1;
        int column = start;
        while (true) {
            leave(i, row, column, color);
            int next = column + direction;
            if (next < 0 || next > columns || rows[row - 1][columns - Math.min(column, next)] != 0) {
                break;
            }
            rows[row - 1][columns - Math.min(column, next)] = color;
            column = next;
        }
        for (int gap = Math.min(start, column); gap < Math.max(start, column); gap++) {
            rows[row - 1][columns - gap] = 0;
        }
    }

    private void leave(int i, int row, int column, int color) {
        if (column == 0 && row % 2 == 0) {
            along(i, row - 1, 0, color);
            along(i, row - 1, 0, -color);
        } else if (column >= 1 && column <= boundary.columns()) {
            if (row > 1) {
                along(i, row - 1, column, color);
            } else if (boundary.target(color) == column * Integer.signum(color)) {
                enter(i + 1);
            }
        }
    }
}
