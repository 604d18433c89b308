package uturn.engine.states;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import uturn.engine.graph.Counts;
import uturn.engine.graph.Layer;
import uturn.engine.graph.Routes;
import uturn.model.boundary.Boundary;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.work.Lazy;

/** The graph of {@link CutGrowth}. Its routes are in the order of the states' numbers. */
final class RowSlicing implements Slicing {
    private final Boundary boundary;
    private final Routes routes;
    private final Lazy<Counts> counts;
    private final Lazy<List<int[]>> arrivals;

    RowSlicing(Boundary boundary, Pins pins) {
        this.boundary = boundary;
        Routes grown = new CutGrowth(boundary.sigma(), boundary.columns(), boundary.mu(), false, pins).grow();
        routes = grown;
        counts = new Lazy<>(() -> new Counts(grown));
        arrivals = new Lazy<>(
                () -> grown.layers.stream().map(Layer::choicesByTarget).toList());
    }

    @Override
    public Routes routes() {
        return routes;
    }

    @Override
    public State state(int[] route) {
        PrimitiveIterator.OfInt choices = Arrays.stream(routes.choices(route)).iterator();
        return State.grow(boundary.sigma(), boundary.columns(), input -> choices.nextInt());
    }

    @Override
    public State state(BigInteger number) {
        return state(counts.get().route(number));
    }

    @Override
    public BigInteger number(State state) {
        IntStream.Builder choices = IntStream.builder();
        state.forEachVertex(vertex -> choices.add(vertex.l()));
        return counts.get().number(routes.route(choices.build().toArray()));
    }

    @Override
    public void edgesAt(int station, int node, EdgeVisitor visitor) {
        int perPair = 2 * boundary.columns() + 1;
        int i = boundary.n() - (station - 1) / perPair;
        int step = (station - 1) % perPair - boundary.columns();
        if (step < boundary.columns()) {
            int color = arrivals.get().get(station - 1)[node];
            visitor.visit(step < 0 ? 2 * i : 2 * i - 1, step < 0 ? -step - 1 : step, color);
        }
    }
}
