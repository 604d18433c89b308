package uturn.model.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import uturn.model.boundary.ColorVector;
import uturn.model.weight.Table;
import uturn.number.expression.Notation;
import uturn.number.text.NumberText;

/** What is wrong with a diagram, and where. Places count from 0, and the caps come after the last piece. */
public record Fault(Where where, int place, String sentence) {
    public enum Where {
        ROW,
        PIECE,
        LABEL
    }

    public static final int MOST_ROWS = 24;
    public static final int MOST_PIECES = 200;

    /** The first reason why its rows and pieces make no diagram. */
    public static Optional<Fault> ofWiring(List<Diagram.Row> start, List<Diagram.Piece> pieces, boolean hasCaps) {
        List<Diagram.Row> rows = new ArrayList<>(start);
        if (rows.isEmpty() || rows.size() > MOST_ROWS) {
            return of(
                    Where.ROW,
                    Math.min(MOST_ROWS, rows.size()),
                    "A diagram has from 1 to " + MOST_ROWS + " rows, and this has " + NumberText.count(rows.size())
                            + ".");
        } else if (pieces.size() > MOST_PIECES) {
            return of(
                    Where.PIECE,
                    MOST_PIECES,
                    "A diagram may have " + MOST_PIECES + " columns and crossings, and this has "
                            + NumberText.count(pieces.size()) + ".");
        }
        for (int k = 0; k < pieces.size(); k++) {
            if (pieces.get(k) instanceof Diagram.Crossing crossing) {
                int row = crossing.row();
                if (row < 0 || row + 1 >= rows.size()) {
                    return of(
                            Where.PIECE,
                            k,
                            "This would swap rows " + NumberText.signed(row + 1) + " and " + NumberText.signed(row + 2)
                                    + ", but the diagram has " + NumberText.count(rows.size(), "row") + ".");
                } else if (rows.get(row).kind() == Table.GAMMA
                        && rows.get(row + 1).kind() == Table.DELTA) {
                    return of(
                            Where.PIECE,
                            k,
                            "A Γ row would fall through a Δ row at the crossing of rows " + (row + 1) + " and "
                                    + (row + 2)
                                    + ". The paper has no such vertex, since paths could then run in circles.");
                }
                Collections.swap(rows, row, row + 1);
            }
        }
        for (int row = 0; hasCaps && row < rows.size(); row += 2) {
            String pair = "rows " + (row + 1) + " and " + (row + 2);
            if (row + 1 == rows.size()) {
                return of(
                        Where.PIECE,
                        pieces.size(),
                        "Caps join the rows in pairs, so row " + rows.size() + " is left over.");
            } else if (rows.get(row).kind() != Table.DELTA || rows.get(row + 1).kind() != Table.GAMMA) {
                return of(
                        Where.PIECE,
                        pieces.size(),
                        "A cap joins a Δ row and the Γ row under it. At the right end " + pair + " are "
                                + rows.get(row).kind().title() + " and "
                                + rows.get(row + 1).kind().title() + ".");
            } else if (!rows.get(row).x().equals(rows.get(row + 1).x())) {
                return of(
                        Where.PIECE,
                        pieces.size(),
                        "The two rows of a cap must have one parameter, written alike. At the right end " + pair
                                + " have "
                                + Notation.PLAIN.print(rows.get(row).x().expr()) + " and "
                                + Notation.PLAIN.print(rows.get(row + 1).x().expr()) + ".");
            }
        }
        return Optional.empty();
    }

    /** For a diagram with no state: a color of which more paths come in than go out, or the reverse. A cap may change a sign. */
    public static Optional<Fault> ofColors(Diagram diagram) {
        Wiring wiring = new Wiring(diagram);
        Outer outer = diagram.outer();
        List<ColorVector> labels = outer.labels();
        IntUnaryOperator kind = color -> diagram.caps().isEmpty() ? color : Math.abs(color);
        ToLongBiFunction<Integer, Boolean> count = (color, incoming) -> IntStream.range(0, labels.size())
                .filter(k -> wiring.isInput(k) == incoming)
                .boxed()
                .flatMap(k -> labels.get(k).colors().stream())
                .filter(other -> kind.applyAsInt(other) == kind.applyAsInt(color))
                .count();
        for (int k = 0; k < labels.size(); k++) {
            boolean incoming = wiring.isInput(k);
            for (int color : outer.summed().stream().anyMatch(other -> wiring.isInput(other) != incoming)
                    ? List.<Integer>of()
                    : labels.get(k).colors()) {
                if (count.applyAsLong(color, incoming) > count.applyAsLong(color, !incoming)) {
                    long in = count.applyAsLong(color, true);
                    long out = count.applyAsLong(color, false);
                    return of(
                            Where.LABEL,
                            k,
                            "Color " + NumberText.signed(color) + " is unaccounted for: " + NumberText.count(in, "path")
                                    + (in == 1 ? " comes" : " come") + " in with it"
                                    + (diagram.caps().isEmpty() ? "" : " or its negative") + ", and " + out
                                    + (out == 1 ? " goes" : " go") + " out.");
                }
            }
        }
        return Optional.empty();
    }

    /** For a diagram with no state: a path that cannot get to any end that could take it, since paths never turn back or go down. */
    public static Optional<Fault> ofRoutes(Diagram diagram) {
        Wiring wiring = new Wiring(diagram);
        List<ColorVector> labels = diagram.outer().labels();
        for (int k = 0; k < labels.size(); k++) {
            for (int color : wiring.isInput(k) ? labels.get(k).colors() : List.<Integer>of()) {
                Set<List<Integer>> reached =
                        new HashSet<>(Set.of(List.of(wiring.outer().get(k), color)));
                for (Junction junction : wiring.junctions()) {
                    for (int sign : List.of(color, -color)) {
                        if (junction.in().stream().anyMatch(edge -> reached.contains(List.of(edge, sign)))) {
                            junction.out()
                                    .forEach(edge -> reached.addAll(List.of(
                                            List.of(edge, sign),
                                            List.of(edge, junction.table() == Table.CAP ? -sign : sign))));
                        }
                    }
                }
                if (IntStream.range(0, labels.size())
                        .filter(end -> !wiring.isInput(end))
                        .noneMatch(end -> (diagram.outer().summed().contains(end)
                                        ? List.of(color, -color)
                                        : labels.get(end).colors())
                                .stream()
                                        .anyMatch(taken -> reached.contains(
                                                List.of(wiring.outer().get(end), taken))))) {
                    return of(
                            Where.LABEL,
                            k,
                            "Color " + NumberText.signed(color) + " is unaccounted for: the path that comes in at "
                                    + diagram.outer().name(k) + " cannot get to any end that has its color.");
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Fault> of(Where where, int place, String sentence) {
        return Optional.of(new Fault(where, place, sentence));
    }
}
