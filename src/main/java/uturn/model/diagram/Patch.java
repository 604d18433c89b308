package uturn.model.diagram;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.ColorVector;

/**
 * The part of a diagram in which a move acts. A state is given by its rows: from the top, the color left of each piece
 * and at the right end.
 *
 * <pre>
 *                before     inside    after
 *                 ──┼──    ────┼──    ──┼──╮
 *     firstRow    ──┼──  ┊ ─╮╭─┼── ┊  ──┼──╯
 *     lastRow     ──┼──  ┊ ─╯╰─┼── ┊  ──┼──╮
 *                 ──┼──    ────┼──    ──┼──╯
 * </pre>
 *
 * @param firstRow counted from 0
 * @param before how many pieces lie to its left
 * @param after how many lie to its right
 * @param caps whether it takes in the caps of its rows
 */
public record Patch(int firstRow, int lastRow, int before, int after, boolean caps) {

    /** A cap is cut out whole, so the cutout may begin with a row that the move leaves as it is. */
    public int top() {
        return caps ? firstRow - firstRow % 2 : firstRow;
    }

    /** This part of {@code whole}, with the outer edges that it has in a state of {@code source}. They differ only here. */
    public Diagram cut(Diagram whole, Diagram source, List<List<Integer>> state) {
        List<List<Integer>> rows = state.subList(top(), lastRow + 1);
        int end = source.pieces().size() - after;
        List<ColorVector> below = new ArrayList<>();
        List<ColorVector> above = new ArrayList<>();
        for (int piece = before; piece < end; piece++) {
            if (source.pieces().get(piece) instanceof Diagram.Column) {
                below.add(source.over(lastRow + 1, piece, state));
                above.add(source.over(top(), piece, state));
            }
        }
        return new Diagram(
                whole.rowsAt(before).subList(top(), lastRow + 1),
                inside(whole).stream()
                        .map(piece -> piece instanceof Diagram.Crossing crossing
                                ? new Diagram.Crossing(crossing.row() - top())
                                : piece)
                        .toList(),
                caps ? whole.caps().subList(top() / 2, (lastRow + 1) / 2) : List.of(),
                new Outer(
                        before == 0 && whole.outer().summed().isEmpty()
                                ? whole.outer().left().subList(top(), lastRow + 1)
                                : rows.stream().map(row -> row.get(before)).toList(),
                        caps
                                ? List.of()
                                : rows.stream().map(row -> row.get(end)).toList(),
                        below,
                        above));
    }

    /** The state of {@code whole} that is the {@code cutout} here and the state of {@code source} elsewhere. Empty if they do not fit. */
    public Optional<List<List<Integer>>> paste(
            Diagram whole, List<List<Integer>> cutout, Diagram source, List<List<Integer>> state) {
        List<List<Integer>> pasted = new ArrayList<>();
        int end = source.pieces().size() - after;
        for (int row = 0; row < state.size(); row++) {
            List<Integer> old = state.get(row);
            List<Integer> middle =
                    row >= firstRow && row <= lastRow ? cutout.get(row - top()) : unmoved(old, whole, source);
            if (row == top() && !middle.equals(cutout.get(0))) {
                return Optional.empty();
            }
            pasted.add(Stream.of(old.subList(0, before), middle, old.subList(end + 1, old.size()))
                    .flatMap(List::stream)
                    .toList());
        }
        return Optional.of(pasted);
    }

    /** Such a row meets the same columns in both diagrams, and none of the crossings. */
    private List<Integer> unmoved(List<Integer> old, Diagram whole, Diagram source) {
        Iterator<Integer> afterColumns = IntStream.range(before, source.pieces().size() - after)
                .filter(piece -> source.pieces().get(piece) instanceof Diagram.Column)
                .mapToObj(piece -> old.get(piece + 1))
                .iterator();
        List<Integer> colors = new ArrayList<>(List.of(old.get(before)));
        inside(whole)
                .forEach(piece -> colors.add(
                        piece instanceof Diagram.Column ? afterColumns.next() : colors.get(colors.size() - 1)));
        return colors;
    }

    private List<Diagram.Piece> inside(Diagram diagram) {
        return diagram.pieces().subList(before, diagram.pieces().size() - after);
    }
}
