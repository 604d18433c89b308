package uturn.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import uturn.work.Budget;
import uturn.work.Progress;

/**
 * A layered graph with one layer for each vertex. Its routes, from the one source to any sink, are exactly the
 * admissible states. A route is written as its edge in each layer.
 */
public final class Routes {
    public static final String NAME = "This lattice";

    public final List<Layer> layers;

    /** Takes the layers over, and drops every node that reaches no sink. Sinks keep their numbers. */
    public Routes(List<Layer> grown) {
        int[] renumbered =
                IntStream.range(0, grown.get(grown.size() - 1).targets).toArray();
        int targets = renumbered.length;
        IdentityHashMap<List<EdgeLabel>, LiveSteps> steps = new IdentityHashMap<>();
        LayerBuilder builder = new LayerBuilder();
        for (int k = grown.size() - 1; k >= 0; k--) {
            Progress.checkCancelled();
            Layer layer = grown.get(k);
            LiveSteps live = steps.computeIfAbsent(layer.steps, LiveSteps::new);
            renumbered = prune(layer, renumbered, live, builder);
            grown.set(k, builder.finish(live.kept, targets));
            targets = grown.get(k).nodes();
        }
        layers = List.copyOf(grown);
    }

    static int doubled(int length) {
        if (length >= 1 << 30) {
            throw Budget.tooLarge(NAME);
        }
        return 2 * length;
    }

    public boolean isEmpty() {
        return layers.get(0).nodes() == 0;
    }

    public long nodes() {
        return layers.stream().mapToLong(Layer::nodes).sum() + layers.get(layers.size() - 1).targets;
    }

    /** Converts each distinct list of steps once. */
    <W> List<W> perLayer(Function<List<EdgeLabel>, W> convert) {
        IdentityHashMap<List<EdgeLabel>, W> converted = new IdentityHashMap<>();
        return layers.stream()
                .map(layer -> converted.computeIfAbsent(layer.steps, convert))
                .toList();
    }

    public int[] choices(int[] route) {
        int[] choices = new int[route.length];
        Arrays.setAll(choices, k -> layers.get(k).step(route[k]).choice());
        return choices;
    }

    /** The route that makes these choices, which must be those of a state. */
    public int[] route(int[] choices) {
        int[] route = new int[choices.length];
        int node = 0;
        for (int k = 0; k < route.length; k++) {
            Layer layer = layers.get(k);
            int choice = choices[k];
            route[k] = IntStream.range(layer.first[node], layer.first[node + 1])
                    .filter(edge -> layer.step(edge).choice() == choice)
                    .findFirst()
                    .orElseThrow();
            node = layer.target[route[k]];
        }
        return route;
    }

    private static int[] prune(Layer layer, int[] next, LiveSteps steps, LayerBuilder builder) {
        Budget.reserve(4.0 * layer.nodes(), NAME);
        int[] renumbered = new int[layer.nodes()];
        int kept = 0;
        for (int node = 0; node < renumbered.length; node++) {
            boolean alive = false;
            for (int edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
                if (next[layer.target[edge]] >= 0) {
                    builder.addEdge(next[layer.target[edge]], steps.keep(layer.label[edge]));
                    alive = true;
                }
            }
            renumbered[node] = alive ? kept++ : -1;
            if (alive) {
                builder.endNode();
            }
        }
        return renumbered;
    }

    /** The steps that some route takes. */
    private static final class LiveSteps {
        final List<EdgeLabel> kept = new ArrayList<>();
        private final List<EdgeLabel> all;
        private final int[] labels;

        LiveSteps(List<EdgeLabel> all) {
            this.all = all;
            labels = new int[all.size()];
            Arrays.fill(labels, -1);
        }

        int keep(int label) {
            if (labels[label] < 0) {
                labels[label] = kept.size();
                kept.add(all.get(label));
            }
            return labels[label];
        }
    }
}
