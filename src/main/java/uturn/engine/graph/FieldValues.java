package uturn.engine.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import uturn.number.exact.Field;
import uturn.work.Budget;
import uturn.work.Progress;

/** Values in any field, one object to a node. {@code weights} are by layer and label. */
record FieldValues<T>(List<Layer> layers, Field<T> field, List<List<T>> weights, List<T> values) implements Values<T> {
    @Override
    public int size() {
        return values.size();
    }

    @Override
    public T get(int node) {
        return values.get(node);
    }

    @Override
    public Values<T> across(int k, boolean forward) {
        Layer layer = layers.get(k);
        List<T> factors = weights.get(k);
        int size = layer.size(forward);
        Budget.reserve((double) size * field.bytes(values.get(values.size() / 2)), Routes.NAME);
        List<T> sums = new ArrayList<>(Collections.nCopies(size, field.zero()));
        for (int node = 0; node < layer.nodes(); node++) {
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                int from = forward ? node : layer.target[edge];
                int to = forward ? layer.target[edge] : node;
                sums.set(to, field.add(sums.get(to), field.multiply(values.get(from), factors.get(layer.label[edge]))));
            }
            watch(node, forward ? values.get(node) : sums.get(node));
        }
        return new FieldValues<>(layers, field, weights, sums);
    }

    /** Numbers may be of very different sizes, so the heap is also watched within a layer. */
    private void watch(int node, T value) {
        Progress.checkCancelled();
        if ((node & 0x3ff) == 0x3ff || field.bytes(value) > 1 << 16) {
            Budget.reserve(4.0 * field.bytes(value), Routes.NAME);
        }
    }
}
