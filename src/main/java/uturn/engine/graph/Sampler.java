package uturn.engine.graph;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import uturn.model.weight.Weight;
import uturn.number.ball.DoubleBall;

/** Draws routes with probability weight / total. No weight may be negative. */
public final class Sampler {
    private final List<Layer> layers;
    private final Costs costs;

    public Sampler(Routes routes, Function<Weight, DoubleBall> weigh) {
        layers = routes.layers;
        costs = new Costs(routes, weight -> -weigh.apply(weight).logModulus(), Sampler::ofSum, "Summing the states");
    }

    /** Whether some route has a weight. */
    public synchronized boolean canDraw() {
        return layers.get(0).nodes() > 0 && Double.isFinite(costs.onward(0, 0));
    }

    /** Takes one random number for each layer, even where there is no choice. Seeded samples are API. */
    public synchronized int[] route(RandomGenerator random) {
        int[] route = new int[layers.size()];
        int node = 0;
        for (int k = 0; k < route.length; k++) {
            int at = k;
            int first = layers.get(k).first[node];
            int ways = layers.get(k).first[node + 1] - first;
            double drawn = Dice.uniform(random);
            double all = ways == 1 ? 0 : costs.onward(k, node);
            route[k] = first + (ways == 1 ? 0 : Dice.pick(c -> Math.exp(all - costs.via(at, first + c)), ways, drawn));
            node = layers.get(k).target[route[k]];
        }
        return route;
    }

    /** −log(e⁻ᵃ + e⁻ᵇ). */
    private static double ofSum(double a, double b) {
        double least = Math.min(a, b);
        return Double.isInfinite(least) ? least : least - Math.log(1 + Math.exp(-Math.abs(a - b)));
    }
}
