package uturn.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import uturn.model.Weight;
import uturn.number.Estimate;
import uturn.work.Budget;
import uturn.work.Progress;

/**
 * Finds routes from the heaviest down, as far as they are asked for. Every route but the heaviest is an earlier one
 * with a single detour added, after which it again takes the heaviest way on. Weights are compared in double precision.
 */
final class Ranking {
    /** Stands in for −log 0, so that states of weight zero still come last. */
    private static final double ZERO_COST = 1e9;

    private record Candidate(double cost, @Nullable Candidate parent, int layer, int edge, double loss) {}

    private static final Comparator<Candidate> BY_LOSS = Comparator.comparingDouble(Candidate::loss)
            .thenComparingInt(Candidate::layer)
            .thenComparingInt(Candidate::edge);

    private final List<Layer> layers;
    private final List<double[]> costs;
    private final double[][] cheapest;
    private final List<Candidate> found = new ArrayList<>();
    private final PriorityQueue<Candidate> queue =
            new PriorityQueue<>(Comparator.comparingDouble(Candidate::cost).thenComparing(BY_LOSS));

    Ranking(Routes routes, Function<Weight, Estimate> weigh) {
        layers = routes.layers;
        costs = routes.perLayer(steps -> steps.stream()
                .mapToDouble(
                        step -> Math.min(ZERO_COST, -weigh.apply(step.weight()).logModulus()))
                .toArray());
        cheapest = new double[layers.size() + 1][];
        cheapest[layers.size()] = new double[layers.get(layers.size() - 1).targets];
        for (int k = layers.size() - 1; k >= 0; k--) {
            Progress.report("Finding the heaviest states", 1 - (double) k / layers.size());
            Budget.reserve(8.0 * layers.get(k).nodes(), Routes.NAME);
            cheapest[k] = new double[layers.get(k).nodes()];
            for (int node = 0; node < cheapest[k].length; node++) {
                cheapest[k][node] = cost(k, bestEdge(k, node));
            }
        }
        queue.add(new Candidate(cheapest[0][0], null, -1, -1, 0));
    }

    /** The route of this rank, from 0. There must be that many. */
    synchronized int[] route(int rank) {
        while (found.size() <= rank) {
            Progress.report("Finding the heaviest states", (double) found.size() / (rank + 1));
            Candidate next = queue.remove();
            found.add(next);
            offerDetour(next, null);
            if (next.parent() != null) {
                offerDetour(next.parent(), next);
            }
        }
        return route(found.get(rank));
    }

    /** Queues the cheapest detour from a route that comes after the one already taken. */
    private void offerDetour(Candidate from, @Nullable Candidate taken) {
        int[] route = route(from);
        Candidate best = null;
        int node = 0;
        for (int k = 0; k < route.length; k++) {
            Layer layer = layers.get(k);
            for (int edge = layer.first[node]; k > from.layer() && edge < layer.first[node + 1]; edge++) {
                double loss = cost(k, edge) - cheapest[k][node];
                if (edge != route[k] && (best == null || loss < best.loss())) {
                    Candidate detour = new Candidate(from.cost() + loss, from, k, edge, loss);
                    best = taken == null || BY_LOSS.compare(detour, taken) > 0 ? detour : best;
                }
            }
            node = layer.target[route[k]];
        }
        if (best != null) {
            queue.add(best);
        }
    }

    private int[] route(Candidate candidate) {
        int[] route = new int[layers.size()];
        Arrays.fill(route, -1);
        for (Candidate c = candidate; c.parent() != null; c = c.parent()) {
            route[c.layer()] = c.edge();
        }
        int node = 0;
        for (int k = 0; k < route.length; k++) {
            route[k] = route[k] >= 0 ? route[k] : bestEdge(k, node);
            node = layers.get(k).target[route[k]];
        }
        return route;
    }

    private int bestEdge(int k, int node) {
        Layer layer = layers.get(k);
        int best = layer.first[node];
        for (int edge = best + 1; edge < layer.first[node + 1]; edge++) {
            best = cost(k, edge) < cost(k, best) ? edge : best;
        }
        return best;
    }

    private double cost(int k, int edge) {
        Layer layer = layers.get(k);
        return costs.get(k)[layer.label[edge]] + cheapest[k + 1][layer.target[edge]];
    }
}
