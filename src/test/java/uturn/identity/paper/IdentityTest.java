package uturn.identity.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.check.Labellings;
import uturn.identity.check.StateSums;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.ProofStep;
import uturn.identity.law.ProvedLaw;
import uturn.identity.law.Statement;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.weight.Cell;
import uturn.model.weight.WeightTables;

class IdentityTest {
    static List<Statement> all() {
        return PaperStatements.ALL;
    }

    static Stream<Statement> atTwoPaths() {
        return PaperStatements.ALL.stream().filter(statement -> !statement.equals(PaperStatements.COMMUTATION));
    }

    private static Boundary size(int n, int columns) {
        return Fixtures.boundary(1, "1", "1").resize(n, columns);
    }

    private static Tally sweep(Statement statement, Calculator calculator, Boundary size, boolean symbolic) {
        return new Checker(calculator, symbolic).sweep(statement, size, index -> true);
    }

    private static Calculator broken(Cell cell) {
        return new Calculator(Fixtures.generic(2).parameters().with(WeightTables.PAPER.doubling(cell)), 30, false);
    }

    @ParameterizedTest
    @MethodSource("all")
    void holdsForEveryBoundary(Statement statement) {
        for (Boundary size : List.of(size(2, 3), size(3, 2))) {
            for (Calculator calculator : List.of(Fixtures.generic(size.n()), Fixtures.complex(size.n()))) {
                Tally tally = sweep(statement, calculator, size, false);
                boolean vacuous = statement.equals(PaperStatements.COMMUTATION) && size.n() == 2;
                assertThat(tally.verdict()).as("%s", tally).isEqualTo(vacuous ? Verdict.NOT_APPLICABLE : Verdict.EXACT);
                assertThat(tally.nonTrivial() > 0).isEqualTo(!vacuous);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("atTwoPaths")
    void isProvedSymbolically(Statement statement) {
        Boundary size = size(2, 3);
        assertThat(sweep(statement, Fixtures.standard(2), size, true).verdict()).isEqualTo(Verdict.PROVED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reflection", "fish", "closed-form", "exchange", "boundary", "noumi", "braid"})
    void holdsToTheDigitsAskedAtTranscendentalParameters(String key) {
        Statement statement = Fixtures.statement(key);
        assertThat(sweep(statement, Fixtures.transcendental(2), size(2, 2), false)
                        .verdict())
                .isEqualTo(Verdict.APPROXIMATE);
    }

    @Test
    void aSweepCountsEveryBoundaryThatMeetsTheHypothesis() {
        assertThat(sweep(PaperStatements.EXCHANGE, Fixtures.generic(2), size(2, 3), false)
                        .cases())
                .isEqualTo(4 * 36);
        assertThat(sweep(PaperStatements.NOUMI, Fixtures.generic(2), size(2, 3), false)
                        .cases())
                .isEqualTo(2 * 8 * 36);
        assertThat(sweep(PaperStatements.STOCHASTIC_GAMMA, Fixtures.generic(2), size(2, 3), false)
                        .cases())
                .isEqualTo(5 * 35);
    }

    @ParameterizedTest
    @EnumSource(Cell.class)
    void breakingAnyCellIsCaughtWithACounterexample(Cell cell) {
        Statement statement = switch (cell.table()) {
            case GAMMA, GAMMA_GAMMA -> PaperStatements.YANG_BAXTER_GAMMA_GAMMA;
            case DELTA, DELTA_DELTA -> PaperStatements.YANG_BAXTER_DELTA_DELTA;
            case DELTA_GAMMA -> PaperStatements.YANG_BAXTER_DELTA_GAMMA;
            case CAP -> PaperStatements.REFLECTION;
            case NEW_CAP, C1, C2 -> PaperStatements.FISH;
        };
        Tally.Failure failure = Stream.of(
                        statement,
                        PaperStatements.STOCHASTIC_GAMMA,
                        PaperStatements.STOCHASTIC_DELTA,
                        PaperStatements.STOCHASTIC_CAP)
                .flatMap(each -> sweep(each, broken(cell), size(2, 2), false).first().stream())
                .findFirst()
                .orElseThrow();
        Equation equation = failure.statement().law().equation(failure.at());
        assertThat(Comparison.of(equation, broken(cell), new StateSums()).verdict())
                .isEqualTo(Verdict.FAILS);
        assertThat(Comparison.of(equation, Fixtures.generic(2), new StateSums()).verdict())
                .isEqualTo(Verdict.EXACT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"yang-baxter-delta-gamma", "closed-form", "exchange", "boundary", "noumi"})
    void aBrokenWeightFailsInEveryArithmetic(String key) {
        Statement statement = Fixtures.statement(key);
        Calculator calculator = broken(Cell.GAMMA_SAME_POSITIVE);
        assertThat(sweep(statement, calculator, size(2, 2), true).verdict()).isEqualTo(Verdict.FAILS);
        assertThat(sweep(statement, calculator, size(2, 2), false).verdict()).isEqualTo(Verdict.FAILS);
        assertThat(sweep(statement, calculator.decimal(20), size(2, 2), false).verdict())
                .isEqualTo(Verdict.FAILS);
    }

    @Test
    void tellsUndefinedFromNotApplicable() {
        Checker checker = new Checker(Fixtures.calculator(2, "4", "1/2", "4", "3/2", "1/5", "1/5"), false);
        Case ascent = new Case(Fixtures.boundary(2, "1,2", "1,2"), Case.Index.of(1), List.of());
        assertThat(checker.check(PaperStatements.EXCHANGE, ascent).sentence(5))
                .isEqualTo("Undefined here: x₂ − x₁ = 0.");
        assertThat(checker.check(PaperStatements.EXCHANGE, ascent.with(Fixtures.boundary(2, "2,1", "1,2")))
                        .verdict())
                .isEqualTo(Verdict.NOT_APPLICABLE);
    }

    @Test
    void everyStepOfBothProofsHolds() {
        Random random = new Random(4);
        int steps = 0;
        for (int k = 0; k < 30; k++) {
            Boundary boundary = Fixtures.randomBoundary(random, 3, 3);
            for (Statement theorem : List.of(PaperStatements.EXCHANGE, PaperStatements.BOUNDARY)) {
                for (Case.Index index : theorem.law().indices(boundary)) {
                    Case wish = new Case(boundary, index, List.of());
                    Case at = theorem.law()
                            .unmet(wish)
                            .map(unmet -> wish.with(unmet.nearest()))
                            .orElse(wish);
                    for (ProofStep step : ((ProvedLaw) theorem.law()).proof(at)) {
                        assertThat(Comparison.of(step.equation(), Fixtures.generic(boundary.n()), new StateSums())
                                        .verdict())
                                .as(step.reason())
                                .isEqualTo(Verdict.EXACT);
                        steps++;
                    }
                }
            }
        }
        assertThat(steps).isGreaterThan(300);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stochastic-cap",
                "r-delta-gamma",
                "yang-baxter-gamma-gamma",
                "yang-baxter-delta-gamma",
                "yang-baxter-delta-delta",
                "reflection",
                "fish"
            })
    void steppingVisitsNonTrivialCasesAndComesBack(String key) {
        Statement statement = Fixtures.statement(key);
        Case start = statement.nearest(size(2, 2), Case.Index.NONE, List.of()).orElseThrow();
        Labellings labellings = new Labellings(statement.law(), start.boundary(), start.index(), false);
        Case at = labellings.step(start, 1);
        for (int k = 0; k < 20; k++) {
            Case next = labellings.step(at, 1);
            assertThat(labellings.step(next, -1)).isEqualTo(at).isNotEqualTo(next);
            assertThat(new Checker(Fixtures.generic(2), false)
                            .check(statement, next)
                            .nonTrivial())
                    .isOne();
            at = next;
        }
        assertThat(new Checker(Fixtures.generic(2), false)
                        .check(statement, start)
                        .nonTrivial())
                .isOne();
    }
}
