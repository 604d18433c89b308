package uturn.engine.states;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import uturn.engine.formula.Residues;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Fault;
import uturn.model.diagram.Move;
import uturn.model.diagram.Outer;
import uturn.model.parameter.ParameterValues;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.model.weight.WeightTables;
import uturn.number.expression.Expr;

class DiagramGraphTest {
    private static final ParameterValues<Long> POINT = Residues.generic(WeightTables.PAPER);

    /** Tries every color on every horizontal edge, and keeps what conserves the paths. It knows nothing of junctions, cuts or their order. */
    private static final class Plain {
        final Diagram diagram;
        final int[][] colors;
        final List<Integer> choices;
        long count;
        long sum;

        Plain(Diagram diagram) {
            this.diagram = diagram;
            colors = new int[diagram.rows().size()][diagram.pieces().size() + 1];
            choices = Colors.all(2);
            gap(0, 0, POINT.field().one());
        }

        void gap(int gap, int row, long weight) {
            int pieces = diagram.pieces().size();
            if (row == colors.length) {
                (gap == 0
                                ? Optional.of(weight)
                                : piece(gap - 1).map(own -> POINT.field().multiply(weight, own)))
                        .ifPresent(next -> {
                            if (gap < pieces) {
                                gap(gap + 1, 0, next);
                            } else {
                                caps(next);
                            }
                        });
                return;
            }
            for (int color : choices) {
                boolean isEnd = gap == pieces && diagram.caps().isEmpty();
                boolean passesBy = gap > 0
                        && diagram.pieces().get(gap - 1) instanceof Diagram.Crossing crossing
                        && crossing.from(row) == row;
                if ((gap > 0 || fits(Outer.Side.LEFT, row, ColorVector.of(color)))
                        && (!isEnd || fits(Outer.Side.RIGHT, row, ColorVector.of(color)))
                        && (!passesBy || color == colors[row][gap - 1])) {
                    colors[row][gap] = color;
                    gap(gap, row + 1, weight);
                }
            }
        }

        boolean fits(Outer.Side side, int place, ColorVector label) {
            return diagram.outer().side(side).get(place).orElse(label).equals(label);
        }

        Optional<Long> piece(int k) {
            List<Diagram.Row> rows = diagram.rowsAt(k);
            if (diagram.pieces().get(k) instanceof Diagram.Crossing crossing) {
                int row = crossing.row();
                List<Integer> around =
                        List.of(colors[row + 1][k], colors[row][k], colors[row][k + 1], colors[row + 1][k + 1]);
                boolean passes =
                        around.get(0).equals(around.get(2)) && around.get(1).equals(around.get(3));
                boolean turns = diagram.crossing(k) == Table.DELTA_GAMMA
                        ? around.get(0).equals(around.get(1)) && around.get(2).equals(around.get(3))
                        : around.get(0).equals(around.get(3)) && around.get(1).equals(around.get(2));
                return Optional.of(around)
                        .filter(any -> passes || turns)
                        .map(any -> POINT.weight(Weight.crossing(
                                diagram.crossing(k),
                                rows.get(row).x(),
                                rows.get(row + 1).x(),
                                around)));
            }
            Diagram.Column column = (Diagram.Column) diagram.pieces().get(k);
            int place = (int) diagram.pieces().stream()
                    .limit(k)
                    .filter(Diagram.Column.class::isInstance)
                    .count();
            ColorVector carried = diagram.outer().below().get(place);
            long weight = POINT.field().one();
            for (int row = rows.size() - 1; row >= 0; row--) {
                boolean gamma = rows.get(row).kind() == Table.GAMMA;
                int in = colors[row][gamma ? k : k + 1];
                int out = colors[row][gamma ? k + 1 : k];
                if (out != 0 && carried.plus(in).count(out) == 0) {
                    return Optional.empty();
                }
                Expr y = column.rapidity().orElse(Expr.of(1));
                ParameterValues<Long> here = POINT.with(Map.of(
                        "x1",
                        rows.get(row).x().expr().times(y.power(gamma ? 1 : -1)),
                        "s",
                        column.spin().orElse(new Expr.Symbol("s"))));
                weight = POINT.field()
                        .multiply(
                                weight,
                                here.weight(Weight.vertex(rows.get(row).kind(), Spectral.of(1), carried, in, out)));
                carried = carried.exchange(in, out);
            }
            return fits(Outer.Side.ABOVE, place, carried) ? Optional.of(weight) : Optional.empty();
        }

        void caps(long weight) {
            long all = weight;
            for (int k = 0; k < diagram.caps().size(); k++) {
                int top = colors[2 * k][diagram.pieces().size()];
                int bottom = colors[2 * k + 1][diagram.pieces().size()];
                if (Math.abs(top) != Math.abs(bottom)) {
                    return;
                }
                all = POINT.field()
                        .multiply(
                                all,
                                POINT.weight(Weight.cap(diagram.caps().get(k).x(), bottom, top)));
            }
            count++;
            sum = POINT.field().add(sum, all);
        }
    }

    @Test
    void randomDiagramsAgreeWithPlainEnumeration() {
        Random random = new Random(22);
        int withStates = 0;
        for (int round = 0; round < 120; round++) {
            Diagram diagram = RandomDiagrams.of(random, 4, 3);
            Plain plain = new Plain(diagram);
            DiagramGraph graph = new DiagramGraph(diagram);
            assertThat(graph.count()).as("%s", diagram).isEqualTo(plain.count);
            assertThat(graph.sum(POINT)).as("%s", diagram).isEqualTo(plain.sum);
            assertThat(graph.fillings(500).stream()
                                    .map(state -> POINT.product(state.factors()))
                                    .reduce(0L, POINT.field()::add)
                                    .equals(plain.sum)
                            || plain.count > 500)
                    .isTrue();
            assertThat(plain.count > 0
                            && Fault.ofColors(diagram)
                                    .or(() -> Fault.ofRoutes(diagram))
                                    .isPresent())
                    .isFalse();
            withStates += plain.count > 1 ? 1 : 0;
        }
        assertThat(withStates).isGreaterThan(40);
    }

    @Test
    void everyMoveKeepsTheSumAndAChangedCrossingDoesNot() {
        Random random = new Random(23);
        ParameterValues<Long> broken =
                POINT.with(WeightTables.PAPER.doubling(Cell.GAMMA_GAMMA_IJJI).doubling(Cell.DELTA_GAMMA_IJIJ));
        Set<Move.Kind> tested = EnumSet.noneOf(Move.Kind.class);
        Set<Move.Kind> failed = EnumSet.noneOf(Move.Kind.class);
        for (int round = 0; round < 400; round++) {
            Diagram diagram = RandomDiagrams.of(random, 5, 6);
            DiagramGraph before = new DiagramGraph(diagram);
            for (Move move : IntStream.range(0, diagram.pieces().size())
                    .mapToObj(at -> Move.of(diagram, at))
                    .flatMap(Optional::stream)
                    .toList()) {
                assertThat(Fault.ofWiring(
                                move.after().rows(),
                                move.after().pieces(),
                                !diagram.caps().isEmpty()))
                        .isEmpty();
                DiagramGraph after = new DiagramGraph(move.after());
                assertThat(after.sum(POINT)).as("%s", move).isEqualTo(before.sum(POINT));
                if (before.count().intValue() > 1) {
                    tested.add(move.kind());
                }
                if (!after.sum(broken).equals(before.sum(broken))) {
                    failed.add(move.kind());
                }
            }
        }
        assertThat(tested).containsExactly(Move.Kind.values());
        assertThat(failed).containsExactly(Move.Kind.PASS, Move.Kind.CANCEL, Move.Kind.BRAID, Move.Kind.REFLECT);
    }

    @Test
    void aDiagramIsTheSumOfItsRemainders() {
        Random random = new Random(24);
        for (int round = 0; round < 150; round++) {
            Diagram diagram = RandomDiagrams.of(random, 4, 5);
            assertThat(Remainder.of(diagram).stream()
                            .map(rest -> POINT.field()
                                    .multiply(
                                            POINT.value(rest.coefficient(WeightTables.PAPER)),
                                            rest.diagram()
                                                    .map(each -> new DiagramGraph(each).sum(POINT))
                                                    .orElse(POINT.field().one())))
                            .reduce(0L, POINT.field()::add))
                    .as("%s", diagram)
                    .isEqualTo(new DiagramGraph(diagram).sum(POINT));
        }
    }

    @Test
    void anEdgeBelowIsSummedOverAllThatCouldLeave() {
        List<Diagram.Row> rows =
                List.of(new Diagram.Row(Table.DELTA, Spectral.of(1)), new Diagram.Row(Table.GAMMA, Spectral.of(1)));
        Function<Optional<ColorVector>, Long> sum = below -> new DiagramGraph(Diagram.of(
                        rows,
                        List.of(new Diagram.Column()),
                        true,
                        Outer.of(
                                side -> switch (side) {
                                    case LEFT ->
                                        List.of(Optional.of(ColorVector.of(2)), Optional.of(ColorVector.of(1)));
                                    case RIGHT -> List.of();
                                    case BELOW -> List.of(below);
                                    case ABOVE -> List.of(Optional.of(ColorVector.of(-1, 1)));
                                },
                                2)))
                .sum(POINT);
        assertThat(sum.apply(Optional.empty()))
                .isNotZero()
                .isEqualTo(ColorVector.upTo(3, 2).stream()
                        .map(Optional::of)
                        .map(sum)
                        .reduce(0L, POINT.field()::add));
    }
}
