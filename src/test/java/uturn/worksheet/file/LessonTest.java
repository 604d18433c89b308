package uturn.worksheet.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXSymbolParser;
import uturn.figure.Typeset;
import uturn.worksheet.Worksheet;

class LessonTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {"\\nu \\times t", "\\rho\\to\\frac{\\sigma}{\\underline{2}}", "\\left\\{\\bar{1}\\,\\right\\}"})
    void texNeedsNoDoubledBackslash(String tex) {
        assertThat(step("Text", tex).math()).isEqualTo(tex);
        assertThat(step("Text", tex.replace("\\", "\\\\")).math()).isEqualTo(tex);
    }

    @Test
    void aLineBreakStaysALineBreak() {
        Lesson.Step step = step("Several:\\ne.g. this \\nu", "a=1\\nb=2\\n");
        assertThat(List.of(step.text(), step.math())).containsExactly("Several:\ne.g. this \\nu", "a=1\nb=2\n");
    }

    @Test
    void noCommandIsTakenForWhiteSpace() {
        assertThat(new TeXFormula("x").root).as("The tables are loaded").isNotNull();
        List<String> commands = Stream.of(
                        MacroInfo.Commands.keySet(),
                        new TeXSymbolParser().readSymbols().keySet(),
                        TeXFormula.predefinedTeXFormulasAsString.keySet())
                .flatMap(Set::stream)
                .filter(name -> name.matches("[nrtbfu][A-Za-z]+"))
                .toList();
        assertThat(commands).contains("nu", "times", "rho");
        assertThat(commands)
                .filteredOn(name -> !step("Text", "\\" + name).math().equals("\\" + name))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "UTF-32LE"})
    void everyUnicodeEncodingGivesTheRightText(String encoding) throws IOException {
        assertThat(open(json("σ̄ → été \ufffd", "x").getBytes(Charset.forName(encoding))))
                .isEqualTo("σ̄ → été \ufffd");
        assertThat(notes).isEmpty();
    }

    @Test
    void aCodePageIsNamedWhenItIsGuessed() throws IOException {
        assertThat(open(json("Größe", "x").getBytes("windows-1252"))).isEqualTo("Größe");
        assertThat(notes).singleElement().asString().contains("Windows-1252", "UTF-8");
    }

    @Test
    void anotherScriptOrAStrayByteIsRefused() throws IOException {
        byte[] russian = json("Решётка", "x").getBytes("windows-1251");
        assertThatThrownBy(() -> open(russian)).hasMessageContainingAll("not valid UTF-8", "line 1");
        byte[] stray = json("σ and μ#", "x").getBytes(StandardCharsets.UTF_8);
        stray[new String(stray, StandardCharsets.ISO_8859_1).indexOf('#')] = (byte) 0xA0;
        assertThatThrownBy(() -> open(stray)).hasMessageContainingAll("not valid UTF-8", "0xA0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"\\boxed{x} | x", "\\text{for σ} | \\text{for }", "\\text{Γ and λ} | \\text{ and }"})
    void framesAndGreekWordsAreTypeset(String tex, String less) {
        assertThat(Typeset.of(tex).outline().getBounds2D().getWidth())
                .isGreaterThan(Typeset.of(less).width() + 0.3);
    }

    @Test
    void aCommandBetweenDollarSignsIsNoLineBreak() {
        assertThat(step("So $q\\nu t$ and $5.\\ne.g. $6", "x").text()).isEqualTo("So $q\\nu t$ and $5.\ne.g. $6");
    }

    @Test
    void everyBuiltInLessonIsWrittenWhole() {
        assertThat(Lesson.BUILT_IN.stream().map(Lesson::builtIn))
                .allSatisfy(lesson ->
                        assertThat(Lesson.read(lesson.write(), notes::add)).isEqualTo(lesson));
    }

    @Test
    void onlyANewKeyMakesVersion3() {
        Lesson old = new Lesson(
                "Old", List.of(Lesson.Step.of(Assets.EXAMPLES.get(0).open()).withTask("Look")));
        assertThat(old.write()).startsWith("{\n  \"title\"").doesNotContain("heading", "textAlone");
        Lesson.Step first = old.steps().get(0);
        for (Lesson.Step step : List.of(
                first.withHeading("On $\\nu$"),
                first.withTextAlone(true),
                first.hiding(Set.of(Panel.SIDE)),
                first.asking(Optional.of(new Ask(Ask.Kind.STATE, "Draw $\\nu$", "", Map.of(), "", "", Ask.ALIKE))))) {
            String text = old.with(0, step).write();
            assertThat(text).startsWith("{\n  \"version\": 3");
            assertThat(Lesson.read(text, notes::add)).isEqualTo(old.with(0, step));
        }
        assertThatThrownBy(() -> Lesson.read("{\"version\": 4, \"new\": 1, \"steps\": []}", notes::add))
                .hasMessageContainingAll("version 4", "newer release");
    }

    @Test
    void twoHundredLargeStepsAreSavedAndOpened() {
        Worksheet sheet = Assets.EXAMPLES.get(0).open();
        Worksheet large = sheet.with(sheet.inputs().with("t", "1".repeat(12_000)));
        Lesson lesson = new Lesson(
                "A \"long\" one",
                IntStream.range(0, 200)
                        .mapToObj(k -> Lesson.Step.of(large.withSeed(k)).withText("$\\nu$\nu\t" + k + " \\$ //"))
                        .toList());
        Path file = folder.resolve("long.json");
        Disk.save(lesson, file);
        assertThat(file.toFile().length()).isGreaterThan(2L * Format.MOST_BYTES);
        assertThat(Disk.openLesson(file, notes::add)).isEqualTo(lesson);
    }

    private String open(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("lesson.json"), bytes);
        return Disk.read(file, text -> Lesson.read(text, notes::add), notes::add)
                .steps()
                .get(0)
                .text();
    }

    private Lesson.Step step(String text, String math) {
        return Lesson.read(json(text, math), notes::add).steps().get(0);
    }

    private static String json(String text, String math) {
        return "{\"steps\": [{\"text\": \"" + text + "\", \"math\": \"" + math + "\", \"worksheet\": {\"mu\": [1]}}]}";
    }
}
