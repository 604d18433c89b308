package uturn.number.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.engine.formula.PaperForm;
import uturn.engine.formula.SymbolicParameters;
import uturn.engine.solver.Solver;
import uturn.engine.states.StateGraph;
import uturn.figure.Typeset;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Parameters;
import uturn.model.weight.FormulaReader;
import uturn.worksheet.input.ValidInputs;

class LatexLinesTest {
    private static void assertReadsBack(String latex, String left, Boundary boundary) {
        assertThat(latex).doesNotContainPattern("(?<![a-z\\\\])r(?![a-z])");
        // In ems: an article's line has 34.5.
        assertThat(Typeset.of(latex).width()).isLessThan(34.5);
        assertThat(latex.lines())
                .allMatch(
                        line -> line.replace("(", "").length()
                                == line.replace(")", "").length(),
                        "has whole brackets");
        Equation equation = new ClaimLaw(left + latex).equation(new Case(boundary, Case.Index.NONE, List.of()));
        assertThat(Comparison.of(equation, Fixtures.generic(boundary.n()), new StateSums())
                        .outcome()
                        .isGood())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2,1 | 2,-1", "1,2,3 | -3,-2,-1", "1 | 3", "-1,2 | 1,1"})
    void aLongFormulaFitsAPageHasItsPhiAndKeepsItsValue(String sigma, String mu) {
        ValidInputs setup = Fixtures.setup("sigma", sigma, "mu", mu, "L", "3");
        String latex = new SymbolicParameters(setup.parameters(), Set.of())
                .print(new Solver(setup.boundary()), Notation.LATEX);
        assertThat(latex).contains("\\phi").doesNotContain("\\nu");
        assertReadsBack(latex, "f = ", setup.boundary());
    }

    /** Rings factors at random points, and for this formula one in ten of them makes it throw. */
    @Test
    void aFormulaIsTheSameWhereverItsFactorsAreTried() {
        ValidInputs setup = Fixtures.setup("sigma", "2,1", "mu", "2,-1", "L", "3");
        Solver solver = new Solver(setup.boundary());
        assertThat(Stream.generate(() ->
                                new SymbolicParameters(setup.parameters(), Set.of()).print(solver, Notation.LATEX))
                        .limit(60)
                        .distinct())
                .hasSize(1);
    }

    @Test
    void theWeightsOfAllStatesAddUpToFWithTheirCapsAsWritten() {
        Boundary boundary = Fixtures.boundary(1, "1", "1");
        SymbolicParameters symbols = new SymbolicParameters(Parameters.standard(1), Set.of());
        StateGraph graph = new StateGraph(boundary);
        String latex = symbols.print(graph.state(BigInteger.ONE), Notation.LATEX) + " + "
                + symbols.print(graph.state(BigInteger.TWO), Notation.LATEX);
        assertThat(latex).contains("1 - t\\,\\phi");
        assertReadsBack(latex, "f = ", boundary);
    }

    @Test
    void phiIsFoundAmongTheFactorsOfAFormula() {
        SymbolicParameters symbols = new SymbolicParameters(Parameters.standard(2), Set.of());
        Expr formula = FormulaReader.parse("s phi(1 / (r x_1))^2 / phi(x_2 / r)");
        Expr found = PaperForm.of(symbols.formula(symbols.point().value(formula)));
        assertThat(Notation.TYPED.print(found)).isEqualTo("s phi(1/(r x_1))^2/phi(x_2/r)");
    }

    @Test
    void aLongEquationBreaksAtItsSignsAndNamesItsLongBrackets() {
        String sum =
                IntStream.rangeClosed(1, 30).mapToObj(k -> "q^" + k + " x_1").collect(Collectors.joining(" + "));
        Case at = new Case(Fixtures.boundary(1, "1", "1"), Case.Index.NONE, List.of());
        String latex = LatexLines.block(
                new ClaimLaw("(" + sum + ") f - f/(" + sum + ") = f (" + sum + " - 1/(" + sum + "))").latex(at));
        assertThat(latex).contains("where }P", "where }Q");
        assertReadsBack(latex, "", at.boundary());
    }
}
