package uturn.identity.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.check.Verdict;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.ProofStep;
import uturn.identity.law.ProvedLaw;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.WeightTables;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;

class CarryingTest {
    private final StateSums sums = new StateSums();

    private static List<ProofStep> proof(Statement statement, Boundary boundary) {
        Case at = statement.nearest(boundary, Case.Index.NONE, List.of()).orElseThrow();
        return ((ProvedLaw) statement.law())
                .proof(statement
                        .law()
                        .unmet(at)
                        .map(unmet -> at.with(unmet.nearest()))
                        .orElse(at));
    }

    private static List<Carrying.Whole> all(Carrying carrying, int step) {
        return IntStream.rangeClosed(1, carrying.count(step).intValueExact())
                .mapToObj(number -> carrying.state(new Carrying.Pick(step, BigInteger.valueOf(number))))
                .toList();
    }

    /** The whole states are listed and weighed apart from the pieces, which is what the groups are made from. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"exchange | 2 | 1,-2 | 2,-1", "exchange | 1 | 2,3,-1 | 1,-1,1", "boundary | 2 | -2,1 | 1,2"})
    void theGroupsOfEachStepPartitionBothSidesAndBalance(String key, int columns, String sigma, String mu) {
        Boundary boundary = Fixtures.boundary(columns, sigma, mu);
        List<ProofStep> steps = proof(Fixtures.statement(key), boundary);
        Calculator calculator = Fixtures.generic(boundary.n());
        ParameterValues<Scalar> point = calculator.parameters().in(ScalarField.EXACT);
        Carrying carrying = new Carrying(steps, calculator, sums);
        for (int k = 1; k < steps.size() - 1; k++) {
            int step = k;
            BiFunction<Integer, List<Carrying.Whole>, Scalar> total = (at, states) -> states.stream()
                    .map(state -> carrying.summand(at, state))
                    .map(each ->
                            ScalarField.EXACT.multiply(point.value(each.term().coefficient()), each.weight(point)))
                    .reduce(Rational.ZERO, ScalarField.EXACT::add);
            Set<Carrying.Move> moves = new HashSet<>();
            all(carrying, k - 1).forEach(state -> moves.add(carrying.move(step, state, true)));
            all(carrying, k).forEach(state -> moves.add(carrying.move(step, state, false)));
            assertThat(moves.stream().flatMap(move -> move.before().stream()))
                    .containsExactlyInAnyOrderElementsOf(all(carrying, k - 1));
            assertThat(moves.stream().flatMap(move -> move.after().stream()))
                    .containsExactlyInAnyOrderElementsOf(all(carrying, k));
            for (Carrying.Move move : moves) {
                assertThat(total.apply(k, move.after()))
                        .isEqualTo(ScalarField.EXACT.multiply(
                                point.value(steps.get(k).factor()), total.apply(k - 1, move.before())));
                assertThat(Comparison.of(move.group().equation(), calculator, sums)
                                .verdict())
                        .isEqualTo(Verdict.EXACT);
            }
        }
    }

    @Test
    void aPickIsCarriedOnAndBackThroughItsOwnGroups() {
        List<ProofStep> steps = proof(PaperStatements.EXCHANGE, Fixtures.boundary(2, "1,2", "1,-1"));
        Carrying carrying = new Carrying(steps, Fixtures.standard(2), sums);
        Carrying.Pick pick = new Carrying.Pick(6, BigInteger.valueOf(9));
        assertThat(carrying.pick(6, carrying.at(6, List.of(pick)).now().orElseThrow()))
                .isEqualTo(pick);
        for (int k = 1; k < steps.size() - 1; k++) {
            Carrying.Position position = carrying.at(k, List.of(pick));
            assertThat(position.from())
                    .isEqualTo(carrying.at(k - 1, List.of(pick)).now());
            assertThat(position.move().orElseThrow().after())
                    .contains(position.now().orElseThrow());
        }
        assertThat(carrying.at(3, List.of(new Carrying.Pick(3, BigInteger.valueOf(9999)))))
                .isEqualTo(carrying.at(3, List.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "exchange, DELTA_MORE_ZERO",
        "exchange, CAP_POSITIVE_STAYS",
        "exchange, GAMMA_GAMMA_JIIJ",
        "boundary, GAMMA_SAME_POSITIVE",
        "boundary, C1_BOTTOM"
    })
    void aStepThatFailsHasAGroupThatFailsWithTheChangedCellInIt(String key, Cell cell) {
        List<ProofStep> steps = proof(Fixtures.statement(key), Fixtures.boundary(2, "1,2", "2,-1"));
        Calculator broken = new Calculator(Parameters.standard(2).with(WeightTables.PAPER.doubling(cell)), 20, false);
        Predicate<Equation> fails =
                equation -> Comparison.of(equation, broken, sums).verdict() == Verdict.FAILS;
        int step = IntStream.range(1, steps.size())
                .filter(k -> fails.test(steps.get(k).equation()))
                .findFirst()
                .orElseThrow();
        Carrying carrying = new Carrying(steps, broken, sums);
        Carrying.Pick pick =
                carrying.find(step, group -> fails.test(group.equation())).orElseThrow();
        Group group = carrying.at(step, List.of(pick)).move().orElseThrow().group();
        assertThat(fails.test(group.equation())).isTrue();
        assertThat(group.summands())
                .anyMatch(each -> each.factors().keySet().stream().anyMatch(weight -> weight.cell() == cell));
    }
}
