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
import java.util.function.BiFunction;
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
import uturn.number.exact.Rational;
import uturn.work.Lazy;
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
    /** Absent if there is no vertex at all. */
    private final Optional<Routes> routes;

    private final Lazy<Counts> counts;

    /** Whether each row that meets no vertex has the same color at both ends. */
    private final boolean fits;

    private WordTable cuts;

    /** If {@code open}, only the labels of the incoming edges count, and each sink is one way to label the rest. */
    public DiagramGraph(Diagram diagram, boolean open) {
        this(new Wiring(diagram), diagram, open);
    }

    /** With the wiring of an earlier diagram that differs only in its labels. */
    public DiagramGraph(Wiring wiring, Diagram diagram, boolean open) {
        this.wiring = wiring;
        labels = diagram.outer().labels();
        List<Long> paths = new ArrayList<>();
        for (int k = 0; k < labels.size(); k++) {
            int edge = wiring.outer().get(k);
            if (wiring.isInput(k)) {
                for (int at = 0; at < labels.get(k).size(); at++) {
                    paths.add(path(edge, labels.get(k).get(at)));
                }
            } else if (!open) {
                required.put(edge, labels.get(k));
            }
        }
        if (!open) {
            findUsefulColors();
        }
        fits = IntStream.range(0, labels.size())
                .allMatch(k -> required.getOrDefault(wiring.outer().get(k), labels.get(k))
                        .equals(labels.get(k)));
        // With room for the one path that a cap may add.
        cut = new long[paths.size() + 1];
        for (int k = 0; k < paths.size(); k++) {
            cut[k] = paths.get(k);
        }
        cuts = new WordTable(cut.length, 1);
        cuts.add(sorted(cut, paths.size()));
        List<Layer> layers = new ArrayList<>();
        LayerBuilder builder = new LayerBuilder();
        int junctions = wiring.junctions().size();
        for (int k = 0; k < junctions; k++) {
            Progress.report("Finding the states", (double) k / junctions);
            layers.add(pass(k, builder));
        }
        // With nothing required, no cut is dead.
        Optional<Routes> grown =
                layers.isEmpty() ? Optional.empty() : Optional.of(open ? Routes.joined(layers, 1) : new Routes(layers));
        routes = grown;
        counts = new Lazy<>(() -> new Counts(grown.orElseThrow()));
    }

    public BigInteger count() {
        return routes.isPresent() ? counts.get().total() : BigInteger.valueOf(fits ? 1 : 0);
    }

    public <T> T sum(ParameterValues<T> point) {
        return routes.isPresent()
                ? new Sums<>(routes.get(), point).total()
                : point.field().of(Rational.of(count()));
    }

    /** In the order of {@link #outcomes}. */
    public <T> Field.Scaled<T> sums(ParameterValues<T> point) {
        return routes.isPresent()
                ? new Sums<>(routes.get(), point).bySink()
                : new Field.Scaled<>(List.of(sum(point)), point.field().one());
    }

    /** The outer labels at each sink. */
    public List<List<ColorVector>> outcomes() {
        List<List<ColorVector>> outcomes = new ArrayList<>();
        long[] sink = new long[cut.length];
        for (int node = 0; node < cuts.size(); node++) {
            cuts.read(node, sink);
            List<ColorVector> outer = new ArrayList<>(labels);
            for (int k = 0; k < outer.size(); k++) {
                if (!wiring.isInput(k)) {
                    outer.set(k, on(sink, wiring.outer().get(k)));
                }
            }
            outcomes.add(outer);
        }
        return outcomes;
    }

    /** The first few states. */
    public List<Filling> fillings(int most) {
        return IntStream.range(0, count().min(BigInteger.valueOf(most)).intValue())
                .mapToObj(k -> filling(BigInteger.valueOf(k)))
                .toList();
    }

    /** The state with this number, from 0. */
    public Filling filling(BigInteger number) {
        return along(routes.isPresent() ? counts.get().route(number) : new int[0]);
    }

    /** A state's horizontal edges, as {@link Wiring#rows} lists them. They determine the rest. */
    public List<List<Integer>> rows(Filling filling) {
        return wiring.rows().stream()
                .map(row -> row.stream()
                        .map(edge -> filling.edges().get(edge).color())
                        .toList())
                .toList();
    }

    /** Of the state with these {@link #rows}. */
    public BigInteger number(List<List<Integer>> rows) {
        Map<Integer, Integer> colors = new HashMap<>();
        List<List<Integer>> edges = wiring.rows();
        for (int row = 0; row < rows.size(); row++) {
            for (int gap = 0; gap < rows.get(row).size(); gap++) {
                colors.put(edges.get(row).get(gap), rows.get(row).get(gap));
            }
        }
        int[] choices = new int[wiring.junctions().size()];
        fill((k, ways) -> {
            List<Integer> out = wiring.junctions().get(k).out();
            choices[k] = IntStream.range(0, ways.size())
                    .filter(way -> IntStream.range(0, out.size()).allMatch(port -> {
                        int color = ways.get(way).outputs().get(port).color();
                        return colors.getOrDefault(out.get(port), color) == color;
                    }))
                    .findFirst()
                    .orElseThrow();
            return ways.get(choices[k]);
        });
        return routes.map(all -> counts.get().number(all.route(choices))).orElse(BigInteger.ZERO);
    }

    public Optional<Filling> heaviest(Calculator calculator) {
        return routes.filter(all -> !all.isEmpty())
                .map(all -> along(new Ranking(all, calculator::estimate).route(0)))
                .or(() -> fillings(1).stream().findFirst());
    }

    private Filling along(int[] route) {
        int[] choices = routes.map(all -> all.choices(route)).orElse(route);
        return fill((k, ways) -> ways.get(choices[k]));
    }

    /** {@code choose} takes one way on from each junction in turn. */
    private Filling fill(BiFunction<Integer, List<Junction.WayOn>, Junction.WayOn> choose) {
        List<ColorVector> edges = new ArrayList<>(Collections.nCopies(wiring.edges(), ColorVector.EMPTY));
        IntStream.range(0, labels.size())
                .filter(wiring::isInput)
                .forEach(k -> edges.set(wiring.outer().get(k), labels.get(k)));
        List<Weight> weights = new ArrayList<>();
        for (int k = 0; k < wiring.junctions().size(); k++) {
            Junction junction = wiring.junctions().get(k);
            Junction.WayOn outcome = choose.apply(
                    k, wiring.waysOn(k, junction.in().stream().map(edges::get).toList()));
            for (int out = 0; out < junction.out().size(); out++) {
                edges.set(junction.out().get(out), outcome.outputs().get(out));
            }
            weights.add(outcome.weight());
        }
        return new Filling(edges, weights);
    }

    /** A step, and what it puts on the outgoing edges. */
    private record Move(int label, List<ColorVector> outputs) {}

    private Layer pass(int index, LayerBuilder builder) {
        Junction junction = wiring.junctions().get(index);
        WordTable grown = new WordTable(cut.length, cuts.size());
        List<EdgeLabel> steps = new ArrayList<>();
        Map<List<ColorVector>, List<Move>> moves = new HashMap<>();
        for (int node = 0; node < cuts.size(); node++) {
            cuts.read(node, cut);
            List<ColorVector> inputs = new ArrayList<>();
            for (int edge : junction.in()) {
                inputs.add(on(cut, edge));
            }
            for (Move move : moves.computeIfAbsent(inputs, key -> moves(index, key, steps))) {
                builder.addEdge(grown.add(after(junction, move)), move.label());
            }
            builder.endNode();
        }
        cuts = grown;
        return builder.finish(steps, grown.size());
    }

    /** What becomes of {@link #cut}. */
    private long[] after(Junction junction, Move move) {
        long[] next = new long[cut.length];
        int paths = 0;
        for (long path : cut) {
            if (path != NO_PATH && !junction.in().contains(edge(path))) {
                next[paths++] = path;
            }
        }
        for (int out = 0; out < move.outputs().size(); out++) {
            ColorVector carried = move.outputs().get(out);
            for (int k = 0; k < carried.size(); k++) {
                next[paths++] = path(junction.out().get(out), carried.get(k));
            }
        }
        return sorted(next, paths);
    }

    private List<Move> moves(int index, List<ColorVector> inputs, List<EdgeLabel> steps) {
        List<Junction.WayOn> ways = wiring.waysOn(index, inputs);
        List<Move> moves = new ArrayList<>();
        for (int choice = 0; choice < ways.size(); choice++) {
            Junction.WayOn way = ways.get(choice);
            if (required.isEmpty() || isAllowed(wiring.junctions().get(index), way)) {
                moves.add(new Move(steps.size(), way.outputs()));
                steps.add(new EdgeLabel(way.weight(), choice));
            }
        }
        return moves;
    }

    private boolean isAllowed(Junction junction, Junction.WayOn way) {
        return fits
                && IntStream.range(0, junction.out().size()).allMatch(out -> {
                    int edge = junction.out().get(out);
                    ColorVector carried = way.outputs().get(out);
                    Set<Integer> colors = useful.get(edge);
                    return required.getOrDefault(edge, carried).equals(carried)
                            && (colors == null || colors.containsAll(carried.colors()));
                });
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

    /** A cut from the first so many paths, with the rest of the array empty. */
    private static long[] sorted(long[] paths, int count) {
        Arrays.fill(paths, count, paths.length, NO_PATH);
        Arrays.sort(paths);
        return paths;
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
