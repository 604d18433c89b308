package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static uturn.cli.CommandRun.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import uturn.Fixtures;
import uturn.model.weight.Cell;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.Table;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Scalar;
import uturn.worksheet.file.PublicNames;

/** --weight, --set, solve and formula --limit. */
class OwnWeightsTest {
    private static final List<String> POINT =
            List.of("r", "11/7", "s", "3/13", "x", "5/17", "y", "19/3", "x1", "5/17", "x2", "19/3");

    private static Scalar at(String formula) {
        Map<String, Scalar> values = new HashMap<>(Map.of("q", Fixtures.exact("121/49")));
        for (int k = 0; k < POINT.size(); k += 2) {
            values.put(POINT.get(k), Fixtures.exact(POINT.get(k + 1)));
        }
        return FormulaReader.parse(formula).in(ScalarField.EXACT, values::get);
    }

    @ParameterizedTest
    @EnumSource(Cell.class)
    void retypingACellChangesNothing(Cell cell) {
        // The factor keeps the text from being recognized as the paper's.
        String weight = PublicNames.of(cell) + "=a (" + cell.paperText() + ")";
        String line = Table.CROSSINGS.contains(cell.table())
                ? "verify yang-baxter --json --mu 1"
                : "partition --json --sigma 3,-1,2 --mu 2,-2,1";
        CommandRun retyped = run(line, "--weight", weight, "--set", "a=1");
        assertThat(retyped.status()).as(retyped.err()).isZero();
        assertThat(retyped.json().findValues("exact"))
                .isEqualTo(run(line).json().findValues("exact"));
        assertThat(run(line, "--weight", PublicNames.of(cell) + "=" + cell.paperText())
                        .out())
                .isEqualTo(run(line).out());
    }

    @ParameterizedTest
    @EnumSource(names = {"GAMMA_GAMMA", "DELTA_GAMMA", "DELTA_DELTA"})
    void solvingFindsThePapersTableWithoutReadingIt(Table table) {
        String[] spoiled = table.cells().stream()
                .map(cell -> "--weight=" + PublicNames.of(cell) + "=7")
                .toArray(String[]::new);
        JsonNode cells = run(
                        "solve --json " + table.name().toLowerCase(Locale.ROOT).replace('_', '-'), spoiled)
                .json()
                .get("cells");
        for (Cell cell : table.cells()) {
            assertThat(at(cells.get(PublicNames.of(cell)).asText())).isEqualTo(at(cell.paperText()));
        }
    }

    @Test
    void lettersThatMathematicaHasTakenAreRenamedThere() {
        String formula = "formula --mu -1 --weight cap-positive-flips=E*N*A --format ";
        CommandRun run = CommandRun.run(formula + "mathematica");
        assertThat(run.out())
                .contains("EE", "NN")
                .doesNotContainPattern("\\b(E|N|AA)\\b")
                .hasLineCount(1);
        assertThat(run.err()).contains("E is written EE, N is written NN.");
        assertThat(CommandRun.run(formula + "sage").out()).containsPattern("\\bE\\b");
    }

    @Test
    void aDoubledCellHasNoR() {
        CommandRun run = run("solve gamma-gamma --json --weight gamma-same-positive=2*paper");
        assertThat(run.status()).isOne();
        assertThat(run.json().get("cells").isNull()).isTrue();
        assertThat(run.err()).contains("contradict each other");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cap-empty=1 + | cap-empty", "cap-empty=1/(x - 1/4) | x₁ − 1/4 = 0", "cap-empty=x^(10^9) | large",
                "cap-empty=a | --set", "cap-full=1 | cap-full", "cap-empty=System.exit(0) | cap-empty"
            })
    void aBadCellIsRefusedWithItsCause(String weight, String cause) {
        CommandRun run = run("partition --mu 2,-1", "--weight", weight);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).containsIgnoringCase(cause).doesNotContain("Exception");
    }

    @Test
    void theLimitIsNamed() {
        CommandRun run = run("formula --limit --sigma 1,-2 --mu 2,1 --nu 1 --t 1 --keep nu,t --format sage");
        assertThat(at(run.out().strip())).isEqualTo(at("(1/x1 + (1 - q) (x1 + x2 + 1/x2)) / q"));
        assertThat(run.err()).contains("E₍₋₁,₀₎ of type C₂");
    }
}
