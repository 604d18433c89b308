package uturn.engine.graph;

import java.math.BigInteger;
import java.util.List;
import uturn.work.Budget;
import uturn.work.Progress;

/** The number of routes onward from each node, which numbers the routes without listing them. */
public final class Counts {
    private static final String STAGE = "Counting the states";

    private final List<Layer> layers;
    /** By layer, and one more for the sinks. */
    private final WholeValues[] onward;

    public Counts(Routes routes) {
        layers = routes.layers;
        Budget.reserve(8.0 * routes.nodes(), Routes.NAME);
        onward = new WholeValues[layers.size() + 1];
        onward[layers.size()] = ones(routes, routes.sinks());
        for (int k = layers.size() - 1; k >= 0; k--) {
            Progress.report(STAGE, 1 - (double) k / layers.size());
            onward[k] = onward[k + 1].across(k, false);
        }
    }

    /** Keeps nothing, so it serves a graph of any length. */
    public static BigInteger total(Routes routes) {
        WholeValues counts = ones(routes, routes.sinks());
        for (int k = routes.layers.size() - 1; k >= 0; k--) {
            Progress.report(STAGE, 1 - (double) k / routes.layers.size());
            counts = counts.across(k, false);
        }
        return routes.isEmpty() ? BigInteger.ZERO : counts.whole(0);
    }

    /** Values that count the routes as they are carried. */
    static WholeValues ones(Routes routes, int size) {
        return WholeValues.ones(routes.layers, routes.perLayer(steps -> WholeValues.Factors.ones(steps.size())), size);
    }

    public BigInteger total() {
        return layers.get(0).nodes() == 0 ? BigInteger.ZERO : onward(0, 0);
    }

    /** The route with this number, from 0. */
    public int[] route(BigInteger number) {
        int[] route = new int[layers.size()];
        BigInteger rest = number;
        int node = 0;
        for (int k = 0; k < route.length; k++) {
            Layer layer = layers.get(k);
            int edge = layer.first[node];
            while (edge + 1 < layer.first[node + 1] && rest.compareTo(onward(k + 1, layer.target[edge])) >= 0) {
                rest = rest.subtract(onward(k + 1, layer.target[edge++]));
            }
            route[k] = edge;
            node = layer.target[edge];
        }
        return route;
    }

    public BigInteger number(int[] route) {
        BigInteger number = BigInteger.ZERO;
        int node = 0;
        for (int k = 0; k < route.length; k++) {
            Layer layer = layers.get(k);
            for (int edge = layer.first[node]; edge < route[k]; edge++) {
                number = number.add(onward(k + 1, layer.target[edge]));
            }
            node = layer.target[route[k]];
        }
        return number;
    }

    private BigInteger onward(int k, int node) {
        return onward[k].whole(node);
    }
}
