package uturn.identity.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.identity.claim.Claim;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.parameter.Calculator;
import uturn.model.weight.Cell;
import uturn.model.weight.WeightTables;
import uturn.number.ball.Precision;
import uturn.work.Refusal;

/** On a long lattice thousands of digits cancel in Theorem 3.3. Exact arithmetic, in which none do, is the reference. */
class CancellationTest {

    @Test
    void theCancellingSideHasTheDigitsOfTheExactOne() {
        Comparison exact = compare(PaperStatements.BOUNDARY, Fixtures.standard(1));
        Comparison decimal =
                compare(PaperStatements.BOUNDARY, Fixtures.standard(1).decimal(30));
        assertThat(decimal.verdict()).isEqualTo(Verdict.APPROXIMATE);
        assertThat(decimal.sides().orElseThrow().right().re(30))
                .isEqualTo(exact.sides().orElseThrow().right().re(30));
    }

    @Test
    void aBrokenWeightFailsHoweverMuchCancels() {
        assertBothSay(
                Verdict.FAILS,
                PaperStatements.BOUNDARY,
                new Calculator(
                        Fixtures.standard(1).parameters().with(WeightTables.PAPER.doubling(Cell.CAP_NEGATIVE_FLIPS)),
                        8,
                        true));
    }

    @ParameterizedTest
    @CsvSource({
        "2 f = q^30000 f + f - q^30000 f, FAILS",
        "q^30000 f + f - q^30000 f = 2 f, FAILS",
        "T_1(F) = 2 T_1(F), FAILS",
        "2 F[sigma s_1] - T_1(F) = 0, FAILS",
        "F[sigma s_1] - T_1(F) = 0, APPROXIMATE",
        "F[sigma s_1] = T_1(F), APPROXIMATE"
    })
    void aClaimIsDecidedWhicheverSideCancels(String text, Verdict verdict) {
        assertBothSay(
                verdict, new Claim("", text).statement(), Fixtures.standard(1).decimal(8));
    }

    /** Somewhere in this range a side has its sign at the first try, but no digit yet. */
    @Test
    void aSideThatIsBarelyKnownStillSetsTheScale() {
        for (int power = 300; power < 700; power += 10) {
            String text = "q^%d f + f - q^%d f = f + q^%d f - q^%d f".formatted(power, power, power, power);
            assertBothSay(
                    Verdict.APPROXIMATE,
                    new Claim("", text).statement(),
                    Fixtures.standard(1).decimal(8));
        }
    }

    @Test
    void whatCannotBeDecidedIsRefused() {
        assertThatThrownBy(
                        () -> Precision.raise(8, 0, precision -> precision, any -> false, precision -> 2e5 - precision))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("100,000 digits cancel");
    }

    /** The window compares one case, and the command line tallies it. */
    private static void assertBothSay(Verdict verdict, Statement statement, Calculator calculator) {
        assertThat(compare(statement, calculator).verdict()).isEqualTo(verdict);
        assertThat(new Checker(calculator, false)
                        .check(statement, at(statement))
                        .verdict())
                .isEqualTo(verdict);
    }

    private static Comparison compare(Statement statement, Calculator calculator) {
        return Comparison.of(statement.law().equation(at(statement)), calculator, new StateSums());
    }

    private static Case at(Statement statement) {
        return statement
                .nearest(Fixtures.boundary(2000, "1", "2000"), Case.Index.NONE, List.of())
                .orElseThrow();
    }
}
