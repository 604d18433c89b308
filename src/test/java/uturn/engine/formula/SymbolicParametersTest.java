package uturn.engine.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.engine.solver.Solver;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.state.State;
import uturn.model.weight.FormulaReader;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Scalar;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;

class SymbolicParametersTest {
    @Test
    void formulasGiveTheNumbersAtRandomPoints() {
        Random random = new Random(13);
        Supplier<String> number = () -> (1 + random.nextInt(900)) * (random.nextBoolean() ? 1 : -1) + "/997";
        for (int k = 0; k < 25; k++) {
            Boundary boundary = Fixtures.randomBoundary(random, 2, 3);
            Calculator calculator = Fixtures.calculator(
                    boundary.n(), Stream.generate(number).limit(6).toArray(String[]::new));
            ParameterValues<Scalar> point = calculator.parameters().in(ScalarField.EXACT);
            Solver solver = new Solver(boundary);
            SymbolicParameters symbols = new SymbolicParameters(
                    calculator.parameters(), k % 3 == 0 ? Set.of("q", "s", "nu", "t") : Set.of());
            assertThat(point.value(symbols.partition(solver).expr()))
                    .as("%s", boundary)
                    .isEqualTo(solver.graph().sum(point));
            State state = solver.graph().state(solver.graph().count());
            assertThat(point.value(symbols.weight(state).expr())).isEqualTo(point.product(state.factors()));
        }
    }

    @Test
    void printedFormulasReadBackToTheSameValue() {
        Solver solver = new Solver(Fixtures.boundary(3, "1,2", "3,-1"));
        FactoredFormula formula = new SymbolicParameters(Parameters.standard(2), Set.of()).partition(solver);
        ParameterValues<Scalar> point = Fixtures.generic(2).parameters().in(ScalarField.EXACT);
        for (Notation notation : List.of(Notation.SAGE, Notation.MATHEMATICA)) {
            assertThat(point.value(FormulaReader.parse(formula.print(notation))))
                    .isEqualTo(solver.graph().sum(point));
        }
        assertThat(formula.below()).map(Notation.PLAIN::print).anyMatch(factor -> factor.startsWith("(1 − s·x₁)"));
    }

    @Test
    void keptParametersDoNotAppear() {
        SymbolicParameters symbols = new SymbolicParameters(Parameters.standard(1), Set.of("q", "s", "nu", "t"));
        assertThat(symbols.partition(new Solver(Fixtures.boundary(2, "1", "2"))).print(Notation.SAGE))
                .contains("x1")
                .doesNotContain("s", "r", "t");
    }

    @Test
    void aLargeLatticeIsRefusedBeforeItsGraphIsBuilt() {
        Solver solver = new Solver(Fixtures.boundary(8, "1,2,3,4,5,6,7,8", "2,-4,5,7,-3,6,-8,1"));
        assertThatThrownBy(() -> new SymbolicParameters(Parameters.standard(8), Set.of()).partition(solver))
                .hasMessageContaining("too long");
    }
}
