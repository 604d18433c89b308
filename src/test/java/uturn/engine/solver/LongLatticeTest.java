package uturn.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.Fixtures;
import uturn.engine.states.StateGraph;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.worksheet.input.ValidInputs;

class LongLatticeTest {
    static Stream<JsonNode> references() {
        return Fixtures.reference("long.json").get("cases").valueStream();
    }

    @ParameterizedTest
    @MethodSource("references")
    void reproducesTheReferenceAtEqualX(JsonNode reference) {
        Function<String, String> list =
                key -> reference.get(key).valueStream().map(JsonNode::asText).collect(Collectors.joining(","));
        ValidInputs setup = Fixtures.setup(
                "L",
                reference.get("L").asText(),
                "sigma",
                list.apply("sigma"),
                "mu",
                list.apply("mu"),
                "x",
                "1/4",
                "digits",
                "40");
        Solver solver = new Solver(setup.boundary());
        Solver.Result result = solver.partition(setup.calculator(), Method.AUTO);
        assertThat(result.f().decimalText()).isEqualTo(reference.get("f").asText());
        assertThat(result.f().exact() || reference.get("L").asInt() > 300).isTrue();
        assertThat(result.remark().orElseThrow().contains("too long"))
                .isNotEqualTo(result.f().exact());
        assertThat(solver.graph().count()).hasToString(reference.get("states").asText());
    }

    @Test
    void theColumnsAgreeWithTheRecursionInEveryArithmetic() {
        Solver solver = new Solver(Fixtures.boundary(200, "2,-3,1", "70,-190,-8"));
        assertThat(solver.partition(Fixtures.generic(3), Method.LATTICE).f())
                .isEqualTo(
                        solver.partition(Fixtures.generic(3), Method.RECURSION).f());
        for (Calculator calculator : List.of(
                Fixtures.generic(3).decimal(200), Fixtures.complex(3).decimal(30), Fixtures.transcendental(3))) {
            assertThat(solver.partition(calculator, Method.LATTICE).f().decimalText())
                    .isEqualTo(
                            solver.partition(calculator, Method.RECURSION).f().decimalText());
        }
    }

    @Test
    void numbersReachEveryPartOfALongLattice() {
        Boundary boundary = Fixtures.boundary(400, "3,-1,4,2", "120,-400,-35,260");
        StateGraph graph = new StateGraph(boundary);
        StateGraph fresh = new StateGraph(boundary);
        for (BigInteger index : List.of(BigInteger.ONE, graph.count().divide(BigInteger.valueOf(3)), graph.count())) {
            State state = graph.state(index);
            assertThat(state.boundary()).contains(boundary);
            assertThat(fresh.index(state)).isEqualTo(index);
        }
    }

    @Test
    void thePinsOnOneEdgeShareOutTheStatesAndTheirSum() {
        Boundary boundary = Fixtures.boundary(300, "1,2,3", "100,-300,200");
        Calculator calculator = Fixtures.standard(3);
        BigInteger count = BigInteger.ZERO;
        Scalar sum = Rational.ZERO;
        for (int color = -3; color <= 3; color++) {
            Solver pinned = new Solver(boundary, Pins.NONE.with(3, 150, color));
            count = count.add(pinned.graph().count());
            sum = ScalarField.EXACT.add(
                    sum, pinned.partition(calculator, Method.AUTO).f().number());
        }
        assertThat(count).isEqualTo(469_907_349);
        assertThat(sum)
                .isEqualTo(new Solver(boundary)
                        .partition(calculator, Method.RECURSION)
                        .f()
                        .number());
    }

    @Test
    void aRefusalSaysWhatWorks() {
        Boundary boundary = Fixtures.boundary(9000, "3,-1,6,-5,2,4,-7", "2000,-9000,7000,4000,-3000,1000,-8000");
        assertThatThrownBy(() -> new StateGraph(boundary))
                .hasMessageContaining("f by the recursion")
                .hasMessageNotContaining("-Xmx");
    }
}
