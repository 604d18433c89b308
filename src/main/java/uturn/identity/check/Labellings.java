package uturn.identity.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.states.DiagramGraph;
import uturn.identity.law.Case;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Wiring;

/** The ways to label the outer edges of a local identity. */
public final class Labellings {
    /** Weights see only the order and signs of colors, and no more than four paths meet, so more colors add nothing. */
    private static final int MOST_COLORS = 4;

    private final LocalLaw law;
    private final List<Case> inputs;
    private final boolean hasCaps;
    private long outputs = 1;

    public Labellings(LocalLaw law, Boundary size, Case.Index index, boolean symbolic) {
        this.law = law;
        int colors = Math.min(size.n(), MOST_COLORS);
        Diagram example = law.example(size.n(), index);
        Wiring wiring = new Wiring(example);
        hasCaps = !example.caps().isEmpty();
        int rowEnds = example.outer().left().size() + example.outer().right().size();
        List<List<ColorVector>> all = List.of(List.of());
        for (int k = 0; k < wiring.outer().size(); k++) {
            List<ColorVector> choices = wiring.isInput(k)
                    ? ColorVector.upTo(k < rowEnds ? 1 : mostPaths(size.n(), symbolic), colors)
                    : List.of(ColorVector.EMPTY);
            // A vector that leaves is fixed by the other labels.
            outputs *= wiring.isInput(k) || k >= rowEnds ? 1 : 2L * colors + 1;
            all = all.stream()
                    .flatMap(head -> choices.stream()
                            .map(label -> Stream.concat(head.stream(), Stream.of(label))
                                    .toList()))
                    .toList();
        }
        inputs = all.stream().map(labels -> new Case(size, index, labels)).toList();
    }

    /** On the vertical edge that comes in. */
    public static int mostPaths(int n, boolean symbolic) {
        return n <= 2 && !symbolic ? 3 : 2;
    }

    /** Every labelling of the incoming edges, with the outgoing ones empty. */
    public List<Case> inputs() {
        return inputs;
    }

    /**
     * Labellings with one pattern have the same states with the same weights, under other names for the colors. So 2, −1
     * and 1, −2 share one, unless there is a cap, which ties each color to its negative.
     */
    List<?> pattern(Case at) {
        if (hasCaps) {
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

    /** The case after this one, or before it, in which there is a path and some side has a state. It wraps around. */
    public Case step(Case from, int direction) {
        Wiring wiring = new Wiring(law.example(from.boundary().n(), from.index()));
        List<ColorVector> incoming = IntStream.range(0, from.labels().size())
                .mapToObj(k -> wiring.isInput(k) ? from.labels().get(k) : ColorVector.EMPTY)
                .toList();
        int start = Math.max(0, inputs.indexOf(from.withLabels(incoming)));
        for (int offset = 0; offset <= inputs.size(); offset++) {
            List<Case> cases =
                    new ArrayList<>(nonTrivial(inputs.get(Math.floorMod(start + offset * direction, inputs.size()))));
            if (direction < 0) {
                Collections.reverse(cases);
            }
            int next = offset > 0 ? 0 : law.isOpen() ? 1 : cases.indexOf(from) + 1;
            if (next < cases.size()) {
                return cases.get(next);
            }
        }
        return from;
    }

    private List<Case> nonTrivial(Case input) {
        Stream<List<ColorVector>> labels = law.isOpen()
                ? Stream.of(input.labels())
                : law.equation(input).terms().stream()
                        .flatMap(term -> new DiagramGraph(((Quantity.Piece) term.quantity()).diagram(), true)
                                .outcomes().stream());
        return labels.distinct()
                .filter(each -> each.stream().anyMatch(label -> label.size() > 0))
                .map(input::withLabels)
                .toList();
    }
}
