package uturn.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import uturn.model.weight.Weight;
import uturn.number.ball.DoubleBall;
import uturn.work.Progress;

/**
 * Finds routes from the heaviest down, as far as they are asked for. Every route but the heaviest is an earlier one
 * with a single detour added, after which it again takes the heaviest way on. Weights are compared in double precision.
 *
 * <p>An edge costs −log |weight|, so the heaviest route is the cheapest. A <em>detour</em> is an edge other than the best
 * from its node, and its <em>loss</em> is how much dearer it makes the cheapest way to the end. A route is known by its
 * detours, and its <em>parent</em> is the route without the last of them. With two layers of two edges:
 *
 * <pre>
 *       a: 1     c: 1          ac, cost 2
 *      .----.   .----.          ├─ ad, cost 3: the detour d loses 1
 *     o      ▸ o      ▸ o       └─ bc, cost 4: the detour b loses 2
 *      '----'   '----'              └─ bd, cost 5
 *       b: 3     d: 2
 * </pre>
 *
 * <p>No route is cheaper than its parent, or than a sibling with a smaller loss. So when a route is taken from the queue,
 * only its cheapest child and its next sibling need to join. Above, ac brings in ad, ad brings in bc, and bc brings in
 * bd. Each route joins once, and the cheapest that is not yet found is always in the queue.
 */
public final class Ranking {
    /** Stands in for −log 0, so that states of weight zero still come last. */
    private static final double ZERO_COST = 1e9;

    /** Its parent's route, with one more detour at this layer and edge. The heaviest has no parent, and layer −1. */
    private record Candidate(double cost, @Nullable Candidate parent, int layer, int edge, double loss) {}

    /** The order of siblings. It has no ties, so that "the next" skips none and repeats none. */
    private static final Comparator<Candidate> BY_LOSS = Comparator.comparingDouble(Candidate::loss)
            .thenComparingInt(Candidate::layer)
            .thenComparingInt(Candidate::edge);

    private final List<Layer> layers;
    /** Those of the cheapest ways to the end. */
    private final Costs cheapest;

    private final List<Candidate> found = new ArrayList<>();
    private final PriorityQueue<Candidate> queue =
            new PriorityQueue<>(Comparator.comparingDouble(Candidate::cost).thenComparing(BY_LOSS));

    public Ranking(Routes routes, Function<Weight, DoubleBall> weigh) {
        layers = routes.layers;
        cheapest = new Costs(
                routes,
                weight -> Math.min(ZERO_COST, -weigh.apply(weight).logModulus()),
                Math::min,
                "Finding the heaviest states");
        queue.add(new Candidate(cheapest.onward(0, 0), null, -1, -1, 0));
    }

    /** The route of this rank, from 0. There must be that many. */
    public synchronized int[] route(int rank) {
        while (found.size() <= rank) {
            Progress.report("Finding the heaviest states", (double) found.size() / (rank + 1));
            Candidate next = queue.remove();
            found.add(next);
            offerChild(next, null);
            if (next.parent() != null) {
                offerChild(next.parent(), next);
            }
        }
        return route(found.get(rank));
    }

    /** Queues the child that follows {@code sibling}, or without one the first child. */
    private void offerChild(Candidate parent, @Nullable Candidate sibling) {
        int[] route = route(parent);
        Candidate best = null;
        int node = 0;
        for (int k = 0; k < route.length; k++) {
            Layer layer = layers.get(k);
            // Only past the parent's last detour, or a route would have several parents.
            for (int edge = layer.first[node]; k > parent.layer() && edge < layer.first[node + 1]; edge++) {
                double loss = edge == route[k] ? 0 : cheapest.via(k, edge) - cheapest.onward(k, node);
                if (edge != route[k] && (best == null || loss < best.loss())) {
                    Candidate detour = new Candidate(parent.cost() + loss, parent, k, edge, loss);
                    best = sibling == null || BY_LOSS.compare(detour, sibling) > 0 ? detour : best;
                }
            }
            node = layer.target[route[k]];
        }
        if (best != null) {
            queue.add(best);
        }
    }

    /** The edge in each layer: the detours of the candidate and its ancestors, and elsewhere the best. */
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
            best = cheapest.via(k, edge) < cheapest.via(k, best) ? edge : best;
        }
        return best;
    }
}
