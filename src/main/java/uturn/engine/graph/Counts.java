package uturn.engine.graph;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import uturn.work.Budget;
import uturn.work.Progress;

/** The number of routes onward from each node, which numbers the routes without listing them. */
public final class Counts {
    private final List<Layer> layers;
    /** Words serve from the sinks back until they overflow. */
    private final long[][] small;

    private final BigInteger[][] large;
    private int firstSmall;

    public Counts(Routes routes) {
        layers = routes.layers;
        firstSmall = layers.size();
        small = new long[firstSmall + 1][0];
        large = new BigInteger[firstSmall][0];
        small[firstSmall] = new long[layers.get(firstSmall - 1).targets];
        Arrays.fill(small[firstSmall], 1);
        for (int k = layers.size() - 1; k >= 0; k--) {
            Progress.report("Counting the states", 1 - (double) k / layers.size());
            if (firstSmall == k + 1 && countInWords(k)) {
                firstSmall = k;
            } else {
                countLarge(k);
            }
        }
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
        return k >= firstSmall ? BigInteger.valueOf(small[k][node]) : large[k][node];
    }

    private boolean countInWords(int k) {
        Layer layer = layers.get(k);
        Budget.reserve(8.0 * layer.nodes(), Routes.NAME);
        long[] counts = new long[layer.nodes()];
        long[] next = small[k + 1];
        for (int node = 0; node < counts.length; node++) {
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                counts[node] += next[layer.target[edge]];
                if (counts[node] < 0) {
                    return false;
                }
            }
        }
        small[k] = counts;
        return true;
    }

    private void countLarge(int k) {
        Layer layer = layers.get(k);
        Budget.reserve(layer.nodes() * (70.0 + onward(k + 1, 0).bitLength() / 8.0), Routes.NAME);
        large[k] = new BigInteger[layer.nodes()];
        for (int node = 0; node < layer.nodes(); node++) {
            BigInteger count = BigInteger.ZERO;
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                count = count.add(onward(k + 1, layer.target[edge]));
            }
            large[k][node] = count;
        }
    }
}
