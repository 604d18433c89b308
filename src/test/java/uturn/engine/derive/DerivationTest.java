package uturn.engine.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.engine.states.Enumerator;
import uturn.engine.states.StateGraph;
import uturn.figure.Figure;
import uturn.figure.chart.ShortFormPicture;
import uturn.identity.check.Checker;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Claim;
import uturn.identity.law.Case;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.model.state.State;
import uturn.model.weight.Cell;
import uturn.model.weight.WeightTables;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.work.Refusal;

class DerivationTest {
    @Test
    void everyStepOfEveryWordIsTheSumOverStates() {
        Random random = new Random(6);
        int steps = 0;
        for (int k = 0; k < 25; k++) {
            Boundary boundary = Fixtures.randomBoundary(random, 4, 3);
            Calculator calculator =
                    k % 4 == 0 && boundary.n() < 4 ? Fixtures.complex(boundary.n()) : Fixtures.generic(boundary.n());
            List<List<Integer>> words = new Derivation(boundary, List.of()).words(30);
            for (List<Integer> word : Stream.of(words.get(0), words.get(words.size() - 1))
                    .distinct()
                    .toList()) {
                Derivation derivation = new Derivation(boundary, word);
                assertThat(derivation.word()).isEqualTo(word);
                assertThat(new StateGraph(derivation.start()).count()).isOne();
                assertThat(derivation.route()).last().isEqualTo(boundary.sigma());
                assertThat(derivation.work(calculator, word.size()))
                        .map(Derivation.Worked::f)
                        .containsExactlyElementsOf(derivation.route().stream()
                                .map(sigma -> calculator.value(new StateGraph(boundary.withSigma(sigma))::sum))
                                .toList());
                steps += word.size();
            }
        }
        assertThat(steps).isGreaterThan(100);
    }

    @Test
    void theLongestElementOfB3Has42ReducedWords() {
        assertThat(new Derivation(Fixtures.boundary(3, "1,2,3", "3,2,1"), List.of()).words(100))
                .doesNotHaveDuplicates()
                .hasSize(42);
    }

    @Test
    void namesTheFactorThatVanishesAndStepsAsideForOtherWeights() {
        Derivation derivation = new Derivation(Fixtures.boundary(2, "2,1", "-2,-1"), List.of());
        assertThatThrownBy(() -> derivation.work(Fixtures.calculator(2, "4", "1/2", "4", "3/2", "1/5", "1/5"), 1))
                .hasMessageContaining("x₂ − x₁ = 0");
        Calculator changed =
                new Calculator(Parameters.standard(2).with(WeightTables.PAPER.doubling(Cell.CAP_EMPTY)), 30, false);
        assertThatThrownBy(() -> derivation.work(changed, 1)).hasMessageContaining("theorems");
    }

    /** The short form is read as a claim, so that its word and its product are checked against the sum over states. */
    @Test
    void theShortFormIsF() {
        Random random = new Random(7);
        for (int k = 0; k < 20; k++) {
            Boundary boundary = Fixtures.randomBoundary(random, 3, 4);
            ShortForm form = ShortForm.of(boundary, Parameters.standard(boundary.n()));
            String text = "F = "
                    + form.word().stream().map(step -> step.operatorTex() + "(").collect(Collectors.joining())
                    + Notation.SAGE.print(form.constant().times(Expr.product(form.pairs())))
                    + ")".repeat(form.letters());
            assertThat(new Checker(Fixtures.generic(boundary.n()), false)
                            .check(new Claim("", text).statement(), new Case(boundary, Case.Index.NONE, List.of()))
                            .verdict())
                    .as(text)
                    .isEqualTo(Verdict.EXACT);
        }
    }

    @Test
    void theShortFormStaysShortAtAnySize() {
        ShortForm form = ShortForm.of(
                Fixtures.boundary(1, "1", "1")
                        .resize(300, 400)
                        .withSigma(SignedPermutation.identity(300).negate(1).negate(2)),
                Parameters.standard(300));
        Figure figure = ShortFormPicture.of(form);
        assertThat(form.isWhole()).isFalse();
        assertThat(Math.max(figure.width(), figure.height())).isLessThan(900);
    }

    @Test
    void theTableAgreesWithEnumeration() {
        Boundary boundary = Fixtures.boundary(2, "1,2,3", "2,-1,2");
        Calculator calculator = Fixtures.generic(3);
        assertThat(SigmaTable.of(boundary, calculator).entries()).hasSize(48).allSatisfy(entry -> {
            List<State> states = new ArrayList<>();
            Enumerator.forEach(boundary.withSigma(entry.sigma()), states::add);
            assertThat(entry.states()).isEqualTo(states.size());
            assertThat(entry.f())
                    .isEqualTo(calculator.value(point -> Enumerator.sum(boundary.withSigma(entry.sigma()), point)));
        });
    }

    @Test
    void aTableThatWouldTakeMinutesIsRefused() {
        Boundary boundary = Fixtures.boundary(300, "1,2,3,4,5", "100,-300,200,50,-20");
        assertThatThrownBy(() -> SigmaTable.of(boundary, Fixtures.generic(5)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("3,840 σ", "smaller n or L");
    }
}
