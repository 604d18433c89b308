package uturn.worksheet.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.engine.states.StateGraph;
import uturn.identity.claim.Claim;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.model.weight.Cell;
import uturn.work.Refusal;
import uturn.worksheet.GroupView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.PlotAxis;
import uturn.worksheet.RandomView;
import uturn.worksheet.Range;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.ValidInputs;

class FormatTest {
    private static final String MINIMAL = """
            {"version": 1, "L": 4, "sigma": [2, 1], "mu": [4, -2], "q": "121/100", "s": "1/2", "nu": "4", "t": "3/2", "x": ["1/4", "1/5"]}
            """;

    @TempDir
    Path folder;

    /** This file is never edited: every later release must open it, whole. */
    @Test
    void opensAVersion1FileWithEveryKey() throws Exception {
        Worksheet sheet = Disk.open(Path.of(
                FormatTest.class.getResource("/worksheets/version-1.uturn").toURI()));
        Inputs inputs = Inputs.of(Fixtures.boundary(4, "2,1", "4,-2"))
                .with("q", "-11/10")
                .with("s", "0,5")
                .with("nu", "2**2")
                .with("t", "\\frac{3}{2}")
                .with("digits", "40")
                .withX(List.of("1/4", "0.2"))
                .withRootGiven(true)
                .withDecimal(true)
                .withBroken(Cell.CAP_POSITIVE_FLIPS);
        assertThat(sheet)
                .isEqualTo(Worksheet.of(inputs)
                        .with(Worksheet.Tab.IDENTITIES)
                        .with(Worksheet.View.PLOT)
                        .with(Worksheet.Order.INDEX)
                        .withState(State.direct(Fixtures.boundary(4, "2,1", "4,-2"))
                                .rows())
                        .withVertex(List.of(4, 2))
                        .with(PlotAxis.of("nu"))
                        .with(new IdentityView(
                                PaperStatements.FISH,
                                0,
                                IdentityView.Mode.GROUP,
                                new Case.Index(2, 1),
                                List.of(ColorVector.of(-2), ColorVector.EMPTY),
                                3))
                        .withSeed(-7));
        assertThat(Format.write(sheet)).startsWith("{\n  \"version\": 1,\n  \"n\": 2,\n");
    }

    @Test
    void onlyANewKeyMakesAVersion2File() {
        Worksheet sheet = Format.read(MINIMAL);
        assertThat(Stream.of(
                        sheet.with(RandomView.of(RandomView.Kind.EXITS)),
                        sheet.withKept(List.of("q")),
                        sheet.with(Worksheet.Details.VERTEX),
                        sheet.with(sheet.axis().over(new Range(-1, 1e-3)))))
                .allMatch(each -> Format.write(each).contains("\"version\": 2"));
    }

    @Test
    void opensAWorksheetInAMarkdownFence() {
        assertThat(Format.read("Try this:\n```json\n" + MINIMAL + "```\nThanks"))
                .isEqualTo(Format.read(MINIMAL));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"1/7\"", "[\"1/7\"]", "\"x_i = 1/7\""})
    void oneXStandsForAll(String x) {
        assertThat(Format.read("{\"mu\": [1, 2, 3], \"x\": " + x + "}").inputs().x())
                .containsExactly("1/7", "1/7", "1/7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void opensTheMinimalFileHoweverAnEditorSavedIt(String encoding) throws IOException {
        String edited = MINIMAL.replace(", \"", ",\r\n \"")
                .replace("sigma", "SIGMA")
                .replace("\"L\": 4", "\"l\": \"4\"")
                .replace("\"1/5\"", "0.2")
                .replace("[4, -2]", "[4.0, -2.0]")
                .replace("1/2", "\\frac{1}{2}");
        for (String text : List.of(MINIMAL, "\ufeff" + MINIMAL, edited, "\ufeff// Mine\n" + edited)) {
            ValidInputs setup = ParsedInputs.of(
                            Disk.open(Files.writeString(folder.resolve("a.uturn"), text, Charset.forName(encoding)))
                                    .inputs())
                    .require();
            assertThat(setup.calculator()
                            .value(new StateGraph(setup.boundary())::sum)
                            .exactText())
                    .contains(Fixtures.referenceCase("Figure 4").get("exact").asText());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\": 1 | \"version\": 4 | version 4",
                "\"nu\" | \"nv\" | unknown key, “nv”",
                "[2, 1] | [2, 1 | not valid JSON at line 1",
                "\"t\" | \"S\" | “S” twice",
                "\"4\" | [4] | “nu” must hold",
                "\"mu\" | \"vertex\" | no key “mu”",
                "\"L\": 4 | \"tab\": \"x\" | “tab” cannot be"
            })
    void aBadFileIsNamedWithItsFault(String old, String replacement, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.uturn"), MINIMAL.replace(old, replacement));
        assertThatThrownBy(() -> Disk.open(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("bad.uturn", cause);
    }

    @Test
    void refusesAFileOverAMegabyte() throws IOException {
        Path file = Files.writeString(folder.resolve("big.uturn"), MINIMAL + " ".repeat(1 << 20));
        assertThatThrownBy(() -> Disk.open(file)).hasMessageContaining("1 MB");
    }

    @Test
    void worksheetsRoundTripEvenWithNonsenseInTheirFields() {
        Random random = new Random(1);
        for (int k = 0; k < 600; k++) {
            Worksheet sheet = randomSheet(random);
            assertThat(Format.read(Format.write(sheet))).isEqualTo(sheet);
            assertThat(Format.read(String.join("\n% ", Embedding.lines(sheet)))).isEqualTo(sheet);
        }
    }

    @Test
    void mangledFilesGiveAWorksheetOrAMessage() {
        Random random = new Random(2);
        int opened = 0;
        for (int k = 0; k < 4000; k++) {
            String text = Fixtures.mangle(Format.write(randomSheet(random)), random);
            try {
                Worksheet sheet = Format.read(text);
                Boundary boundary = ParsedInputs.of(sheet.inputs()).require().boundary();
                State.read(sheet.state(), boundary)
                        .ifPresent(state -> assertThat(state.boundary()).contains(boundary));
                opened++;
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).as(text).matches("(?s).+[.…]");
            }
        }
        assertThat(opened).isBetween(20, 3000);
    }

    @Test
    void aFailedWriteLeavesTheOldFileWholeAndSaysWhy() throws IOException {
        Path file = Files.writeString(folder.resolve("a.uturn"), MINIMAL);
        assertThatThrownBy(() -> Disk.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("Cannot write “a.uturn”: no space left on device.");
        assertThat(file).hasContent(MINIMAL);
        assertThat(folder.toFile().list()).containsExactly("a.uturn");
    }

    @Test
    void aBadLessonNamesTheStep() {
        assertThatThrownBy(() -> Lesson.read(
                        "{\"steps\": [{\"text\": \"a\", \"worksheet\": " + MINIMAL + "}, {\"txt\": \"b\"}]}",
                        note -> {}))
                .hasMessageContainingAll("step 2", "“txt”");
    }

    private static Worksheet randomSheet(Random random) {
        Boundary boundary = Fixtures.randomBoundary(random, 4, 5);
        Inputs inputs = Inputs.of(boundary)
                .withRootGiven(random.nextBoolean())
                .withDecimal(random.nextBoolean())
                .withWeights(
                        random.nextBoolean()
                                ? Map.of()
                                : Map.of(
                                        any(Cell.values(), random),
                                        any(new String[] {"2 paper", "a A paper", "(b"}, random)),
                        "1/7");
        for (String key : List.of("n", "L", "sigma", "mu", "q", "s", "nu", "t", "x1", "digits")) {
            inputs = random.nextInt(8) == 0 ? inputs.with(key, Fixtures.mangle(inputs.get(key), random)) : inputs;
        }
        return new Worksheet(
                inputs,
                any(Worksheet.Tab.values(), random),
                any(Worksheet.View.values(), random),
                random.nextBoolean(),
                any(Worksheet.Order.values(), random),
                State.direct(boundary).rows(),
                random.nextBoolean()
                        ? Pins.NONE
                        : Pins.NONE.with(2, random.nextInt(9), -1).with(1, 0, 0),
                random.nextBoolean() ? List.of() : State.direct(boundary).rows(),
                List.of(1, random.nextInt(3)),
                any(Worksheet.Details.values(), random),
                new PlotAxis(
                        any(new String[] {"q", "x1"}, random),
                        Optional.of(new Range(-random.nextDouble(), 1e20)).filter(range -> random.nextBoolean()),
                        random.nextBoolean()),
                any(Worksheet.Form.values(), random),
                Set.copyOf(Worksheet.KEEPABLE.subList(random.nextInt(6), 5)),
                List.of(new Claim(Fixtures.mangle("Title", random), Fixtures.mangle("nu\nu\ne = \\times", random))),
                new IdentityView(
                        any(PaperStatements.ALL.toArray(Statement[]::new), random),
                        random.nextInt(2),
                        any(IdentityView.Mode.values(), random),
                        new Case.Index(
                                random.ints(random.nextInt(4), -1, 3).boxed().toList()),
                        List.of(ColorVector.of(1, -2), ColorVector.EMPTY).subList(0, random.nextInt(3)),
                        random.nextInt(3)),
                new GroupView(
                        List.of(2, 1).subList(0, random.nextInt(3)),
                        any(GroupView.Measure.values(), random),
                        any(GroupView.Column.values(), random),
                        random.nextBoolean()),
                any(Cell.values(), random),
                random.nextLong(),
                new RandomView(
                        any(RandomView.Kind.values(), random),
                        random.nextBoolean() ? RandomView.WHOLE : random.nextInt(9),
                        random.nextInt(3)));
    }

    private static <T> T any(T[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }
}
