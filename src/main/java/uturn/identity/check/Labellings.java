package uturn.identity.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.states.DiagramGraph;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Outer;
import uturn.model.diagram.Wiring;
import uturn.work.Lazy;
import uturn.work.Refusal;

/** The ways to label the open edges of a local identity. */
public final class Labellings {
    /** Weights see only the order and signs of colors, so more colors than paths add nothing. The paper's identities have four at most. */
    private static final int LEAST_COLORS = 4;

    private static final double MOST_INPUTS = 300_000;

    private final Law law;
    private final Quantity.Piece frame;
    private final Wiring wiring;
    private final List<Case> inputs;
    private final Lazy<Boolean> seesOnlyOrder;
    private final int paths;
    private long outputs = 1;

    /** The case must meet the hypothesis. Its labels play no part. */
    public Labellings(Law law, Boundary size, Case.Index index, boolean symbolic) {
        this.law = law;
        Case bare = new Case(size, index, List.of());
        frame = law.frame(bare);
        wiring = new Wiring(frame.diagram());
        Outer outer = frame.diagram().outer();
        List<Quantity.Piece> pieces = law.diagrams(bare.withLabels(frame.labels()));
        List<Diagram> diagrams = pieces.stream().map(Quantity.Piece::diagram).toList();
        // Enough come from below for all that must leave by the edges that are given.
        paths = pieces.stream().mapToInt(Labellings::leaving).reduce(mostPaths(size.n(), symbolic), Math::max);
        int below = paths;
        IntUnaryOperator room = k -> !wiring.isInput(k) ? 0 : outer.sideOf(k).endsRows() ? 1 : below;
        // A color that is written out stands among the others at a place of its own.
        boolean allOpen = pieces.stream()
                .allMatch(piece ->
                        piece.open().size() == piece.diagram().outer().labels().size());
        int colors = allOpen
                ? Math.min(
                        size.n(),
                        Math.max(
                                LEAST_COLORS,
                                frame.open().stream().mapToInt(room::applyAsInt).sum()))
                : size.n();
        seesOnlyOrder = new Lazy<>(() ->
                allOpen && diagrams.stream().allMatch(diagram -> diagram.caps().isEmpty()));
        List<List<ColorVector>> all = List.of(List.of());
        for (int k : frame.open()) {
            if (IntStream.rangeClosed(1, room.applyAsInt(k))
                            .mapToDouble(path -> (2.0 * colors + path) / path)
                            .reduce(all.size(), (a, b) -> a * b)
                    > MOST_INPUTS) {
                throw new Refusal("The open edges have too many labellings at n = " + size.n()
                        + " to check them all. Give a side its colors, or try a smaller n.");
            }
            List<ColorVector> choices = ColorVector.upTo(room.applyAsInt(k), colors);
            // A vector that leaves is fixed by the other labels, or nearly.
            outputs *= isOutput(k) && outer.sideOf(k).endsRows() ? 2L * colors + 1 : 1;
            all = all.stream()
                    .flatMap(head -> choices.stream()
                            .map(label -> Stream.concat(head.stream(), Stream.of(label))
                                    .toList()))
                    .toList();
        }
        inputs = all.stream().map(bare::withLabels).toList();
    }

    /** On a vertical edge that comes in. */
    private static int mostPaths(int n, boolean symbolic) {
        return n <= 2 && !symbolic ? 3 : 2;
    }

    /** Every labelling of the incoming edges, with the outgoing ones empty. */
    public List<Case> inputs() {
        return inputs;
    }

    /** How many paths an open edge below gets at most, if there is one. */
    OptionalInt pathsBelow() {
        return frame.open().stream().anyMatch(k -> frame.diagram().outer().sideOf(k) == Outer.Side.BELOW)
                ? OptionalInt.of(paths)
                : OptionalInt.empty();
    }

    private static int leaving(Quantity.Piece piece) {
        Wiring own = new Wiring(piece.diagram());
        List<ColorVector> labels = piece.diagram().outer().labels();
        return piece.open().isEmpty()
                ? 0
                : IntStream.range(0, labels.size())
                        .filter(k -> !own.isInput(k) && !piece.open().contains(k))
                        .map(k -> labels.get(k).size())
                        .sum();
    }

    /**
     * Labellings with one pattern have the same states with the same weights, under other names for the colors. So 2, −1 and 1, −2 share one, unless there is a cap, which ties each color to its negative.
     */
    List<?> pattern(Case at) {
        if (!seesOnlyOrder.get()) {
            return at.labels();
        }
        SortedSet<Integer> used = new TreeSet<>();
        at.labels().forEach(label -> used.addAll(label.colors()));
        List<Integer> ranks = new ArrayList<>();
        for (ColorVector label : at.labels()) {
            for (int k = 0; k < label.size(); k++) {
                int color = label.get(k);
                ranks.add(
                        color > 0
                                ? used.subSet(1, color + 1).size()
                                : -used.subSet(color, 0).size());
            }
            ranks.add(0);
        }
        return ranks;
    }

    /** The labellings of the outgoing edges, for each of {@link #inputs}. */
    long outputs() {
        return outputs;
    }

    /** Those cases with these inputs in which some diagram has a state, and one that stands for all in which none has. */
    public List<Case> outcomes(Case input) {
        Set<Case> cases = new LinkedHashSet<>(reached(input));
        IntStream.range(0, frame.open().size())
                .filter(k -> isOutput(frame.open().get(k)))
                .findFirst()
                .stream()
                .boxed()
                .flatMap(k -> Stream.of(0, 1, -1).map(color -> {
                    List<ColorVector> labels = new ArrayList<>(input.labels());
                    labels.set(k, ColorVector.of(color));
                    return input.withLabels(labels);
                }))
                .filter(other -> !cases.contains(other))
                .findFirst()
                .ifPresent(cases::add);
        return List.copyOf(cases);
    }

    /** The case after this one, or before it, in which there is a path and some side has a state. It wraps around. */
    public Case step(Case from, int direction) {
        List<ColorVector> incoming = IntStream.range(0, from.labels().size())
                .mapToObj(
                        k -> wiring.isInput(frame.open().get(k)) ? from.labels().get(k) : ColorVector.EMPTY)
                .toList();
        int start = Math.max(0, inputs.indexOf(from.withLabels(incoming)));
        for (int offset = 0; offset <= inputs.size(); offset++) {
            List<Case> cases =
                    new ArrayList<>(reached(inputs.get(Math.floorMod(start + offset * direction, inputs.size()))));
            cases.removeIf(each -> each.labels().stream().allMatch(label -> label.size() == 0));
            if (direction < 0) {
                Collections.reverse(cases);
            }
            int next = offset > 0 ? 0 : hasOutputs() ? cases.indexOf(from) + 1 : 1;
            if (next < cases.size()) {
                return cases.get(next);
            }
        }
        return from;
    }

    boolean hasOutputs() {
        return frame.open().stream().anyMatch(this::isOutput);
    }

    private boolean isOutput(int label) {
        return !wiring.isInput(label) && !frame.diagram().outer().summed().contains(label);
    }

    private List<Case> reached(Case input) {
        return !hasOutputs()
                ? List.of(input)
                : law.diagrams(input).stream()
                        .filter(piece -> !piece.open().isEmpty())
                        .flatMap(piece -> new DiagramGraph(new Wiring(piece.diagram()), piece.diagram(), piece.open())
                                .outcomes().stream().map(piece::among))
                        .distinct()
                        .map(input::withLabels)
                        .toList();
    }
}
