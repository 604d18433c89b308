package uturn.engine.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import uturn.engine.graph.EdgeLabel;
import uturn.engine.graph.Layer;
import uturn.engine.graph.LayerBuilder;
import uturn.engine.graph.Routes;
import uturn.engine.graph.WordTable;
import uturn.model.boundary.ColorVector;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Junction;
import uturn.model.diagram.Outer;
import uturn.model.diagram.Wiring;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.number.text.NumberText;
import uturn.work.Budget;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * Grows the cuts of a diagram, junction by junction in the order of its {@link Wiring}. A cut lists the edge and the color of each path
 * that is on its way. So a path joins it at its first vertex, and leaves it at its last, unless it goes out by an open edge.
 */
final class DiagramGrowth {
    /** What can happen at a junction: what each of its edges carries, and its weight. */
    record Step(Map<Integer, ColorVector> edges, Weight weight) {}

    /** A step by its number in its layer, and the paths that it adds to a cut. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Way(int label, int[] paths) {}

    private static final int NO_PATH = Integer.MAX_VALUE;
    private static final int COLOR_BITS = 12;
    private static final int MOST_CHOICES = 5000;

    /** In words of cuts. A layer that is wider takes a good part of a second. */
    private static final double WIDEST = 1.5e6;

    /** Of a node with its edges, and with its share of the counts and sums. */
    private static final double BYTES = 60;

    private final Wiring wiring;
    private final List<ColorVector> labels;
    private final Predicate<Weight> vanishes;

    /** What each incoming outer edge can carry. */
    private final Map<Integer, List<ColorVector>> incoming = new HashMap<>();

    /** What an outgoing one must carry. */
    private final Map<Integer, ColorVector> required = new HashMap<>();

    /** The edges whose paths are in no cut. */
    private final Set<Integer> closed = new HashSet<>();

    /** The colors that could go on from an edge to where they are required. An edge that is not listed may have any. */
    private final Map<Integer, Set<Integer>> useful = new HashMap<>();

    private final List<Integer> open = new ArrayList<>();
    private final int[] cut;
    private final int[] next;
    private final long[] packed;
    private WordTable cuts;

    DiagramGrowth(Wiring wiring, Diagram diagram, Collection<Integer> free, Predicate<Weight> vanishes) {
        this.wiring = wiring;
        this.vanishes = vanishes;
        Outer outer = diagram.outer();
        labels = outer.labels();
        boolean allGiven = true;
        for (int k = 0; k < labels.size(); k++) {
            if (!wiring.isInput(k)) {
                boolean isSummed = outer.summed().contains(k);
                if (!isSummed && free.contains(k)) {
                    open.add(k);
                } else if (closed.add(wiring.outer().get(k)) && !isSummed) {
                    required.put(wiring.outer().get(k), labels.get(k));
                }
                allGiven &= required.containsKey(wiring.outer().get(k));
            }
        }
        int paths = (int)
                diagram.caps().stream().filter(cap -> cap.table() != Table.CAP).count();
        for (int k = 0; k < labels.size(); k++) {
            if (wiring.isInput(k)) {
                List<ColorVector> choices =
                        outer.summed().contains(k) ? choices(diagram, k, allGiven) : List.of(labels.get(k));
                incoming.put(wiring.outer().get(k), choices);
                paths += choices.get(choices.size() - 1).size();
            }
        }
        paths = allGiven
                ? Math.min(
                        paths,
                        required.values().stream().mapToInt(ColorVector::size).sum())
                : paths;
        packed = new long[paths / 2 + 1];
        cut = new int[2 * packed.length];
        next = new int[cut.length];
        cuts = new WordTable(packed.length, 1);
        findUsefulColors();
    }

    /** Empty if there is no vertex. */
    Optional<Routes> routes() {
        Arrays.fill(next, NO_PATH);
        cuts.add(pack());
        List<Layer> layers = new ArrayList<>();
        LayerBuilder builder = new LayerBuilder();
        int junctions = wiring.junctions().size();
        boolean fits = fits();
        double nodes = 0;
        for (int k = 0; k < junctions; k++) {
            Progress.report("Finding the states", (double) k / junctions);
            layers.add(pass(k, builder, fits));
            nodes += cuts.size();
            // Most of the layers to come are at least as wide, so the end need not be waited for.
            double bytes = BYTES * (nodes + cuts.size() * (junctions - k) / 2.0);
            if (bytes > Budget.bytes() || (double) cuts.size() * packed.length > WIDEST) {
                throw new DiagramGraph.TooLarge();
            }
        }

        return layers.isEmpty() ? Optional.empty() : Optional.of(new Routes(layers));
    }

    /** Whether each row that meets no vertex has the same color at both ends. */
    boolean fits() {
        return required.entrySet().stream()
                .allMatch(edge -> incoming.getOrDefault(edge.getKey(), List.of(edge.getValue()))
                        .contains(edge.getValue()));
    }

    List<List<ColorVector>> outcomes() {
        List<List<ColorVector>> outcomes = new ArrayList<>();
        for (int node = 0; node < cuts.size(); node++) {
            read(node);
            List<ColorVector> outer = new ArrayList<>(labels);
            for (int k : open) {
                int edge = wiring.outer().get(k);
                outer.set(k, incoming.containsKey(edge) ? incoming.get(edge).get(0) : on(edge));
            }
            outcomes.add(outer);
        }
        return outcomes;
    }

    /** {@code choose} takes one of the steps at each junction in turn. */
    Filling fill(ToIntBiFunction<Integer, List<Step>> choose) {
        List<ColorVector> edges = new ArrayList<>(Collections.nCopies(wiring.edges(), ColorVector.EMPTY));
        incoming.forEach((edge, choices) -> edges.set(edge, choices.get(0)));
        List<Weight> weights = new ArrayList<>();
        for (int k = 0; k < wiring.junctions().size(); k++) {
            List<Step> steps = steps(k, edges::get);
            Step step = steps.get(choose.applyAsInt(k, steps));
            step.edges().forEach(edges::set);
            weights.add(step.weight());
        }
        return new Filling(edges, weights);
    }

    /** What an incoming edge that is summed over can carry, the smaller first. */
    private List<ColorVector> choices(Diagram diagram, int label, boolean allGiven) {
        int edge = wiring.outer().get(label);
        if (wiring.outer().indexOf(edge) != wiring.outer().lastIndexOf(edge)) {
            return List.of(Optional.ofNullable(required.get(edge))
                    .orElseThrow(() -> new Refusal("A row that meets no vertex needs a color at one of its ends.")));
        } else if (diagram.outer().sideOf(label).endsRows()) {
            return ColorVector.upTo(1, diagram.outer().largestColor());
        } else if (!allGiven) {
            throw new Refusal(
                    "An edge below can be summed over only if every edge that paths leave by is given. Otherwise any number of paths could pass.");
        }
        Set<ColorVector> all = new LinkedHashSet<>(List.of(ColorVector.EMPTY));
        for (int color : required.values().stream()
                .flatMap(leaving -> leaving.colors().stream())
                .toList()) {
            List.copyOf(all)
                    .forEach(fewer -> all.addAll(
                            List.of(fewer.plus(color), fewer.plus(diagram.caps().isEmpty() ? color : -color))));
            if (all.size() > MOST_CHOICES) {
                throw new Refusal("An edge below that is summed over could carry more than "
                        + NumberText.count(MOST_CHOICES) + " sets of paths here. Try fewer colors.");
            }
        }
        return all.stream().sorted(Comparator.comparingInt(ColorVector::size)).toList();
    }

    /** {@code carried} gives the inner edges that come in. */
    private List<Step> steps(int index, IntFunction<ColorVector> carried) {
        Junction junction = wiring.junctions().get(index);
        List<List<ColorVector>> arrivals = List.of(List.of());
        for (int edge : junction.in()) {
            List<List<ColorVector>> longer = new ArrayList<>();
            for (List<ColorVector> head : arrivals) {
                for (ColorVector last :
                        incoming.containsKey(edge) ? incoming.get(edge) : List.of(carried.apply(edge))) {
                    longer.add(head.isEmpty() ? List.of(last) : List.of(head.get(0), last));
                }
            }
            arrivals = longer;
        }
        List<Step> steps = new ArrayList<>();
        for (List<ColorVector> inputs : arrivals) {
            for (Junction.WayOn way : wiring.waysOn(index, inputs)) {
                Map<Integer, ColorVector> edges = new HashMap<>();
                for (int port = 0; port < inputs.size(); port++) {
                    edges.put(junction.in().get(port), inputs.get(port));
                }
                for (int port = 0; port < way.outputs().size(); port++) {
                    edges.put(junction.out().get(port), way.outputs().get(port));
                }
                steps.add(new Step(edges, way.weight()));
            }
        }
        return steps;
    }

    private Layer pass(int index, LayerBuilder builder, boolean fits) {
        List<Integer> in = wiring.junctions().get(index).in();
        int one = in.isEmpty() ? -1 : in.get(0);
        int other = in.isEmpty() ? -1 : in.get(in.size() - 1);
        WordTable grown = new WordTable(packed.length, cuts.size());
        List<EdgeLabel> steps = new ArrayList<>();
        // The paths that arrive are a small cut of their own, whose ways on are worked out once.
        WordTable arrivals = new WordTable(packed.length, 4);
        List<List<Way>> ways = new ArrayList<>();
        int[] others = new int[cut.length];
        for (int node = 0; fits && node < cuts.size(); node++) {
            read(node);
            Arrays.fill(next, NO_PATH);
            int arriving = 0;
            int staying = 0;
            for (int k = 0; k < cut.length && cut[k] != NO_PATH; k++) {
                if (edge(cut[k]) == one || edge(cut[k]) == other) {
                    next[arriving++] = cut[k];
                } else {
                    others[staying++] = cut[k];
                }
            }
            int arrival = arrivals.add(pack());
            if (arrival == ways.size()) {
                ways.add(ways(index, steps));
            }
            for (Way way : ways.get(arrival)) {
                // More paths than may leave would never get out.
                if (staying + way.paths().length <= next.length) {
                    merge(others, staying, way.paths());
                    builder.addEdge(pack(), grown, way.label());
                }
            }
            builder.endNode();
        }
        if (!fits && index == 0) {
            builder.endNode();
        }
        cuts = grown;
        return builder.finish(steps, grown);
    }

    /** For the paths of {@link #cut}. */
    private List<Way> ways(int index, List<EdgeLabel> labelled) {
        List<Integer> out = wiring.junctions().get(index).out();
        List<Step> steps = steps(index, this::on);
        List<Way> ways = new ArrayList<>();
        for (int choice = 0; choice < steps.size(); choice++) {
            Step step = steps.get(choice);
            int[] paths = new int[0];
            boolean allowed = true;
            for (int edge : out) {
                ColorVector carried = Objects.requireNonNull(step.edges().get(edge));
                allowed &= required.getOrDefault(edge, carried).equals(carried);
                for (int k = 0; k < carried.size() && !closed.contains(edge); k++) {
                    allowed &= !useful.containsKey(edge) || useful.get(edge).contains(carried.get(k));
                    paths = Arrays.copyOf(paths, paths.length + 1);
                    paths[paths.length - 1] = edge << COLOR_BITS | (carried.get(k) + (1 << (COLOR_BITS - 1)));
                }
            }
            if (allowed && !vanishes.test(step.weight())) {
                Arrays.sort(paths);
                ways.add(new Way(labelled.size(), paths));
                labelled.add(new EdgeLabel(step.weight(), choice));
            }
        }
        return ways;
    }

    private void findUsefulColors() {
        required.forEach((edge, carried) -> useful.put(edge, Set.copyOf(carried.colors())));
        for (int k = wiring.junctions().size() - 1; k >= 0; k--) {
            Junction junction = wiring.junctions().get(k);
            Set<Integer> colors = new HashSet<>();
            for (int edge : junction.out()) {
                for (int color : useful.getOrDefault(edge, Set.of())) {
                    colors.add(color);
                    if (junction.table() == Table.CAP && !vanishes.test(Weight.cap(junction.x(), -color, color))) {
                        colors.add(-color);
                    }
                }
            }
            if (useful.keySet().containsAll(junction.out())) {
                junction.in().forEach(edge -> useful.put(edge, colors));
            }
        }
    }

    /** Two sorted lists of paths become {@link #next}. */
    private void merge(int[] first, int count, int[] second) {
        for (int k = 0, a = 0, b = 0; k < next.length; k++) {
            next[k] = a < count && (b == second.length || first[a] < second[b])
                    ? first[a++]
                    : b < second.length ? second[b++] : NO_PATH;
        }
    }

    private long[] pack() {
        for (int k = 0; k < packed.length; k++) {
            packed[k] = (long) next[2 * k] << 32 | next[2 * k + 1];
        }
        return packed;
    }

    private void read(int node) {
        cuts.read(node, packed);
        for (int k = 0; k < packed.length; k++) {
            cut[2 * k] = (int) (packed[k] >> 32);
            cut[2 * k + 1] = (int) packed[k];
        }
    }

    private ColorVector on(int edge) {
        ColorVector carried = ColorVector.EMPTY;
        for (int path : cut) {
            carried = edge(path) == edge
                    ? carried.plus((path & ((1 << COLOR_BITS) - 1)) - (1 << (COLOR_BITS - 1)))
                    : carried;
        }
        return carried;
    }

    private static int edge(int path) {
        return path >> COLOR_BITS;
    }
}
