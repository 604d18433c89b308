package uturn.engine.states;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Outer;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;

/** Seeded diagrams in the colors up to 2, most of which have states. */
public final class RandomDiagrams {
    private RandomDiagrams() {}

    public static Diagram of(Random random, int mostRows, int mostPieces) {
        boolean hasCaps = random.nextBoolean();
        int count = hasCaps ? 2 + 2 * random.nextInt(mostRows / 2) : 1 + random.nextInt(mostRows);
        List<Diagram.Row> rows = IntStream.range(0, count)
                .mapToObj(row -> new Diagram.Row(
                        (hasCaps ? row % 2 == 1 : random.nextBoolean()) ? Table.GAMMA : Table.DELTA,
                        Spectral.of(1 + (hasCaps ? row / 2 : row))))
                .collect(Collectors.toCollection(ArrayList::new));
        // From the right end leftward, where any two rows may have crossed but a Δ row over a Γ row.
        List<Diagram.Piece> pieces = new ArrayList<>();
        for (int k = 1 + random.nextInt(mostPieces); k > 0; k--) {
            int row = random.nextInt(count);
            if (random.nextInt(4) > 0
                    && row + 1 < count
                    && (rows.get(row).kind() == Table.GAMMA || rows.get(row + 1).kind() == Table.DELTA)) {
                Collections.swap(rows, row, row + 1);
                pieces.add(0, new Diagram.Crossing(row));
            } else if (pieces.stream().filter(Diagram.Column.class::isInstance).count() < 2 && random.nextInt(3) > 0) {
                pieces.add(
                        0,
                        new Diagram.Column(
                                Optional.of(Expr.of(3 + k)).filter(any -> random.nextBoolean()),
                                Optional.of(Expr.of(11 + k)).filter(any -> random.nextBoolean())));
            }
        }
        int columns =
                (int) pieces.stream().filter(Diagram.Column.class::isInstance).count();
        Supplier<Optional<ColorVector>> color = () -> Optional.of(ColorVector.of(random.nextInt(5) - 2));
        Diagram entered = Diagram.of(
                rows,
                pieces,
                hasCaps,
                Outer.of(
                        side -> Stream.generate(color)
                                .limit(!side.endsRows() ? columns : hasCaps && side == Outer.Side.RIGHT ? 0 : count)
                                .toList(),
                        2));
        List<List<ColorVector>> outcomes = DiagramGraph.open(entered).outcomes();
        Outer reached = entered.outer()
                .withLabels(
                        random.nextInt(8) == 0
                                ? entered.outer().labels()
                                : outcomes.get(random.nextInt(outcomes.size())));
        return Diagram.of(
                rows,
                pieces,
                hasCaps,
                Outer.of(
                        side -> reached.side(side).stream()
                                .map(label -> label.filter(
                                        any -> side == Outer.Side.BELOW || columns == 0 || random.nextInt(6) > 0))
                                .toList(),
                        2));
    }
}
