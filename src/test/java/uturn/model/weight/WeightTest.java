package uturn.model.weight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.parameter.Probabilities;
import uturn.model.state.Vertex;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Pole;
import uturn.number.exact.Scalar;
import uturn.number.expression.Expr;
import uturn.work.Refusal;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.ParsedInputs;

class WeightTest {
    private static final int N = 3;
    private static final ScalarField F = ScalarField.EXACT;
    private static final ParameterValues<Scalar> POINT =
            Fixtures.generic(2).parameters().in(F);

    /** The colored weights of Borodin and Wheeler, as arXiv:2309.11865 restates them. Colors are 1 to N. */
    private static Scalar borodinWheeler(String q, String s, String x, List<Integer> below, int k, int l) {
        long all = below.size();
        long same = below.stream().filter(c -> c == l).count();
        String beyond = "*Q^" + below.stream().filter(c -> c > l).count();
        String numerator = l == 0
                ? (k == 0 ? "1-S*X*Q^" : "1-S^2*Q^") + all
                : (k == l ? "(S^2*Q^" + same + "-S*X)" : (k < l ? "-S*X" : "-S^2") + "*(1-Q^" + same + ")") + beyond;
        return Fixtures.exact(("(" + numerator + ")/(1-S*X)")
                .replace("Q", "(" + q + ")")
                .replace("S", "(" + s + ")")
                .replace("X", "(" + x + ")"));
    }

    private static void compare(Table table, IntUnaryOperator ours, String q, String s, String x) {
        for (ColorVector vector : ColorVector.upTo(3, N)) {
            if (vector.colors().stream().allMatch(c -> c > 0)) {
                ColorVector below = ColorVector.of(
                        vector.colors().stream().map(ours::applyAsInt).toList());
                for (int k = 0; k <= N; k++) {
                    for (int l : vector.outputs(k)) {
                        Weight weight = Weight.vertex(
                                table,
                                Spectral.of(1),
                                below,
                                k == 0 ? 0 : ours.applyAsInt(k),
                                l == 0 ? 0 : ours.applyAsInt(l));
                        assertThat(POINT.weight(weight))
                                .as("%s", weight)
                                .isEqualTo(borodinWheeler(q, s, x, vector.colors(), k, l));
                    }
                }
            }
        }
    }

    @Test
    void oneSignAtATimeGivesTheBorodinWheelerTable() {
        compare(Table.GAMMA, c -> c - N - 1, "4/9", "5/7", "3/13");
        compare(Table.DELTA, c -> N + 1 - c, "4/9", "5/7", "3/13");
        compare(Table.GAMMA, c -> N + 1 - c, "9/4", "7/5", "13/3");
    }

    @Test
    void outputsSumToOne() {
        for (ColorVector below : ColorVector.upTo(3, N)) {
            for (int j : Colors.all(N)) {
                for (Vertex input : List.of(
                        new Vertex(1, 1, below, j, j), new Vertex(2, 1, below, j, j), new Vertex(2, 0, below, j, j))) {
                    assertThat(input.alternatives().stream()
                                    .map(v -> POINT.weight(v.weight()))
                                    .reduce(F.zero(), F::add))
                            .isEqualTo(F.one());
                }
            }
        }
    }

    /** I = e₁ + e₃ + e₄ + e₋₄ + 2e₋₂. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "I[l] | 1 | 0 | 2",
                "I[<l] | 1 | 3 | 4",
                "I[<=l] | 2 | 3 | 6",
                "I[>l] | 4 | 3 | 0",
                "I[>=l] | 5 | 3 | 2",
                "I[1,n] | 3 | 3 | 3",
                "I[-n,-1] | 3 | 3 | 3"
            })
    void eachCountMeansWhatItSaysInEveryCell(String count, int atThree, int atZero, int atMinusTwo) {
        Map.of(3, atThree, 0, atZero, -2, atMinusTwo).forEach((l, expected) -> {
            for (int j : List.of(2, l, -1)) {
                Weight weight = Weight.vertex(Table.DELTA, Spectral.of(1), ColorVector.of(1, 3, 4, -4, -2, -2), j, l);
                assertThat(WeightTables.PAPER
                                .with(weight.cell(), FormulaReader.parse(count))
                                .formula(weight))
                        .isEqualTo(Expr.of(expected));
            }
        });
    }

    @Test
    void polesAndSignsComeFromTheFormulas() {
        Parameters standard = Parameters.standard(3);
        Function<String, Calculator> with = formula -> new Calculator(
                standard.with(WeightTables.PAPER.with(Cell.GAMMA_MORE_POSITIVE, FormulaReader.parse(formula))),
                10,
                false);
        assertThatThrownBy(() -> with.apply("1 / (t (1 - 5 x)^2)").requireFinite())
                .hasMessageContaining("1 − 5·x₂ = 0");
        // The paper's formula for this cell never asks about negative paths. At most two paths are below a Γ vertex.
        assertThat(Probabilities.firstOffender(with.apply("1 - I[l] I[-n,-1]"))).isEmpty();
        assertThat(Probabilities.firstOffender(with.apply("1/2 - I[l] I[-n,-1]"))
                        .orElseThrow()
                        .sentence())
                .contains("2 paths below", "−0.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"q^0.5 | 2/3", "q^(1/2) | 2/3", "q^(-3/2) | 27/8", "sqrt(q) | 2/3", "s^(1+1) | 25/49", "phi(0) | 1"
            })
    void aFormulaMeansWhatItSays(String formula, String value) {
        assertThat(POINT.value(FormulaReader.parse(formula))).isEqualTo(Fixtures.exact(value));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sqrt(x1/r) | only root",
                "exp(1/s) | rational function",
                "s^0.5 | not a whole number",
                "(s^2)^(1/2) | not a whole number",
                "s^t | cannot depend on t",
                "s^(9^9^9) | too large"
            })
    void aFormulaThatIsNoRationalFunctionIsRefused(String formula, String cause) {
        assertThatThrownBy(() -> POINT.value(FormulaReader.parse(formula)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void standardWeightsAreProbabilitiesUpToEightPaths() {
        assertThat(Probabilities.firstOffender(Fixtures.standard(8))).isEmpty();
        assertThat(Probabilities.firstOffender(Fixtures.standard(9))
                        .orElseThrow()
                        .value()
                        .re(3)
                        .negative())
                .isTrue();
        assertThat(Probabilities.firstOffender(Fixtures.complex(1))).isPresent();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 9, 40, 1000})
    void theOfferedParametersAreProbabilities(int n) {
        Inputs inputs = Inputs.of(Fixtures.boundary(2, "1", "1").resize(n, 2))
                .with("s", "7")
                .withProbabilities();
        assertThat(Probabilities.firstOffender(ParsedInputs.of(inputs).require().calculator()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 1 − s·x₂ = 0", "60/11, ν·t", "-5/22, x₂"})
    void aPoleNamesItsFactor(String x, String factor) {
        Calculator calculator = Fixtures.calculator(2, "121/100", "1/2", "4", "3/2", "1/4", x);
        assertThatThrownBy(() -> calculator.requireFinite(Spectral.upTo(2)))
                .isInstanceOf(Pole.class)
                .hasMessageContaining(factor);
    }

    @Test
    void lengthIsTheDistanceFromTheIdentity() {
        List<SignedPermutation> group = SignedPermutation.all(3);
        assertThat(group).hasSize(48).map(SignedPermutation::length).isSorted().endsWith(9);
        for (SignedPermutation sigma : group) {
            assertThat(sigma.wordTo(group.get(0))).hasSize(sigma.length());
            for (int i = 1; i <= 3; i++) {
                assertThat(sigma.times(i).length() - sigma.length()).isEqualTo(sigma.isAscent(i) ? 1 : -1);
            }
        }
    }

    @Test
    void theOfferedSigmaIsANearestOneWithASingleState() {
        Random random = new Random(2);
        for (int k = 0; k < 200; k++) {
            Boundary boundary = Fixtures.randomBoundary(random, 3, 2);
            int least = SignedPermutation.all(boundary.n()).stream()
                    .filter(sigma -> boundary.withSigma(sigma).hasSingleState())
                    .mapToInt(sigma -> boundary.sigma().wordTo(sigma).size())
                    .min()
                    .orElseThrow();
            assertThat(boundary.nearestSingleState().hasSingleState()).isTrue();
            assertThat(boundary.sigma().wordTo(boundary.nearestSingleState().sigma()))
                    .hasSize(least);
        }
    }
}
