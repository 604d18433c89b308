package uturn.model.diagram;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A change to a diagram that leaves its sum as it is, with the paper's weights. The piece at which it begins says which it is.
 *
 * <pre>
 *     PASS       ╳ │  =  │ ╳          CANCEL     ╳ ╳  =  ═
 *     BRAID      1 2 1  =  2 1 2      REFLECT    1 2 ⊃⊃  =  3 2 ⊃⊃
 *     TRADE      1 3  =  3 1
 * </pre>
 */
public record Move(Kind kind, int at, Diagram before, Diagram after) {
    public enum Kind {
        PASS,
        TRADE,
        CANCEL,
        BRAID,
        REFLECT
    }

    public static Optional<Move> of(Diagram diagram, int at) {
        List<Diagram.Piece> pieces = diagram.pieces();
        if (at < 0 || at + 1 >= pieces.size()) {
            return Optional.empty();
        }
        Diagram.Piece left = pieces.get(at);
        Diagram.Piece right = pieces.get(at + 1);
        if (!(left instanceof Diagram.Crossing first && right instanceof Diagram.Crossing second)) {
            return left instanceof Diagram.Column && right instanceof Diagram.Column
                    ? Optional.empty()
                    : of(Kind.PASS, diagram, at, right, left);
        } else if (first.equals(second)) {
            return of(Kind.CANCEL, diagram, at)
                    .filter(move ->
                            Stream.of(first.row(), first.row() + 1).noneMatch(row -> isLoose(move.after(), row)));
        } else if (Math.abs(first.row() - second.row()) > 1) {
            return of(Kind.TRADE, diagram, at, right, left);
        } else if (at + 2 < pieces.size()) {
            return pieces.get(at + 2).equals(first)
                    ? of(Kind.BRAID, diagram, at, right, left, right)
                    : Optional.empty();
        }
        // The second crossing lies between two caps, and the first goes over to its other side.
        return diagram.hasPlainCaps() && second.row() % 2 == 1
                ? of(Kind.REFLECT, diagram, at, new Diagram.Crossing(2 * second.row() - first.row()), right)
                : Optional.empty();
    }

    private static Optional<Move> of(Kind kind, Diagram diagram, int at, Diagram.Piece... replacement) {
        List<Diagram.Piece> pieces = new ArrayList<>(diagram.pieces());
        pieces.subList(at, at + width(kind)).clear();
        pieces.addAll(at, List.of(replacement));
        return Optional.of(new Move(kind, at, diagram, diagram.withPieces(pieces)));
    }

    /** The next move if the crossing {@code held} is pulled to the right (1) or the left (−1). It pushes those that it cannot pass. */
    public static Optional<Move> pulling(Diagram diagram, int held, int direction) {
        for (int pushed = held;
                pushed + direction >= 0 && pushed + direction < diagram.pieces().size();
                pushed += direction) {
            int from = pushed;
            Optional<Move> move = of(diagram, Math.min(from, from + direction))
                    .filter(pair -> pair.kind != Kind.BRAID && pair.kind != Kind.REFLECT)
                    .or(() -> of(diagram, direction > 0 ? from : from - 2).filter(triple -> triple.kind == Kind.BRAID));
            if (move.isPresent()) {
                return move;
            }
        }
        return Optional.empty();
    }

    /** Where a crossing is afterward. Empty if it has cancelled. */
    public OptionalInt follow(int piece) {
        int end = at + width(kind);
        if (piece < at || piece >= end) {
            return OptionalInt.of(piece >= end && kind == Kind.CANCEL ? piece - 2 : piece);
        }
        // Round the caps, whoever was behind stays behind, and so can push the other back.
        return kind == Kind.CANCEL ? OptionalInt.empty() : OptionalInt.of(at + end - 1 - piece);
    }

    public Patch patch() {
        IntSummaryStatistics rows = Stream.concat(
                        before.pieces().subList(at, at + width(kind)).stream(),
                        kind == Kind.REFLECT ? Stream.of(after.pieces().get(at)) : Stream.empty())
                .filter(Diagram.Crossing.class::isInstance)
                .mapToInt(piece -> ((Diagram.Crossing) piece).row())
                .summaryStatistics();
        return new Patch(
                rows.getMin(), rows.getMax() + 1, at, before.pieces().size() - at - width(kind), kind == Kind.REFLECT);
    }

    /** Its name, as a sentence. Columns count from the right, as in the paper. */
    public String reason() {
        return switch (kind) {
            case PASS ->
                "Yang–Baxter: the "
                        + before.crossing(before.pieces().get(at) instanceof Diagram.Crossing ? at : at + 1)
                                .title() + " vertex passes column "
                        + Diagram.columns(
                                before.pieces().subList(at, before.pieces().size())) + ".";
            case TRADE -> "Two vertices on different rows trade places.";
            case CANCEL -> "Two " + before.crossing(at).title() + " vertices undo each other.";
            case BRAID -> "Yang–Baxter for three R vertices: a row passes the crossing of two others.";
            case REFLECT ->
                "The reflection equation: the caps trade places, and the vertices become "
                        + after.crossing(at).title() + " and "
                        + after.crossing(at + 1).title() + ".";
        };
    }

    /** A row that meets no vertex needs a color at one of its ends. */
    private static boolean isLoose(Diagram diagram, int row) {
        return diagram.caps().isEmpty()
                && diagram.pieces().stream()
                        .allMatch(piece -> piece instanceof Diagram.Crossing crossing && crossing.from(row) == row)
                && diagram.outer()
                        .summed()
                        .containsAll(List.of(row, diagram.rows().size() + row));
    }

    private static int width(Kind kind) {
        return kind == Kind.BRAID ? 3 : 2;
    }
}
