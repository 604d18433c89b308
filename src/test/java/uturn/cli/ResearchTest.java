package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

    @Test
    void aWorksheetsClaimsShareItsDefinitionsAndItsY() throws IOException {
        String sheet = Files.writeString(
                        folder.resolve("a.uturn"),
                        "{'mu': [1, -1], 'y': ['2', '3'], 'claims': [{'text': 'let u(z) = z y_2'}, {'text': 'u(q) f = q y_2 f'}, {'text': 'u(5)'}]}"
                                .replace('\'', '"'))
                .toString();
        assertThat(CommandRun.run("verify claim --json", sheet).json().findValuesAsText("verdict"))
                .containsExactly("exact");
        assertThat(CommandRun.run("evaluate --json", sheet).json().get("exact").asText())
                .isEqualTo("15");
        Worksheet opened = Disk.open(Path.of(sheet));
        assertThat(Format.write(opened)).contains("\"version\": 3");
        assertThat(Format.read(Format.write(opened))).isEqualTo(opened);
    }
}
