package uturn.model.diagram;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;

/**
 * A vertex of a {@link Diagram}, with the numbers of the edges that paths come in and go out by. At a Γ or Δ vertex
 * the horizontal edge is first.
 *
 * @param piece its place from the left; a cap comes after the last piece
 * @param row its upper row, counted from 0
 * @param color the R of a cap that sends out a path
 */
public record Junction(
        Table table, Spectral x, Spectral y, int color, int piece, int row, List<Integer> in, List<Integer> out) {
    /** One way on: what the outgoing edges carry, and its weight. */
    public record WayOn(List<ColorVector> outputs, Weight weight) {}

    public List<WayOn> outcomes(List<ColorVector> inputs) {
        return switch (table) {
            case GAMMA, DELTA -> vertex(inputs.get(0).color(), inputs.get(1));
            case CAP -> cap(inputs.get(0).color());
            case GAMMA_GAMMA, DELTA_GAMMA, DELTA_DELTA ->
                crossing(inputs.get(0).color(), inputs.get(1).color());
            case NEW_CAP, C1, C2 -> List.of(source(0, table == Table.C2 ? -1 : 1), source(-1, 0), source(1, 0));
        };
    }

    /** Those of a few inputs, among which are two paths that meet. */
    public List<Weight> someWeights() {
        return Stream.of(1, -1)
                .flatMap(color -> outcomes(Collections.nCopies(in.size(), ColorVector.of(color))).stream())
                .map(WayOn::weight)
                .toList();
    }

    private List<WayOn> vertex(int j, ColorVector below) {
        return Arrays.stream(below.outputs(j))
                .mapToObj(l -> new WayOn(
                        List.of(ColorVector.of(l), below.exchange(j, l)), Weight.vertex(table, x, below, j, l)))
                .toList();
    }

    private List<WayOn> cap(int bottom) {
        return IntStream.of(bottom, -bottom)
                .distinct()
                .mapToObj(top -> new WayOn(List.of(ColorVector.of(top)), Weight.cap(x, bottom, top)))
                .toList();
    }

    /** The first edges, in and out, belong to the line α–γ, and the second to β–δ. */
    private List<WayOn> crossing(int first, int second) {
        WayOn through = crossing(first, second, first, second);
        return first == second ? List.of(through) : List.of(through, crossing(first, second, second, first));
    }

    private WayOn crossing(int firstIn, int secondIn, int firstOut, int secondOut) {
        List<Integer> colors = switch (table) {
            case GAMMA_GAMMA -> List.of(firstIn, secondIn, firstOut, secondOut);
            case DELTA_GAMMA -> List.of(firstIn, secondOut, firstOut, secondIn);
            default -> List.of(firstOut, secondOut, firstIn, secondIn);
        };
        return new WayOn(
                List.of(ColorVector.of(firstOut), ColorVector.of(secondOut)), Weight.crossing(table, x, y, colors));
    }

    /** A cap that sends R, −R or nothing out of each edge, by the sign given for it. */
    private WayOn source(int top, int bottom) {
        List<String> names = List.of("-R", "0", "R");
        return new WayOn(
                List.of(ColorVector.of(top * color), ColorVector.of(bottom * color)),
                Weight.of(Cell.of(table, names.get(top + 1) + " over " + names.get(bottom + 1)), x));
    }
}
