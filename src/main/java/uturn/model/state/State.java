package uturn.model.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Weight;
import uturn.work.Lazy;
import uturn.work.Progress;

/**
 * An admissible state, given by the colors on its horizontal edges. Rows count from the top and columns from the
 * right. Gap g of a row is its edge between columns g + 1 and g, so gap 0 meets the cap and gap L is the left
 * boundary. A run of the free process is a state too, though its paths may leave on the left.
 */
public final class State {
    /** Picks ℓ for a vertex whose input is known. The vertex comes with ℓ = j. */
    public interface Chooser {
        int output(Vertex input);
    }

    private final int[][] gaps;
    private final Lazy<List<Trail>> trails = new Lazy<>(() ->
            IntStream.rangeClosed(1, n()).mapToObj(i -> Trail.follow(this, i)).toList());

    State(int[][] gaps) {
        this.gaps = gaps;
    }

    /** Builds a state vertex by vertex as paths travel: a Γ row, its cap, the Δ row above. */
    public static State grow(SignedPermutation sigma, int columns, Chooser chooser) {
        int[][] gaps = new int[2 * sigma.n()][columns + 1];
        ColorVector[] vertical = new ColorVector[columns + 1];
        Arrays.fill(vertical, ColorVector.EMPTY);
        for (int i = sigma.n(); i >= 1; i--) {
            Progress.checkCancelled();
            int color = sigma.at(i);
            gaps[2 * i - 1][columns] = color;
            for (int step = -columns; step <= columns; step++) {
                int column = Math.abs(step);
                int row = step <= 0 ? 2 * i : 2 * i - 1;
                int out = chooser.output(new Vertex(row, column, vertical[column], color, color));
                if (column > 0) {
                    vertical[column] = vertical[column].exchange(color, out);
                }
                gaps[step < 0 ? 2 * i - 1 : 2 * i - 2][step < 0 ? column - 1 : column] = out;
                color = out;
            }
        }
        return new State(gaps);
    }

    /** Reads 2n rows of L + 1 colors from left to right, and checks that they are a state of this boundary. */
    public static Optional<State> read(List<List<Integer>> rows, Boundary boundary) {
        int columns = boundary.columns();
        if (rows.size() != 2 * boundary.n() || rows.stream().anyMatch(row -> row.size() != columns + 1)) {
            return Optional.empty();
        }
        State given = new State(rows.stream()
                .map(row -> IntStream.rangeClosed(0, columns)
                        .map(gap -> row.get(columns - gap))
                        .toArray())
                .toArray(int[][]::new));
        State grown = grow(boundary.sigma(), columns, input -> {
            int wanted = given.output(input);
            return Arrays.stream(input.outputs()).anyMatch(out -> out == wanted) ? wanted : input.j();
        });
        return Optional.of(given)
                .filter(state -> state.equals(grown) && state.boundary().equals(Optional.of(boundary)));
    }

    /** The state in which each path goes to its own cap and back. Every boundary has it. */
    public static State direct(Boundary boundary) {
        return grow(boundary.sigma(), boundary.columns(), input -> {
            if (input.j() == 0) {
                return 0;
            }
            int target = boundary.target(input.j());
            if (input.isCap()) {
                return Math.abs(input.j()) * Integer.signum(target);
            }
            return input.row() % 2 == 1 && input.column() == Math.abs(target) ? 0 : input.j();
        });
    }

    public int n() {
        return gaps.length / 2;
    }

    public int columns() {
        return gaps[0].length - 1;
    }

    public int edge(int row, int gap) {
        return gaps[row - 1][gap];
    }

    /** From the top, each from left to right. */
    public List<List<Integer>> rows() {
        return Arrays.stream(gaps)
                .map(row -> IntStream.rangeClosed(0, columns())
                        .mapToObj(k -> row[columns() - k])
                        .toList())
                .toList();
    }

    public SignedPermutation sigma() {
        return new SignedPermutation(IntStream.rangeClosed(1, n())
                .mapToObj(i -> edge(2 * i, columns()))
                .toList());
    }

    /** Empty if a path leaves on the left. */
    public Optional<Boundary> boundary() {
        List<Integer> mu = exits();
        return mu.contains(0) ? Optional.empty() : Optional.of(new Boundary(columns(), sigma(), mu));
    }

    /** μ, with 0 for a path that leaves on the left. */
    public List<Integer> exits() {
        Integer[] mu = new Integer[n()];
        trails().forEach(trail -> mu[trail.hue() - 1] = trail.exit());
        return List.of(mu);
    }

    /** The path that enters row 2i is at index i − 1. */
    public List<Trail> trails() {
        return trails.get();
    }

    /** Visits every vertex and cap in the order that paths travel. */
    public void forEachVertex(Consumer<Vertex> visitor) {
        grow(sigma(), columns(), input -> {
            int out = output(input);
            visitor.accept(new Vertex(input.row(), input.column(), input.below(), input.j(), out));
            return out;
        });
    }

    /** The vertices and caps at which another state of the same size has other edges. */
    public List<Vertex> differences(State other) {
        List<Vertex> theirs = new ArrayList<>();
        other.forEachVertex(theirs::add);
        Iterator<Vertex> next = theirs.iterator();
        List<Vertex> different = new ArrayList<>();
        forEachVertex(vertex -> {
            if (!vertex.equals(next.next())) {
                different.add(vertex);
            }
        });
        return different;
    }

    /** Column 0 is the cap, from either of its rows. */
    public Vertex vertex(int row, int column) {
        if (column == 0) {
            int bottom = row + row % 2;
            return new Vertex(bottom, 0, ColorVector.EMPTY, edge(bottom, 0), edge(bottom - 1, 0));
        }
        ColorVector below = ColorVector.EMPTY;
        for (int r = 2 * n(); ; r--) {
            int j = edge(r, r % 2 == 0 ? column : column - 1);
            int l = edge(r, r % 2 == 0 ? column - 1 : column);
            if (r == row) {
                return new Vertex(row, column, below, j, l);
            }
            below = below.exchange(j, l);
        }
    }

    /** The distinct weights whose product is this state's weight, each with its multiplicity. */
    public Map<Weight, Integer> factors() {
        return factors(Spectral.upTo(n()));
    }

    public Map<Weight, Integer> factors(List<Spectral> x) {
        Map<Weight, Integer> factors = new LinkedHashMap<>();
        forEachVertex(vertex -> factors.merge(vertex.weight(x.get((vertex.row() - 1) / 2)), 1, Integer::sum));
        return factors;
    }

    /** With one path rerouted. The new trail must be free of the others. */
    State replace(Trail old, Trail moved) {
        int[][] changed = Arrays.stream(gaps).map(int[]::clone).toArray(int[][]::new);
        for (int row = old.firstRow(); row >= 1; row--) {
            Arrays.fill(changed[row - 1], old.firstGap(row), old.endGap(row), 0);
            Arrays.fill(changed[row - 1], moved.firstGap(row), moved.endGap(row), moved.color(row));
        }
        return new State(changed);
    }

    private int output(Vertex input) {
        if (input.isCap()) {
            return edge(input.row() - 1, 0);
        }
        return edge(input.row(), input.row() % 2 == 0 ? input.column() - 1 : input.column());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State state && Arrays.deepEquals(gaps, state.gaps);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(gaps);
    }

    @Override
    public String toString() {
        return rows().toString();
    }

    /** The row and the column in {@code place}, if they are in this lattice. Column 0 has the caps. */
    public Optional<List<Integer>> within(List<Integer> place) {
        return Optional.of(place)
                .filter(at -> at.size() == 2
                        && at.get(0) >= 1
                        && at.get(0) <= 2 * n()
                        && at.get(1) >= 0
                        && at.get(1) <= columns());
    }
}
