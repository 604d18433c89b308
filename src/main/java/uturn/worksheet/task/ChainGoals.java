package uturn.worksheet.task;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import uturn.model.diagram.Chain;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Move;
import uturn.worksheet.TypedDiagram;

/** The stages of the train argument that a task can ask for, in the Diagram tab. */
final class ChainGoals {
    static final Map<String, Predicate<Givens>> ALL = Map.of(
            "attached",
                    now -> {
                        Chain bare = chain(now).upTo(0);
                        return !crossings(bare.start()).isEmpty()
                                && crossings(bare.start()).get(0) == 0
                                && isReflected(bare.holding(0).roundTheCaps().chain());
                    },
            "passed",
                    now -> {
                        Chain chain = chain(now);
                        return !chain.moves().isEmpty()
                                && crossings(chain.last()).stream()
                                        .allMatch(piece -> piece
                                                >= chain.last().outer().above().size());
                    },
            "returned",
                    now -> {
                        Chain chain = chain(now);
                        List<Integer> crossings = crossings(chain.last());
                        return isReflected(chain) && crossings.stream().allMatch(piece -> piece < crossings.size());
                    },
            "nonzero", now -> now.sheet.diagram().hidesZeros());

    private ChainGoals() {}

    private static Chain chain(Givens now) {
        return Chain.of(
                TypedDiagram.of(now.sheet, now.boundary).start(),
                now.sheet.diagram().moves());
    }

    /** Going round twice comes back to the start. */
    private static boolean isReflected(Chain chain) {
        return chain.moves().stream()
                                .filter(move -> move.kind() == Move.Kind.REFLECT)
                                .count()
                        % 2
                == 1;
    }

    private static List<Integer> crossings(Diagram diagram) {
        return IntStream.range(0, diagram.pieces().size())
                .filter(piece -> diagram.pieces().get(piece) instanceof Diagram.Crossing)
                .boxed()
                .toList();
    }
}
