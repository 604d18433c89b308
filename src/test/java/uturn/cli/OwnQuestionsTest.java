package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static uturn.cli.CommandRun.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.identity.claim.Claim;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Disk;

/** derive, table and verify claim. */
class OwnQuestionsTest {
    @TempDir
    Path folder;

    @Test
    void deriveEndsAtF() {
        JsonNode route = run("derive --json --sigma 2,1 --mu 4,-2").json();
        assertThat(route.get(0).get("generator").isNull()).isTrue();
        assertThat(route.get(0).get("sigma")).hasToString("[-1,2]");
        assertThat(route.get(1).get("generator").isInt()).isTrue();
        assertThat(route.get(route.size() - 1).get("exact"))
                .isEqualTo(Fixtures.referenceCase("Figure 4").get("exact"));
        assertThat(run("derive --json --sigma 1,-2 --mu 2,-1 --word 2,1,2,1")
                        .json()
                        .get(4)
                        .get("exact"))
                .isEqualTo(run("derive --json --sigma 1,-2 --mu 2,-1 --word 1,2,1,2")
                        .json()
                        .get(4)
                        .get("exact"));
    }

    @Test
    void tableListsEverySigma() {
        assertThat(run("table --json --mu 4,-2").json())
                .hasSize(8)
                .filteredOn(row -> row.get("sigma").toString().equals("[2,1]"))
                .singleElement()
                .satisfies(row -> assertThat(
                                List.of(row.get("exact"), row.get("states").asText()))
                        .containsExactly(Fixtures.referenceCase("Figure 4").get("exact"), "12"));
        assertThat(run("table --csv --mu -1 --digits 3").out().lines())
                .startsWith("sigma,exact,re,im,states", "[1],(8874/78547),1.13e-1,0,1");
    }

    @Test
    void aTypedTheoremPrintsTheSameSides() {
        JsonNode typed = run(
                        "verify claim --json --mu 4,-2 --text",
                        Claim.EXAMPLES.get(0).text())
                .json()
                .get(0);
        JsonNode builtIn = run("verify exchange --json --mu 4,-2").json().get(0);
        Stream.of("verdict", "cases", "left", "right")
                .forEach(key -> assertThat(typed.get(key)).isNotNull().isEqualTo(builtIn.get(key)));
    }

    @Test
    void aCounterexampleFailsByItself() {
        CommandRun run = run("verify claim --json --text", "f[s_1 x] = f");
        JsonNode example = run.json().get(0).get("counterexample");
        assertThat(run.status()).isOne();
        assertThat(run(
                                "verify claim -L 2 --sigma " + example.get("sigma") + " --mu " + example.get("mu")
                                        + " --text",
                                "f[s_1 x] = f")
                        .status())
                .isOne();
    }

    @Test
    void coefficientsAreExpressionsOrNull() {
        JsonNode found = run("verify claim --json --symbolic --text", "f[sigma s_1] = ? f + ? f[s_1 x]")
                .json()
                .get(0);
        assertThat(found.get("verdict").asText()).isEqualTo("proved");
        assertThat(found.get("coefficients").get(1).asText()).isEqualTo("(-(x2 - r^2*x1))/(r^2*(x1 - x2))");
        CommandRun none = run("verify claim --json --text", "f[sigma s_1] = ? f");
        assertThat(none.status()).isOne();
        assertThat(none.json().get(0).get("coefficients").isNull()).isTrue();
    }

    @Test
    void withoutATextItChecksTheWorksheetsClaims() {
        Path file = folder.resolve("claims.uturn");
        Worksheet sheet = Assets.EXAMPLES
                .get(1)
                .open()
                .adding(Claim.EXAMPLES.get(3))
                .adding(Claim.EXAMPLES.get(2))
                .adding(new Claim("\"Mine\" \\nu", "let a = 1\nf = a f\n"));
        Disk.save(sheet, file);
        assertThat(Disk.open(file)).isEqualTo(sheet);
        CommandRun run = run("verify claim --json --all", file.toString());
        assertThat(run.json().findValuesAsText("verdict")).containsExactly("exact", "exact", "exact");
        assertThat(run.err()).contains("not proved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "verify claim | no claim", "verify claim --text f=g | Line 1, column 3",
                        "verify exchange --text f=f | verify claim",
                "derive --mu 2,1 --x 1/4 | x₂ − x₁ = 0", "derive --mu 2,1 --word 1 | no reduced word",
                        "table --mu 1,1,1,1,1,1 | n = 5",
                "verify claim --symbolic --text pi*f=f | rational"
            })
    void badInputGetsASentence(String line, String cause) {
        CommandRun run = run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }
}
