package uturn.engine.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import uturn.model.weight.Weight;
import uturn.number.exact.Field;
import uturn.work.Budget;
import uturn.work.Progress;
import uturn.work.SideBySide;

/**
 * Sums of route weights in any field. Each layer's weights are put over one denominator, so that exact arithmetic
 * carries whole numbers and reduces once at the end.
 */
public final class Sums<T> {
    private static final String STAGE = "Summing the states";
    /** Below this many edges a second thread costs more than it saves. */
    private static final int WORTH_A_THREAD = 3000;

    private final List<Layer> layers;
    private final Field<T> field;
    private final List<Field.Scaled<T>> weights;

    public Sums(Routes routes, Field<T> field, Function<Weight, T> weigh) {
        this.layers = routes.layers;
        this.field = field;
        this.weights = routes.perLayer(steps -> field.overOneDenominator(
                steps.stream().map(step -> weigh.apply(step.weight())).toList()));
    }

    /** Works from both ends to the middle: on two cores, and with numbers half as long. */
    public T total() {
        long edges = layers.stream().mapToLong(layer -> layer.target.length).sum();
        if (edges == 0) {
            return field.zero();
        }
        int half = 0;
        for (long seen = 0; 2 * seen < edges; half++) {
            seen += layers.get(half).target.length;
        }
        int middle = field.prefersOnePass() ? layers.size() : half;
        SideBySide<List<T>, List<T>> halves = edges < WORTH_A_THREAD
                ? new SideBySide<>(upTo(middle), downTo(middle, values -> {}))
                : SideBySide.of(() -> upTo(middle), () -> downTo(middle, values -> {}));
        T total = field.zero();
        for (int node = 0; node < halves.first().size(); node++) {
            Progress.checkCancelled();
            total = field.add(
                    total,
                    field.multiply(halves.first().get(node), halves.second().get(node)));
        }
        return field.divide(total, denominator());
    }

    /** The sum over the routes to each sink, unreduced. */
    public Field.Scaled<T> bySink() {
        return new Field.Scaled<>(layers.get(0).nodes() == 0 ? List.of() : upTo(layers.size()), denominator());
    }

    /** For each layer and the sinks, the sum over the routes onward from each node, up to a factor per layer. */
    public List<List<T>> onward() {
        List<List<T>> all = new ArrayList<>();
        downTo(0, all::add);
        Collections.reverse(all);
        return all;
    }

    /** For each layer, the share of the total that belongs to each choice. */
    public List<Map<Integer, T>> shares() {
        List<List<T>> onward = onward();
        T scale = field.inverse(onward.get(0).get(0));
        List<Map<Integer, T>> shares = new ArrayList<>();
        List<T> values = List.of(field.one());
        for (int k = 0; k < layers.size(); k++) {
            Progress.report(STAGE, (double) k / layers.size());
            Layer layer = layers.get(k);
            List<T> byStep = zeros(layer.steps.size(), field.zero());
            for (int node = 0; node < layer.nodes(); node++) {
                for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                    accumulate(
                            byStep,
                            layer.label[edge],
                            values.get(node),
                            onward.get(k + 1).get(layer.target[edge]));
                }
            }
            Map<Integer, T> byChoice = new HashMap<>();
            for (int label = 0; label < byStep.size(); label++) {
                T through = field.multiply(
                        byStep.get(label), weights.get(k).numerators().get(label));
                byChoice.merge(layer.steps.get(label).choice(), field.multiply(through, scale), field::add);
            }
            shares.add(byChoice);
            values = forward(k, values);
        }
        return shares;
    }

    /** The weight of an edge, up to a factor per layer. */
    public T weight(int k, int edge) {
        return weights.get(k).numerators().get(layers.get(k).label[edge]);
    }

    private T denominator() {
        T product = field.one();
        for (int k = 0, start = 0; k < weights.size(); k++) {
            T denominator = weights.get(k).denominator();
            if (k + 1 == weights.size() || !weights.get(k + 1).denominator().equals(denominator)) {
                product = field.multiply(product, field.power(denominator, k + 1L - start));
                start = k + 1;
            }
        }
        return product;
    }

    private List<T> upTo(int end) {
        List<T> values = List.of(field.one());
        for (int k = 0; k < end; k++) {
            Progress.report(STAGE, (double) k / end);
            values = forward(k, values);
        }
        return values;
    }

    private List<T> forward(int k, List<T> values) {
        Layer layer = layers.get(k);
        List<T> factors = weights.get(k).numerators();
        List<T> next = zeros(layer.targets, values.get(values.size() / 2));
        for (int node = 0; node < layer.nodes(); node++) {
            watch(node, values.get(node));
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                accumulate(next, layer.target[edge], values.get(node), factors.get(layer.label[edge]));
            }
        }
        return next;
    }

    private List<T> downTo(int end, Consumer<List<T>> each) {
        List<T> values = Collections.nCopies(layers.get(layers.size() - 1).targets, field.one());
        each.accept(values);
        for (int k = layers.size() - 1; k >= end; k--) {
            Layer layer = layers.get(k);
            List<T> factors = weights.get(k).numerators();
            List<T> previous = zeros(layer.nodes(), values.get(values.size() / 2));
            for (int node = 0; node < layer.nodes(); node++) {
                for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                    accumulate(previous, node, values.get(layer.target[edge]), factors.get(layer.label[edge]));
                }
                watch(node, previous.get(node));
            }
            values = previous;
            each.accept(values);
        }
        return values;
    }

    private void accumulate(List<T> sums, int index, T value, T factor) {
        sums.set(index, field.add(sums.get(index), field.multiply(value, factor)));
    }

    /** Numbers may be of very different sizes, so the heap is also watched within a layer. */
    private void watch(int node, T value) {
        Progress.checkCancelled();
        if ((node & 0x3ff) == 0x3ff || field.bytes(value) > 1 << 16) {
            Budget.reserve(4.0 * field.bytes(value), Routes.NAME);
        }
    }

    private List<T> zeros(int size, T typical) {
        Budget.reserve((double) size * field.bytes(typical), Routes.NAME);
        return new ArrayList<>(Collections.nCopies(size, field.zero()));
    }
}
