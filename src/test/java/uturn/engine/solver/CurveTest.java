package uturn.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.number.exact.Rational;
import uturn.number.input.TypedNumber;

class CurveTest {
    private final Solver solver = new Solver(Fixtures.boundary(4, "2,1", "4,-2"));

    @Test
    void followsTheExactValues() {
        Curve curve = Curve.of(solver::sum, Parameters.standard(2), "s", 0.3, 0.9, 12);
        assertThat(curve.pieces()).hasSize(1);
        assertThat(curve.pieces().get(0)).hasSize(13).allSatisfy(sample -> {
            Calculator exact = new Calculator(
                    Parameters.standard(2).with("s", TypedNumber.of(Rational.of(new BigDecimal(sample.at())))),
                    15,
                    false);
            assertThat(sample.value().real()
                            / exact.value(solver::sum).estimate().real())
                    .isCloseTo(1, within(1e-4));
        });
    }

    @Test
    void breaksAtEachPole() {
        Curve curve = Curve.of(solver::sum, Parameters.standard(2), "x1", -1, 6, 70);
        List<Double> poles = List.of(-1 / 4.4, 2.0, 6 / 1.1);
        assertThat(curve.pieces()).hasSize(4);
        for (int k = 0; k < 3; k++) {
            assertThat(curve.poles().get(k)).isCloseTo(poles.get(k), within(0.1));
            assertThat(curve.pieces().get(k))
                    .last()
                    .extracting(Curve.Sample::at, org.assertj.core.api.InstanceOfAssertFactories.DOUBLE)
                    .isLessThan(poles.get(k));
            assertThat(curve.pieces().get(k + 1).get(0).at()).isGreaterThan(poles.get(k));
        }
    }
}
