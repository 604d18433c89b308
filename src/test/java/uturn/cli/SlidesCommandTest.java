package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

class SlidesCommandTest {
    @TempDir
    Path folder;

    @Test
    void aLessonBecomesATitleAndASlideForEachStep() throws IOException {
        Lesson lesson = Lesson.builtIn("weights");
        Path out = folder.resolve("a.pdf");
        assertThat(CommandRun.run("slides", file(lesson.write()), "--out", out.toString())
                        .status())
                .isZero();
        try (PDDocument pdf = Loader.loadPDF(out.toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(1 + lesson.steps().size());
        }
        assertThat(CommandRun.run("slides", file(lesson.write()), "--out", folder + "/a.svg")
                        .err())
                .contains(".tex or .pdf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", \"tab\": \"identities\""})
    void theTitlePageIsSignedAndLongNumbersCanBeLeftOut(String tab) throws IOException {
        String lesson = file(
                "{\"author\": \"Ann\", \"date\": \"May\", \"steps\": [{\"text\": \"\", \"worksheet\": {\"mu\": [2, -1]"
                        + tab + "}}]}");
        Path out = folder.resolve("a.tex");
        CommandRun.run("slides", lesson, "--out", out.toString());
        assertThat(Files.readString(out)).contains("Ann", "May").containsPattern("\\d{9}");
        CommandRun.run("slides", lesson, "--out", out.toString(), "--bare", "--date", "June");
        assertThat(Files.readString(out))
                .contains("Ann", "June")
                .doesNotContain("May")
                .doesNotContainPattern("\\d{9}");
    }

    @Test
    void aWorksheetGivesItsProofOrSaysThatItHasNone() throws IOException {
        Path out = folder.resolve("a.tex");
        String proof = file(
                "{\"mu\": [2, -1], \"tab\": \"identities\", \"identity\": {\"name\": \"exchange\", \"mode\": \"proof\"}}");
        assertThat(CommandRun.run("slides", proof, "--out", out.toString()).status())
                .isZero();
        assertThat(Files.readString(out)).containsSubsequence("Step 1 of", "Step 2 of", "Step 5 of");
        CommandRun none = CommandRun.run("slides", file("{\"mu\": [1]}"), "--out", out.toString());
        assertThat(none.status()).isEqualTo(2);
        assertThat(none.err()).contains("No proof is on show");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'view': 'plot' | weight of the state",
                "'view': 'formula', 'form': 'expanded' | {$f",
                "'tab': 'identities' | coefficient",
                "'tab': 'random', 'random': {'view': 'exits', 'runs': 50} | exit column"
            })
    void drawShownDrawsAnyTab(String keys, String label) throws IOException {
        String sheet = file(("{'mu': [2, -1], " + keys + "}").replace('\'', '"'));
        Path out = folder.resolve("a.tex");
        assertThat(CommandRun.run("draw --shown", sheet, "--out", out.toString())
                        .err())
                .isEmpty();
        assertThat(Files.readString(out)).contains(label);
        assertThat(Disk.open(out)).isEqualTo(Disk.open(Path.of(sheet)));
        CommandRun.run("draw", sheet, "--out", out.toString());
        assertThat(Files.readString(out)).doesNotContain(label);
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("in.json"), text).toString();
    }
}
