package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.model.weight.Cell;
import uturn.model.weight.WeightTables;

/** Verdicts that were once wrong or misleading, and others of their kinds, through the whole program. */
class TrustedVerdictsTest {
    private static final String RECURSION = "f[sigma s_1] = ? f + ? f[s_1 x]";

    private static CommandRun claim(String options, String text, String... more) {
        return CommandRun.run(
                ("verify claim --json --digits 6 " + options).strip(),
                Stream.concat(Stream.of("--text", text), Stream.of(more)).toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"T_1(T_1(F)) - (q-1) T_1(F) - q F = 0", "(q+1)^2 - q^2 - 2q - 1 = 0"})
    void termsThatCancelOnOneSideAreTested(String text) {
        assertThat(claim("-L 1", text).err()).doesNotContain("nothing was tested");
        assertThat(claim("-L 1 --symbolic", text).err()).doesNotContain("nothing was tested");
        assertThat(claim("-L 1", "[n > 5] (" + text.replace(" = ", ") = ")).err())
                .contains("nothing was tested");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--t 0.\\overline{3} | f = f | 2 | A bar is read only over a color",
                "-L 1 | \\bar{q} = -q | 2 | A bar is read only over a color",
                "-L 1 | f + f[s_1 x][L=L+1] = f | 2 | would be a condition",
                "-L 1 | f + T_1(F)[sigma = sigma s_1] = f | 0 | is read as a condition",
                "-L 1 | F[s_n x] = F | 1 | square roots",
                "-L 1 --set E=2 --weight cap-empty=E(2E-1) | f = f | 2 | power of ten",
                "--mu 2,1 --weight gamma-same-positive=paper*(1-q^I[l])/(1-q^I[l]) | f = f | 0 | not the paper’s weights",
                "-L 1 --set f=2 --weight cap-empty=f | f = 2 | 1 | f is a lattice",
                "-L 2 | with q = 2; f[sigma s_1] = ? f + ? f[s_1 x] | 2 | q must be a square"
            })
    void whatHasTwoReadingsIsRefusedOrRemarkedOn(String options, String text, int status, String message) {
        CommandRun run = claim(options, text);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void aRelationFoundAtKeptValuesHoldsWithThemTied() {
        assertThat(field(claim("--q 1 --keep q", RECURSION), "/generic")).isEqualTo("true");
    }

    private static String field(CommandRun run, String pointer) {
        assertThat(run.out()).as(run.err()).isNotEmpty();
        return run.json().get(0).at(pointer).asText();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--symbolic | (1-1) f/(1-1) = 0 | undefined | null",
                "-L 1 | 0 (1/(q - r^2)) = 0 | undefined | null",
                "--symbolic | f[x=(1/s,x_2)] = f[x=(1/s,x_2)] | undefined | null",
                "-L 1 | f[x=(1/s,x_2)] - f[x=(1/s,x_2)] = 0 | undefined | null",
                "-L 1 | f[x=(1/s,x_2)]^0 = 1 | undefined | null",
                "--x 1/4 | (x_1 - x_2)/(x_1 - x_2) f = f | undefined | null",
                "--x 1/4 | 0/(x_1 - x_2) = 0 | undefined | null",
                "-L 1 | for i in 1..n; [i < n] q/(n - i) = [i = 1] q | exact | true",
                "-L 1 | f[x = (s^2, x_2)] = f | exact | false",
                "-L 1 --decimal | s f = (1 - s) f | approximate | false",
                "-L 1 | pi f[x = (1/nu, x_2)] = pi f | approximate | false",
                "-L 1 | exp(i pi/3)^3 f = -f | approximate | true",
                "-L 1 | (2^61 - 1) s f = (2^61 - 1) (1 - s) f | exact | false",
                "-L 1 | f/(2^61-1) = 0 | fails | null",
                "-L 1 | -nu f = -f nu | exact | true",
                "--sigma -1,2 --mu 50,50 --decimal --q 2 | T_2(F) = 2 T_2(F) | fails | null",
                "--sigma -1,2 --mu 50,50 --decimal --q 2 | T_2(F) - F[sigma s_2] = 0 | approximate | true",
                "--sigma -1,2 --mu 1500,1500 --decimal | sqrt(2) T_2(F) = T_2(F) | fails | null",
                "--sigma -1,2 --mu 1500,1500 --t pi | T_2(F) = 0 | fails | null",
                "--mu 1,1 | (exp(10^-2000) - 1) f = 2 (exp(10^-2000) - 1) f | fails | null",
                "--mu 1,1 | sqrt(2)^2 f - 2 f = 0 | approximate | true",
                "--mu 2,1 --decimal | f = f + q^-3000 f | fails | null",
                "--mu 2,1 --q pi | f = f + q^-3000 f | approximate | false",
                "--mu 2,1 --q pi | (q^3000 + 1 - q^3000) q^-6000 f = 0 | fails | null",
                "--mu 2,1 --decimal | f/(q^30000 + 1 - q^30000) = f | approximate | true",
                "-L 1 | let a = 2j; for j in 1..n; a = 2 j | exact | true",
                "-L 1 | let E = x_1; E(2) = 2 x_1 | exact | true",
                "-L 1 | q^(-3/2) = 1/r^3 | exact | true",
                "-L 1 | for i in 1..n-1; if sigma(i) before sigma(i+1); F[sigma s_i] = T_i(F) | exact | true",
                "-L 1 | if any(k in 1..n: mu_k > 0); [all(k in 1..n: mu_k in [-L])] f = f - f + 1 - 1 + 0 q | exact | true",
                "--symbolic | with x_2 = q x_1; if sigma = id; q f[sigma s_1] = (x_2 (q-1)/(x_2-x_1)) f | proved | true",
                "-L 1 | with x_2 = q x_1; if sigma = id; f[sigma s_1] = (x_2 (q-1)/(x_2-x_1)) f | fails | null",
                "-L 1 | with x = -1; f[s_1 x] = f | exact | true",
                "-L 1 | with s = 1/r, x_n = s; q x_n^2 f = f | exact | true",
                "-L 1 | with q = 2; r^2 f = 2 f | exact | true",
                "-L 1 | with x_1 = 1/s; f = f | undefined | null",
                "--symbolic -L 1 --q 1 | f[sigma s_1] = f[s_1 x] | fails | null",
                "--symbolic -L 1 --q 1 --keep q | f[sigma s_1] = f[s_1 x] | proved | false"
            })
    void aClaimGetsItsVerdictAndItsRandomPoint(String options, String text, String verdict, String generic) {
        CommandRun run = claim(options, text);
        assertThat(List.of(field(run, "/verdict"), field(run, "/generic"))).containsExactly(verdict, generic);
        assertThat(run.status()).isEqualTo(verdict.equals("fails") ? 1 : 0);
        assertThat(run.err().contains("values only")).isEqualTo(generic.equals("false"));
    }

    @Test
    void noSideIsPrintedAsZeroForLackOfDigits() {
        CommandRun run = claim("--sigma -1,2 --mu 1500,1500 --decimal", "T_2(F)/F[sigma s_2] = 2 T_2(F)/F[sigma s_2]");
        assertThat(Stream.of("/verdict", "/left/re", "/right/re", "/difference/re")
                        .map(key -> field(run, key)))
                .containsExactly("fails", "1.00000e+0", "2.00000e+0", "-1.00000e+0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "let next = 2; f[(next, 1)] = f | Say what this replaces",
                "for j in 1..n; let H = x_j; sum(j in 1..n: H) = n H | unclear which j",
                "with q = s^2; f = f | Give r in place of q",
                "with s = t, t = s; f = f | through itself",
                "with q = 4, r = 2; f = f | given twice",
                "with L = 2; f = f | can tie q"
            })
    void whatCannotBeMeantIsRefused(String text, String cause) {
        CommandRun run = claim("", text);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void aCellIsThePapersOnlyIfItCertainlyIs() {
        String line = "partition --json --digits 6 --mu 2,-1";
        CommandRun run = CommandRun.run(line, "--weight", "gamma-same-zero=paper (1 + 0^I[1,n] (1 - 0^I[-n,-1]))");
        assertThat(run.json().get("re").asText()).isEqualTo("6.44440e-2");
        assertThat(run.err()).contains("Changed: gamma-same-zero");
        for (String changed : List.of(
                "paper I[l]/I[l]",
                "paper (-1)^I[l]",
                "paper q^(I[l] I[<l])",
                "paper + (q^I[l] - 1) (q^I[l] - q) (q^I[l] - q^2)",
                "a paper")) {
            assertThat(WeightTables.typed(Map.of(Cell.GAMMA_SAME_POSITIVE, changed))
                            .arePapers())
                    .as(changed)
                    .isFalse();
        }
        assertThat(WeightTables.typed(Map.of(Cell.GAMMA_SAME_POSITIVE, "(s - x (1/q)^I[l]) r^(-2 I[<l]) / (s - s^2 x)"))
                        .arePapers())
                .isTrue();
        assertThat(CommandRun.run(line + " --method recursion --weight c1-bottom=2")
                        .json()
                        .get("exact"))
                .isEqualTo(CommandRun.run(line).json().get("exact"));
    }

    @Test
    void aLetterAtOneStillBreaksATheorem() {
        CommandRun run = CommandRun.run("verify exchange --json --set p=1", "--weight", "gamma-same-positive=p paper");
        assertThat(List.of(field(run, "/verdict"), field(run, "/generic"))).containsExactly("exact", "false");
    }

    @Test
    void aFoundRelationKeepsTheWeightsLetterApartFromItsLoop() {
        String[] weight = {"--weight", "gamma-same-positive=k paper", "--set", "k=3"};
        String open = "for k in 1..n; f[L=L+1] = ? f";
        assertThat(field(claim("", open, weight), "/verdict")).isEqualTo("exact");
        String printed = CommandRun.run(
                        "verify claim --text",
                        Stream.concat(Stream.of(open), Stream.of(weight)).toArray(String[]::new))
                .out();
        CommandRun kept = claim("", printed.substring(printed.indexOf("if sigma")), weight);
        assertThat(List.of(field(kept, "/verdict"), field(kept, "/generic"), field(kept, "/cases")))
                .containsExactly("exact", "true", "16");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(1+i)(1-i) paper/2", "pi paper/pi"})
    void aConstantInAWeightIsNoFreeLetter(String weight) {
        for (String line :
                List.of("verify claim --json --text f[sigma*s_1]=?*f+?*f[s_1*x]", "solve gamma-gamma --json")) {
            CommandRun run = CommandRun.run(line, "--weight", "gamma-same-positive=" + weight);
            if (run.status() == 2) {
                assertThat(run.err()).contains("rational constants");
            } else {
                assertThat(run.out()).isEqualTo(CommandRun.run(line).out());
            }
        }
    }

    @Test
    void onlyTestsThatCouldHaveFailedAreCounted() {
        assertThat(Stream.of("f[mu = (1,1)] = ? f[mu = (-1,-1)]", "q^mu_1 F = ? q^mu_1 f", RECURSION)
                        .map(text -> field(claim("", text), "/tested")))
                .containsExactly("0", "0", "14");
    }

    @Test
    void zerosAreNoRelation() {
        assertThat(field(claim("", "? f + ? f[s_1 x] = 0"), "/coefficients")).isEqualTo("null");
        JsonNode theorem = claim("", RECURSION).json().get(0).get("coefficients");
        assertThat(claim("", "? " + RECURSION).json().get(0).get("coefficients"))
                .map(JsonNode::asText)
                .containsExactly("1", theorem.get(0).asText(), theorem.get(1).asText());
    }

    @Test
    void whatWorksWithFormulasSaysWhichValuesItPassesOver() {
        assertThat(claim("--q 1 --x 1/4,q*x1", RECURSION).err())
                .contains("generic values", "--keep q,x2", "with q = 1, x_2 = q x_1");
        assertThat(claim("--q 1 --keep q", RECURSION).json().get(0).get("coefficients"))
                .map(JsonNode::asText)
                .containsExactly("0", "1");
        CommandRun tied = claim("--q 1", "with q = 1; " + RECURSION);
        assertThat(tied.json().get(0).get("coefficients")).map(JsonNode::asText).containsExactly("0", "1");
        assertThat(tied.err()).doesNotContain("generic");
        Stream.of("formula --mu 1 --q 4", "solve gamma-gamma --q 4", "verify exchange --symbolic -L 1 --q 4")
                .forEach(line -> assertThat(CommandRun.run(line).err())
                        .as(line)
                        .contains("generic values", "q = 4", "--keep q"));
        assertThat(CommandRun.run("solve gamma-gamma --q 4 --keep q").out()).contains("(x - y)/(x - 4*y)");
        assertThat(CommandRun.run("formula --mu 1").err()).isEmpty();
    }

    @Test
    void aFailedProofShowsAPointAndTheDifference() {
        String out = CommandRun.run("verify claim --symbolic --mu -1 --text", "s f = (1 - s) f")
                .out();
        Matcher point = Pattern.compile(
                        "At √q = (.*), s = (.*), ν = (.*), t = (.*), x₁ = (\\S*) the left side is (\\S*)")
                .matcher(out);
        assertThat(point.find()).as(out).isTrue();
        CommandRun there = claim(
                "--mu -1 --sqrt-q %s --s %s --nu %s --t %s --x %s"
                        .formatted(point.group(1), point.group(2), point.group(3), point.group(4), point.group(5)),
                "s f = (1 - s) f");
        assertThat(field(there, "/verdict")).isEqualTo("fails");
        assertThat(Double.parseDouble(field(there, "/left/re")))
                .isEqualTo(Double.parseDouble(point.group(6).replace('−', '-')));
        String difference = out.substring(out.indexOf("difference: ") + 12).strip();
        assertThat(difference).contains("(1 - 2 s)");
        assertThat(field(claim("--symbolic --mu -1", "s f - (1 - s) f = " + difference), "/verdict"))
                .isEqualTo("proved");
    }

    @Test
    void theSmallPrintIsSaid() {
        assertThat(claim("", "for i in 1..n-1; if sigma(i+1) > sigma(i); F[sigma s_i] = T_i(F)")
                        .err())
                .contains("orders colors", "before");
        assertThat(CommandRun.run("verify stochastic --symbolic").out()).contains("two paths on an edge");
        assertThat(claim("", "0 f = 0").err()).contains("nothing was tested");
        assertThat(CommandRun.run("verify claim --text", "f[s_1 x] = f").out()).contains("difference: ");
    }
}
