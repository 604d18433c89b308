package uturn.engine.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.engine.graph.Dice;
import uturn.engine.states.Enumerator;
import uturn.engine.states.StateGraph;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Calculator;
import uturn.model.state.State;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Rational;
import uturn.work.Refusal;

class SamplingTest {
    private static final int DRAWS = 20_000;

    /** In standard deviations above the mean of the chi-square law, with rare outcomes pooled. */
    private static <K> double surprise(Map<K, Double> chances, Supplier<K> draw) {
        Map<K, Long> seen =
                Stream.generate(draw).limit(DRAWS).collect(Collectors.groupingBy(k -> k, Collectors.counting()));
        assertThat(chances.keySet()).containsAll(seen.keySet());
        double statistic = 0;
        double[] pooled = {0, 0};
        int freedom = 0;
        for (Map.Entry<K, Double> chance : chances.entrySet()) {
            double expected = chance.getValue() * DRAWS;
            long observed = seen.getOrDefault(chance.getKey(), 0L);
            if (expected < 5) {
                pooled[0] += expected;
                pooled[1] += (double) observed;
            } else {
                statistic += Math.pow(observed - expected, 2) / expected;
                freedom++;
            }
        }
        statistic += pooled[0] == 0 ? 0 : Math.pow(pooled[1] - pooled[0], 2) / pooled[0];
        assertThat(freedom).isGreaterThan(15);
        return (statistic - freedom) / Math.sqrt(2.0 * freedom);
    }

    @Test
    void theFreeProcessFollowsF() {
        SignedPermutation sigma = SignedPermutation.of(2, -1);
        Distribution law = Distribution.of(sigma, 3, Fixtures.standard(2));
        Map<List<Integer>, Double> chances =
                new HashMap<>(Map.of(List.of(), law.escaped().estimate().real()));
        law.outcomes()
                .forEach(outcome ->
                        chances.put(outcome.mu(), outcome.f().estimate().real()));
        RandomGenerator random = Dice.seeded(3);
        Function<Calculator, Supplier<List<Integer>>> runs = calculator -> {
            FreeProcess process = new FreeProcess(sigma, 3, calculator);
            return () -> process.run(random).boundary().map(Boundary::mu).orElse(List.of());
        };
        assertThat(surprise(chances, runs.apply(Fixtures.standard(2)))).isLessThan(3);
        assertThat(surprise(chances, runs.apply(Fixtures.calculator(2, "121/100", "1/2", "4", "3/2", "0.28", "1/5"))))
                .isGreaterThan(5);
    }

    @Test
    void statesGivenMuFollowTheirWeights() {
        Boundary boundary = Fixtures.boundary(4, "1,2", "4,-2");
        Calculator calculator = Fixtures.standard(2);
        StateGraph graph = new StateGraph(boundary);
        double f = calculator.value(graph::sum).estimate().real();
        Map<State, Double> chances = new HashMap<>();
        Enumerator.forEach(
                boundary,
                state -> chances.put(
                        state,
                        calculator
                                        .value(p -> p.product(state.factors()))
                                        .estimate()
                                        .real()
                                / f));
        RandomGenerator random = Dice.seeded(5);
        Function<RandomGenerator, State> sampler = graph.sampler(calculator);
        assertThat(surprise(chances, () -> sampler.apply(random))).isLessThan(3);
    }

    @Test
    void theDistributionAndTheEscapeSumToOne() {
        for (Calculator calculator : List.of(Fixtures.standard(3), Fixtures.generic(3), Fixtures.complex(3))) {
            SignedPermutation sigma = SignedPermutation.of(2, -3, 1);
            Distribution law = Distribution.of(sigma, 2, calculator);
            assertThat(law.outcomes()).hasSize(64);
            assertThat(law.outcomes().stream()
                            .map(outcome -> outcome.f().number())
                            .reduce(law.escaped().number(), ScalarField.EXACT::add))
                    .isEqualTo(Rational.ONE);
            Distribution.Outcome one = law.outcomes().get(17);
            assertThat(one.f()).isEqualTo(calculator.value(new StateGraph(new Boundary(2, sigma, one.mu()))::sum));
        }
    }

    @Test
    void signedWeightsAreNeverSampled() {
        assertThatThrownBy(() -> new FreeProcess(SignedPermutation.identity(2), 3, Fixtures.generic(2)))
                .hasMessageContaining("not all weights are probabilities");
        assertThatThrownBy(() -> new StateGraph(Fixtures.boundary(2, "1", "2")).sampler(Fixtures.complex(1)))
                .isInstanceOf(Refusal.class);
    }
}
