package uturn.engine.states;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.ColorVector;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Fault;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Outer;
import uturn.model.diagram.Wiring;
import uturn.model.weight.Weight;
import uturn.model.weight.WeightTables;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/**
 * What is left of a diagram once the crossings at its ends are summed out: a diagram with other labels there, and the weights of each way to get
 * to those labels. The whole is the sum over its remainders. If nothing is left, there is no {@code diagram}.
 */
public record Remainder(Optional<Diagram> diagram, List<List<Weight>> ways) {
    private static final int MOST_WAYS = 2000;

    /** Those that have no state are left out. */
    public static List<Remainder> of(Diagram whole) {
        List<Diagram.Piece> pieces = whole.pieces();
        int first = (int)
                pieces.stream().takeWhile(Diagram.Crossing.class::isInstance).count();
        if (first == pieces.size() && whole.caps().isEmpty()) {
            return List.of(new Remainder(
                    Optional.empty(),
                    fillings(whole).stream().map(Filling::weights).toList()));
        }
        int last = pieces.size();
        while (whole.caps().isEmpty() && pieces.get(last - 1) instanceof Diagram.Crossing) {
            last--;
        }
        Outer outer = whole.outer();
        Map<List<Optional<ColorVector>>, List<List<Weight>>> lefts = end(whole, 0, first, Outer.Side.LEFT);
        Map<List<Optional<ColorVector>>, List<List<Weight>>> rights = end(whole, last, pieces.size(), Outer.Side.RIGHT);
        List<Diagram.Piece> middle = pieces.subList(first, last);
        List<Remainder> all = new ArrayList<>();
        lefts.forEach((left, before) -> rights.forEach((right, after) -> {
            Diagram rest = new Diagram(
                    whole.rowsAt(first),
                    middle,
                    whole.caps(),
                    Outer.of(
                            side -> side == Outer.Side.LEFT
                                    ? left
                                    : side == Outer.Side.RIGHT ? right : outer.side(side),
                            outer.largestColor()));
            if (Fault.ofColors(rest).isEmpty() && new DiagramGraph(rest).count().signum() > 0) {
                all.add(new Remainder(
                        Optional.of(rest),
                        before.stream()
                                .flatMap(one -> after.stream()
                                        .map(other -> Stream.concat(one.stream(), other.stream())
                                                .toList()))
                                .toList()));
            }
        }));
        return all;
    }

    public Expr coefficient(WeightTables tables) {
        return Expr.sum(ways.stream()
                .map(way -> Expr.product(way.stream().map(tables::formula).toList()))
                .toList());
    }

    /** The states of the crossings at one end, by their inner labels. A row that meets none of them keeps its label. */
    private static Map<List<Optional<ColorVector>>, List<List<Weight>>> end(
            Diagram whole, int from, int to, Outer.Side outside) {
        List<Optional<ColorVector>> given = whole.outer().side(outside);
        if (from == to) {
            return Map.of(given, List.of(List.of()));
        }
        List<Diagram.Piece> crossings = whole.pieces().subList(from, to);
        IntPredicate isMet = row -> crossings.stream().anyMatch(piece -> ((Diagram.Crossing) piece).from(row) != row);
        List<Integer> rows = IntStream.range(0, given.size()).boxed().toList();
        Outer.Side inside = outside == Outer.Side.LEFT ? Outer.Side.RIGHT : Outer.Side.LEFT;
        Diagram part = new Diagram(
                whole.rowsAt(from),
                crossings,
                List.of(),
                Outer.of(
                        side -> side.endsRows()
                                ? rows.stream()
                                        .map(row -> !isMet.test(row)
                                                ? Optional.of(ColorVector.EMPTY)
                                                : side == outside ? given.get(row) : Optional.<ColorVector>empty())
                                        .toList()
                                : List.of(),
                        whole.outer().largestColor()));
        List<Integer> edges = new Wiring(part)
                .outer()
                .subList(part.outer().first(inside), part.outer().first(inside) + rows.size());
        return fillings(part).stream()
                .collect(Collectors.groupingBy(
                        filling -> rows.stream()
                                .map(row -> isMet.test(row)
                                        ? Optional.of(filling.edges().get(edges.get(row)))
                                        : given.get(row))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.mapping(Filling::weights, Collectors.toList())));
    }

    private static List<Filling> fillings(Diagram crossings) {
        List<Filling> fillings = new DiagramGraph(crossings).fillings(MOST_WAYS + 1);
        if (fillings.size() > MOST_WAYS) {
            throw new Refusal("The crossings at one end have more than " + NumberText.count(MOST_WAYS)
                    + " states, too many to write out.");
        }
        return fillings;
    }
}
