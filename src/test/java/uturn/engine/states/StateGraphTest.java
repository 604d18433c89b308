package uturn.engine.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.Fixtures;
import uturn.engine.solver.Method;
import uturn.engine.solver.Solver;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.state.Corner;
import uturn.model.state.State;
import uturn.model.weight.Cell;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Scalar;
import uturn.worksheet.input.ValidInputs;

class StateGraphTest {
    static Stream<Boundary> boundaries() {
        Random random = new Random(7);
        return Stream.generate(() -> Fixtures.randomBoundary(random, 3, 4)).limit(60);
    }

    private static List<State> listed(Boundary boundary) {
        List<State> states = new ArrayList<>();
        Enumerator.forEach(boundary, states::add);
        return states;
    }

    private static double weight(State state, Calculator calculator) {
        return calculator.rough().product(state.factors()).real();
    }

    @ParameterizedTest
    @MethodSource("boundaries")
    void agreesWithEnumeration(Boundary boundary) {
        StateGraph graph = new StateGraph(boundary);
        List<State> states = listed(boundary);
        assertThat(graph.count()).isEqualTo(states.size());
        assertThat(boundary.hasSingleState()).isEqualTo(states.size() == 1);
        assertThat(states).contains(State.direct(boundary));
        for (State state : states) {
            assertThat(graph.state(graph.index(state))).isEqualTo(state);
        }
        ParameterValues<Scalar> point =
                Fixtures.generic(boundary.n()).parameters().in(ScalarField.EXACT);
        assertThat(graph.sum(point)).isEqualTo(Enumerator.sum(boundary, point));
        assertThat(new DiagramGraph(Diagram.of(boundary, Spectral.upTo(boundary.n()))).sum(point))
                .isEqualTo(graph.sum(point));
    }

    @ParameterizedTest
    @MethodSource("boundaries")
    void ranksEveryStateByItsSize(Boundary boundary) {
        Calculator calculator = Fixtures.generic(boundary.n());
        List<State> states = listed(boundary);
        List<State> ranked = IntStream.range(0, states.size())
                .mapToObj(new StateGraph(boundary).heaviest(calculator))
                .toList();
        assertThat(new HashSet<>(ranked)).isEqualTo(new HashSet<>(states));
        for (int k = 1; k < ranked.size(); k++) {
            assertThat(Math.abs(weight(ranked.get(k), calculator)))
                    .isLessThanOrEqualTo(Math.abs(weight(ranked.get(k - 1), calculator)) * (1 + 1e-9));
        }
    }

    @Test
    void occupationsAreSharesOfF() {
        Boundary boundary = Fixtures.boundary(4, "1,-3,2", "4,-2,-4");
        Calculator calculator = Fixtures.standard(3);
        Occupation occupation = new Occupation(new StateGraph(boundary), calculator);
        List<State> states = listed(boundary);
        Map<State, Double> weights = states.stream().collect(Collectors.toMap(s -> s, s -> weight(s, calculator)));
        ToDoubleFunction<Predicate<State>> sum =
                test -> states.stream().filter(test).mapToDouble(weights::get).sum();
        double f = sum.applyAsDouble(s -> true);
        for (int color : List.of(1, -2, 2, -3)) {
            IntStream.rangeClosed(1, 6)
                    .forEach(row -> IntStream.rangeClosed(1, 4).forEach(column -> {
                        assertThat(occupation.onGap(row, column, color))
                                .isCloseTo(sum.applyAsDouble(s -> s.edge(row, column) == color) / f, within(1e-9));
                        assertThat(occupation.above(row, column, color))
                                .isCloseTo(
                                        sum.applyAsDouble(s -> s.vertex(row, column)
                                                                .above()
                                                                .count(color)
                                                        > 0)
                                                / f,
                                        within(1e-9));
                    }));
        }
    }

    @ParameterizedTest
    @MethodSource("boundaries")
    void draggingACornerGivesAnotherAdmissibleState(Boundary boundary) {
        Set<State> states = new HashSet<>(listed(boundary));
        for (State state : states.stream().limit(40).toList()) {
            for (Corner corner : Corner.of(state)) {
                for (Corner.Drop drop : corner.drops(state)) {
                    State moved = drop.result().get();
                    assertThat(states.contains(moved) && !moved.equals(state))
                            .as("%s to %s", state, moved)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void theRecursionAgreesOnRandomSignedBoundaries() {
        Random random = new Random(11);
        for (int k = 0; k < 80; k++) {
            Boundary boundary = Fixtures.randomBoundary(random, 4, 5);
            Calculator calculator =
                    boundary.n() < 4 && k % 2 == 0 ? Fixtures.complex(boundary.n()) : Fixtures.generic(boundary.n());
            Solver solver = new Solver(boundary);
            assertThat(solver.partition(calculator, Method.RECURSION).f())
                    .as("%s", boundary)
                    .isEqualTo(solver.partition(calculator, Method.LATTICE).f());
        }
    }

    @Test
    void autoFallsBackWhereTheRecursionDividesByZero() {
        ValidInputs setup = Fixtures.setup("mu", "50,-30,40", "x", "1/4,1/4,1/5");
        Solver solver = new Solver(setup.boundary());
        assertThat(solver.partition(Fixtures.standard(3), Method.AUTO).method()).isEqualTo(Method.RECURSION);
        Solver.Result result = solver.partition(setup.calculator().decimal(10), Method.AUTO);
        assertThat(result.method()).isEqualTo(Method.LATTICE);
        assertThat(result.remark().orElseThrow()).contains("divides by zero");
    }

    @Test
    void interruptingCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> new StateGraph(Fixtures.boundary(5, "1,2,3", "4,-2,-4")))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void theGraphTellsApartAllThatAChangedWeightCanAskFor() {
        WeightTables tables = WeightTables.PAPER;
        for (Table table : List.of(Table.GAMMA, Table.DELTA)) {
            for (Cell cell : table.cells()) {
                tables = tables.with(
                        cell, cell.paperFormula().times(FormulaReader.parse("2^I[<l] * 3^I[>l] * 5^I[1,n] * 7^I[l]")));
            }
        }
        Random random = new Random(8);
        for (int k = 0; k < 40; k++) {
            Boundary boundary = Fixtures.randomBoundary(random, 4, 2);
            ParameterValues<Scalar> point =
                    Fixtures.generic(boundary.n()).parameters().with(tables).in(ScalarField.EXACT);
            assertThat(new StateGraph(boundary).sum(point))
                    .as("%s", boundary)
                    .isEqualTo(Enumerator.sum(boundary, point));
        }
    }
}
