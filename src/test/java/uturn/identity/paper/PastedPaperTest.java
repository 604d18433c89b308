package uturn.identity.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.engine.formula.PaperForm;
import uturn.engine.formula.SymbolicParameters;
import uturn.engine.solver.Solver;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.check.Outcome;
import uturn.identity.check.StateSums;
import uturn.identity.claim.Claim;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.CellFormula;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.number.expression.Notation;

/** The paper's formulas, spelled as its TeX spells them, and the program's own LaTeX. */
class PastedPaperTest {
    private static final String EXCHANGE = """
            for i in 1..n-1
            if sigma_i before sigma_(i+1)
            q^{1+\\mathbbm{1}_{\\sigma(i+1)\\in [n]}} f_{\\mu}^{\\sigma s_i}(\\bm{x})=\\frac{(q-1)x_{i+1}}{x_{i+1}-x_i}q^{\\mathbbm{1}_{\\sigma(i)\\in [n]}} \
            f_{\\mu}^{\\sigma}(\\bm{x})+\\frac{x_{i+1}-qx_i}{x_{i+1}-x_i} q^{\\mathbbm{1}_{\\sigma(i)\\in [n]}} f_{\\mu}^{\\sigma}(s_i\\bm{x}).""";

    private static final String BOUNDARY = """
            if \\sigma(n)\\in [n]
              &&  q s^{-2L}\\Big(\\frac{1-sx_n}{s-x_n}\\Big)^L f_{\\mu}^{\\sigma s_n}(\\bm{x})\\nonumber\\\\
              &=& \\frac{(\\sqrt{q}-\\nu t x_n)(\\sqrt{q}+\\nu^{-1}x_n)}{t(1-x_n^2)}\\Big(\\frac{1-qx_n^2}{x_n^2-q}\\Big(\\frac{s-x_n}{1-sx_n}\\Big)^L \
            f_{\\mu}^{\\sigma}(s_n\\bm{x})-\\Big(\\frac{1-sx_n}{s-x_n}\\Big)^Lf_{\\mu}^{\\sigma}(\\bm{x})\\Big)\\nonumber\\\\
              &&+\\Big(\\frac{1-sx_n}{s-x_n}\\Big)^L f_{\\mu}^{\\sigma}(\\bm{x}).""";

    @Test
    void everyCellIsThePapersWeight() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/reference/cells.tex")) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
            assertThat(lines).hasSameSizeAs(Cell.values());
            for (Cell cell : Cell.values()) {
                String tex = lines.get(List.of(Cell.values()).indexOf(cell));
                assertThat(CellFormula.parse(tex, cell)).as(tex).isEqualTo(cell.paperFormula());
                assertThat(CellFormula.letters(tex)).as(tex).isEmpty();
                assertThat(CellFormula.parse("2 * " + tex, cell)).as(tex).isNotEqualTo(cell.paperFormula());
                assertThat(CellFormula.parse(cell.paperFormula().tex(), cell)).isEqualTo(cell.paperFormula());
            }
        }
    }

    @Test
    void bothRecursionsHaveTheSidesOfTheBuiltInOnes() {
        Boundary boundary = Fixtures.boundary(2, "2,-3,1", "2,-1,1");
        Map.of(EXCHANGE, PaperStatements.EXCHANGE, BOUNDARY, PaperStatements.BOUNDARY)
                .forEach((pasted, theorem) -> {
                    Case at = theorem.nearest(boundary, Case.Index.NONE, List.of())
                            .orElseThrow();
                    String inEnvironment = pasted.replaceFirst("\n(?= *(q\\^|&&))", "\n\\\\begin{eqnarray*}\n")
                            + "\n\\end{eqnarray*}\n";
                    for (String text : List.of(pasted, inEnvironment)) {
                        assertThat(sides(new ClaimLaw(text), at)).isEqualTo(sides(theorem.law(), at));
                        assertThat(new Checker(Fixtures.generic(3), false)
                                        .sweep(new Claim("", text).statement(), boundary.resize(3, 1), index -> true)
                                        .outcome())
                                .matches(Outcome::isGood);
                    }
                });
    }

    @Test
    void theProgramsOwnLatexOfSeveralLinesIsF() {
        Boundary boundary = Fixtures.boundary(2, "1,2", "2,-1");
        String latex = PaperForm.print(
                new SymbolicParameters(Parameters.standard(2), Set.of()).partition(new Solver(boundary)),
                Notation.LATEX);
        assertThat(latex.lines().count()).isGreaterThan(3);
        List<Scalar> sides = sides(new ClaimLaw("f = " + latex), new Case(boundary, Case.Index.NONE, List.of()));
        assertThat(sides.get(1)).isEqualTo(sides.get(0)).isNotEqualTo(Rational.ZERO);
    }

    private static List<Scalar> sides(Law law, Case at) {
        Comparison.Sides sides = Comparison.of(
                        law.equation(at), Fixtures.generic(at.boundary().n()), new StateSums())
                .sides()
                .orElseThrow();
        return List.of(sides.left().number(), sides.right().number());
    }
}
