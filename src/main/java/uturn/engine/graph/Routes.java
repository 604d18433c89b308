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
 * admissible states. A route is written as its edge in each layer. One layer may be listed many times.
 *
 * <p>A <em>station</em> is a place between layers at which readers keep their values. Station 0 is the source, and the
 * last is the sinks.
 */
public final class Routes {
    public static final String NAME = "This lattice";

    public final List<Layer> layers;

    /** The number of layers from one station to the next. */
    private final int period;

    /** By node of the first layer as it was given: its number now, or −1. */
    private final int[] sources;

    private Routes(List<Layer> layers, int period) {
        this.layers = layers;
        this.period = period;
        sources = IntStream.range(0, layers.get(0).nodes()).toArray();
    }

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
        period = 1;
        sources = renumbered;
    }

    /** For layers in which every node reaches a sink. */
    public static Routes joined(List<Layer> layers, int period) {
        return new Routes(List.copyOf(layers), period);
    }

    /** Whether this node of the first layer, as it was given, reaches a sink. */
    public boolean keptSource(int node) {
        return sources[node] >= 0;
    }

    int sinks() {
        return layers.get(layers.size() - 1).targets;
    }

    long edges() {
        return layers.stream().mapToLong(Layer::edges).sum();
    }

    int lastStation() {
        return (layers.size() + period - 1) / period;
    }

    /** The layer that follows a station. */
    int layerAt(int station) {
        return Math.min(layers.size(), station * period);
    }

    /** Whether the layers after this station are the very ones before it. */
    boolean isRepeatedAt(int station) {
        int at = layerAt(station);
        return at + period <= layers.size() && layers.subList(at - period, at).equals(layers.subList(at, at + period));
    }

    boolean isStation(int layer) {
        return layer % period == 0;
    }

    long nodesAtStations() {
        return IntStream.range(0, lastStation())
                .mapToLong(station -> layers.get(layerAt(station)).nodes())
                .sum();
    }

    /** The layer after the first station that has half of the edges before it. */
    int middle() {
        long edges = edges();
        int half = 0;
        for (long seen = 0; 2 * seen < edges; half++) {
            seen += layers.get(half).edges();
        }
        return layerAt((half + period - 1) / period);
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
        return onceEach(layers.stream().map(layer -> layer.steps).toList(), convert);
    }

    /** Converts each distinct object once. */
    static <A, B> List<B> onceEach(List<A> items, Function<A, B> convert) {
        IdentityHashMap<A, B> converted = new IdentityHashMap<>();
        return items.stream()
                .map(item -> converted.computeIfAbsent(item, convert))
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
