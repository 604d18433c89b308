package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Format;

class ResearchTest {
    @TempDir
    Path folder;

    @Test
    void everyLengthGivesItsVerdictOrACounterexample() {
        assertThat(CommandRun.run("verify all --every-length -n 2 --json")
                        .json()
                        .findValuesAsText("verdict"))
                .hasSize(5)
                .containsOnly("every-length");
        CommandRun run = CommandRun.run(
                "verify claim --every-length --json --sigma 2,-1 --text", "f prod(j in 1..6: q^L - q^j) = 0");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().at("/0/counterexample/L").asInt()).isEqualTo(7);
        assertThat(run.json().at("/0/counterexample/sigma")).hasToString("[2,-1]");
        assertThat(CommandRun.run("verify exchange --every-length --json --perturb delta")
                        .json()
                        .at("/0/counterexample/L")
                        .asInt())
                .isPositive();
        assertThat(CommandRun.run("verify reflection --every-length").err()).contains("has no L");
        assertThat(CommandRun.run("verify exchange --every-length -n 5").err()).contains("n = 5 for one σ");
    }

    @Test
    void aFoundRelationIsTestedForEveryLength() {
        assertThat(CommandRun.run("verify claim --every-length --text", "f[sigma s_1] = ? f + ? f[s_1 x]")
                        .out())
                .contains("Holds for every L");
        // Its coefficients have powers that are right for L = 2 alone.
        assertThat(CommandRun.run("verify claim --every-length -n 1 --text", "f[sigma s_n] = ? f + ? f[s_n x]")
                        .out())
                .contains("Fails at L = 1");
    }

    @Test
    void evaluateGivesAValueItsStatesAndItsFormula() {
        JsonNode f = CommandRun.run("partition --json --mu 2,-1 --t 1").json();
        assertThat(CommandRun.run("evaluate --json --mu 2,-1 --text f[t=1]").json())
                .isEqualTo(f);
        JsonNode value = CommandRun.run("evaluate --json --symbolic --y 5,7 --text", "y_2^2 - y_1^2")
                .json();
        assertThat(value.get("exact").asText()).isEqualTo("24");
        assertThat(value.get("formula").asText()).contains("(y1 + y2)", "(y1 - y2)");
        assertThat(CommandRun.run("evaluate --text f").err()).contains("μ is missing");
        assertThat(CommandRun.run("evaluate --mu 1 --text f=f").status()).isEqualTo(2);
        assertThat(CommandRun.run("evaluate --mu 1 --text", "lim(x_1 -> 1/s: f)")
                        .err())
                .contains("infinite");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "with x_1 = s; lim(s -> 0: x_1) = s",
                "with t = q; lim(q -> 1: f) = f",
                "with x_2 = q x_1; let H = x_2/x_1; H[x_1 = 1] = q",
                "with t = q; f[r = 2] = f"
            })
    void changingWhatATieFollowsIsRefusedAsUnclear(String claim) {
        CommandRun run = CommandRun.run("verify claim --mu 1,1 --text", claim);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("unclear whether");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "det(i in 1..2, j in 1..2: f[L = L + i, mu = (j)]) = 0 | false",
                "det(i in 1..2, j in 1..2: q^i s^j) = 0 | false",
                "lim(x_1 -> 1/s: (1 - s x_1)^5 f) = 0 | false",
                "lim(x_1 -> 1/s: (s - s) f) = 0 | true"
            })
    void aDeterminantOrALimitThatVanishesHasTestedSomething(String claim, boolean isEmpty) {
        CommandRun run = CommandRun.run("verify claim --all -n 1 --text", claim);
        assertThat(run.status()).isZero();
        assertThat(run.out().contains("nothing was tested")).as(run.out()).isEqualTo(isEmpty);
    }

    @Test
    void aClaimThatSumsOverMuIsCheckedOnceForAllOfThem() {
        assertThat(CommandRun.run(
                                "verify claim --all -n 2 -L 3 --text",
                                "let P = sum(m in Mu: f[mu = m]); if sigma_1 > 0 and sigma_2 > 0; P[s_1 x] = P")
                        .out())
                .contains("72 cases, 72 non-trivial");
        assertThat(CommandRun.run("verify claim --all -n 1 --text", "sum(m in Mu: [m_1 = abs(mu_1)] f[mu = m]) = f")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void aPoleInALimitIsNamedInTheUsersTerms() {
        assertThat(CommandRun.run("evaluate --mu 1 --t 0 --text", "lim(x_1 -> 0: f)")
                        .err())
                .contains("x₁")
                .doesNotContain("ε");
    }

    @Test
    void aWorksheetsClaimsShareItsDefinitionsAndItsY() throws IOException {
        String sheet = Files.writeString(
                        folder.resolve("a.uturn"),
                        "{'mu': [1, -1], 'y': ['2', '3'], 'claims': [{'text': 'let u(z) = z y_2'}, {'text': 'u(q) f = q y_2 f'}, {'text': 'u(5)'}]}"
                                .replace('\'', '"'))
                .toString();
        assertThat(CommandRun.run("verify claim --json", sheet).json().findValuesAsText("verdict"))
                .containsExactly("exact");
        assertThat(CommandRun.run("verify claim", sheet).err()).doesNotContain("hides");
        assertThat(CommandRun.run("verify claim --text", "let u(z) = z; u(f) = f", sheet)
                        .err())
                .contains("hides the shared u");
        assertThat(CommandRun.run("evaluate --json", sheet).json().get("exact").asText())
                .isEqualTo("15");
        Worksheet opened = Disk.open(Path.of(sheet));
        assertThat(Format.write(opened)).contains("\"version\": 3");
        assertThat(Format.read(Format.write(opened))).isEqualTo(opened);
    }
}
