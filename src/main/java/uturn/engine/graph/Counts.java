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
        int last = routes.lastStation();
        for (int end = last, start; end > 0; end = start) {
            Progress.report(STAGE, 1 - (double) end / last);
            start = end - 1;
            while (start > 0 && routes.isRepeatedAt(start)) {
                start--;
            }
            counts = repeated(counts, routes.layerAt(end), routes.layerAt(end - 1), end - start);
        }
        return routes.isEmpty() ? BigInteger.ZERO : counts.whole(0);
    }

    /**
     * Across a piece T that comes m times in a row, as Tᵐ = Σ C(m, k)(T − 1)ᵏ. In a column a cut either stays as it is,
     * in one way, or moves up for good. So (T − 1)ᵏ soon vanishes, and a count is a polynomial in m.
     */
    private static WholeValues repeated(WholeValues counts, int from, int to, int m) {
        if (m == 1) {
            return counts.carried(from, to);
        }
        WholeValues sum = counts;
        WholeValues difference = counts;
        BigInteger binomial = BigInteger.ONE;
        for (int k = 1; k <= m && !difference.isZero(); k++) {
            difference = difference.carried(from, to).plus(BigInteger.ONE.negate(), difference);
            binomial = binomial.multiply(BigInteger.valueOf(m - k + 1L)).divide(BigInteger.valueOf(k));
            sum = sum.plus(binomial, difference);
        }
        return sum;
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
