package uturn.engine.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.engine.graph.Dice;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.model.weight.Cell;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;

/** Rows and columns against each other and against {@link Enumerator}, with and without pins. */
class SlicingTest {
    static Stream<Boundary> small() {
        Random random = new Random(13);
        return Stream.generate(() -> Fixtures.randomBoundary(random, 3, 4)).limit(50);
    }

    static Stream<Boundary> larger() {
        Random random = new Random(14);
        return Stream.concat(
                Stream.generate(() -> Fixtures.randomBoundary(random, 5, 6)).limit(25),
                Stream.generate(() -> Fixtures.randomBoundary(random, 3, 25)).limit(15));
    }

    private static StateGraph rows(Boundary boundary, Pins pins) {
        return new StateGraph(boundary, pins, GraphPlan.byRows(0));
    }

    private static StateGraph columns(Boundary boundary, Pins pins) {
        return new StateGraph(boundary, pins, GraphPlan.byColumns(boundary, 0));
    }

    /** Every cell depends on every count of I. */
    private static Calculator changed(int n) {
        WeightTables tables = WeightTables.PAPER;
        for (Table table : List.of(Table.GAMMA, Table.DELTA)) {
            for (Cell cell : table.cells()) {
                tables = tables.with(
                        cell,
                        cell.paperFormula()
                                .times(FormulaReader.parse("2^I[<l] * 3^I[>l] * 5^I[1,n] * 7^I[l] + x I[-n,-1]")));
            }
        }
        return new Calculator(Fixtures.generic(n).parameters().with(tables), 30, false);
    }

    private static double size(State state, Calculator calculator) {
        return calculator.rough().product(state.factors()).logModulus();
    }

    @ParameterizedTest
    @MethodSource("larger")
    void columnsAgreeWithRows(Boundary boundary) {
        StateGraph rows = rows(boundary, Pins.NONE);
        StateGraph columns = columns(boundary, Pins.NONE);
        assertThat(columns.count()).isEqualTo(rows.count());
        Calculator calculator = changed(boundary.n());
        assertThat(calculator.value(columns::sum)).isEqualTo(calculator.value(rows::sum));

        Random random = new Random(boundary.mu().hashCode());
        for (int k = 0; k < 6; k++) {
            BigInteger index = new BigInteger(80, random).mod(rows.count()).add(BigInteger.ONE);
            BigInteger next = index.add(BigInteger.ONE).min(rows.count());
            for (BigInteger each : List.of(index, next)) {
                if (k % 2 == 0) {
                    assertThat(columns.state(each)).isEqualTo(rows.state(each));
                } else {
                    assertThat(columns.index(rows.state(each))).isEqualTo(each);
                }
            }
        }
        IntFunction<State> byRows = rows.heaviest(calculator);
        IntFunction<State> byColumns = columns.heaviest(calculator);
        for (int rank = 0; rank < rows.count().min(BigInteger.TEN).intValue(); rank++) {
            assertThat(size(byColumns.apply(rank), calculator))
                    .isCloseTo(size(byRows.apply(rank), calculator), within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("small")
    void pinsKeepJustTheStatesThatMeetThemInTheirOrder(Boundary boundary) {
        List<State> all = new ArrayList<>();
        Enumerator.forEach(boundary, all::add);
        StateGraph whole = rows(boundary, Pins.NONE);
        all.sort(Comparator.comparing(whole::index));
        Random random = new Random(boundary.mu().hashCode());
        State model = all.get(random.nextInt(all.size()));
        Calculator calculator = changed(boundary.n());
        Pins pins = Pins.NONE;
        for (int round = 0; round < 4; round++) {
            int row = 1 + random.nextInt(2 * boundary.n());
            int gap = random.nextInt(boundary.columns() + 1);
            // The last pin is any color at all, so that often no state is left.
            pins = pins.with(
                    row, gap, round < 3 ? model.edge(row, gap) : random.nextInt(-boundary.n(), boundary.n() + 1));
            List<State> kept = all.stream().filter(pins::admits).toList();
            for (StateGraph graph : List.of(rows(boundary, pins), columns(boundary, pins))) {
                assertHolds(graph, kept, calculator);
            }
        }
    }

    private static void assertHolds(StateGraph graph, List<State> states, Calculator calculator) {
        assertThat(graph.count()).isEqualTo(states.size());
        assertThat(calculator.value(graph::sum))
                .isEqualTo(calculator.value(point -> states.stream()
                        .map(state -> point.product(state.factors()))
                        .reduce(point.field().zero(), point.field()::add)));
        if (states.isEmpty()) {
            Calculator standard = Fixtures.standard(graph.boundary().n());
            assertThatThrownBy(() -> graph.state(BigInteger.ONE)).hasMessageContaining("No state meets");
            assertThatThrownBy(() -> graph.heaviest(standard)).hasMessageContaining("No state meets");
            assertThatThrownBy(() -> graph.sampler(standard)).hasMessageContaining("No state meets");
            assertThatThrownBy(() -> new Occupation(graph, standard)).hasMessageContaining("No state meets");
            return;
        }
        for (int k = 0; k < states.size(); k += 1 + states.size() / 8) {
            assertThat(graph.state(BigInteger.valueOf(k + 1L))).isEqualTo(states.get(k));
            int back = states.size() - k;
            assertThat(graph.index(states.get(back - 1))).isEqualTo(back);
        }
        assertThat(IntStream.range(0, states.size())
                        .mapToObj(graph.heaviest(calculator))
                        .collect(Collectors.toSet()))
                .isEqualTo(new HashSet<>(states));
    }

    @Test
    void columnsDrawEachStateAsOftenAsItsWeightSays() {
        Boundary boundary = Fixtures.boundary(4, "1,2", "4,-2");
        Calculator calculator = Fixtures.standard(2);
        StateGraph graph = columns(boundary, Pins.NONE.with(4, 3, 2));
        Function<RandomGenerator, State> sampler = graph.ownSampler(calculator);
        RandomGenerator random = Dice.seeded(1);
        int draws = 40_000;
        Map<State, Long> seen = Stream.generate(() -> sampler.apply(random))
                .limit(draws)
                .collect(Collectors.groupingBy(state -> state, Collectors.counting()));
        double f = Enumerator.sum(boundary, graph.pins(), calculator.rough()).real();
        Enumerator.forEach(boundary, state -> {
            double expected = graph.pins().admits(state) ? draws * Math.exp(size(state, calculator)) / f : 0;
            assertThat((double) seen.getOrDefault(state, 0L)).isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
        });
    }

    @Test
    void columnsGiveTheOccupationsThatRowsDo() {
        Boundary boundary = Fixtures.boundary(12, "1,-3,2", "9,-2,-12");
        for (Calculator calculator : List.of(Fixtures.standard(3), Fixtures.generic(3))) {
            Occupation rows = new Occupation(rows(boundary, Pins.NONE), calculator);
            Occupation columns = new Occupation(columns(boundary, Pins.NONE), calculator);
            for (int row = 1; row <= 6; row++) {
                for (int gap = 0; gap <= 12; gap++) {
                    for (int color = -3; color <= 3; color++) {
                        assertThat(columns.onGap(row, gap, color)).isCloseTo(rows.onGap(row, gap, color), within(1e-7));
                    }
                }
            }
        }
    }

    @Test
    void aBoundaryThatRowsCanListIsStillSampledByRows() {
        Boundary boundary = Fixtures.boundary(60, "1,2,3", "20,-60,40");
        assertThat(GraphPlan.of(boundary).byColumns()).isTrue();
        Calculator calculator = Fixtures.standard(3);
        assertThat(new StateGraph(boundary).sampler(calculator).apply(Dice.seeded(5)))
                .isEqualTo(rows(boundary, Pins.NONE).ownSampler(calculator).apply(Dice.seeded(5)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "100; 1,2; 100,-80",
                "40; 1,2,3; 12,-40,28",
                "8; 3,-1,6,-5,2,4; 2,-4,5,7,-3,6",
                "2; 1,2,3,4,5,6,7,8; 2,-2,1,1,-1,2,1,-2"
            })
    void theSizeOfTheRowsGraphIsForetold(int columns, String sigma, String mu) {
        Boundary boundary = Fixtures.boundary(columns, sigma, mu);
        assertThat(GraphSize.allCuts(boundary) / rows(boundary, Pins.NONE).cuts())
                .isBetween(0.6, 1.6);
    }

    @Test
    void cutsAreCountedAsTheyAreListed() {
        Boundary boundary = Fixtures.boundary(1000, "-2,3,4,1,-5", "200,-900,750,400,-30");
        List<Integer> free = Collections.nCopies(10, ColumnCuts.ANY);
        List<Integer> widths = new ArrayList<>();
        for (int gap : List.of(1, 30, 200, 400, 750, 900)) {
            widths.add(new ColumnCuts(boundary, gap).list(free).size());
            assertThat(new ColumnCuts(boundary, gap).count()).isEqualTo((double) widths.get(widths.size() - 1));
        }
        assertThat(Collections.max(widths)).isEqualTo(4403);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void randomTablesGiveOneSumByRowsByColumnsAndStateByState(int seed) {
        Random random = new Random(seed);
        Boundary boundary = Fixtures.randomBoundary(random, 3, 3);
        List<String> factors = List.of("2", "x + t", "1 - s x", "nu / (1 + x^2)", "0", "q^I[1,n] + 1");
        Map<Cell, String> texts = new EnumMap<>(Cell.class);
        Table.OF_THE_LATTICE.stream()
                .flatMap(table -> table.cells().stream())
                .filter(cell -> random.nextBoolean())
                .forEach(cell -> texts.put(
                        cell, "paper (" + factors.get(random.nextInt(cell.table() == Table.CAP ? 4 : 6)) + ")"));
        Calculator calculator =
                new Calculator(Fixtures.generic(boundary.n()).parameters().with(WeightTables.typed(texts)), 30, false);
        assertThat(List.of(rows(boundary, Pins.NONE), columns(boundary, Pins.NONE)))
                .extracting(graph -> calculator.value(graph::sum))
                .containsOnly(calculator.value(point -> Enumerator.sum(boundary, point)));
    }
}
