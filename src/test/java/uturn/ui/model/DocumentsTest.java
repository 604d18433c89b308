package uturn.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uturn.ui.model.document.Tour;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

class DocumentsTest {
    private static final Lesson PATHS = Lesson.builtIn("paths");
    private static final Worksheet EXAMPLE = Assets.EXAMPLES.get(1).open();

    @TempDir
    Path folder;

    private Office office;

    @BeforeEach
    void start() {
        office = new Office(folder.resolve("home"));
    }

    @AfterEach
    void close() {
        office.close();
    }

    @Test
    void aViewWithABadFieldIsRefused() {
        office.desk.type("q", "1/");
        office.documents.addStep();
        office.documents.startLecture();
        assertThat(office.session.lecture()).isEmpty();
        assertThat(office.session.notice().get()).contains("marked field");
    }

    @Test
    void anUntitledWorksheetLivesOnInItsLectureAndAnExampleJoinsIt() {
        office.desk.type("t", "2");
        office.documents.addStep();
        office.documents.bring(EXAMPLE);
        assertThat(office.asked).isEmpty();
        assertThat(office.documents.title()).isEqualTo("Untitled lecture •");
        assertThat(steps().map(sheet -> sheet.inputs().get("t"))).containsExactly("2", "3/2");
    }

    @Test
    void lookingAroundIsNeverAskedAbout() {
        office.session.look(sheet -> sheet.withState(List.of(List.of(1))));
        office.documents.bring(EXAMPLE);
        office.session.look(sheet -> sheet.withState(List.of(List.of(2))));
        office.documents.follow(PATHS);
        office.desk.type("t", "2");
        assertThat(office.documents.mayQuit()).isTrue();
        assertThat(office.asked).isEmpty();
    }

    @Test
    void openingTheFileThatTheQuestionSavesShowsWhatWasSaved() {
        Path file = folder.resolve("a.uturn");
        Disk.save(EXAMPLE, file);
        office.open(file);
        office.desk.type("t", "2");
        office.answers = () -> Office.Answer.YES;
        office.open(file);
        assertThat(office.session.sheet().inputs().get("t")).isEqualTo("2");
        assertThat(office.session.isUnsaved()).isFalse();
    }

    @Test
    void onlyTheEditedStepsOfAPresentationAreAskedAboutAndKept() {
        office.documents.addStep();
        office.documents.addStep();
        office.session.rehearse();
        office.desk.type("t", "2");
        office.session.visit(tour -> tour.go(0));
        office.session.look(sheet -> sheet.with(Worksheet.View.PLOT));
        assertThat(office.documents.leaveLesson()).isFalse();
        office.answers = () -> Office.Answer.YES;
        assertThat(office.documents.leaveLesson()).isTrue();
        assertThat(office.asked).containsExactly("step 2", "step 2");
        assertThat(steps())
                .containsExactly(
                        Office.START, Office.START.with(Office.START.inputs().typed("t", "2")));
        office.session.undo();
        assertThat(steps()).containsOnly(Office.START);
    }

    @Test
    void aLessonGoesOnWhereItWasLeftAndStartsAgainOnceItIsDone() {
        office.documents.follow(PATHS);
        office.session.visit(tour -> tour.go(2));
        restart();
        assertThat(office.documents.notebook().bookmark(PATHS)).isEqualTo(new Notebook.Bookmark(3, false));
        office.documents.follow(PATHS);
        assertThat(office.session.tour().map(Tour::index)).contains(2);
        office.documents.finishLesson();
        restart();
        assertThat(office.documents.notebook().bookmark(PATHS)).isEqualTo(new Notebook.Bookmark(0, true));
        office.documents.follow(PATHS);
        assertThat(office.session.tour().map(Tour::index)).contains(0);
    }

    @Test
    void undoDoesNotReachIntoAnEarlierVisitToALesson() {
        office.documents.follow(PATHS);
        office.desk.type("t", "2");
        Worksheet changed = office.session.sheet();
        office.documents.leaveLesson();
        office.documents.follow(PATHS);
        office.session.undo();
        assertThat(office.session.sheet())
                .isEqualTo(changed)
                .isNotEqualTo(PATHS.steps().get(0).sheet());
    }

    @Test
    void changesThatTheHomeFolderCannotTakeAreAskedAbout() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("home")).resolve("lessons"), "In the way");
        office.documents.follow(PATHS);
        office.desk.type("t", "2");
        assertThat(office.documents.mayQuit()).isFalse();
        office.answers = () -> Office.Answer.YES;
        office.files = extension -> Optional.of(folder.resolve("mine" + extension));
        assertThat(office.documents.mayQuit()).isTrue();
        assertThat(folder.resolve("mine.json")).content().contains("\"t\": \"2\"");
    }

    @Test
    void damagedChangesToALessonAreSetAside() throws IOException {
        office.documents.follow(PATHS);
        office.desk.type("t", "2");
        restart();
        Path lessons = folder.resolve("home/lessons");
        Files.writeString(lessons.toFile().listFiles()[0].toPath(), "{\"steps\": [");
        office.documents.follow(PATHS);
        assertThat(office.session.sheet()).isEqualTo(PATHS.steps().get(0).sheet());
        assertThat(office.session.notice().get()).contains("cannot be read", "unread-");
        assertThat(lessons).isDirectoryContaining("glob:**/unread-*.json");
    }

    @Test
    void bothCopiesThatAnEarlierReleaseLeftAreOfferedInTurn() throws IOException {
        Path home = Files.createDirectories(folder.resolve("home"));
        Disk.save(EXAMPLE, home.resolve("recovery-999999999-1a.uturn"));
        Files.setLastModifiedTime(home.resolve("recovery-999999999-1a.uturn"), FileTime.fromMillis(1000));
        Disk.save(PATHS, home.resolve("recovery-999999999-1b.json"));
        restart();
        assertThat(office.documents.orphan()).contains("lecture");
        office.documents.restore();
        assertThat(office.session.document().contents()).isEqualTo(PATHS);
        office.documents.restore();
        assertThat(office.asked).containsExactly("“Untitled lecture”");
        assertThat(office.documents.orphan()).contains("worksheet");
        office.answers = () -> Office.Answer.NO;
        office.documents.restore();
        assertThat(office.session.sheet()).isEqualTo(EXAMPLE);
        assertThat(office.documents.orphan()).isEmpty();
    }

    private Stream<Worksheet> steps() {
        return office.session.lecture().orElseThrow().contents().steps().stream()
                .map(Lesson.Step::sheet);
    }

    private void restart() {
        close();
        start();
    }
}
