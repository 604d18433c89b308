package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import uturn.ui.widget.MathView;
import uturn.ui.widget.ProseView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

class LectureWindowTest extends WindowCase {
    @Test
    void aLectureIsBuiltReorderedCaptionedAndSaved() {
        assertThat(sees(".lecture")).isFalse();
        click("_Lessons", "Add this view to my lecture");
        click("#view-weights", "#lecture-add", "#view-gallery", "#lecture-add");
        enter("#lecture-caption", "See $x_1$ for $5");
        assertThat(node("#lecture-preview", ProseView.class).getChildren())
                .filteredOn(MathView.class::isInstance)
                .hasSize(1);
        drag(node("#step-3", Node.class)).moveTo(node("#step-2", Node.class)).dropTo(node("#step-1", Node.class));
        settle();
        click("#lecture-later");
        click("#lecture-point", "The list of states");
        click("#step-3");
        assertThat(text("#lesson-heading")).isEqualTo("My lecture · 3 of 3");
        click("#view-occupation", "#lecture-replace", "#lecture-earlier", "#lecture-undo", "#lecture-delete");
        click("_Edit", "Undo");
        enter("#lecture-title", "Mine");
        chosen = folder.resolve("mine.json");
        click("#lecture-save");
        Lesson saved = Disk.openLesson(chosen, note -> {});
        assertThat(saved.title()).isEqualTo("Mine");
        assertThat(saved.steps().stream().map(step -> step.sheet().view()))
                .containsExactly(Worksheet.View.LATTICE, Worksheet.View.GALLERY, Worksheet.View.OCCUPATION);
        assertThat(saved.steps().get(1).point()).contains(Lesson.Part.STATES);
        click("#lecture-present");
        keys(KeyCode.PAGE_DOWN);
        assertThat(sees(".lecture")).isFalse();
        assertThat(node("#lesson-text", ProseView.class).getChildren())
                .filteredOn(MathView.class::isInstance)
                .hasSize(1);
    }

    @Test
    void anUnsavedLectureIsAskedAboutAndSurvivesACrash() throws Exception {
        click("_Lessons", "Add this view to my lecture");
        enter("#lecture-caption", "Keep me");
        clickOnly("_File", "Quit", "Cancel");
        assertThat(read(stage::isShowing)).isTrue();
        Path home = folder.resolve("home");
        await(() -> copy(home)
                .filter(file -> Disk.openLesson(file, note -> {}).write().contains("Keep me"))
                .isPresent());
        Files.copy(copy(home).orElseThrow(), home.resolve("recovery-999999999.json"));
        closeWindow();
        openWindow();
        click("Restore");
        assertThat(text("#lecture-caption")).isEqualTo("Keep me");
        assertThat(sees("Restore")).isFalse();
        clickOnly("_Lessons", "New lecture", "Don’t save");
        await(() -> copy(home).isEmpty());
        click("#lecture-hide");
        assertThat(sees(".lecture")).isFalse();
        click("_Lessons", "Show my lecture");
        assertThat(sees("Set up a view, and add it.")).isTrue();
    }

    @Test
    void aLessonOpenedLikeAWorksheetStarts() {
        chosen = folder.resolve("weights.json");
        Disk.save(Lesson.builtIn("weights"), chosen);
        keys(KeyCode.SHORTCUT, KeyCode.O);
        assertThat(text("#lesson-heading")).startsWith("Weights · 1 of");
    }

    @Test
    void aWorksheetKeepsItsLimitUnderTheNameOfALesson() throws Exception {
        chosen = folder.resolve("large.json");
        Files.writeString(chosen, "{\"mu\": [2, -1]" + " ".repeat(1_500_000) + "}");
        keys(KeyCode.SHORTCUT, KeyCode.O);
        assertThat(text("#notice")).contains("1 MB, the limit for a worksheet");
    }

    @Test
    void twoHundredStepsAreEditedAndSaved() {
        Worksheet sheet = sheet();
        chosen = folder.resolve("long.json");
        Disk.save(
                new Lesson(
                        "Long",
                        IntStream.range(0, 200)
                                .mapToObj(k -> Lesson.Step.of(sheet.withSeed(k)).withText("No. " + k))
                                .toList()),
                chosen);
        click("_Lessons", "Edit a lesson…");
        click("#step-1");
        run(() -> stage.getScene().lookup("#lecture-steps").requestFocus());
        keys(KeyCode.END);
        assertThat(text("#lecture-caption")).isEqualTo("No. 199");
        assertThat(sees("#step-200")).isTrue();
        keys(KeyCode.DELETE);
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(Disk.openLesson(chosen, note -> {}).steps()).hasSize(199);
    }

    @Test
    void aLectureALessonAndAProofBecomeSlides() {
        keys(KeyCode.SHORTCUT, KeyCode.L);
        chosen = folder.resolve("mine.tex");
        click("#lecture-export", "Beamer document…");
        assertThat(chosen).content(StandardCharsets.UTF_8).contains("{beamer}", "State 4 of 682");
        assertThat(sees("Saved the slides as mine.tex.")).isTrue();
        click("#export-menu", "This proof as PDF slides…");
        assertThat(text("#notice")).contains("No proof is on show");
        chosen = folder.resolve("proof.tex");
        click("#tab-identities", "#mode-proof", "#export-menu", "This proof as a Beamer document…");
        await(() -> Files.exists(chosen));
        assertThat(chosen).content(StandardCharsets.UTF_8).contains("Step 2 of");
        chosen = folder.resolve("lesson.pdf");
        click("_Lessons", "Weights", "_Lessons", "This lesson as PDF slides…");
        assertThat(chosen).isNotEmptyFile();
    }

    private static Optional<Path> copy(Path home) {
        File[] copies = home.toFile().listFiles((parent, name) -> name.matches("recovery.*json"));
        return Stream.ofNullable(copies).flatMap(Stream::of).map(File::toPath).findFirst();
    }
}
