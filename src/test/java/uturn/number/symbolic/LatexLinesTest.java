package uturn.number.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.engine.formula.SymbolicParameters;
import uturn.engine.solver.Solver;
import uturn.engine.states.StateGraph;
import uturn.figure.Typeset;
import uturn.model.parameter.Parameters;
import uturn.number.ball.ScalarField;
import uturn.number.expression.Notation;
import uturn.number.input.TypedNumber;
import uturn.worksheet.input.ValidInputs;

class LatexLinesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2,1 | 2,-1", "1,2,3 | -3,-2,-1", "1 | 3"})
    void aLongFormulaFitsAPageAndKeepsItsValue(String sigma, String mu) {
        ValidInputs setup = Fixtures.setup("sigma", sigma, "mu", mu, "L", "3");
        String latex = new SymbolicParameters(setup.parameters(), Set.of())
                .partition(new Solver(setup.boundary()))
                .print(Notation.LATEX);
        // In ems: an article's line has 34.5.
        assertThat(Typeset.of(latex).width()).isLessThan(34.5);
        String product = latex.replaceAll("\\\\(begin|end)\\{aligned}|\\\\\\\\|&|\\\\quad\\{}", "")
                .replaceAll("\\\\,(?=[-+ ])", "");
        Parameters parameters = setup.parameters();
        assertThat(TypedNumber.of(
                                TypedNumber.Syntax.of(product),
                                name -> name.equals("r") ? TypedNumber.parse("11/10") : parameters.get(name))
                        .in(ScalarField.EXACT))
                .isEqualTo(setup.calculator()
                        .value(new StateGraph(setup.boundary())::sum)
                        .number());
    }
}
