package uturn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static uturn.cli.CommandRun.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Disk;

class CliTest {
    private static final String FIGURE_4 = " --sigma 2,1 --mu 4,-2";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lattice", "recursion", "enumerate"})
    void everyMethodGivesTheReferenceValue(String method) throws IOException {
        JsonNode f = run("partition --json --digits 50 --method=" + method + FIGURE_4)
                .json();
        JsonNode reference = Fixtures.referenceCase("Figure 4");
        Stream.of("exact", "re", "im").forEach(key -> assertThat(f.get(key)).isEqualTo(reference.get(key)));
        assertThat(f.get("states").textValue()).isEqualTo(method.equals("recursion") ? null : "12");
    }

    @Test
    void aListLongerThanTheLimitIsToldTheLimit() {
        String list = IntStream.rangeClosed(1, 1001).mapToObj(Integer::toString).collect(Collectors.joining(","));
        assertThat(run("partition --mu " + list).err()).contains("μ has 1,001 entries, and n may be at most 1,000.");
        assertThat(run("partition --mu 1 --sigma " + list).err()).contains("1,001 entries", "at most 1,000");
    }

    @Test
    void optionsOverrideAWorksheetAndMayStartWithAMinus() throws IOException {
        Path file = folder.resolve("a b.uturn");
        Disk.save(Assets.EXAMPLES.get(1).open(), file);
        JsonNode f = run("partition --json --sigma 2,-1 --mu -2,1 -L 3 --q -4", file.toString())
                .json();
        assertThat(f.get("exact"))
                .isEqualTo(Fixtures.referenceCase("negative q").get("exact"));
        assertThat(run("distribution --json -L 1", file.toString()).json().get("outcomes"))
                .hasSize(4);
        assertThat(run("partition --json --sqrt-q -11/10", file.toString())
                        .json()
                        .get("exact"))
                .isNotEqualTo(run("partition --json", file.toString()).json().get("exact"));
    }

    @Test
    void listsStatesInEitherOrder() throws IOException {
        JsonNode all = run("states --json" + FIGURE_4).json();
        assertThat(all.valueStream().map(state -> state.get("index").textValue()))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, 12).mapToObj(Integer::toString).toList());
        assertThat(all.valueStream()
                        .map(state -> Fixtures.exact(state.get("exact").asText()))
                        .reduce(ScalarField.EXACT::add))
                .contains(Fixtures.exact(
                        Fixtures.referenceCase("Figure 4").get("exact").asText()));
        List<JsonNode> heaviest = all.valueStream()
                .sorted(Comparator.comparingDouble(state -> -state.get("re").asDouble()))
                .toList();
        assertThat(run("states --json --order weight --offset 1 --limit 2" + FIGURE_4)
                        .json())
                .containsExactlyElementsOf(heaviest.subList(1, 3));
        assertThat(run("states --offset 11" + FIGURE_4).out())
                .startsWith("State 12: " + all.get(11).get("exact").asText());
    }

    @Test
    void csvKeepsFractionsAndListsFromBecomingDatesOrFormulas() {
        assertThat(run("states --csv --mu -1 --digits 3").out().lines())
                .containsExactly("index,exact,re,im,rows", "1,(8874/78547),1.13e-1,0,\"[[0, -1], [1, 1]]\"");
        assertThat(run("distribution --csv -n 2 -L 1").out().lines().skip(1))
                .hasSize(5)
                .allMatch(line -> line.matches("(\"\\[-?1, -?1]\"|escaped),\\(\\d+/\\d+\\),.*"));
    }

    @Test
    void verifyReportsBothSidesAsTheTheoremPrintsThem() throws IOException {
        JsonNode report =
                run("verify exchange --i 1 --json --sigma 1,2 --mu 4,-2").json().get(0);
        Scalar expected = ScalarField.EXACT.multiply(
                Fixtures.exact("(121/100)^2"),
                Fixtures.exact(Fixtures.referenceCase("Figure 4").get("exact").asText()));
        assertThat(report.get("verdict").asText()).isEqualTo("exact");
        Stream.of("left", "right")
                .forEach(side -> assertThat(
                                Fixtures.exact(report.get(side).get("exact").asText()))
                        .isEqualTo(expected));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "boundary --mu 2,1 --symbolic | proved | 0",
                "boundary --mu 2,1 --s pi | approximate | 0",
                "exchange --mu 2,1 --x 1/4,1/4 | undefined | 0",
                "exchange --sigma 2,1 --mu 2,1 | not-applicable | 0",
                "stochastic --perturb gamma | fails | 1",
                "yang-baxter --perturb delta | fails | 1",
                "reflection --perturb cap --symbolic | fails | 1",
                "noumi --all -n 2 -L 1 | exact | 0"
            })
    void verifyTellsItsVerdictsApart(String line, String verdict, int status) throws IOException {
        CommandRun run = run("verify " + line + " --json");
        assertThat(run.json().get(0).get("verdict").asText()).isEqualTo(verdict);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void printsAFormulaInEachNotation() {
        String sage = run("formula --mu -1 --format sage").out().strip();
        String numbers = sage.replace("nu", "(4)")
                .replace("r", "(11/10)")
                .replace("s", "(1/2)")
                .replace("t", "(3/2)")
                .replace("x1", "(1/4)");
        assertThat(Fixtures.exact(numbers)).isEqualTo(Rational.of(8874, 78547));
        assertThat(run("formula --mu -1 --state 1 --format mathematica").out().strip())
                .isEqualTo(sage);
        assertThat(run("formula --mu -1").out()).contains("\\frac", "\\phi", "x_{1}");
    }

    @Test
    void anOptionWithNoEffectGetsARemark() {
        assertThat(run("formula --mu -1 --json").err()).contains("--json has no effect");
        assertThat(run(
                                "draw --mu -1 --json --width 99 --standalone --out",
                                folder.resolve("a.svg").toString())
                        .err())
                .contains("--json", "--width", "--standalone");
    }

    @Test
    void aFaultInAFilesEncodingIsNamed() throws IOException {
        Path file = Files.write(folder.resolve("a.uturn"), "{\"mu\": [1], \"t\": \"1½\"}".getBytes("windows-1252"));
        assertThat(run("partition", file.toString())).satisfies(run -> {
            assertThat(run.out()).isEqualTo(run("partition --mu 1").out());
            assertThat(run.err()).contains("Windows-1252");
        });
    }

    @Test
    void theSameSeedGivesTheSameSamples() throws IOException {
        for (String line :
                List.of("sample --json --count 9 --mu 4,-2,-4", "sample --json --count 9 --free -n 2 -L 3")) {
            assertThat(run(line + " --seed 5").json())
                    .hasSize(9)
                    .isEqualTo(run(line + " --seed 5").json())
                    .isNotEqualTo(run(line + " --seed 6").json());
        }
    }

    @Test
    void theDistributionSumsToOne() throws IOException {
        JsonNode law = run("distribution --json --sigma 2,-1 -L 2").json();
        assertThat(law.get("outcomes")).hasSize(16);
        assertThat(law.findValuesAsText("exact").stream().map(Fixtures::exact).reduce(ScalarField.EXACT::add))
                .contains(Rational.ONE);
    }

    @Test
    void aDrawnFigureCarriesItsWorksheetAndState() throws IOException {
        Path file = folder.resolve("state.svg");
        assertThat(run("draw --state 7" + FIGURE_4 + " --out", file.toString()).status())
                .isZero();
        assertThat(Disk.open(file).state().toString().replace(" ", ""))
                .isEqualTo(run("states --json" + FIGURE_4)
                        .json()
                        .get(6)
                        .get("rows")
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "partition | μ is missing",
                "partition --mu 1,2 --x 1/4,2 | 1 − s·x₂ = 0",
                "partition --mu 1,2 --x 1/4,1/5,1/6 | different lengths",
                "partition --mu 3 -L 2 | μ₁ = 3",
                "partition --mu 1 --q 2 --sqrt-q 2 | not both",
                "partition --mu 1 --method fast | auto, lattice",
                "partition --mu 2,1 --x 1/4,1/4 --method recursion | divides by zero",
                "partition --mu 30,-1,15,7,-22,9,3,-28,18,11,-5,25 | too large",
                "partition nowhere.uturn | no such file",
                "partition --mu 4,-2 -n 3 | n is 3",
                "partition --mu 4 -2 | without spaces",
                "verify all -n 9 -L 9 | too many",
                "partitoin | partitoin",
                "states --mu 1 --limit -1 | --limit",
                "verify nothing | no identity",
                "verify exchange --mu 1,2 --i 2 | --i must be",
                "sample --mu 1 --x 3/5 | not all weights are probabilities",
                "draw --mu 1 --out a.jpg | .svg, .pdf",
                "draw --mu 1 --out nowhere/a.svg | folder does not exist",
                "formula --mu 1 --state 9 | no state 9"
            })
    void badInputGetsOneSentenceAndStatus2(String line, String cause) {
        CommandRun run = run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"partition", "states", "distribution", "verify closed-form"})
    void aDoubtfulZeroComesWithARemark(String command) {
        assertThat(run(command + " --mu -1 --t log(6)-log(2)-log(3)").err()).contains("cannot be told from zero");
    }

    @Test
    void aRecursionThatCancelsEverythingGivesWayToTheGraph() throws IOException {
        String line = "partition --json --digits 8 --mu 24,18,12,6 --x pi/9,pi/9+10^-200,pi/9+2*10^-200,pi/9+3*10^-200";
        CommandRun run = run(line);
        assertThat(run.err()).contains("cancels all its digits");
        assertThat(run.json().get("re"))
                .isEqualTo(run(line + " --x pi/9,pi/9,pi/9,pi/9 --method lattice")
                        .json()
                        .get("re"));
    }

    @Test
    void outputThatCannotBeWrittenIsNoSuccess() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        assertThat(Cli.run(closed, new PrintWriter(new StringWriter()), "partition", "--mu", "1"))
                .isEqualTo(2);
    }

    @Test
    void hasHelpAndAVersion() {
        assertThat(run("--help").out()).contains("partition", "distribution");
        assertThat(run("states --help").out()).contains("--offset", "--sigma");
        assertThat(run("--version").out()).startsWith(Assets.NAME);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void outputIsTheSameInAnyLocale(String tag) throws IOException {
        List<String> usual = outputs();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(outputs()).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void withoutADisplayTheProgramSaysSoInOneSentence() throws Exception {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                System.getProperty("os.name").startsWith("Linux"));
        ProcessBuilder builder = new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                System.getProperty("java.class.path"),
                "uturn.Main");
        builder.environment().remove("DISPLAY");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .hasLineCount(1)
                .contains("no display", "subcommands");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    private List<String> outputs() throws IOException {
        List<String> outputs = new ArrayList<>();
        for (String line : List.of(
                "partition --method LATTICE --s 1/2+I/3",
                "states --csv --order INDEX",
                "distribution --csv",
                "verify FISH")) {
            outputs.add(run(line + FIGURE_4).out());
        }
        for (String name : List.of("a.svg", "a.tex", "a.png")) {
            run("draw" + FIGURE_4 + " --out", folder.resolve(name).toString());
            outputs.add(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1));
        }
        assertThat(outputs).doesNotContain("");
        return outputs;
    }
}
