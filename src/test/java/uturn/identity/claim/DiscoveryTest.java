package uturn.identity.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.engine.derive.RecursionStep;
import uturn.identity.check.Checker;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.language.ClaimLaw;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.WeightTables;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Scalar;

class DiscoveryTest {
    private static Optional<Discovery.Relation> find(String text, Boundary boundary, Parameters parameters) {
        ClaimLaw law = new ClaimLaw(text);
        return Discovery.find(law, law.firstCase(boundary, index -> true).orElseThrow(), parameters);
    }

    private static Optional<Discovery.Relation> find(String text, Boundary boundary) {
        return find(text, boundary, Parameters.standard(boundary.n()));
    }

    @Test
    void givesBackTheorem32() {
        Discovery.Relation relation = find(Claim.EXAMPLES.get(6).text(), Fixtures.boundary(2, "1,2", "1,1"))
                .orElseThrow();
        ParameterValues<Scalar> point = Fixtures.generic(2).parameters().in(ScalarField.EXACT);
        assertThat(relation.coefficients())
                .map(found -> point.value(found.expr()))
                .containsExactly(
                        point.value(FormulaReader.parse("(q - 1) x2 / (q (x2 - x1))")),
                        point.value(FormulaReader.parse("(x2 - q x1) / (q (x2 - x1))")));
        assertThat(List.of(relation.used().size(), relation.tested(), relation.free()))
                .containsExactly(2, 14, 0);
    }

    @Test
    void agreesWithBothTheoremsUpAndDownAndItsClaimHolds() {
        Random random = new Random(3);
        for (int k = 0; k < 8; k++) {
            Boundary boundary = Fixtures.randomBoundary(random, 3, 1);
            boundary = boundary.resize(boundary.n(), 2);
            int i = 1 + random.nextInt(boundary.n());
            Discovery.Relation relation = find(
                            "for i in " + i + ".." + i + "; f[sigma s_i] = ? f + ? f[s_i x]", boundary)
                    .orElseThrow();
            RecursionStep step = new RecursionStep(boundary.sigma(), i, 2);
            Calculator calculator = Fixtures.generic(boundary.n());
            ParameterValues<Scalar> point = calculator.parameters().in(ScalarField.EXACT);
            List<Spectral> x = Spectral.upTo(boundary.n());
            assertThat(relation.coefficients())
                    .map(found -> point.value(found.expr()))
                    .containsExactly(point.value(step.stay(x)), point.value(step.move(x)));
            Tally tally = new Checker(calculator, false)
                    .sweep(new Claim("", relation.claim()).statement(), boundary, index -> true);
            assertThat(List.of(tally.verdict(), tally.cases()))
                    .containsExactly(Verdict.EXACT, (long) Math.pow(4, boundary.n()));
        }
    }

    @Test
    void findsARelationOfFourTermsAndOneThatIsNotInThePaper() {
        Boundary boundary = Fixtures.boundary(2, "1,2", "1,1");
        assertThat(find("f[sigma s_1 s_2] = ? f + ? f[s_1 x] + ? f[s_2 x] + ? f[s_1 s_2 x]", boundary)
                        .orElseThrow()
                        .tested())
                .isEqualTo(12);
        assertThat(find("f[L = L + 1] = ? f", boundary).orElseThrow().claim())
                .contains("(s - x_1) (s - x_2)/(s^2 (1 - s x_1) (1 - s x_2))");
        assertThat(find("if mu_1 < mu_2; f = ? f[sigma = s_1 sigma, mu = s_1 mu]", boundary)
                        .orElseThrow()
                        .claim())
                .contains("f = q f[");
    }

    @Test
    void saysWhenThereIsNoneOrSeveralOrNothingToTestWith() {
        Boundary boundary = Fixtures.boundary(2, "1,2", "1,1");
        assertThat(find("f[sigma s_1] = ? f", boundary)).isEmpty();
        assertThat(find("f[sigma s_1] = ? f + ? f[s_1 x] + ? q f", boundary)
                        .orElseThrow()
                        .sentence())
                .contains("more than one");
        assertThat(find("f[sigma s_1] = ? f + ? f[s_1 x]", Fixtures.boundary(1, "1", "1"))
                        .orElseThrow()
                        .sentence())
                .contains("No μ was left");
    }

    @Test
    void itReadsTheLatticeAndNotTheTheorems() {
        Boundary boundary = Fixtures.boundary(2, "1,2", "1,1");
        assertThat(find(
                        Claim.EXAMPLES.get(6).text(),
                        boundary,
                        Parameters.standard(2).with(WeightTables.PAPER.doubling(Cell.GAMMA_SAME_POSITIVE))))
                .isEmpty();
    }

    @Test
    void aDiagramAsWideAsLKeepsItsL() {
        assertThat(find(
                                "diagram[rows = (Gamma x_1), pieces = (j in 1..L: column), left = (1), right = (1), below = (j in 1..L: 0), above = (j in 1..L: 0)] = ?",
                                Fixtures.boundary(2, "1", "1"))
                        .orElseThrow()
                        .claim())
                .startsWith("if L = 2\n");
    }
}
