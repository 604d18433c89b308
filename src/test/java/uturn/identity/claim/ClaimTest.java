package uturn.identity.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.figure.Typeset;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Scalar;
import uturn.number.syntax.TextError;

class ClaimTest {
    private static Tally sweep(String text, int n, int columns) {
        return sweep(text, Fixtures.generic(n), Fixtures.boundary(1, "1", "1").resize(n, columns));
    }

    private static Tally sweep(String text, Calculator calculator, Boundary size) {
        return new Checker(calculator, false).sweep(new Claim("", text).statement(), size, index -> true);
    }

    @ParameterizedTest
    @CsvSource({"0, EXACT", "1, EXACT", "2, EXACT", "3, EXACT", "4, EXACT", "5, FAILS"})
    void theExamplesGiveTheirVerdicts(int example, Verdict verdict) {
        String text = Claim.EXAMPLES.get(example).text();
        for (Tally tally : List.of(
                sweep(text, 2, 3),
                sweep(text, 3, 2),
                sweep(text, Fixtures.complex(2), Fixtures.boundary(2, "1,2", "1,1")))) {
            assertThat(tally.verdict()).isEqualTo(verdict);
            assertThat(tally.nonTrivial()).isPositive();
        }
        assertThat(Claim.EXAMPLES.get(example).isConjecture()).isEqualTo(example >= 2 && example <= 4);
    }

    @Test
    void aCopyHasTheSameCasesAndSidesAsItsStatement() {
        Random random = new Random(1);
        int compared = 0;
        for (Statement statement : PaperStatements.ALL.stream()
                .filter(each -> each.law().asClaim().isPresent())
                .toList()) {
            Law copy = Claim.copyOf(statement).orElseThrow().statement().law();
            assertThat(sweep(copy.asClaim().orElseThrow(), 3, 1).cases())
                    .as(statement.title())
                    .isEqualTo(new Checker(Fixtures.generic(3), false)
                            .sweep(statement, Fixtures.boundary(1, "1,2,3", "1,1,1"), index -> true)
                            .cases());
            for (int k = 0; k < 12; k++) {
                Boundary drawn = Fixtures.randomBoundary(random, 3, 3);
                Boundary wish = statement.law().isLocal() ? drawn.resize(2, 1) : drawn;
                for (Case.Index index : statement.law().indices(wish)) {
                    Case at = new Case(
                            statement
                                    .law()
                                    .nearestMeeting(new Case(wish, index, List.of()))
                                    .orElse(wish),
                            index,
                            List.of());
                    Case typed = new Case(
                            at.boundary(),
                            copy.indices(at.boundary()).contains(index) ? index : Case.Index.NONE,
                            List.of());
                    assertThat(copy.unmet(typed)).isEmpty();
                    assertThat(sides(copy, typed)).as("%s at %s", statement, at).isEqualTo(sides(statement.law(), at));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(80);
    }

    /** Each is true by the definitions alone. With 1 added to one side it must fail, so none is empty. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "f[σ s₁, s₁ x] = f[sigma = (sigma_2, sigma(1), σ₃), x = (x_2, x1, x_{3})]",
                "f[s_n x] = f[x = (x_1, x_2, 1/x₃)]",
                "f[s_n mu] = f[mu = (μ₁, mu_2, −mu_3)]",
                "f[s_1 s_2 x] = f[x = (x_3, x_1, x_2)]",
                "let g = f[s_1 x]; g[s_2 x] = f[s_1 s_2 x]",
                "for w in S_n; f[w^-1 w x] = f",
                "if sigma = (1, -2, 3); f[s_1 sigma] = f[sigma = (2, -1, 3)]",
                "if sigma = id; f[s_n sigma] = f[sigma s_n]",
                "f[x = (q x_1 / r^2, x_2, x_3)] = f",
                "F[x = (2 x_1 - x_1, x_2, x_3)] = F",
                "f^2 / f[s_1 x] = f (f / f[s_1 x])",
                "(f + 1) (f - 1) = f² − 1",
                "T_1^-1(T_1(x_1 f)) = x_1 f",
                "T_1(1) = q",
                "T_n^2(x_n) = (t/q - 1) T_n(x_n) + (t/q) x_n",
                "for j in i..n; for i in 2..n; [j < n] x_(j+1) + 1 = sum(k in j+1..n: [k = j+1] x_k) + [1 < i ≤ j and not j > n]",
                "sum(w in B_n: q^len(w)) = prod(j in 1..n: (1 - q^(2 j)) / (1 - q))",
                "φ(1/(r x₁)) = (1 - 1/(q x_1^2)) / ((1 - ν t/(√q x_1)) (1 + 1/(nu r x_1)))",
                "1½ × 2.5 E-1 f = \\frac{3}{8} · Rational(2, 2) f ** 1",
                "(1/2 + i/3) f = (3 + 2 I) f / 6",
                "for i in 1..2; I^2 i f = -i f",
                "f[L = L + 1, mu = (L + 1, 1, 1)] = f[mu = (2, 1, 1), L = 2]",
                "f[sigma = 1, mu = -1, x = x_2] = t phi(1/(r x_2)) ((s - x_2)/(s (1 - s x_2))) (-s x_2/(1 - s x_2)) (1 - s^-2)",
                "# A comment\nq f # another\n  + f = (q\n + 1) f\n"
            })
    void theLanguageMeansWhatItSays(String text) {
        assertThat(sweep(text, 3, 1).verdict().holds())
                .as("%s", sweep(text, 3, 1))
                .isTrue();

        String falsified = text.stripTrailing() + " + 1";

        assertThat(sweep(falsified, 3, 1).verdict()).isEqualTo(Verdict.FAILS);
        new ClaimLaw(text)
                .tex()
                .forEach(line -> assertThat(Typeset.of(line).width()).isPositive());
    }

    @Test
    void aConstantSuchAsPiIsCheckedToTheDigits() {
        assertThat(sweep("exp(i pi/5)^5 f = -f", 1, 2).verdict()).isEqualTo(Verdict.APPROXIMATE);
        assertThat(sweep("pi f = 3.14159265358979323846264338327950288 f", 1, 2).verdict())
                .isEqualTo(Verdict.FAILS);
    }

    @Test
    void equalXAndChangedWeightsGetTheirOwnVerdicts() {
        String theorem = Claim.EXAMPLES.get(0).text();
        Boundary size = Fixtures.boundary(2, "1,2", "1,1");
        assertThat(sweep(theorem, Fixtures.calculator(2, "4", "1/2", "4", "3/2", "1/5", "1/5"), size)
                        .sentence(5))
                .isEqualTo("Undefined here: x₂ − x₁ = 0.");
        Calculator changed = new Calculator(
                Parameters.standard(2).with(WeightTables.PAPER.doubling(Cell.GAMMA_SAME_POSITIVE)), 30, false);
        assertThat(sweep(theorem, changed, size).verdict()).isEqualTo(Verdict.FAILS);
        assertThat(sweep("f[x = (1/s, x_2)] = f", Fixtures.standard(2), size).sentence(5))
                .startsWith("Undefined here: 1 − s·");
        assertThat(new Checker(Fixtures.standard(2), true)
                        .sweep(Claim.EXAMPLES.get(2).statement(), size, index -> true)
                        .verdict())
                .isEqualTo(Verdict.PROVED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f = g | g | no meaning",
                "f = sqr(2) f | sqr | spaces between",
                "f = x_3 f | 3 | out of range",
                "f[sigma s_0] = f | 0 | out of range",
                "f = x_i f | i | imaginary unit",
                "f[sigma = (1, 1)] = f | (1, 1) | not a signed permutation",
                "f[mu = (1, 3)] = f | f[mu = (1, 3)] | not a column",
                "f = f / (n - 2) | n - 2 | divides by zero",
                "f = f / (q - r^2) | q - r^2 | divides by zero",
                "f = s^(1/2) f | 1/2 | whole number",
                "f = q^x_1 f | x_1 | whole number",
                "f = q^(9^9) f | q^(9^9) | too large",
                "f = ((q^1000)^1000) f | (q^1000)^1000 | too large",
                "f = sum(a in 1..9999: sum(b in 1..9999: x_1)) |  | too large",
                "f = sum(w in B_9: f) | w in B_9 | too large",
                "let a = b; let b = a; f = a | a | through itself",
                "f = (q f | ( | never closed",
                "f = q/t s f | s | unclear",
                "f [s_1 x] = f | s_1 | no space",
                "f = f; f = f | f | last line",
                "f < f | f < f | one =",
                "let q = 2; f = f | q | already has a meaning",
                "if q > 1; f = f | q | whole number",
                "f = ?^2 f + ? ? f | ?^2 | ?",
                "f = sum(j in 1..n: ? f) | ? | equation itself",
                "f = System.exit(0) | . | not understood"
            })
    void aFaultGetsASentenceAndItsPlace(String text, String place, String cause) {
        ClaimLaw law = new ClaimLaw(text);
        assertThatThrownBy(() ->
                        law.requireExpandable(new Case(Fixtures.boundary(2, "1,2", "1,2"), Case.Index.NONE, List.of())))
                .isInstanceOfSatisfying(
                        TextError.class,
                        error -> assertThat(error.span().in(text)).startsWith(place == null ? "" : place))
                .hasMessageStartingWith("Line 1, column ")
                .hasMessageContaining(cause);
    }

    @Test
    void worksUpToItsLimits() {
        assertThat(sweep("(1 + q ".repeat(100) + "f" + ")".repeat(100) + " = q^100 f + (q^100 - 1)/(q - 1)", 1, 1)
                        .verdict())
                .isEqualTo(Verdict.EXACT);
        assertThat(sweep("f+".repeat(9_990) + "f = 9991 f", 1, 1).verdict()).isEqualTo(Verdict.EXACT);
        Case five = new Case(Fixtures.boundary(1, "1,2,3,4,5", "1,-1,1,1,-1"), Case.Index.NONE, List.of());
        assertThat(new ClaimLaw(Claim.EXAMPLES.get(4).text().replace("for i in 1..n\n", "let i = n\n"))
                        .equation(five)
                        .terms())
                .hasSize(2 * 3840);
        assertThatThrownBy(() -> sweep("(".repeat(300) + "f" + ")".repeat(300) + " = f", 1, 1))
                .hasMessageContaining("nested");
        assertThatThrownBy(() -> sweep("f+".repeat(10_000) + "f = f", 1, 1)).hasMessageContaining("20,000 characters");
    }

    @Test
    void mangledClaimsGiveAVerdictOrAMessage() {
        Random random = new Random(5);
        List<String> seeds = Stream.concat(
                        Claim.EXAMPLES.stream().map(Claim::text),
                        PaperStatements.ALL.stream().flatMap(each -> each.law().asClaim().stream()))
                .toList();
        List<String> junk = List.of(
                "?", "f", " F ", "[", "]", "T_1", "_", "sigma", " mu ", " x ", "w", "^", "₁", "⁻¹", "=", ";", "0",
                " and ", "\\", "𝜎", "phi(", ")");
        int verdicts = 0;
        for (int k = 0; k < 2500; k++) {
            StringBuilder text = new StringBuilder(
                    k % 3 == 0 ? seeds.get(k % seeds.size()) : Fixtures.mangle(seeds.get(k % seeds.size()), random));
            if (k % 3 != 1) {
                text.insert(random.nextInt(text.length()), junk.get(random.nextInt(junk.size())));
            }
            Statement statement = new Claim("", text.toString()).statement();
            try {
                ((ClaimLaw) statement.law()).tex().forEach(Typeset::of);
                Optional<Case> at = statement.nearest(Fixtures.boundary(1, "1,2", "1,-1"), Case.Index.NONE, List.of());
                verdicts += at.map(each -> new Checker(Fixtures.generic(2), false).check(statement, each))
                                .isPresent()
                        ? 1
                        : 0;
            } catch (TextError error) {
                assertThat(error.getMessage()).as("%s", text).matches("(?s)Line \\d+, column \\d+: .*[.]");
                assertThat(error.span().end()).isBetween(error.span().start(), text.length());
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(verdicts).isBetween(100, 2000);
    }

    @Test
    void completionStopsAtAWholeNameAndInComments() {
        assertThat(Vocabulary.completions(Vocabulary.started("f = tw"), "let twist = 1"))
                .containsExactly("twist");
        assertThat(Vocabulary.completions(Vocabulary.started("f = f["), "")).contains("f[s_i x]");
        assertThat(Stream.of("f = nu", "# si", "f = x_si")
                        .map(text -> Vocabulary.completions(Vocabulary.started(text), "")))
                .allMatch(List::isEmpty);
    }

    private static List<Scalar> sides(Law law, Case at) {
        Comparison.Sides sides = Comparison.of(
                        law.equation(at), Fixtures.generic(at.boundary().n()), new StateSums())
                .sides()
                .orElseThrow();
        return List.of(sides.left().number(), sides.right().number());
    }
}
