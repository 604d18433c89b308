package uturn.engine.graph;

import java.util.Arrays;
import java.util.List;
import uturn.number.exact.PrimeField;
import uturn.work.Budget;

/** Residues modulo a prime, one word to a node. */
final class ResidueValues implements Values<Long> {
    private final List<Layer> layers;
    private final PrimeField field;
    private final List<long[]> weights;
    private final long[] values;

    private ResidueValues(List<Layer> layers, PrimeField field, List<long[]> weights, int size) {
        this.layers = layers;
        this.field = field;
        this.weights = weights;
        if (size > 1 << 16) {
            Budget.reserve(8.0 * size, Routes.NAME);
        }
        values = new long[size];
    }

    static ResidueValues ones(List<Layer> layers, PrimeField field, List<long[]> weights, int size) {
        ResidueValues ones = new ResidueValues(layers, field, weights, size);
        Arrays.fill(ones.values, field.one());
        return ones;
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public Long get(int node) {
        return values[node];
    }

    @Override
    public ResidueValues across(int k, boolean forward) {
        Layer layer = layers.get(k);
        long[] factors = weights.get(k);
        ResidueValues sums = new ResidueValues(layers, field, weights, layer.size(forward));
        for (int node = 0; node < layer.nodes(); node++) {
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                int from = forward ? node : layer.target[edge];
                int to = forward ? layer.target[edge] : node;
                sums.values[to] = field.plus(sums.values[to], field.times(values[from], factors[layer.label[edge]]));
            }
        }
        return sums;
    }
}
