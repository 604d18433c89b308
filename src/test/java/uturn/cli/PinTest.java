package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.worksheet.file.Format;

class PinTest {
    private static final String LATTICE = " --mu 4,-2,-4 -L 5 ";

    /** Path 2 goes round the top cap, and changes its sign there. */
    private static final String PINS = "--pin 2,0=2 --pin 1,0=-2";

    private static List<JsonNode> list(String command) {
        return CommandRun.run(command).json().valueStream().toList();
    }

    private static boolean meetsThePins(JsonNode state) {
        return state.at("/rows/1/5").asInt() == 2 && state.at("/rows/0/5").asInt() == -2;
    }

    @Test
    void statesAreThoseOfTheWholeListAndAreNumberedAmongThemselves() {
        List<JsonNode> expected = list("states --json" + LATTICE).stream()
                .filter(PinTest::meetsThePins)
                .toList();
        List<JsonNode> pinned = list("states --json" + LATTICE + PINS);
        assertThat(pinned).hasSameSizeAs(expected).hasSizeBetween(2, 681);
        Scalar sum = Rational.ZERO;
        for (int k = 0; k < pinned.size(); k++) {
            assertThat(pinned.get(k).get("rows")).isEqualTo(expected.get(k).get("rows"));
            assertThat(pinned.get(k).get("index").asInt()).isEqualTo(k + 1);
            sum = ScalarField.EXACT.add(
                    sum, Fixtures.exact(expected.get(k).get("exact").asText()));
        }
        for (String method : List.of("auto", "enumerate")) {
            JsonNode f = CommandRun.run("partition --json --method " + method + LATTICE + PINS)
                    .json();
            assertThat(f.get("exact").asText()).isEqualTo(sum.toString());
            assertThat(f.get("states").asInt()).isEqualTo(expected.size());
        }
    }

    @Test
    void samplesMeetThePins() {
        assertThat(list("sample --json --count 20" + LATTICE + PINS))
                .hasSize(20)
                .allMatch(PinTest::meetsThePins);
    }

    @Test
    void pinsThatNoStateMeetsLeaveAnEmptySum() {
        assertThat(CommandRun.run("partition --json --pin 6,0=1" + LATTICE).out())
                .contains("\"exact\":\"0\"", "\"states\":\"0\"");
        assertThat(list("states --json --order weight --pin 6,0=1" + LATTICE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "partition --pin 7,0=1 | the rows are 1 to 6",
                "partition --pin 1,6=1 | to 5, at the left boundary",
                "states --pin 1,0=4 | the colors are −3 to 3",
                "states --pin 1=4 | Write ROW,GAP=COLOR",
                "states --pin 1,1=1 --pin 1,1=2 | pinned to two colors",
                "partition --method recursion --pin 1,1=0 | takes no pins",
                "sample --free --pin 1,1=0 | takes no pins",
                "sample --pin 6,0=1 | No state meets"
            })
    void refusesInASentence(String command, String cause) {
        CommandRun run = CommandRun.run(command + LATTICE.stripTrailing());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void aWorksheetsPinsNarrowTheListsButNotF(@TempDir Path folder) throws IOException {
        String file = Files.writeString(
                        folder.resolve("pinned.uturn"),
                        "{\"mu\": [4, -2, -4], \"L\": 5, \"pins\": [\"2,0=2\", \"1,0=-2\", \"9,0=1\"]}")
                .toString();
        CommandRun states = CommandRun.run("states --json", file);
        assertThat(states.json().valueStream().toList()).isEqualTo(list("states --json" + LATTICE + PINS));
        assertThat(states.err()).contains("worksheet's pins", "9,0=1 does not fit");
        assertThat(CommandRun.run("sample --json --count 20", file)
                        .json()
                        .valueStream()
                        .toList())
                .hasSize(20)
                .allMatch(PinTest::meetsThePins);
        Path figure = folder.resolve("state.svg");
        assertThat(CommandRun.run("draw --out", figure.toString(), file).err()).contains("pins are ignored");
        CommandRun.run("draw --shown --state 2 --out", figure.toString(), file);
        assertThat(Format.read(Files.readString(figure)).state().toString().replace(" ", ""))
                .isEqualTo(states.json().at("/1/rows").toString());
        CommandRun f = CommandRun.run("partition --json", file);
        assertThat(f.json().get("states").asInt()).isEqualTo(682);
        assertThat(f.err()).contains("pins are ignored", "--pin 1,0=-2 --pin 2,0=2");
    }
}
