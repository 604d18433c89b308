package uturn.engine.states;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import uturn.engine.graph.Counts;
import uturn.engine.graph.Dice;
import uturn.engine.graph.Layer;
import uturn.engine.graph.Ranking;
import uturn.engine.graph.Routes;
import uturn.engine.graph.Sums;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Probabilities;
import uturn.model.state.State;
import uturn.model.weight.Weight;
import uturn.number.ball.DoubleBall;
import uturn.number.exact.Field;
import uturn.number.text.NumberText;
import uturn.work.Budget;
import uturn.work.Lazy;
import uturn.work.Refusal;

/** All admissible states of a boundary, held as a graph of cuts. It does not depend on the parameters. */
public final class StateGraph {
    /** Ranks beyond this would take too long to reach, as each needs all before it. */
    public static final int MOST_RANKS = 100_000;

    private final Boundary boundary;
    private final Routes routes;
    private final Lazy<Counts> counts;

    public StateGraph(Boundary boundary) {
        if (!mayFit(boundary)) {
            throw Budget.tooLarge(Routes.NAME);
        }
        this.boundary = boundary;
        Routes grown = new CutGrowth(boundary.sigma(), boundary.columns(), boundary.mu(), false).grow();
        this.routes = grown;
        this.counts = new Lazy<>(() -> new Counts(grown));
    }

    /** False if the graph is certain enough to exceed the heap that there is no point in trying. */
    public static boolean mayFit(Boundary boundary) {
        double layers = boundary.n() * (2.0 * boundary.columns() + 1);
        double everyCut = layers * Math.pow(2.0 * boundary.columns() + 2, boundary.n());
        return everyCut < 1e7 || 200 * layers + GraphSize.BYTES_PER_CUT * GraphSize.cuts(boundary) < Budget.bytes();
    }

    public Boundary boundary() {
        return boundary;
    }

    /** The number of live cuts. */
    public long cuts() {
        return routes.nodes();
    }

    public BigInteger count() {
        return counts.get().total();
    }

    /** The partition function f. */
    public <T> T sum(ParameterValues<T> point) {
        return sum(point, Spectral.upTo(boundary.n()));
    }

    /** f with other spectral parameters on its rows, such as sᵢx. */
    public <T> T sum(ParameterValues<T> point, List<Spectral> x) {
        point.requireFinite(x);
        return new Sums<>(routes, point.field(), weight -> point.weight(weight.on(x))).total();
    }

    /** The state with this index, from 1. */
    public State state(BigInteger index) {
        if (index.signum() <= 0 || index.compareTo(count()) > 0) {
            throw new Refusal(
                    "There is no state " + index + ": this lattice has " + NumberText.count(count(), "state") + ".");
        }
        return state(counts.get().route(index.subtract(BigInteger.ONE)));
    }

    public BigInteger index(State state) {
        IntStream.Builder choices = IntStream.builder();
        state.forEachVertex(vertex -> choices.add(vertex.l()));
        return counts.get().number(routes.route(choices.build().toArray())).add(BigInteger.ONE);
    }

    /** The states by falling |weight|, from rank 0 up to the count or {@link #MOST_RANKS}. */
    public IntFunction<State> heaviest(Calculator calculator) {
        return heaviest(calculator, Spectral.upTo(boundary.n()));
    }

    /** With other spectral parameters on the rows. */
    public IntFunction<State> heaviest(Calculator calculator, List<Spectral> x) {
        Ranking ranking = new Ranking(routes, weight -> calculator.estimate(weight.on(x)));
        return rank -> state(ranking.route(rank));
    }

    /** Draws states with probability weight / f. The weights must be probabilities. */
    public Function<RandomGenerator, State> sampler(Calculator calculator) {
        Probabilities.require(calculator);
        Sums<DoubleBall> sums = new Sums<>(routes, DoubleBall.FIELD, calculator::estimate);
        List<List<DoubleBall>> onward = sums.onward();
        if (DoubleBall.FIELD.isZero(onward.get(0).get(0))) {
            throw new Refusal("This μ has probability 0, so there is no state to draw.");
        }
        return random -> {
            int[] route = new int[routes.layers.size()];
            int node = 0;
            for (int k = 0; k < route.length; k++) {
                Layer layer = routes.layers.get(k);
                double[] chances = new double[layer.first[node + 1] - layer.first[node]];
                for (int c = 0; c < chances.length; c++) {
                    int edge = layer.first[node] + c;
                    DoubleBall through = DoubleBall.FIELD.multiply(
                            sums.weight(k, edge), onward.get(k + 1).get(layer.target[edge]));
                    chances[c] = DoubleBall.FIELD
                            .divide(through, onward.get(k).get(node))
                            .real();
                }
                route[k] = layer.first[node] + Dice.pick(c -> chances[c], chances.length, Dice.uniform(random));
                node = layer.target[route[k]];
            }
            return state(route);
        };
    }

    /** For each vertex in the order that paths travel, the share of f in which each color ℓ leaves it. */
    <T> List<Map<Integer, T>> shares(Field<T> field, Function<Weight, T> weigh) {
        return new Sums<>(routes, field, weigh).shares();
    }

    private State state(int[] route) {
        PrimitiveIterator.OfInt choices = Arrays.stream(routes.choices(route)).iterator();
        return State.grow(boundary.sigma(), boundary.columns(), input -> choices.nextInt());
    }
}
