package uturn.identity.language;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Outer;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;
import uturn.number.expression.Phrase;

/** Resolves a diagram, and the words that stand in its lists. */
final class DiagramResolver {
    /** Whether the claim has a diagram, and whether one of them leaves out a side that it has. */
    boolean found;

    boolean foundOpen;

    private final Resolver resolver;
    private final Set<Phrase.Word> inPieces = EnumSet.noneOf(Phrase.Word.class);

    DiagramResolver(Resolver resolver) {
        this.resolver = resolver;
    }

    Value diagram(Phrase.Drawn node, Names names) {
        if (node.word() != Phrase.Word.DIAGRAM) {
            throw resolver.error(
                    node,
                    "This is a part of a diagram, and no number. It belongs in a list, as in diagram[rows = (Gamma x_1), pieces = (column)].");
        }
        Function<String, Phrase> needed = key -> Optional.ofNullable(
                        node.arguments().get(key))
                .orElseThrow(() -> resolver.error(
                        node,
                        "A diagram needs its " + key + ", as in diagram[rows = (Gamma x_1), pieces = (column)]."));
        Entries<Diagrams.Placed<Diagram.Row>> rows = resolver.lists.list(needed.apply("rows"), Diagrams.ROWS, names);
        inPieces.clear();
        Entries<Diagrams.Placed<Optional<Diagram.Piece>>> pieces =
                resolver.lists.list(needed.apply("pieces"), Diagrams.PIECES, names);
        Set<Phrase.Word> words = Set.copyOf(inPieces);
        Map<Outer.Side, Entries<Diagrams.Placed<Optional<ColorVector>>>> sides = new EnumMap<>(Outer.Side.class);
        for (Outer.Side side : Outer.Side.values()) {
            Phrase list = node.arguments().get(side.word());
            if (list != null) {
                sides.put(side, resolver.lists.list(list, Diagrams.EDGES, names));
            } else {
                foundOpen |= side == Outer.Side.LEFT
                        || (side == Outer.Side.RIGHT
                                ? !words.contains(Phrase.Word.CAPS)
                                : words.contains(Phrase.Word.COLUMN));
            }
        }
        found = true;
        return new Diagrams.Whole(node.span(), rows, pieces, sides);
    }

    /** One entry of a list of this kind. Empty if the word has no place in such a list. */
    @SuppressWarnings("unchecked") // Each entry is made for the kind that was asked for.
    <T> Optional<Entries<T>> entry(Phrase.Drawn node, Entries.Kind<T> kind, Names names) {
        Optional<? extends Function<Scope, ? extends Diagrams.Placed<?>>> entry = kind.equals(Diagrams.ROWS)
                ? row(node, names)
                : kind.equals(Diagrams.PIECES)
                        ? piece(node, names)
                        : kind.equals(Diagrams.EDGES) ? edge(node, names) : Optional.empty();
        return entry.map(made -> new Entries.Given<>(node.span(), scope -> List.of((T) made.apply(scope))));
    }

    private Optional<Function<Scope, Diagrams.Placed<?>>> row(Phrase.Drawn node, Names names) {
        if (node.word() != Phrase.Word.GAMMA && node.word() != Phrase.Word.DELTA) {
            return Optional.empty();
        }
        Value z = resolver.value(node.parts().get(0), names);
        return Optional.of(scope -> new Diagrams.Placed<>(
                new Diagram.Row(
                        node.word() == Phrase.Word.GAMMA ? Table.GAMMA : Table.DELTA,
                        Spectral.of(formula(z, scope), scope.lattice().replaced())),
                node.span()));
    }

    private Optional<Function<Scope, Diagrams.Placed<?>>> piece(Phrase.Drawn node, Names names) {
        Map<String, Value> values = new HashMap<>();
        if (!Set.of(Phrase.Word.CROSS, Phrase.Word.COLUMN, Phrase.Word.CAPS).contains(node.word())) {
            return Optional.empty();
        }
        node.arguments().forEach((key, value) -> values.put(key, resolver.value(value, names)));
        inPieces.add(node.word());
        return Optional.of(scope -> {
            Function<String, Optional<Expr>> given =
                    key -> Optional.ofNullable(values.get(key)).map(value -> formula(value, scope));
            return new Diagrams.Placed<>(
                    switch (node.word()) {
                        case CROSS ->
                            Optional.of(new Diagram.Crossing(
                                    Objects.requireNonNull(values.get("")).whole(scope, "The row of a crossing") - 1));
                        case COLUMN -> Optional.of(new Diagram.Column(given.apply("s"), given.apply("y")));
                        default -> Optional.empty();
                    },
                    node.span());
        });
    }

    private Optional<Function<Scope, Diagrams.Placed<?>>> edge(Phrase.Drawn node, Names names) {
        if (node.word() != Phrase.Word.SEVERAL) {
            return node.word() == Phrase.Word.ANY
                    ? Optional.of(scope -> new Diagrams.Placed<>(Optional.empty(), node.span()))
                    : Optional.empty();
        }
        Entries<Linear> colors = resolver.lists.list(node.parts().get(0), Entries.COLORS, names);
        return Optional.of(scope -> Diagrams.edge(colors.in(scope), node.span()));
    }

    private static Expr formula(Value value, Scope scope) {
        return Entries.row(value.scalar(scope).expanded(), scope);
    }
}
