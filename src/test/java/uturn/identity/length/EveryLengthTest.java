package uturn.identity.length;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.identity.check.Checker;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Claim;
import uturn.identity.paper.PaperStatements;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.WeightTables;
import uturn.number.syntax.TextError;

class EveryLengthTest {
    private static final int LONGEST_SWEPT = 3;

    private static final List<String> TRUE = Stream.concat(
                    Stream.of(0, 1, 2, 3, 4, 8).map(k -> Claim.EXAMPLES.get(k).text()),
                    Stream.of(
                            PaperStatements.CLOSED_FORM.law().asClaim().orElseThrow(),
                            "for i in 1..n; if len(sigma s_i) > len(sigma); F[sigma s_i] = T_i(F)",
                            "with t = 0; if sigma = id and mu_1 < 0; f = 0",
                            "if L >= 2 and all(k in 1..n: abs(mu_k) < L) and all(j in 1..n: sigma_j > 0); f = prod(j in 1..n: (s - x_j) / (s (1 - s x_j))) f[L = L - 1]",
                            "if sigma_n > 0 and all(k in 1..n: mu_k < 0) and all(k in 1..n: sigma_k > 0); F[nu = 1, t = 1] [L > 0] = F[t = 1, nu = 1]"))
            .toList();

    /** Each is 1 on some lattices and not on others. */
    private static final List<String> FACTORS = List.of(
            "1",
            "1",
            "q^(L - 1)",
            "(1 + (q^L - q) (q^L - q^2))",
            "(1 + [L > 2])",
            "s^(abs(mu_1) - 1)",
            "(1 + [mu_1 = -mu_n] [n > 1])",
            "(1 + [abs(mu_n) = L - 2])",
            "(1 + [sigma_1 < 0] (t^(abs(mu_1) - abs(mu_n)) - 1))",
            "(2 - 0^(L - 1))",
            "(1 + [mu_1 > 1] [mu_n < -1] [L > abs(mu_1)])");

    private static Tally everyLength(String text, Calculator calculator) {
        return EveryLength.check(new Claim("", text).statement(), Optional.empty(), index -> true, calculator);
    }

    @Test
    void itAgreesWithCheckingAllBoundariesOnTrueAndMutatedClaims() {
        Random random = new Random(1);
        Set<Integer> lengths = new HashSet<>();
        for (int round = 0; round < 66; round++) {
            String truth = TRUE.get(round % TRUE.size());
            String text = truth + (round < TRUE.size() ? "" : " * " + FACTORS.get(random.nextInt(FACTORS.size())));
            int n = 1 + Math.min(1, random.nextInt(3));
            Parameters parameters = Fixtures.generic(n).parameters();
            Calculator calculator = new Calculator(
                    round % 4 < 3
                            ? parameters
                            : parameters.with(WeightTables.PAPER.doubling(
                                    List.of(Cell.values()).get(random.nextInt(23)))),
                    20,
                    false);
            int least = IntStream.rangeClosed(1, LONGEST_SWEPT)
                    .filter(columns -> new Checker(calculator, false)
                                    .sweep(
                                            new Claim("", text).statement(),
                                            Fixtures.boundary(1, "1", "1").resize(n, columns),
                                            index -> true)
                                    .failures()
                            > 0)
                    .findFirst()
                    .orElse(LONGEST_SWEPT + 1);
            Tally found = everyLength(text, calculator);
            assertThat(found.first()
                            .map(failure -> Math.min(
                                    LONGEST_SWEPT + 1, failure.at().boundary().columns()))
                            .orElse(LONGEST_SWEPT + 1))
                    .as("n = %d, %s: %s", n, calculator.weights().changed(), text)
                    .isEqualTo(least);
            assertThat(found.verdict()).as(text).isIn(Verdict.EVERY_LENGTH, Verdict.FAILS, Verdict.NOT_APPLICABLE);
            lengths.add(least);
        }
        assertThat(lengths).containsExactlyInAnyOrder(1, 2, 3, 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f prod(j in 1..6: q^L - q^j) = 0 | 7",
                "prod(j in 1..20: s^abs(mu_2) - s^j) f[s_1 mu] = 0 | 21",
                "if mu_1 > 0 and mu_2 > mu_1; (q^(mu_2 - mu_1) - q) (q^mu_1 - q) (q^(L - mu_2) - 1) = 0 | 5",
                "if L > 9; f = f[L = L + 1] | 10"
            })
    void aCounterexampleHasTheLeastL(String text, int columns) {
        Tally found = everyLength(text, Fixtures.generic(2));
        Tally.Failure failure = found.first().orElseThrow();
        assertThat(failure.at().boundary().columns()).isEqualTo(columns);
        assertThat(new Checker(Fixtures.generic(2), false)
                        .check(failure.statement(), failure.at())
                        .verdict())
                .isEqualTo(Verdict.FAILS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "q f = L f | column 7 | not as factors",
                "f = f f | column 5 | not linear",
                "f = f/(1 - q^L) | column 8 | divides by a sum",
                "f = q^(L L) f | column 8 | must be linear",
                "f = f[L = 2 L] | column 5 | not multiplied",
                "f = f[x = (q^L, 1)] | column 5 | A parameter of this lattice",
                "for j in 1..L; f = f | column 5 | A bound depends",
                "if 2 abs(mu_1) < L; f = f | column 4 | more than the signs",
                "if L < 100; f = f | column 4 | more than 12 away",
                "f = sum(m in Mu: f[mu = m]) | column 9 | number of terms",
                "f = lim(s -> 0: f) | column 5 | a limit",
                "with t = q^L; f = f | column 6 | depends on L"
            })
    void aClaimOfAnotherFormIsToldWhichPartIsInTheWay(String text, String place, String reason) {
        assertThatThrownBy(() -> everyLength(text, Fixtures.standard(2)))
                .isInstanceOf(TextError.class)
                .hasMessageContainingAll(place, "in the way", reason);
    }

    @Test
    void whatTestsNothingOrHasNoValueIsNotGreen() {
        Calculator calculator = Fixtures.standard(2);
        assertThat(everyLength("with t = 0; if sigma = id and mu_1 < 0; f = 0", calculator)
                        .outcome()
                        .isGood())
                .isFalse();
        assertThat(everyLength("if mu_1 > L; f = 0", calculator).verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
        assertThat(everyLength("with x_1 = 1/s; f = f", calculator).verdict()).isEqualTo(Verdict.UNDEFINED);
        assertThat(everyLength("with t = 1; (t - 1)^(3 - L) f = 0", calculator).verdict())
                .isEqualTo(Verdict.UNDEFINED);
    }

    @Test
    void valuesThatHideAFailureDoNotMakeItHold() {
        Tally found = everyLength("q^(L - 1) f = f", Fixtures.calculator(1, "1", "1/2", "4", "3/2", "1/4"));
        assertThat(found.verdict()).isEqualTo(Verdict.FAILS);
        assertThat(found.sentence(10)).contains("L = 2", "hide");
    }
}
