package uturn.identity.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.engine.states.Enumerator;
import uturn.identity.check.Checker;
import uturn.identity.check.StateSums;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.model.state.Pins;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.number.expression.Notation;
import uturn.number.input.TypedNumber;
import uturn.number.syntax.TextError;

/** Each construct against a value that is worked out in another way. */
class LanguageTest {
    private static final Boundary BOUNDARY = Fixtures.boundary(2, "2,-1", "2,-1");
    private static final Calculator CALCULATOR = Fixtures.generic(2);
    private static final ScalarField EXACT = ScalarField.EXACT;

    private static Scalar value(String text, Claim... shared) {
        Law law = new Claim("", text).statement(List.of(), List.of(shared)).law();
        return new Checker(CALCULATOR, false)
                .compare(law, law.equation(new Case(BOUNDARY, Case.Index.NONE, List.of())))
                .sides()
                .orElseThrow()
                .left()
                .number();
    }

    /** By plain enumeration, with pairs of a parameter and its value. */
    private static Scalar f(Boundary boundary, String... changed) {
        Parameters parameters = CALCULATOR.parameters();
        for (int k = 0; k < changed.length; k += 2) {
            parameters = parameters.with(changed[k], TypedNumber.parse(changed[k + 1]));
        }
        return Enumerator.sum(boundary, Pins.NONE, parameters.in(EXACT));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "let u(z) = (1 - z)/(1 + z); u(u(3)) + u(2) | 8/3",
                "let g(a, b) = a - 2 b; g(g(1, 2), 5) | -13",
                "let S(z) = sum(j in 1..3: j z); sum(j in 1..2: S(j)) | 18",
                "let top(v) = v_1 + 10 v_2; top(mu) + top(-sigma) + top((j in 1..n: j^2)) | 41",
                "let v = (7, (j in 1..2: 0, j), mu); v_1 + v_5 + 100 v_6 + v_7 | 208",
                "let big(k) = k > 1; [big(2)] + 2 [all(k in 1..n: big(k))] | 1",
                "sum(w in B_2: w_1 w_2 len(w)) | 0",
                "sum(w in S_3: w_1^len(w)) | 44",
                "sum(m in Mu: m_1^2 [m_2 > 0]) | 20",
                "det(i in 1..4, j in 1..4: i^(j - 1)) | 12",
                "det(i in 1..5, j in 1..5: 1/(i + j - 1)) | 1/266716800000",
                "det(i in 1..2, j in 1..2: [i != j]) | -1",
                "det(i in 1..0, j in 1..0: 5) | 1",
                "lim(s -> 1: (1 - s^3)/(1 - s)) | 3",
                "lim(t -> infinity: (2 t^2 + 1)/(3 t^2 - t)) | 2/3",
                "lim(s -> 0: ((1 + s)^5 - 1 - 5 s - 10 s^2 - 10 s^3)/s^4) | 5",
                "lim(s -> 0: lim(t -> 0: (s + 2 t)/(s + t))) + 10 lim(t -> 0: lim(s -> 0: (s + 2 t)/(s + t))) | 21",
                "with x_2 = s; lim(x_1 -> s: (x_1 - s)/(x_1 - x_2)) | 1",
                "let H = t + s; H[t = s, s = 2 t] - 2 t - s | 0",
                "let H = q + sqrt(q); H[q = 9] + H[r = 2] | 18",
                "let G = t x_1; let H = G[t = 1]; H[x = (t, 1)]/t | 1",
                "y_1 + y_2 | 17/12",
                "with y = 2; y_1 y_2 | 4",
                "f[sigma = (j in 1..0: 1), mu = (j in 1..0: 1), x = (j in 1..0: 1)] | 1"
            })
    void anExpressionHasItsKnownValue(String text, String expected) {
        assertThat(value(text)).isEqualTo(Fixtures.exact(expected));
    }

    @Test
    void aParameterIsReplacedInOneTermAlone() {
        assertThat(value("f[t = 1, x_1 = s, q = 4] - f"))
                .isEqualTo(EXACT.subtract(f(BOUNDARY, "t", "1", "x1", "5/7", "q", "4"), f(BOUNDARY)));
        assertThat(value("let H = phi(x_1) T_2(F); H[t = 2, nu = 3, r = 5, s = 7]"))
                .isEqualTo(value("with t = 2, nu = 3, r = 5, s = 7; phi(x_1) T_2(F)"));
    }

    @Test
    void listsMakeOtherLattices() {
        assertThat(value("f[sigma = -sigma, mu = -mu]")).isEqualTo(f(Fixtures.boundary(2, "-2,1", "-2,1")));
        assertThat(value("f[sigma = (j in 1..n-1: j), mu = (j in 2..n: mu_j), x = (j in 2..n: x_j)]"))
                .isEqualTo(f(Fixtures.boundary(2, "1", "-1"), "x1", "17/5"));
    }

    @Test
    void aSumOverMuIsOneTermAndAddsUpItsLattices() {
        String text = "sum(m in Mu: q^m_1 f[mu = m, t = 2])";
        assertThat(new ClaimLaw(text)
                        .equation(new Case(BOUNDARY, Case.Index.NONE, List.of()))
                        .left())
                .hasSize(1);
        assertThat(value(text))
                .isEqualTo(Boundary.everyMu(2, 2)
                        .map(mu -> EXACT.multiply(
                                EXACT.power(Fixtures.exact("4/9"), mu.get(0)),
                                f(new Boundary(2, BOUNDARY.sigma(), mu), "t", "2")))
                        .reduce(Rational.ZERO, EXACT::add));
    }

    @Test
    void aDeterminantOfLatticesIsItsTwoProducts() {
        Function<String, Scalar> f = mu -> f(Fixtures.boundary(2, "2,-1", mu));
        assertThat(value("det(i in 1..2, j in 1..2: f[mu = (i, j)])"))
                .isEqualTo(EXACT.subtract(
                        EXACT.multiply(f.apply("1,1"), f.apply("2,2")),
                        EXACT.multiply(f.apply("1,2"), f.apply("2,1"))));
    }

    /** The residue is near the value just beside the pole, in exact arithmetic and in balls alike. */
    @Test
    void aLimitOfALatticeIsWhatItsValuesTendTo() {
        String text = "lim(x_1 -> 1/s: (1 - s x_1)^4 f)";
        Scalar near = EXACT.multiply(Fixtures.exact("(5/7*10^-30)^4"), f(BOUNDARY, "x1", "7/5+10^-30"));
        String digits = CALCULATOR.finish(near).re(20).toString();
        assertThat(CALCULATOR.finish(value(text)).re(20)).hasToString(digits);
        ClaimLaw law = new ClaimLaw(text);
        Equation equation = law.equation(new Case(BOUNDARY, Case.Index.NONE, List.of()));
        assertThat(new Checker(CALCULATOR.decimal(25), false)
                        .compare(law, equation)
                        .sides()
                        .orElseThrow()
                        .left()
                        .re(20))
                .hasToString(digits);
        assertThat(CALCULATOR
                        .parameters()
                        .in(EXACT)
                        .value(new Evaluation(equation, CALCULATOR.parameters(), new StateSums())
                                .formula(Set.of())
                                .expr()))
                .isEqualTo(value(text));
    }

    @Test
    void sharedDefinitionsServeEveryClaimUntilItHidesThem() {
        Claim shared = new Claim("", "# For all\nlet c = 3\nlet u(z) = c z");
        assertThat(value("u(2)", shared)).isEqualTo(Rational.of(6));
        assertThat(value("let u = 5; u + c", shared)).isEqualTo(Rational.of(8));
        assertThatThrownBy(() -> value("v", new Claim("", "let c = 3\nlet v = x_5")))
                .hasMessageStartingWith("In the shared definitions, line 2, column 11:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let u(z) = (s - z)/(1 - s z); u(u(x_1)) f = c x_1 f",
                "det(i in 1..2, j in 1..2: x_i - y_j) f = c (x_1 - x_2) (y_1 - y_2) f",
                "lim(t -> 1: f) = c f[t = 1]",
                "sum(m in Mu: f[mu = m]) = c sum(m in Mu: f[mu = -m])"
            })
    void eachConstructIsCheckedProvedAndSolvedFor(String text) {
        Boundary size = Fixtures.boundary(1, "1,2", "1,1");
        Calculator calculator = Fixtures.setup("mu", "1,1", "y", "2/3,5").calculator();
        for (boolean symbolic : List.of(false, true)) {
            Function<String, Tally> sweep = c -> new Checker(calculator, symbolic)
                    .sweep(new Claim("", text.replace(" c ", c)).statement(), size, index -> true);
            assertThat(sweep.apply(" ").outcome().isGood()).isTrue();
            assertThat(sweep.apply(" 2 ").verdict()).isEqualTo(Verdict.FAILS);
        }
        assertThat(Discovery.find(
                                new ClaimLaw(text.replace(" c ", " ? q ")),
                                new Case(size, Case.Index.NONE, List.of()),
                                calculator.parameters())
                        .orElseThrow()
                        .coefficients()
                        .get(0)
                        .print(Notation.SAGE))
                .isEqualTo("1/r^2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "let a(z) = b(z); let b(z) = a(z); a(1) | through itself",
                "let u(z) = z; u(1, 2) | takes 1 argument",
                "let u(z) = z; u + 1 | takes 1 argument",
                "let u(z, z) = z; 1 | defined twice",
                "let v = (1, 2); v_3 | this list has 2 entries",
                "let v = s_2 (1, 2); v_1 | unclear whether this negates",
                "f[x = 2 x] | Only a signed permutation",
                "f[n = 1] | What can be replaced",
                "f[q = s] | sign of √q",
                "f[x = (1, 2), x_1 = 3] | replaced twice",
                "det(i in 1..2, j in 1..3: 1) | must be square",
                "det(i in 1..13, j in 1..13: 1) | 12 rows",
                "infinity | what a limit goes to",
                "y_3 | out of range",
                "for m in Mu; f | about every μ already",
                "let v = (i in 1..200: (j in 1..200: 1)); v_1 | 10,000 entries",
                "let a(z) = z + z; let b(z) = a(a(a(z))); let c(z) = b(b(b(z))); let d(z) = c(c(c(z))); d(q) | too large"
            })
    void badTextGetsASentenceWithItsPlace(String text, String sentence) {
        assertThatThrownBy(() -> value(text))
                .isInstanceOf(TextError.class)
                .hasMessageStartingWith("Line 1, column")
                .hasMessageContaining(sentence);
    }
}
