package uturn.ui.model.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Format;
import uturn.worksheet.file.Lesson;

class LectureTest {
    private static final Worksheet SHEET = Format.read("{\"L\": 4, \"mu\": [4, -2]}");
    private static final Lesson FIRST =
            new Lesson("Mine", List.of(Lesson.Step.of(SHEET).withText("a")));

    private final Lecture lecture = (Lecture) Document.of(FIRST, Optional.empty(), Optional.of(FIRST));

    @Test
    void aNewStepFollowsTheSelectedOneAndEveryEditIsUndone() {
        add("b");
        lecture.select(0);
        add("c");
        lecture.move(2, 0);
        assertThat(captions()).containsExactly("b", "a", "c");
        lecture.delete();
        assertThat(captions()).containsExactly("a", "c");
        lecture.history().undo();
        lecture.history().undo();
        assertThat(captions()).containsExactly("a", "c", "b");
        lecture.history().redo();
        assertThat(captions()).containsExactly("b", "a", "c");
    }

    @Test
    void typingACaptionIsOneStepButNotAcrossSteps() {
        add("b");
        caption("bc");
        lecture.select(0);
        caption("ad");
        lecture.history().undo();
        assertThat(captions()).containsExactly("a", "bc");
        lecture.history().undo();
        assertThat(captions()).containsExactly("a", "");
    }

    @Test
    void whatIsChangedInTheSelectedStepIsThatStep() {
        add("b");
        type("s", "1/3");
        lecture.look(sheet -> sheet.with(Worksheet.View.PLOT));
        lecture.select(0);
        assertThat(lecture.sheet()).isEqualTo(SHEET);
        Worksheet second = lecture.contents().steps().get(1).sheet();
        assertThat(second.inputs().get("s")).isEqualTo("1/3");
        assertThat(second.view()).isEqualTo(Worksheet.View.PLOT);
        lecture.history().undo();
        assertThat(lecture.selected()).isEqualTo(1);
        assertThat(lecture.sheet()).isEqualTo(second.with(Worksheet.View.LATTICE));
    }

    @Test
    void selectingIsNoChangeButLookingIs() {
        lecture.select(0);
        assertThat(lecture.isUnsaved()).isFalse();
        lecture.look(sheet -> sheet.with(Worksheet.View.PLOT));
        assertThat(lecture.isUnsaved()).isTrue();
    }

    @Test
    void typingInAStepWorksAsInAWorksheet() {
        type("L", "1");
        type("L", "12");
        assertThat(lecture.sheet().inputs().get("mu")).isEqualTo("4, −2");
        type("q", "1/");
        lecture.history().endGesture();
        type("q", "1/2");
        lecture.history().undo();
        assertThat(lecture.sheet().inputs().get("q")).isEqualTo("121/100");
    }

    @Test
    void deletingAStepWithABadFieldIsUndoneByItself() {
        add("b");
        type("q", "1/");
        lecture.delete();
        lecture.history().undo();
        assertThat(lecture.sheet().inputs().get("q")).isEqualTo("1/");
    }

    @Test
    void theOnlyStepStays() {
        lecture.delete();
        assertThat(captions()).containsExactly("a");
    }

    private void type(String key, String text) {
        lecture.edit(key, sheet -> sheet.with(sheet.inputs().typed(key, text)));
    }

    private void add(String caption) {
        lecture.add(SHEET);
        caption(caption);
    }

    private void caption(String text) {
        lecture.change("caption", step -> step.withText(text));
    }

    private List<String> captions() {
        return lecture.contents().steps().stream().map(Lesson.Step::text).toList();
    }
}
