package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import uturn.figure.lattice.Grid;
import uturn.model.state.Drawing;
import uturn.ui.widget.FigureView;

class ExercisesWindowTest extends WindowCase {
    private static final String EXERCISES = "#lesson-exercises";
    private static final Grid GRID = new Grid(1, 2);

    private Point2D at(java.awt.geom.Point2D inFigure) {
        FigureView view = node("#task-picture", FigureView.class);
        return read(() -> view.toScreen(inFigure));
    }

    private Point2D at(int row, int column) {
        return at(GRID.at(new Drawing.Place(row, column)));
    }

    @Test
    void statesAreDrawnOnAnEmptyLattice() {
        click("_Lessons", EXERCISES);
        drag(at(2, 3))
                .moveTo(at(2, 2))
                .moveTo(at(2, 0))
                .moveTo(at(1, 0))
                .moveTo(at(1, 2))
                .dropTo(at(0, 2));
        click("#task-check");
        assertThat(text("#task-remark")).contains("row 1, column 2", "sign");
        click(at(GRID.at(2, 0)));
        click("#task-check");
        assertThat(sees("#lesson-done") && sees("#status") && !sees("#task-cover"))
                .isTrue();
        click("#lesson-next");
        click(at(0, 2));
        click("#task-keep");
        click(at(1, 1));
        click("#task-clear");
        Stream.of(at(1, 1), at(0, 2)).forEach(this::click);
        click("#task-check");
        assertThat(text("#task-remark")).startsWith("A state was missed");
        Stream.of(at(1, 0), at(0, 2)).forEach(this::click);
        click("#task-check");
        assertThat(text("#task-remark")).isEqualTo("Right. Those are all 3.");
    }

    @Test
    void aValueIsHiddenUntilItIsGivenAndTheAnswersAreHandedIn() {
        click("_Lessons", EXERCISES);
        click("#lesson-next", "#lesson-next");
        assertThat(Stream.of(".partition", ".states", "#title", "#status", "#task-solution"))
                .noneMatch(this::sees);
        write("4").push(KeyCode.ENTER);
        click("#task-hint");
        assertThat(text("#task-remark")).contains("missed");
        assertThat(texts("#task")).contains("Count the places");
        click("#task-solution");
        assertThat(texts("#task")).contains("It is $5$");
        click("#task-uncover");
        assertThat(text("#status")).startsWith("5 states");
        click("#task-uncover");
        enter("#task-answer", "2 + 3");
        click("#task-check");
        assertThat(sees(".partition")).isTrue();

        chosen = folder.resolve("mine.json");
        click("_Lessons", "#answers", "#answers-save");
        click("_Lessons", "#answers", "#answers-clear");
        click("Don’t save");
        click("_Lessons", "#answers", "#answers-check");
        assertThat(text("#marks-summary")).endsWith("0 of 11 right");
        click("Close");
        click("_Lessons", "#answers", "#answers-seed");
        write("7");
        click("OK");
        assertThat(text("#lesson-heading")).contains("seed 7");
        click("#lesson-leave");
        click("_Lessons", "#answers", "#answers-file");
        assertThat(text("#marks-summary")).endsWith("1 of 11 right, 1 after seeing the solution");
        click("Close");
    }

    @Test
    void aLecturerAddsATaskHidesAPanelAndPrintsIt() throws IOException {
        loadFigure4();
        click("_File", "New _lecture from this view");
        click("#lecture-step", "#lecture-hide", "The inputs");
        click("#lecture-step", "#lecture-ask");
        enter("#ask-question", "How many?");
        enter("#ask-answer", "stats");
        assertThat(text("#ask-problem")).contains("no meaning");
        enter("#ask-answer", "states");
        assertThat(texts("#ask-preview")).contains("12");
        click("OK");
        chosen = folder.resolve("key.tex");
        click("#lecture-export", "#lecture-handout");
        click("#handout-format", "LaTeX", "#handout-key", "OK");
        assertThat(Files.readString(chosen)).contains("How many?", "It is \\(12\\)");
        run(window.session()::rehearse);
        enter("#task-answer", "12");
        keys(KeyCode.ENTER);
        assertThat(sees(".partition") && !sees("#mu")).isTrue();
        click("#lesson-leave");
        assertThat(sees("#mu")).isTrue();
    }
}
