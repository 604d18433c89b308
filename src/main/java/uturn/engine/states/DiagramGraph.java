package uturn.engine.states;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.graph.Counts;
import uturn.engine.graph.EdgeLabel;
import uturn.engine.graph.Layer;
import uturn.engine.graph.LayerBuilder;
import uturn.engine.graph.Ranking;
import uturn.engine.graph.Routes;
import uturn.engine.graph.Sums;
import uturn.engine.graph.WordTable;
import uturn.model.boundary.ColorVector;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Junction;
import uturn.model.diagram.Wiring;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.number.exact.Field;
import uturn.work.Progress;

/** All states of a {@link Diagram}, as a graph of cuts. A cut lists the edge and color of each path. */
public final class DiagramGraph {
    private static final long NO_PATH = Long.MAX_VALUE;

    private final Wiring wiring;
    private final List<ColorVector> labels;
    /** What each outgoing outer edge must carry. Empty if the outputs are left open. */
    private final Map<Integer, ColorVector> required = new HashMap<>();
    /** For each edge, the colors that could go on from it to where they are required. */
    private final Map<Integer, Set<Integer>> useful = new HashMap<>();

    private final long[] cut;
    private final Routes routes;
    private WordTable cuts;

    /** If {@code open}, only the labels of the incoming edges count, and each sink is one way to label the rest. */
    public DiagramGraph(Diagram diagram, boolean open) {
        wiring = new Wiring(diagram);
        labels = diagram.outer().labels();
        List<Long> paths = new ArrayList<>();
        for (int k = 0; k < labels.size(); k++) {
            int edge = wiring.outer().get(k);
            if (wiring.isInput(k)) {
                labels.get(k).colors().forEach(color -> paths.add(path(edge, color)));
            } else if (!open) {
                required.put(edge, labels.get(k));
            }
        }
        if (!open) {
            findUsefulColors();
        }
        cut = new long[paths.size() + 1];
        cuts = new WordTable(cut.length, 1);
        cuts.add(pack(paths));
        List<Layer> layers = new ArrayList<>();
        LayerBuilder builder = new LayerBuilder();
        for (Junction junction : wiring.junctions()) {
            Progress.report(
                    "Finding the states",
                    (double) layers.size() / wiring.junctions().size());
            layers.add(pass(junction, builder));
        }
        routes = new Routes(layers);
    }

    public BigInteger count() {
        return new Counts(routes).total();
    }

    public <T> T sum(ParameterValues<T> point) {
        return new Sums<>(routes, point.field(), point::weight).total();
    }

    /** In the order of {@link #outcomes}. */
    public <T> Field.Scaled<T> sums(ParameterValues<T> point) {
        return new Sums<>(routes, point.field(), point::weight).bySink();
    }

    /** The outer labels at each sink. */
    public List<List<ColorVector>> outcomes() {
        List<List<ColorVector>> outcomes = new ArrayList<>();
        long[] sink = new long[cut.length];
        for (int node = 0; node < cuts.size(); node++) {
            cuts.read(node, sink);
            outcomes.add(IntStream.range(0, labels.size())
                    .mapToObj(k -> wiring.isInput(k)
                            ? labels.get(k)
                            : on(sink, wiring.outer().get(k)))
                    .toList());
        }
        return outcomes;
    }

    /** The first few states. */
    public List<Filling> fillings(int most) {
        Counts counts = new Counts(routes);
        return IntStream.range(0, counts.total().min(BigInteger.valueOf(most)).intValue())
                .mapToObj(k -> filling(counts.route(BigInteger.valueOf(k))))
                .toList();
    }

    public Optional<Filling> heaviest(Calculator calculator) {
        return routes.isEmpty()
                ? Optional.empty()
                : Optional.of(filling(new Ranking(routes, calculator::estimate).route(0)));
    }

    private Filling filling(int[] route) {
        List<ColorVector> edges = new ArrayList<>(Collections.nCopies(wiring.edges(), ColorVector.EMPTY));
        for (int k = 0; k < labels.size(); k++) {
            edges.set(wiring.outer().get(k), labels.get(k));
        }
        List<Weight> weights = new ArrayList<>();
        int[] choices = routes.choices(route);
        for (int k = 0; k < choices.length; k++) {
            Junction junction = wiring.junctions().get(k);
            Junction.WayOn outcome = junction.outcomes(
                            junction.in().stream().map(edges::get).toList())
                    .get(choices[k]);
            for (int out = 0; out < junction.out().size(); out++) {
                edges.set(junction.out().get(out), outcome.outputs().get(out));
            }
            weights.add(outcome.weight());
        }
        return new Filling(edges, weights);
    }

    /** A step, and the paths that it puts on the outgoing edges. */
    private record Move(int label, List<Long> paths) {}

    private Layer pass(Junction junction, LayerBuilder builder) {
        WordTable grown = new WordTable(cut.length, cuts.size());
        List<EdgeLabel> steps = new ArrayList<>();
        Map<List<ColorVector>, List<Move>> moves = new HashMap<>();
        for (int node = 0; node < cuts.size(); node++) {
            cuts.read(node, cut);
            List<ColorVector> inputs =
                    junction.in().stream().map(edge -> on(cut, edge)).toList();
            for (Move move : moves.computeIfAbsent(inputs, key -> moves(junction, key, steps))) {
                List<Long> paths = new ArrayList<>(move.paths());
                for (long path : cut) {
                    if (path != NO_PATH && !junction.in().contains(edge(path))) {
                        paths.add(path);
                    }
                }
                builder.addEdge(grown.add(pack(paths)), move.label());
            }
            builder.endNode();
        }
        cuts = grown;
        return builder.finish(steps, grown.size());
    }

    private List<Move> moves(Junction junction, List<ColorVector> inputs, List<EdgeLabel> steps) {
        List<Junction.WayOn> outcomes = junction.outcomes(inputs);
        List<Move> moves = new ArrayList<>();
        for (int choice = 0; choice < outcomes.size(); choice++) {
            List<Long> paths = new ArrayList<>();
            boolean allowed = true;
            for (int out = 0; out < junction.out().size(); out++) {
                int edge = junction.out().get(out);
                ColorVector carried = outcomes.get(choice).outputs().get(out);
                Set<Integer> colors = useful.get(edge);
                allowed &= required.getOrDefault(edge, carried).equals(carried)
                        && (colors == null || colors.containsAll(carried.colors()));
                carried.colors().forEach(color -> paths.add(path(edge, color)));
            }
            if (allowed) {
                moves.add(new Move(steps.size(), paths));
                steps.add(new EdgeLabel(outcomes.get(choice).weight(), choice));
            }
        }
        return moves;
    }

    private void findUsefulColors() {
        required.forEach((edge, carried) -> useful.put(edge, Set.copyOf(carried.colors())));
        for (int k = wiring.junctions().size() - 1; k >= 0; k--) {
            Junction junction = wiring.junctions().get(k);
            Set<Integer> colors = junction.out().stream()
                    .flatMap(edge -> useful.getOrDefault(edge, Set.of()).stream())
                    .flatMap(color -> junction.table() == Table.CAP ? Stream.of(color, -color) : Stream.of(color))
                    .collect(Collectors.toSet());
            junction.in().forEach(edge -> useful.put(edge, colors));
        }
    }

    /** Sorted, with room for the one path that a cap may add. */
    private long[] pack(List<Long> paths) {
        long[] packed = new long[cut.length];
        Arrays.setAll(packed, k -> k < paths.size() ? paths.get(k) : NO_PATH);
        Arrays.sort(packed);
        return packed;
    }

    private static long path(int edge, int color) {
        return ((long) edge << 32) | (color & 0xffffffffL);
    }

    private static int edge(long path) {
        return (int) (path >> 32);
    }

    private static ColorVector on(long[] cut, int edge) {
        ColorVector carried = ColorVector.EMPTY;
        for (long path : cut) {
            carried = edge(path) == edge ? carried.plus((int) path) : carried;
        }
        return carried;
    }
}
