package uturn.identity.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.claim.Claim;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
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
import uturn.number.expression.Expr;

class ExplanationTest {
    private static final Boundary OPENING = Fixtures.boundary(4, "1,2,3", "4,-2,-4");

    private static Explanation explain(Equation equation, Calculator calculator) {
        return Explanation.of(equation, calculator.parameters(), new StateSums());
    }

    private static Equation equation(Statement statement, Boundary boundary, int i) {
        return statement
                .law()
                .equation(
                        statement.nearest(boundary, Case.Index.of(i), List.of()).orElseThrow());
    }

    /** The counts are from a separate implementation, which groups by the rows that each theorem is about. */
    @ParameterizedTest
    @CsvSource({"exchange, 1, 1541, 18, 336", "exchange, 2, 1720, 114, 120", "boundary, 3, 3112, 549, 11"})
    void theRecursionsFallIntoTheKnownGroupsOrFinerOnes(String key, int i, int states, int groups, int largest) {
        List<Group> found = explain(equation(Fixtures.statement(key), OPENING, i), Fixtures.standard(3))
                .groups();
        assertThat(found.stream().mapToInt(Group::size).sum()).isEqualTo(states);
        assertThat(found)
                .hasSizeGreaterThanOrEqualTo(groups)
                .allMatch(Group::balances)
                .map(Group::size)
                .isSorted()
                .allMatch(size -> size <= largest);
    }

    @Test
    void anExchangeAtTheTopIsExplainedByShape() {
        Explanation found = explain(
                equation(Claim.EXAMPLES.get(3).statement(), Fixtures.boundary(3, "1,2", "1,3"), 1),
                Fixtures.standard(2));
        assertThat(found.grouping().orElseThrow().merged()).containsExactlyInAnyOrder(1, 2);
        assertThat(found.groups()).allMatch(group -> group.balances() && group.size() <= 4);
    }

    /** Each group is summed exactly, which the search never does, and its formulas are evaluated. */
    @Test
    void theGroupsAddUpToBothSidesAndTheirFormulasAreTheirWeights() {
        Random random = new Random(1);
        List<Statement> statements = Stream.concat(
                        Stream.of(
                                PaperStatements.EXCHANGE,
                                PaperStatements.BOUNDARY,
                                PaperStatements.NOUMI,
                                PaperStatements.QUADRATIC,
                                PaperStatements.CLOSED_FORM),
                        Stream.of(
                                        Claim.EXAMPLES.get(2),
                                        Claim.EXAMPLES.get(3),
                                        Claim.EXAMPLES.get(5),
                                        new Claim("", "with t = q; F[s_n x] = f + 1"),
                                        new Claim("", "f[sigma = 1, mu = 1, x = q x_1] = f"))
                                .map(Claim::statement))
                .toList();
        Set<Boolean> seen = new HashSet<>();
        for (int round = 0; round < 70; round++) {
            Statement statement = statements.get(round % statements.size());
            Boundary boundary = Fixtures.randomBoundary(random, 2, 2);
            Optional<Case> at = statement
                    .nearest(boundary, Case.Index.NONE, List.of())
                    .filter(each -> statement.law().unmet(each).isEmpty());
            if (at.isEmpty()) {
                continue;
            }
            Parameters parameters = Fixtures.generic(boundary.n()).parameters();
            Calculator calculator = new Calculator(
                    round % 3 > 0
                            ? parameters
                            : parameters.with(WeightTables.PAPER.doubling(
                                    List.of(Cell.values()).get(random.nextInt(23)))),
                    20,
                    false);
            Equation equation = statement.law().equation(at.get());
            Comparison.Sides whole =
                    Comparison.of(equation, calculator, new StateSums()).sides().orElseThrow();
            ParameterValues<Scalar> point =
                    calculator.tied(equation.ties()).parameters().in(ScalarField.EXACT);

            Scalar left = Rational.ZERO;
            Scalar right = Rational.ZERO;
            List<Group> groups = explain(equation, calculator).groups();
            for (Group group : groups) {
                Comparison.Sides sides = Comparison.of(group.equation(), calculator, new StateSums())
                        .sides()
                        .orElseThrow();
                assertThat(group.balances())
                        .as("%s at %s", statement, at)
                        .isEqualTo(sides.difference().vanishes());
                seen.add(group.balances());
                left = ScalarField.EXACT.add(left, sides.left().number());
                right = ScalarField.EXACT.add(right, sides.right().number());
                Weighing weighing = new Weighing(equation, group.summands(), calculator);
                Expr byHand = Expr.sum(group.left().stream()
                        .map(each -> weighing.formula(each).times(each.term().coefficient()))
                        .toList());
                assertThat(point.value(byHand.times(weighing.shared())))
                        .isEqualTo(sides.left().number());
            }
            assertThat(groups).map(Group::balances).isSorted();
            assertThat(List.of(left, right))
                    .containsExactly(whole.left().number(), whole.right().number());
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void aBrokenWeightIsInEveryGroupThatFails() {
        Cell cell = Cell.DELTA_MORE_ZERO;
        Calculator broken = new Calculator(Parameters.standard(3).with(WeightTables.PAPER.doubling(cell)), 20, false);
        List<Group> groups =
                explain(equation(PaperStatements.EXCHANGE, OPENING, 2), broken).groups();
        assertThat(groups)
                .anyMatch(Group::balances)
                .filteredOn(group -> !group.balances())
                .isNotEmpty()
                .allMatch(group -> group.summands().stream()
                        .anyMatch(each -> each.factors().keySet().stream().anyMatch(weight -> weight.cell() == cell)));
    }

    @Test
    void theSmallestCaseOfTheorem32HasThreeStates() {
        Case at = SmallestCase.of(PaperStatements.EXCHANGE, OPENING, Case.Index.of(2))
                .orElseThrow();
        assertThat(at.boundary()).isEqualTo(Fixtures.boundary(1, "1,2", "-1,-1"));
        assertThat(Summand.count(PaperStatements.EXCHANGE.law().equation(at), new StateSums()))
                .isEqualTo(3);
    }

    @Test
    void tooManyStatesAreRefused() {
        assertThatThrownBy(() -> explain(
                        equation(PaperStatements.EXCHANGE, Fixtures.boundary(30, "1,2,3", "30,-20,10"), 1),
                        Fixtures.standard(3)))
                .isInstanceOf(Summand.TooMany.class)
                .hasMessageContaining("100,000");
    }
}
