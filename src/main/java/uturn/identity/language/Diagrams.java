package uturn.identity.language;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.identity.law.Quantity;
import uturn.model.boundary.ColorVector;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Fault;
import uturn.model.diagram.Outer;
import uturn.model.diagram.Wiring;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;
import uturn.number.expression.Span;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** The nodes that make a diagram. */
final class Diagrams {
    private static final int LARGEST_COLOR = 1000;
    private static final int MOST_ON_AN_EDGE = 100;

    /** An entry of a list, with the place at which a fault in it is marked. */
    record Placed<T>(T value, Span span) {}

    /** A piece that is absent is the caps. An edge that is absent is summed over. */
    static final Entries.Kind<Placed<Diagram.Row>> ROWS = only("A row is written Gamma z or Delta z, as in Gamma x_1.");

    static final Entries.Kind<Placed<Optional<Diagram.Piece>>> PIECES =
            only("A piece is written cross k, column, column[s = …, y = …] or caps.");
    static final Entries.Kind<Placed<Optional<ColorVector>>> EDGES = new Entries.Kind<>(
            (entry, scope) -> edge(List.of(entry.linear(scope, "A color")), entry.span()),
            (whole, place) -> scope -> edge(List.of(whole), place.span()),
            Diagrams::negated,
            Diagrams::negated);

    private Diagrams() {}

    static Placed<Optional<ColorVector>> edge(List<Linear> colors, Span span) {
        List<Integer> wholes = colors.stream()
                .map(color -> Expansion.constant(color, "A color"))
                .toList();
        if (wholes.size() > MOST_ON_AN_EDGE
                || wholes.stream().anyMatch(color -> Math.abs((long) color) > LARGEST_COLOR)) {
            throw new Refusal("An edge may have " + MOST_ON_AN_EDGE + " paths, with colors up to "
                    + NumberText.count(LARGEST_COLOR) + ".");
        }
        return new Placed<>(Optional.of(ColorVector.of(wholes)), span);
    }

    private static Placed<Optional<ColorVector>> negated(Placed<Optional<ColorVector>> edge) {
        return new Placed<>(
                edge.value()
                        .map(paths -> ColorVector.of(
                                paths.colors().stream().map(color -> -color).toList())),
                edge.span());
    }

    private static <T> Entries.Kind<T> only(String how) {
        Supplier<T> refuse = () -> {
            throw new Refusal(how);
        };
        return new Entries.Kind<>(
                (entry, scope) -> refuse.get(),
                (whole, place) -> scope -> refuse.get(),
                any -> refuse.get(),
                any -> refuse.get());
    }

    /** A side that has no list is open, and takes the labels of the case. A side that is one * is summed over as a whole. */
    record Whole(
            Span span,
            Entries<Placed<Diagram.Row>> rows,
            Entries<Placed<Optional<Diagram.Piece>>> pieces,
            Map<Outer.Side, Entries<Placed<Optional<ColorVector>>>> sides)
            implements Value {
        @Override
        public Combination compute(Scope scope) {
            Expansion expansion = scope.expansion();
            if (expansion.isForEveryL()) {
                throw Family.inTheWay("It is a diagram, which has its own columns.");
            }
            List<Placed<Diagram.Row>> lines = rows.in(scope);
            List<Placed<Optional<Diagram.Piece>>> parts = pieces.in(scope);
            List<Diagram.Piece> inner = parts.stream()
                    .map(Placed::value)
                    .takeWhile(Optional::isPresent)
                    .map(Optional::get)
                    .toList();
            boolean hasCaps = inner.size() < parts.size();
            if (inner.size() + 1 < parts.size()) {
                throw expansion.error(
                        parts.get(inner.size()).span(), "The caps end a diagram, so they must be its last piece.");
            }
            List<Diagram.Row> start = lines.stream().map(Placed::value).toList();
            Fault.ofWiring(start, inner, hasCaps).ifPresent(fault -> {
                List<? extends Placed<?>> places = fault.where() == Fault.Where.ROW ? lines : parts;
                throw expansion.error(
                        places.isEmpty()
                                ? rows.span()
                                : places.get(fault.place()).span(),
                        fault.sentence());
            });
            int columns = Diagram.columns(inner);
            Map<Outer.Side, List<Optional<ColorVector>>> labels = new EnumMap<>(Outer.Side.class);
            for (Outer.Side side : Outer.Side.values()) {
                labels.put(
                        side,
                        labels(
                                side,
                                !side.endsRows() ? columns : hasCaps && side == Outer.Side.RIGHT ? 0 : start.size(),
                                scope));
            }
            Outer outer = Outer.of(
                    side -> labels.getOrDefault(side, List.of()),
                    expansion.top().n());
            scope.algebra().charge(10L * start.size() * (1 + inner.size()));
            Quantity.Piece piece = new Quantity.Piece(
                    Diagram.of(start, inner, hasCaps, outer),
                    Stream.of(Outer.Side.values())
                            .filter(side -> !sides.containsKey(side))
                            .flatMap(side -> IntStream.range(outer.first(side), outer.first(side) + outer.size(side))
                                    .boxed())
                            .toList());
            requireColors(piece, expansion.top().n());
            parts.stream()
                    .filter(part -> part.value()
                            .filter(each -> each instanceof Diagram.Column column && dividesByZero(column, start))
                            .isPresent())
                    .findFirst()
                    .ifPresent(part -> {
                        throw expansion.error(
                                part.span(),
                                "The weights divide by a column’s spin, and in a Δ row by its rapidity, so this cannot be 0.");
                    });
            return Combination.of(0, expansion.labelled(piece));
        }

        private static boolean dividesByZero(Diagram.Column column, List<Diagram.Row> rows) {
            Optional<Expr> zero = Optional.of(Expr.of(0));
            return column.spin().equals(zero)
                    || (column.rapidity().equals(zero) && rows.stream().anyMatch(row -> row.kind() == Table.DELTA));
        }

        /** A color that is named, but that the free edges never bring in, would be passed over in silence. */
        private static void requireColors(Quantity.Piece piece, int n) {
            Outer outer = piece.diagram().outer();
            if (outer.largestColor() > n
                    && Stream.concat(piece.open().stream(), outer.summed().stream())
                            .anyMatch(new Wiring(piece.diagram())::isInput)) {
                throw new Refusal("This diagram has color " + outer.largestColor()
                        + ", but where an edge is open or *, paths come in with the colors up to n = " + n
                        + ". Take a larger n.");
            }
        }

        private List<Optional<ColorVector>> labels(Outer.Side side, int wanted, Scope scope) {
            Entries<Placed<Optional<ColorVector>>> list = sides.get(side);
            if (list == null) {
                return Collections.nCopies(wanted, Optional.of(ColorVector.EMPTY));
            }
            List<Placed<Optional<ColorVector>>> given = list.in(scope);
            if (wanted == 0 && side == Outer.Side.RIGHT) {
                throw scope.expansion().error(list.span(), "A diagram with caps has no right side.");
            } else if (given.size() == 1 && given.get(0).value().isEmpty()) {
                return Collections.nCopies(wanted, Optional.empty());
            } else if (given.size() != wanted) {
                throw scope.expansion()
                        .error(
                                list.span(),
                                "This list has " + NumberText.count(given.size())
                                        + (given.size() == 1 ? " entry" : " entries") + ", but " + side.word()
                                        + " needs one for each " + (side.endsRows() ? "row" : "column")
                                        + ", which makes " + NumberText.count(wanted) + ".");
            }
            given.stream()
                    .filter(edge -> side.endsRows()
                            && edge.value().filter(paths -> paths.size() > 1).isPresent())
                    .findFirst()
                    .ifPresent(edge -> {
                        throw scope.expansion()
                                .error(
                                        edge.span(),
                                        "A row carries one path at most. Only below and above take several.");
                    });
            return given.stream().map(Placed::value).toList();
        }
    }
}
