package uturn.engine.graph;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import uturn.model.weight.Weight;
import uturn.work.Budget;
import uturn.work.Progress;

/**
 * What it costs to go on from each node to the end, where an edge costs −log |weight|. Only the stations keep theirs.
 * Between them a cost is worked out when it is wanted, from the few ways that lead to the next station.
 */
final class Costs {
    /** Routes that are asked for one after another share most of their nodes, so recent answers are kept. */
    private static final int RECENT_BITS = 18;

    private final List<Layer> layers;

    /** By layer and label. */
    private final List<double[]> ofEdges;

    private final DoubleBinaryOperator either;

    /** By layer and node, and empty between the stations. */
    private final double[][] kept;

    private final long[] recentKeys;
    private final double[] recent;

    /** {@code either} makes one cost of those of two ways on. */
    Costs(Routes routes, ToDoubleFunction<Weight> cost, DoubleBinaryOperator either, String stage) {
        this.either = either;
        layers = routes.layers;
        ofEdges = routes.perLayer(
                steps -> steps.stream().map(EdgeLabel::weight).mapToDouble(cost).toArray());
        Budget.reserve(8.0 * routes.nodesAtStations(), Routes.NAME);
        recentKeys = new long[routes.lastStation() == layers.size() ? 0 : 1 << RECENT_BITS];
        recent = new double[recentKeys.length];
        kept = new double[layers.size() + 1][0];
        double[] costs = new double[routes.sinks()];
        kept[layers.size()] = costs;
        for (int k = layers.size() - 1; k >= 0; k--) {
            Progress.report(stage, 1 - (double) k / layers.size());
            costs = before(k, costs);
            if (routes.isStation(k)) {
                kept[k] = costs;
            }
        }
    }

    /** For one thread at a time. */
    double onward(int k, int node) {
        if (kept[k].length > 0) {
            return kept[k][node];
        }
        // Layer 0 is a station, so no key is 0.
        long key = ((long) k << Integer.SIZE) + node;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
        if (recentKeys[slot] != key) {
            recent[slot] = search(k, node);
            recentKeys[slot] = key;
        }
        return recent[slot];
    }

    /** Of this edge and the way on from it. */
    double via(int k, int edge) {
        Layer layer = layers.get(k);
        return ofEdges.get(k)[layer.label[edge]] + onward(k + 1, layer.target[edge]);
    }

    private double search(int k, int node) {
        if (kept[k].length > 0) {
            return kept[k][node];
        }
        Layer layer = layers.get(k);
        double cost = 0;
        for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
            double via = ofEdges.get(k)[layer.label[edge]] + search(k + 1, layer.target[edge]);
            cost = edge == layer.first[node] ? via : either.applyAsDouble(cost, via);
        }
        return cost;
    }

    private double[] before(int k, double[] after) {
        Layer layer = layers.get(k);
        double[] labels = ofEdges.get(k);
        double[] costs = new double[layer.nodes()];
        for (int node = 0; node < costs.length; node++) {
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                double via = labels[layer.label[edge]] + after[layer.target[edge]];
                costs[node] = edge == layer.first[node] ? via : either.applyAsDouble(costs[node], via);
            }
        }
        return costs;
    }
}
