package uturn.worksheet;

import java.util.List;
import uturn.identity.Case;
import uturn.identity.Statement;
import uturn.model.Boundary;
import uturn.model.ColorVector;

/**
 * All that the user has set. An edit makes a new worksheet, so undo, files, examples and lessons are the same thing.
 *
 * @param state the selected state by its horizontal edges, or empty for the first in the order
 * @param vertex the selected row and column, or empty
 * @param plotted the parameter along the plot's axis
 * @param seed of the random runs
 */
public record Worksheet(
        Inputs inputs,
        Tab tab,
        View view,
        Order order,
        List<List<Integer>> state,
        List<Integer> vertex,
        String plotted,
        Shown identity,
        long seed) {
    public enum Tab {
        EXPLORE,
        IDENTITIES,
        RANDOM
    }

    /** What fills the middle of the Explore tab. */
    public enum View {
        LATTICE,
        WEIGHTS,
        OCCUPATION,
        GALLERY,
        PLOT,
        FORMULA
    }

    public enum Order {
        WEIGHT,
        INDEX
    }

    public enum Mode {
        CHECK,
        PROOF,
        GROUP
    }

    /** What the Identities tab shows. Index and labels are wishes, which {@link Statement#nearest} fits to the boundary. */
    public record Shown(Statement statement, Mode mode, Case.Index index, List<ColorVector> labels, int step) {
        public static Shown of(Statement statement, Mode mode) {
            return new Shown(statement, mode, Case.Index.NONE, List.of(), 0);
        }

        public Shown at(Case other) {
            return new Shown(statement, mode, other.index(), other.labels(), step);
        }

        public Shown atStep(int other) {
            return new Shown(statement, mode, index, labels, other);
        }
    }

    public static Worksheet of(Inputs inputs) {
        return new Worksheet(
                inputs,
                Tab.EXPLORE,
                View.LATTICE,
                Order.WEIGHT,
                List.of(),
                List.of(),
                "x1",
                Shown.of(Statement.EXCHANGE, Mode.CHECK),
                1);
    }

    public Worksheet with(Inputs other) {
        return new Worksheet(other, tab, view, order, state, vertex, plotted, identity, seed);
    }

    public Worksheet with(Boundary boundary) {
        return with(inputs.with(boundary));
    }

    public Worksheet with(Tab other) {
        return new Worksheet(inputs, other, view, order, state, vertex, plotted, identity, seed);
    }

    public Worksheet with(View other) {
        return new Worksheet(inputs, tab, other, order, state, vertex, plotted, identity, seed);
    }

    public Worksheet with(Order other) {
        return new Worksheet(inputs, tab, view, other, state, vertex, plotted, identity, seed);
    }

    public Worksheet with(Shown other) {
        return new Worksheet(inputs, tab, view, order, state, vertex, plotted, other, seed);
    }

    public Worksheet withState(List<List<Integer>> rows) {
        return new Worksheet(inputs, tab, view, order, rows, vertex, plotted, identity, seed);
    }

    public Worksheet withVertex(List<Integer> place) {
        return new Worksheet(inputs, tab, view, order, state, place, plotted, identity, seed);
    }

    public Worksheet withPlotted(String name) {
        return new Worksheet(inputs, tab, view, order, state, vertex, name, identity, seed);
    }

    public Worksheet withSeed(long other) {
        return new Worksheet(inputs, tab, view, order, state, vertex, plotted, identity, other);
    }
}
