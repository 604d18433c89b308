package uturn.model.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;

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

    /** A vertical line through all rows. Unless it has its own, its spin is s and its rapidity y is 1. */
    public record Column(Optional<Expr> spin, Optional<Expr> rapidity) implements Piece {
        public Column() {
            this(Optional.empty(), Optional.empty());
        }

        /** It weighs a Γ row at z as the paper does at zy, and a Δ row at z/y. */
        Spectral meeting(Row row) {
            if (spin.isEmpty() && rapidity.isEmpty()) {
                return row.x();
            }
            Map<String, Expr> replaced = new HashMap<>(row.x().replaced());
            spin.ifPresent(s -> replaced.put("s", s));
            Expr z = row.x().expr();
            return Spectral.of(
                    rapidity.map(y -> row.kind() == Table.GAMMA ? z.times(y) : z.over(y))
                            .orElse(z),
                    replaced);
        }
    }

    /** An R vertex that swaps the row with this index, counted from 0, and the next. Those rows give its type. */
    public record Crossing(int row) implements Piece {
        /** Where a row is on its other side. */
        public int from(int other) {
            return other == row ? row + 1 : other == row + 1 ? row : other;
        }
    }

    /** {@code color} is the R of the caps in the proof of Theorem 3.3, each of which sends out one path. */
    public record Cap(Table table, Spectral x, int color) {
        public static Cap of(Spectral x) {
            return new Cap(Table.CAP, x, 0);
        }
    }

    /** Its caps, if it has any, take their parameters from the rows. */
    public static Diagram of(List<Row> rows, List<Piece> pieces, boolean hasCaps, Outer outer) {
        Diagram open = new Diagram(List.copyOf(rows), List.copyOf(pieces), List.of(), outer);
        List<Row> ends = open.rowsAt(pieces.size());
        return !hasCaps
                ? open
                : new Diagram(
                        open.rows,
                        open.pieces,
                        IntStream.range(0, ends.size() / 2)
                                .mapToObj(k -> Cap.of(ends.get(2 * k).x()))
                                .toList(),
                        outer);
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

    public static int columns(List<Piece> pieces) {
        return (int) pieces.stream().filter(Column.class::isInstance).count();
    }

    /** What a column carries above a row, in the state with these rows of colors. */
    ColorVector over(int row, int piece, List<List<Integer>> state) {
        List<Row> here = rowsAt(piece);
        ColorVector carried = outer.below().get(columns(pieces.subList(0, piece)));
        for (int k = rows.size() - 1; k >= row; k--) {
            int left = state.get(k).get(piece);
            int right = state.get(k).get(piece + 1);
            carried = here.get(k).kind() == Table.GAMMA ? carried.exchange(left, right) : carried.exchange(right, left);
        }
        return carried;
    }

    /** Whether it has caps, and none of them sends out a path. */
    public boolean hasPlainCaps() {
        return !caps.isEmpty() && caps.stream().allMatch(cap -> cap.table() == Table.CAP);
    }

    /** The type of the crossing that is this piece. */
    public Table crossing(int piece) {
        List<Row> here = rowsAt(piece);
        int row = ((Crossing) pieces.get(piece)).row();
        return Table.crossing(here.get(row).kind(), here.get(row + 1).kind());
    }

    /** The boundary that it is the lattice of, if it is one. Its caps then have the x. */
    public Optional<Boundary> lattice() {
        int n = caps.size();
        if (!hasPlainCaps() || pieces.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> sigma =
                IntStream.range(0, n).mapToObj(k -> outer.left().get(2 * k + 1)).toList();
        SortedMap<Integer, Integer> mu = new TreeMap<>();
        for (int k = 0; k < outer.above().size(); k++) {
            for (int color : outer.above().get(k).colors()) {
                mu.put(Math.abs(color), Integer.signum(color) * (outer.above().size() - k));
            }
        }
        List<Integer> colors = IntStream.rangeClosed(1, n).boxed().toList();
        return sigma.stream().map(Math::abs).sorted().toList().equals(colors)
                        && List.copyOf(mu.keySet()).equals(colors)
                ? Optional.of(new Boundary(
                                outer.above().size(), new SignedPermutation(sigma), List.copyOf(mu.values())))
                        .filter(boundary ->
                                equals(of(boundary, caps.stream().map(Cap::x).toList())))
                : Optional.empty();
    }

    /** Every formula on its rows and columns. */
    public List<Expr> formulas() {
        List<Expr> all = new ArrayList<>();
        map(formula -> {
            all.add(formula);
            return formula;
        });
        return all;
    }

    /** With a change to each of its formulas. */
    public Diagram map(UnaryOperator<Expr> change) {
        return new Diagram(
                rows.stream()
                        .map(row -> new Row(row.kind(), row.x().map(change)))
                        .toList(),
                pieces.stream()
                        .map(piece -> piece instanceof Column column
                                ? new Column(
                                        column.spin().map(change),
                                        column.rapidity().map(change))
                                : piece)
                        .toList(),
                caps.stream()
                        .map(cap -> new Cap(cap.table(), cap.x().map(change), cap.color()))
                        .toList(),
                outer);
    }

    /** With one more crossing at the left end. The two rows trade places there, with their labels, so all that is right of it stays as it is. */
    public Diagram attaching(int row) {
        List<Row> swapped = new ArrayList<>(rows);
        List<Optional<ColorVector>> left = new ArrayList<>(outer.side(Outer.Side.LEFT));
        Collections.swap(swapped, row, row + 1);
        Collections.swap(left, row, row + 1);
        return new Diagram(
                List.copyOf(swapped),
                Stream.concat(Stream.of(new Crossing(row)), pieces.stream()).toList(),
                caps,
                Outer.of(side -> side == Outer.Side.LEFT ? left : outer.side(side), outer.colors()));
    }

    Diagram withPieces(List<Piece> others) {
        return hasPlainCaps() ? of(rows, others, true, outer) : new Diagram(rows, List.copyOf(others), caps, outer);
    }

    public Diagram withLabels(List<ColorVector> labels) {
        return new Diagram(rows, pieces, caps, outer.withLabels(labels));
    }
}
