package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.identity.claim.Claim;
import uturn.model.weight.Table;
import uturn.ui.model.Settings;
import uturn.ui.widget.FigureView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

class TeachingWindowTest extends WindowCase {
    static List<String> lessons() {
        return Lesson.BUILT_IN;
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonWalksToItsEndAndGivesTheWorkBack(String name) {
        enter("#t", "5/4");
        Worksheet own = sheet();
        Lesson lesson = Lesson.builtIn(name);
        click("_Lessons", "#lesson-" + name);
        for (Lesson.Step step : lesson.steps()) {
            assertThat(sheet()).isEqualTo(step.sheet());
            assertThat(texts(".lesson")).contains(step.text(), "Try it: " + step.task());
            assertThat(sees(".spotlight")).as(step.text()).isTrue();
            assertThat(figure().marks()).isNotEmpty();
            click("#lesson-next");
        }
        assertThat(sees(".lesson")).isFalse();
        assertThat(sheet()).isEqualTo(own);
    }

    @Test
    void theFirstStartShowsTheFirstStateAndOffersTheFirstLesson() throws Exception {
        assertThat(text("#title")).isEqualTo("State 1 of 682");
        assertThat(read(() -> window.page().view().overlay())).isEmpty();
        click("#offer-link");
        assertThat(text("#lesson-heading")).isEqualTo("1. Paths and colors · 1 of 5");
        assertThat(sees(".offer")).isFalse();
        click("#lesson-next", "#lesson-next");
        closeWindow();
        openWindow();
        assertThat(sees(".offer")).isFalse();
        click("_Lessons", "1. Paths and colors  (at step 3 of 5)", "#lesson-next", "#lesson-next", "Finish");
        assertThat(text("#offer-link")).isEqualTo("Go on to 2. Weights");
        click("#offer-link", "_Lessons");
        assertThat(sees("1. Paths and colors  (done)")).isTrue();
        assertThat(text("#lesson-heading")).startsWith("2. Weights · 1 of");
    }

    @Test
    void aDismissedOfferStaysAway() throws Exception {
        click("#offer-dismiss");
        assertThat(sees(".offer")).isFalse();
        closeWindow();
        openWindow();
        assertThat(sees(".offer")).isFalse();
    }

    @Test
    void aClaimTypedInALessonStaysWithItsStepUntilItIsReset() throws Exception {
        Worksheet given = sheet().adding(new Claim("Mine", "f = 1"));
        chosen = folder.resolve("claim.json");
        Disk.save(new Lesson("Claims", List.of(Lesson.Step.of(sheet()), Lesson.Step.of(given))), chosen);
        click("_Lessons", "Follow a lesson from a file…", "#lesson-next");
        assertThat(sees("#lesson-changed")).isFalse();
        enter("#claim-text", "1 = 1");
        click("#lesson-back", "#lesson-next");
        assertThat(text("#claim-text")).isEqualTo("1 = 1");
        assertThat(sees("#lesson-changed")).isTrue();
        click("Finish");
        assertThat(text("#offer-text")).contains("Your changes stay with its steps");
        closeWindow();
        openWindow();
        click("_Lessons", "Follow a lesson from a file…", "#lesson-next");
        assertThat(text("#claim-text")).isEqualTo("1 = 1");
        chosen = folder.resolve("step.uturn");
        click("#lesson-save", "#lesson-reset");
        assertThat(sheet()).isEqualTo(given);
        assertThat(Disk.open(chosen).claims()).containsExactly(new Claim("Mine", "1 = 1"));
        click("_Edit", "Undo");
        assertThat(text("#claim-text")).isEqualTo("1 = 1");
        click("#lesson-back", "_Lessons", "Reset every step", "#lesson-next");
        assertThat(sheet()).isEqualTo(given);
    }

    @Test
    void aLecturersOwnLessonOpens() throws IOException {
        chosen = Files.writeString(folder.resolve("mine.json"), """
                {"title": "Mine", "steps": [{"text": "One", "worksheet": {"mu": [-1]}}, {"text": "Two", "math": "x^2"}]}""");
        click("_Lessons", "Follow a lesson from a file…");
        click("#lesson-next", "#lesson-back");
        assertThat(text("#lesson-heading")).isEqualTo("Mine · 1 of 2");
        click("#lesson-leave");
        assertThat(text("#mu")).isEqualTo("4, −2, −4");
        Files.writeString(chosen, Files.readString(chosen).replace("x^2", "\\\\nonsense{"));
        click("_Lessons", "Follow a lesson from a file…");
        assertThat(text("#notice")).contains("In step 2", "cannot be typeset", "\\nonsense is not known");
        assertThat(text("#lesson-heading")).startsWith("Mine");
    }

    @Test
    void presentationHidesTheControlsAndFollowsAClicker() {
        keys(KeyCode.F5);
        assertThat(sees("#sigma") || sees("#tab-explore") || sees("#next")).isFalse();
        assertThat(text("#presented")).contains("6.87064819121");
        keys(KeyCode.PAGE_DOWN);
        assertThat(text("#title")).isEqualTo("State 2 of 682");
        keys(KeyCode.B);
        assertThat(read(() -> stage.getScene().getRoot().getOpacity())).isZero();
        keys(KeyCode.ESCAPE);
        assertThat(sees("#sigma")).isTrue();
        click("_Lessons", "#lesson-weights", "_View", "Presentation (Esc leaves it)");
        keys(KeyCode.PAGE_DOWN);
        assertThat(text("#lesson-heading")).startsWith("2. Weights · 2 of");
    }

    @Test
    void theMenusWorkByKeyboardWithoutSteppingThroughStates() {
        Stream.of(KeyCode.F10, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.DOWN).forEach(this::keys);
        assertThat(sees("Zoom in")).isTrue();
        assertThat(text("#title")).isEqualTo("State 1 of 682");
    }

    @Test
    void aSmallWindowStillReachesEveryView() {
        run(() -> {
            stage.setWidth(800);
            stage.setHeight(480);
        });
        await(() -> stage.getScene().getWidth() <= 800);
        settle();
        click("#view-plot");
        assertThat(sheet().view()).isEqualTo(Worksheet.View.PLOT);
        click(spot(target -> target instanceof Target.Axis).add(40, 0));
        assertThat(sheet().inputs().get("x1")).isNotEqualTo("1/4");
    }

    @Test
    void theDarkThemeIsRemembered() {
        click("_View", "Dark theme");
        assertThat(read(Application::getUserAgentStylesheet)).contains("dark");
        await(() -> new Settings(folder.resolve("home")).isDark());
    }

    @Test
    void helpShowsEveryTableOfWeights() {
        click("_Help", "Weight tables");
        FigureView view = node(".figure", FigureView.class);
        for (Table table : Table.values()) {
            click(table.title() + " (" + table.reference() + ")");
            assertThat(read(view::figure).marks())
                    .filteredOn(mark -> mark instanceof Mark.Text text
                            && table.cells().stream()
                                    .anyMatch(cell -> cell.conditionTex().equals(text.tex())))
                    .hasSameSizeAs(table.cells());
        }
    }

    @Test
    void helpShowsTheShortcutsAndTheNotices() {
        click("_Help", "Shortcuts");
        assertThat(texts(".shortcuts")).contains("Presentation mode");
        click(".shortcuts");
        keys(KeyCode.ESCAPE);
        click("_Help", "About");
        assertThat(text(".text-area")).contains("arXiv:2401.06988", "Trove4j");
    }
}
