package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import uturn.figure.Target;
import uturn.ui.model.Words;
import uturn.ui.widget.MathView;
import uturn.ui.widget.ProseView;
import uturn.ui.widget.SlidesDialog;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

class LectureWindowTest extends WindowCase {
    @Test
    void aLectureIsBuiltReorderedCaptionedAndSaved() {
        assertThat(sees(".lecture")).isFalse();
        click("_Lessons", "Add this view to my lecture");
        click("#lecture-add", "#view-weights", "#lecture-add", "#view-gallery");
        enter("#lecture-caption", "See $x_1$ for $5");
        click("#lecture-heading");
        assertThat(node("#lecture-preview", ProseView.class).getChildren())
                .filteredOn(MathView.class::isInstance)
                .hasSize(1);
        drag(node("#step-3", Node.class)).moveTo(node("#step-2", Node.class)).dropTo(node("#step-1", Node.class));
        settle();
        click("#lecture-step", "#lecture-later");
        click("#lecture-step", "Point at", "The list of states");
        click("#step-3", "#view-occupation", "#lecture-step", "#lecture-earlier", "_Edit", "Undo");
        click("#lecture-step", "#lecture-delete", "_Edit", "Undo");
        enter("#lecture-title", "Mine");
        chosen = folder.resolve("mine.json");
        click("_File", "Save");
        Lesson saved = Disk.openLesson(chosen, note -> {});
        assertThat(saved.title()).isEqualTo("Mine");
        assertThat(saved.steps().stream().map(step -> step.sheet().view()))
                .containsExactly(Worksheet.View.LATTICE, Worksheet.View.GALLERY, Worksheet.View.OCCUPATION);
        assertThat(saved.steps().get(1).point()).contains(Lesson.Part.STATES);
        click("#lecture-present");
        // The robot holds a key until the window has answered, and on a busy machine it would repeat.
        run(() -> stage.getScene()
                .getRoot()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.PAGE_DOWN, false, false, false, false)));
        assertThat(text("#lesson-heading")).isEqualTo("Mine · 2 of 3");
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
        clickOnly("_File", "New worksheet", "Don’t save");
        await(() -> copy(home).isEmpty());
        assertThat(sees(".lecture")).isFalse();
    }

    @Test
    void aChangeToAStepIsSavedAndOutlivesAnotherThumbnail() {
        openLecture();
        assertThat(read(stage::getTitle)).startsWith("weights.json –");
        click("#step-2");
        enter("#s", "1/3");
        assertThat(read(stage::getTitle)).startsWith("weights.json •");
        click("#step-1", "#step-2");
        assertThat(text("#s")).isEqualTo("1/3");
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(saved(1).sheet().inputs().get("s")).isEqualTo("1/3");
        click("_File", "New worksheet");
        click("_File", "Open recent", Words.shorten(chosen.toString(), 70));
        click("#step-2");
        assertThat(text("#s")).isEqualTo("1/3");
    }

    @Test
    void theEditorLeavesThePictureItsRoomAndShowsTheCaptionOnce() {
        double whole = read(() -> window.page().view().getHeight());
        click("_File", "New lecture from this view");
        enter("#lecture-caption", "Only here");
        assertThat(read(() -> window.page().view().getHeight())).isGreaterThanOrEqualTo(whole - 100);
        assertThat(List.of(".lesson", "#lecture-preview")).noneMatch(this::sees);
        assertThat(texts("#step-1")).doesNotContain("Only here");
        click("#lecture-heading");
        assertThat(sees("#lecture-preview")).isTrue();
    }

    @Test
    void aStepHasAHeadingATaskAndTheChoiceOfTextAlone() {
        click("_File", "New lecture from this view");
        enter("#lecture-heading", "One state");
        enter("#lecture-try", "Drag a marker.");
        click("#lecture-add", "#lecture-text-alone");
        enter("#lecture-caption", "No picture");
        assertThat(texts("#text-page")).contains("No picture");
        assertThat(List.of(".figure", "#sigma")).noneMatch(this::sees);
        click("#step-1", "_Lessons", "Try my lecture as a lesson");
        assertThat(node("#step-heading", ProseView.class).getText()).isEqualTo("One state");
        assertThat(texts(".lesson")).contains("Try it: Drag a marker.");
        keys(KeyCode.F5);
        Label title = node("#title", Label.class);
        assertThat(read(() -> title.getFont().getSize()))
                .as("under the step’s own heading")
                .isEqualTo(22);
        keys(KeyCode.ESCAPE);
        click("_Lessons", "Try my lecture as a lesson", "#lesson-next");
        assertThat(sees("#text-page") && !sees("#lesson-text")).isTrue();
        click("Finish");
        assertThat(text("#lecture-caption")).isEqualTo("No picture");
    }

    @Test
    void aFormulaMovesIntoTheCaptionWhereItCanBeEdited() throws Exception {
        chosen = Files.writeString(folder.resolve("old.json"), """
                {"steps": [{"text": "See", "math": "x^2", "worksheet": {"mu": [1]}}]}""");
        keys(KeyCode.SHORTCUT, KeyCode.O);
        click("#lecture-step", "Move its formula into the caption");
        assertThat(text("#lecture-caption")).isEqualTo("See $x^2$");
    }

    @Test
    void changesWhilePresentingReachTheLectureOnlyIfTheyAreKept() {
        keys(KeyCode.SHORTCUT, KeyCode.L);
        for (String answer : List.of("Don’t keep", "Keep")) {
            click("#lecture-present");
            click(spot(new Target.Top(1)::equals));
            assertThat(sees("#lesson-changed")).isTrue();
            keys(KeyCode.ESCAPE);
            click(answer);
            assertThat(sees(".lecture")).isTrue();
            assertThat(text("#mu")).isEqualTo(answer.equals("Keep") ? "−4, −2, −4" : "4, −2, −4");
        }
    }

    @Test
    void aLectureThatComesUpDuringAPresentationEndsIt() {
        keys(KeyCode.F5);
        openLecture();
        assertThat(List.of(".lecture", "#tab-explore", "#sigma")).allMatch(this::sees);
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
        click("_File", "Open…");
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
    void aLectureKeepsItsAuthorAndItsSlidesCanLeaveOutLongNumbers() {
        keys(KeyCode.SHORTCUT, KeyCode.L);
        clickOnly("#lecture-export", "Author, date and numbers…", "#slides-author");
        write("Ann");
        clickOnly("#slides-date");
        write("May");
        click("#slides-bare", "OK");
        click("#lecture-add");
        chosen = folder.resolve("mine.tex");
        click("#lecture-export", "Beamer document…");
        assertThat(chosen)
                .content(StandardCharsets.UTF_8)
                .contains("Ann", "May")
                .doesNotContainPattern("\\d{9}");
        chosen = folder.resolve("mine.json");
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(chosen).content(StandardCharsets.UTF_8).startsWith("{\n  \"version\": 3");
        assertThat(Disk.openLesson(chosen, note -> {}).byline()).isEqualTo(new Lesson.Byline("Ann", "May"));
    }

    @Test
    void aLectureALessonAndAProofBecomeSlides() {
        keys(KeyCode.SHORTCUT, KeyCode.L);
        chosen = folder.resolve("mine.tex");
        click("#lecture-export", "Beamer document…");
        assertThat(chosen).content(StandardCharsets.UTF_8).contains("{beamer}", "State 1 of 682");
        assertThat(sees("Saved the slides as mine.tex.")).isTrue();
        MenuButton export = node("#export-menu", MenuButton.class);
        assertThat(read(() -> export.getItems().stream()
                        .filter(MenuItem::isDisable)
                        .map(MenuItem::getText)
                        .toList()))
                .containsExactly("This proof as a Beamer document…", "This proof as PDF slides…");
        chosen = folder.resolve("proof.tex");
        clickOnly("#export-menu", SlidesDialog.ITEM, "#slides-author");
        write("Ann");
        click("OK");
        click("#tab-identities", "#mode-proof", "#export-menu", "This proof as a Beamer document…");
        await(() -> Files.exists(chosen));
        assertThat(chosen).content(StandardCharsets.UTF_8).contains("Step 2 of", "Ann");
        chosen = folder.resolve("lesson.pdf");
        click("_Lessons", "#lesson-weights", "_Lessons", "This lesson as PDF slides…");
        assertThat(chosen).isNotEmptyFile();
    }

    private void openLecture() {
        chosen = folder.resolve("weights.json");
        Disk.save(Lesson.builtIn("weights"), chosen);
        keys(KeyCode.SHORTCUT, KeyCode.O);
    }

    private Lesson.Step saved(int index) {
        return Disk.openLesson(chosen, note -> {}).steps().get(index);
    }

    private static Optional<Path> copy(Path home) {
        File[] copies = home.toFile().listFiles((parent, name) -> name.matches("recovery.*json"));
        return Stream.ofNullable(copies).flatMap(Stream::of).map(File::toPath).findFirst();
    }
}
