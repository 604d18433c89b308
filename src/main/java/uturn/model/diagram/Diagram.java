package uturn.model.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Table;

/**
 * A piece of lattice with R vertices in it, as the paper's identities and proofs draw them.
 *
 * @param rows from the top, as they are at the left end
 * @param pieces from left to right
 * @param caps one for each pair of rows at the right end, or none
 */
public record Diagram(List<Row> rows, List<Piece> pieces, List<Cap> caps, Outer outer) {
    public record Row(Table kind, Spectral x) {}

    public sealed interface Piece {}

    /** A vertical line through all rows. */
    public record Column() implements Piece {}

    /** An R vertex that swaps the row with this index, counted from 0, and the next. Those rows give its type. */
    public record Crossing(int row) implements Piece {}

    /** {@code color} is the R of the caps in the proof of Theorem 3.3, each of which sends out one path. */
    public record Cap(Table table, Spectral x, int color) {
        public static Cap of(Spectral x) {
            return new Cap(Table.CAP, x, 0);
        }
    }

    /** The labels on the outer edges: rows from the top, and columns from the left. */
    public record Outer(List<Integer> left, List<Integer> right, List<ColorVector> below, List<ColorVector> above) {
        public static Outer leftOnly(List<Integer> left) {
            return new Outer(left, List.of(), List.of(), List.of());
        }

        /** Reads what {@link #labels} gives, for a diagram of the same shape. */
        public Outer withLabels(List<ColorVector> labels) {
            int rowEnds = left.size() + right.size();
            List<Integer> colors =
                    labels.subList(0, rowEnds).stream().map(ColorVector::color).toList();
            return new Outer(
                    colors.subList(0, left.size()),
                    colors.subList(left.size(), rowEnds),
                    List.copyOf(labels.subList(rowEnds, rowEnds + below.size())),
                    List.copyOf(labels.subList(rowEnds + below.size(), labels.size())));
        }

        /** All labels in one list: left, right, below, above. */
        public List<ColorVector> labels() {
            Stream<ColorVector> ends =
                    Stream.concat(left.stream(), right.stream()).map(ColorVector::of);
            return Stream.concat(ends, Stream.concat(below.stream(), above.stream()))
                    .toList();
        }
    }

    /** The model's own lattice. */
    public static Diagram of(Boundary boundary, List<Spectral> x) {
        List<Row> rows = new ArrayList<>();
        List<Integer> left = new ArrayList<>();
        for (int row = 1; row <= 2 * boundary.n(); row++) {
            rows.add(new Row(Table.ofRow(row), x.get((row - 1) / 2)));
            left.add(row % 2 == 0 ? boundary.sigma().at(row / 2) : 0);
        }
        int columns = boundary.columns();
        return new Diagram(
                rows,
                Collections.nCopies(columns, new Column()),
                x.stream().map(Cap::of).toList(),
                new Outer(
                        left,
                        List.of(),
                        Collections.nCopies(columns, ColorVector.EMPTY),
                        IntStream.range(0, columns)
                                .mapToObj(k -> boundary.top(columns - k))
                                .toList()));
    }

    /** The rows left of this piece, or after the last. */
    public List<Row> rowsAt(int piece) {
        List<Row> moved = new ArrayList<>(rows);
        for (Piece each : pieces.subList(0, piece)) {
            if (each instanceof Crossing crossing) {
                Collections.swap(moved, crossing.row(), crossing.row() + 1);
            }
        }
        return moved;
    }

    /** What a column carries above a row, in the state with these rows of colors. */
    ColorVector over(int row, int piece, List<List<Integer>> state) {
        List<Row> here = rowsAt(piece);
        ColorVector carried = outer.below().get((int) pieces.subList(0, piece).stream()
                .filter(Column.class::isInstance)
                .count());
        for (int k = rows.size() - 1; k >= row; k--) {
            int left = state.get(k).get(piece);
            int right = state.get(k).get(piece + 1);
            carried = here.get(k).kind() == Table.GAMMA ? carried.exchange(left, right) : carried.exchange(right, left);
        }
        return carried;
    }

    public Diagram withLabels(List<ColorVector> labels) {
        return new Diagram(rows, pieces, caps, outer.withLabels(labels));
    }
}
