package uturn.model.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Table;
import uturn.work.Refusal;

/** A diagram that is being edited. It may pass through shapes that are none, and {@link #diagram} refuses those. */
public final class Rewiring {

    private static final Optional<ColorVector> NO_PATH = Optional.of(ColorVector.EMPTY);

    private final List<Diagram.Row> rows;
    private final List<Diagram.Piece> pieces;
    private final Map<Outer.Side, List<Optional<ColorVector>>> sides = new EnumMap<>(Outer.Side.class);
    private final int n;
    private boolean hasCaps;

    /** An edge that is summed over has the colors up to n. */
    public Rewiring(Diagram diagram, int n) {
        this.n = n;
        rows = new ArrayList<>(diagram.rows());
        pieces = new ArrayList<>(diagram.pieces());
        hasCaps = !diagram.caps().isEmpty();
        Stream.of(Outer.Side.values())
                .forEach(side -> sides.put(side, new ArrayList<>(diagram.outer().side(side))));
        if (hasCaps) {
            side(Outer.Side.RIGHT).addAll(Collections.nCopies(rows.size(), NO_PATH));
        }
    }

    public Diagram diagram() {
        Fault.ofWiring(rows, pieces, hasCaps).ifPresent(fault -> {
            throw new Refusal(fault.sentence());
        });
        return Diagram.of(
                rows,
                pieces,
                hasCaps,
                Outer.of(side -> hasCaps && side == Outer.Side.RIGHT ? List.of() : side(side), n));
    }

    /** At the left end, and where caps fix the order at the right end, the rows left of a new crossing trade places. Otherwise those right of it do. */
    public Rewiring add(int gap, Diagram.Piece piece) {
        if (piece instanceof Diagram.Crossing crossing && (hasCaps || gap == 0)) {
            swapLines(gap, crossing.row());
        } else if (piece instanceof Diagram.Column) {
            side(Outer.Side.BELOW).add(columnsBefore(gap), NO_PATH);
            side(Outer.Side.ABOVE).add(columnsBefore(gap), NO_PATH);
        }
        pieces.add(gap, piece);
        return this;
    }

    /** It undoes {@link #add}. */
    public Rewiring remove(int place) {
        if (pieces.get(place) instanceof Diagram.Crossing crossing && (hasCaps || place == 0)) {
            swapLines(place, crossing.row());
        } else if (pieces.get(place) instanceof Diagram.Column) {
            side(Outer.Side.BELOW).remove(columnsBefore(place));
            side(Outer.Side.ABOVE).remove(columnsBefore(place));
        }
        pieces.remove(place);
        return this;
    }

    public Rewiring set(int place, Diagram.Column column) {
        pieces.set(place, column);
        return this;
    }

    public Rewiring setCaps(boolean wanted) {
        hasCaps = wanted;
        return this;
    }

    /** An empty label is summed over. */
    public Rewiring setLabel(Outer.Side side, int place, Optional<ColorVector> label) {
        side(side).set(place, label);
        return this;
    }

    public Rewiring setKind(int row, Table kind) {
        rows.set(row, new Diagram.Row(kind, rows.get(row).x()));
        return this;
    }

    /** Also of the row that its cap joins it to. */
    public Rewiring setParameter(int row, Spectral x) {
        lines(row).forEach(line -> rows.set(line, new Diagram.Row(rows.get(line).kind(), x)));
        return this;
    }

    /** Above all others or below them, so that it meets no crossing. Under caps it is a pair of rows. */
    public Rewiring addRow(boolean onTop, Table kind, Spectral x) {
        List<Diagram.Row> more = (hasCaps ? Stream.of(Table.DELTA, Table.GAMMA) : Stream.of(kind))
                .map(each -> new Diagram.Row(each, x))
                .toList();
        int place = onTop ? 0 : rows.size();
        rows.addAll(place, more);
        side(Outer.Side.LEFT).addAll(place, Collections.nCopies(more.size(), NO_PATH));
        side(Outer.Side.RIGHT).addAll(place, Collections.nCopies(more.size(), NO_PATH));
        pieces.replaceAll(piece -> onTop && piece instanceof Diagram.Crossing crossing
                ? new Diagram.Crossing(crossing.row() + more.size())
                : piece);
        return this;
    }

    /** With its crossings, and with the row that its cap joins it to. */
    public Rewiring removeRow(int start) {
        for (int line : lines(start).stream().sorted(Comparator.reverseOrder()).toList()) {
            int row = line;
            for (ListIterator<Diagram.Piece> each = pieces.listIterator(); each.hasNext(); ) {
                if (each.next() instanceof Diagram.Crossing crossing) {
                    if (crossing.from(row) != row) {
                        each.remove();
                    } else if (crossing.row() > row) {
                        each.set(new Diagram.Crossing(crossing.row() - 1));
                    }
                    row = crossing.from(row);
                }
            }
            rows.remove(line);
            side(Outer.Side.LEFT).remove(line);
            side(Outer.Side.RIGHT).remove(row);
        }
        return this;
    }

    /** A row by its place at the left end, and the one that its cap joins it to. */
    private List<Integer> lines(int start) {
        int end = IntStream.range(0, rows.size())
                .filter(row -> start(pieces.size(), row) == start)
                .findFirst()
                .orElseThrow();
        return hasCaps ? List.of(start, start(pieces.size(), end ^ 1)) : List.of(start);
    }

    /** Where the row that has this place in a gap is at the left end. */
    private int start(int gap, int place) {
        int row = place;
        for (int k = gap - 1; k >= 0; k--) {
            row = pieces.get(k) instanceof Diagram.Crossing crossing ? crossing.from(row) : row;
        }
        return row;
    }

    private void swapLines(int gap, int row) {
        Collections.swap(rows, start(gap, row), start(gap, row + 1));
        Collections.swap(side(Outer.Side.LEFT), start(gap, row), start(gap, row + 1));
    }

    private int columnsBefore(int place) {
        return Diagram.columns(pieces.subList(0, Math.min(place, pieces.size())));
    }

    private List<Optional<ColorVector>> side(Outer.Side side) {
        return Objects.requireNonNull(sides.get(side));
    }
}
