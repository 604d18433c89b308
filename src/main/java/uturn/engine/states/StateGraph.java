package uturn.engine.states;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import uturn.engine.graph.Counts;
import uturn.engine.graph.Ranking;
import uturn.engine.graph.Sampler;
import uturn.engine.graph.Sums;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Probabilities;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.model.weight.Weight;
import uturn.number.exact.Field;
import uturn.number.exact.TooLongForExact;
import uturn.number.text.NumberText;
import uturn.work.Lazy;
import uturn.work.Refusal;

/**
 * All admissible states of a boundary, held as a graph of cuts. It does not depend on the parameters. It cuts the lattice
 * along its rows or across its columns, as {@link GraphPlan} chooses.
 *
 * <p>With pins it holds only the states that meet them. They keep their order, and are numbered from 1 among themselves.
 */
public final class StateGraph {
    /** Ranks beyond this would take too long to reach, as each needs all before it. */
    public static final int MOST_RANKS = 100_000;

    /** Up to this many row cuts, samples are drawn row by row even where columns are faster. Seeded samples are API. */
    private static final double MOST_SAMPLED_BY_ROWS = 3e7;

    /** Up to this many row cuts, a sum in exact arithmetic is always carried out. */
    private static final double ALWAYS_EXACT = 3e8;

    /** Beyond that, this many products of two limbs are allowed, which take a second or two. */
    private static final double MOST_EXACT_WORK = 5e8;

    private final Boundary boundary;
    private final Pins pins;
    private final GraphPlan plan;
    private final Slicing slicing;
    private final Lazy<BigInteger> count;

    public StateGraph(Boundary boundary) {
        this(boundary, Pins.NONE);
    }

    public StateGraph(Boundary boundary, Pins pins) {
        this(boundary, pins, GraphPlan.of(boundary));
    }

    StateGraph(Boundary boundary, Pins pins, GraphPlan plan) {
        pins.requireWithin(boundary);
        plan.requireRoom(boundary);
        this.boundary = boundary;
        this.pins = pins;
        this.plan = plan;
        Slicing sliced = plan.byColumns() ? new ColumnSlicing(boundary, pins) : new RowSlicing(boundary, pins);
        slicing = sliced;
        count = new Lazy<>(() -> Counts.total(sliced.routes()));
    }

    /** False if the graph is certain enough to exceed the heap that there is no point in trying. */
    public static boolean mayFit(Boundary boundary) {
        return GraphPlan.of(boundary).mayFit(boundary);
    }

    public Boundary boundary() {
        return boundary;
    }

    public Pins pins() {
        return pins;
    }

    /** The number of live cuts. */
    public long cuts() {
        return slicing.routes().nodes();
    }

    public BigInteger count() {
        return count.get();
    }

    /** The partition function f. */
    public <T> T sum(ParameterValues<T> point) {
        return sum(point, Spectral.upTo(boundary.n()));
    }

    /** f with other spectral parameters on its rows, such as sᵢx. It may throw {@link TooLongForExact}. */
    public <T> T sum(ParameterValues<T> point, List<Spectral> x) {
        point.requireFinite(x);
        Sums<T> sums = new Sums<>(slicing.routes(), point.field(), weight -> point.weight(weight.on(x)));
        if (plan.byColumns() && plan.rowCuts() > ALWAYS_EXACT && sums.exactWork() > MOST_EXACT_WORK) {
            throw new TooLongForExact();
        }
        return sums.total();
    }

    /** The state with this index, from 1. */
    public State state(BigInteger index) {
        requireAState();
        if (index.signum() <= 0 || index.compareTo(count()) > 0) {
            throw new Refusal("There is no state " + index + ": this lattice has " + NumberText.count(count(), "state")
                    + (pins.isEmpty() ? "." : " with these pins."));
        }
        return slicing.state(index.subtract(BigInteger.ONE));
    }

    /** For a state of this boundary. */
    public BigInteger index(State state) {
        if (!pins.admits(state)) {
            throw new Refusal("This state does not meet the pins, so it has no number among those that do.");
        }
        return slicing.number(state).add(BigInteger.ONE);
    }

    /** The states by falling |weight|, from rank 0 up to the count or {@link #MOST_RANKS}. */
    public IntFunction<State> heaviest(Calculator calculator) {
        return heaviest(calculator, Spectral.upTo(boundary.n()));
    }

    /** With other spectral parameters on the rows. */
    public IntFunction<State> heaviest(Calculator calculator, List<Spectral> x) {
        requireAState();
        Ranking ranking = new Ranking(slicing.routes(), weight -> calculator.estimate(weight.on(x)));
        return rank -> slicing.state(ranking.route(rank));
    }

    /** Draws states with probability weight / f. The weights must be probabilities. */
    public Function<RandomGenerator, State> sampler(Calculator calculator) {
        if (!plan.byColumns() || plan.rowCuts() > MOST_SAMPLED_BY_ROWS || !pins.isEmpty()) {
            return ownSampler(calculator);
        }
        Probabilities.requireNonnegative(calculator);
        return new StateGraph(boundary, pins, GraphPlan.byRows(plan.rowCuts())).ownSampler(calculator);
    }

    Function<RandomGenerator, State> ownSampler(Calculator calculator) {
        Probabilities.requireNonnegative(calculator);
        requireAState();
        Sampler sampler = new Sampler(slicing.routes(), calculator::estimate);
        if (!sampler.canDraw()) {
            throw new Refusal((pins.isEmpty() ? "This μ has" : "These pins have")
                    + " probability 0, so there is no state to draw.");
        }
        return random -> slicing.state(sampler.route(random));
    }

    /** By row from 0, gap, and color + n: the share of f with that color there. It leaves out gap L and color 0. */
    <T> List<T> shares(Field<T> field, Function<Weight, T> weigh) {
        requireAState();
        int n = boundary.n();
        int columns = boundary.columns();
        List<T> shares = new ArrayList<>(Collections.nCopies(2 * n * columns * (2 * n + 1), field.zero()));
        new Sums<>(slicing.routes(), field, weigh)
                .shares((station, node, share) -> slicing.edgesAt(station, node, (row, gap, color) -> {
                    int at = ((row - 1) * columns + gap) * (2 * n + 1) + color + n;
                    if (color != 0) {
                        shares.set(at, field.add(shares.get(at), share));
                    }
                }));
        return shares;
    }

    private void requireAState() {
        if (slicing.routes().isEmpty()) {
            throw new Refusal("No state meets all these pins. Take one away.");
        }
    }
}
