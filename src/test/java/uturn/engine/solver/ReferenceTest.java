package uturn.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.Fixtures;
import uturn.engine.states.StateGraph;
import uturn.model.state.State;
import uturn.number.ball.CertifiedValue;
import uturn.worksheet.input.ValidInputs;

class ReferenceTest {
    static Stream<String> names() {
        return Fixtures.reference("partition.json")
                .valueStream()
                .map(each -> each.get("name").asText());
    }

    @ParameterizedTest
    @MethodSource("names")
    void reproducesThePartitionFunction(String name) {
        JsonNode expected = Fixtures.referenceCase(name);
        ValidInputs setup = Fixtures.setup(expected);
        Solver solver = new Solver(setup.boundary());
        CertifiedValue f = solver.partition(setup.calculator(), Method.AUTO).f();
        assertThat(new BigDecimal(f.re(50).toString()))
                .isEqualByComparingTo(expected.get("re").asText());
        assertThat(new BigDecimal(f.im(50).toString()))
                .isEqualByComparingTo(expected.get("im").asText());
        if (!expected.get("exact").isNull()) {
            assertThat(Fixtures.exact(f.exactText().orElseThrow()))
                    .isEqualTo(Fixtures.exact(expected.get("exact").asText()));
        }
        if (!expected.get("states").isNull()) {
            assertThat(solver.graph().count())
                    .hasToString(expected.get("states").asText());
        }
        if (!name.equals("B3") && !name.equals("B4")) {
            CertifiedValue decimal = solver.partition(setup.calculator().decimal(50), Method.LATTICE)
                    .f();
            assertThat(decimal.decimalText()).isEqualTo(f.decimalText());
        }
    }

    @Test
    void reproducesTheStatesOfFigure4() {
        StateGraph graph = new StateGraph(Fixtures.boundary(4, "2,1", "4,-2"));
        Map<String, String> found = new HashMap<>();
        for (int k = 1; k <= graph.count().intValue(); k++) {
            State state = graph.state(BigInteger.valueOf(k));
            found.put(
                    state.rows().toString().replace(" ", ""),
                    Fixtures.standard(2)
                            .value(p -> p.product(state.factors()))
                            .exactText()
                            .orElseThrow());
        }
        assertThat(found)
                .hasSize(12)
                .isEqualTo(Fixtures.reference("figure4-states.json")
                        .valueStream()
                        .collect(Collectors.toMap(
                                each -> each.get("rows").toString(),
                                each -> each.get("exact").asText())));
    }

    @Test
    void tenThousandDigitsAgreeWithTheExactValue() {
        ValidInputs setup = Fixtures.setup("mu", "3,-1", "q", "1/2", "digits", "10000");
        Solver solver = new Solver(setup.boundary());
        assertThat(solver.partition(setup.calculator().decimal(10_000), Method.LATTICE)
                        .f()
                        .decimalText())
                .hasSizeGreaterThan(10_000)
                .isEqualTo(
                        solver.partition(setup.calculator(), Method.LATTICE).f().decimalText());
    }

    @Test
    void aValueThatCannotBeToldFromZeroSaysSo() {
        ValidInputs setup = Fixtures.setup("mu", "-2", "s", "exp(-1)", "x", "1/e");
        CertifiedValue f = new Solver(setup.boundary())
                .partition(setup.calculator(), Method.AUTO)
                .f();
        assertThat(f.decimalText()).isEqualTo("0");
        assertThat(f.caveat().orElseThrow()).contains("cannot be told from zero");
    }
}
