package uturn.figure.lattice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import uturn.engine.states.Occupation;
import uturn.figure.Figure;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.model.state.Vertex;
import uturn.model.weight.Weight;
import uturn.model.weight.WeightTables;
import uturn.number.expression.Expr;

/**
 * The lattice, with what is drawn on it added layer by layer. Nothing is drawn before {@link #figure}, because the layers
 * decide which columns of a long lattice are shown.
 */
public final class LatticePicture {
    private final int n;
    private final int columns;
    private final Set<Integer> wanted = new HashSet<>();
    private final List<Consumer<LatticePainter>> layers = new ArrayList<>();

    /** The bare grid. */
    public LatticePicture(int n, int columns) {
        this.n = n;
        this.columns = columns;
    }

    /** The grid with its numbers and x₁, …, xₙ. */
    public static LatticePicture labelled(int n, int columns) {
        return new LatticePicture(n, columns)
                .add(LatticePainter::numbers)
                .parameters(Spectral.formulas(Spectral.upTo(n)), 1.15);
    }

    /** A state as the Explore tab and the exports show it. */
    public static Figure of(State state) {
        return showing(state).figure();
    }

    /** The same, open to more layers. */
    public static LatticePicture showing(State state) {
        return labelled(state.n(), state.columns()).paths(state).ends(state);
    }

    /** A boundary with no paths, on the grid of its occupations. */
    public static LatticePicture bare(Boundary boundary) {
        return labelled(boundary.n(), boundary.columns()).ends(boundary);
    }

    LatticePicture ends(Boundary boundary) {
        wanted.addAll(Grid.sampledColumns(boundary));
        return entries(boundary.sigma()).exits(boundary.mu());
    }

    /** With bolder versions for a small room or a distant audience. */
    public Figure figure() {
        Grid grid = Grid.showing(n, columns, wanted);
        Figure plain = paint(grid);
        return grid.isCrowded()
                ? plain
                : plain.orFromAfar(paint(grid.bolder(1.25))).orFromAfar(paint(grid.bolder(1.6)));
    }

    /** For a lattice that is one of several in a picture. */
    Figure figure(double boldness) {
        return paint(Grid.showing(n, columns, wanted).bolder(boldness));
    }

    private Figure paint(Grid grid) {
        LatticePainter painter = new LatticePainter(grid);
        layers.forEach(layer -> layer.accept(painter));
        return painter.figure();
    }

    /** The spectral parameter beside each cap. */
    LatticePicture parameters(List<Expr> x, double scale) {
        return add(painter -> painter.parameters(x, scale));
    }

    LatticePicture rows() {
        return add(LatticePainter::rows);
    }

    /** A disc behind one vertex or cap. */
    public LatticePicture highlight(int row, int column) {
        return add(painter -> painter.highlight(row, column));
    }

    public LatticePicture paths(State state) {
        return paths(state, 0, 0);
    }

    /** The paths as they are just before the process reaches this vertex. Row 0 is after the last vertex. */
    public LatticePicture paths(State state, int row, int column) {
        wanted.addAll(Grid.busyColumns(state));
        return add(painter -> painter.paths(state, row, column));
    }

    /** Markers where the paths enter, and where they leave. */
    public LatticePicture ends(State state) {
        return add(painter -> painter.escapes(state)).entries(state.sigma()).exits(state.exits());
    }

    LatticePicture edgeLabels(State state) {
        return add(painter -> painter.edgeLabels(state));
    }

    public LatticePicture entries(SignedPermutation sigma) {
        return add(painter -> painter.entries(sigma));
    }

    /** Entries of μ that are 0 get no marker. */
    public LatticePicture exits(List<Integer> mu) {
        mu.forEach(end -> wanted.add(Math.abs(end)));
        return add(painter -> painter.exits(mu));
    }

    /** The weight of each vertex and cap, to three digits. */
    public LatticePicture weights(State state, Calculator calculator) {
        return labels(state, weight -> WeightLabel.of(calculator.weight(weight)));
    }

    /** The weight of each vertex and cap, as its table has it. */
    public LatticePicture formulas(State state, WeightTables tables) {
        return labels(state, weight -> WeightLabel.of(tables.formula(weight)));
    }

    private LatticePicture labels(State state, Function<Weight, WeightLabel> label) {
        wanted.addAll(Grid.busyColumns(state));
        // Many vertices share a weight, and the bolder versions show them all again.
        Map<Weight, WeightLabel> known = new HashMap<>();
        return add(painter -> painter.weights(state, weight -> known.computeIfAbsent(weight, label)));
    }

    public LatticePicture occupation(Occupation occupation) {
        wanted.addAll(Grid.sampledColumns(occupation.boundary()));
        return add(painter -> painter.occupation(occupation));
    }

    /** Discs behind these vertices. Those that a break hides share one in its middle. */
    public LatticePicture marked(List<Vertex> vertices) {
        return add(painter -> painter.marked(vertices));
    }

    /** They must fit the lattice. */
    public LatticePicture pins(Pins pins) {
        return add(painter -> painter.pins(pins));
    }

    LatticePicture add(Consumer<LatticePainter> layer) {
        layers.add(layer);
        return this;
    }
}
