package uturn.ui.model.lecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import uturn.figure.Ink;
import uturn.ui.model.Desk;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Lesson;

class LectureTest {
    private final Desk desk = new Desk("{'mu': [2, -1]}");
    private final Lecture lecture = new Lecture(desk.session);

    @Test
    void aNewStepFollowsTheSelectedOneAndEveryEditIsUndone() {
        add("a", "b");
        lecture.select(0);
        add("c");
        lecture.move(2, 0);
        assertThat(captions()).containsExactly("b", "a", "c");
        lecture.delete();
        assertThat(captions()).containsExactly("a", "c");
        lecture.undo();
        lecture.undo();
        assertThat(captions()).containsExactly("a", "c", "b");
        lecture.redo();
        assertThat(captions()).containsExactly("b", "a", "c");
    }

    @Test
    void typingACaptionIsOneStepButNotAcrossSteps() {
        add("a", "b");
        lecture.caption("bc");
        lecture.select(0);
        lecture.caption("ad");
        lecture.undo();
        assertThat(captions()).containsExactly("a", "bc");
        lecture.undo();
        assertThat(captions()).containsExactly("a", "");
    }

    @Test
    void undoMeansWhateverWasEditedLast() {
        add("a");
        desk.session.look(sheet -> sheet.with(Worksheet.View.PLOT));
        assertThat(lecture.isLatest()).isTrue();
        desk.type("t", "2");
        assertThat(lecture.isLatest()).isFalse();
    }

    @Test
    void aViewWithABadFieldIsRefused() {
        desk.type("q", "1/");
        lecture.add();
        assertThat(lecture.size()).isZero();
        assertThat(desk.session.notice().get()).contains("marked field");
    }

    @Test
    void aThumbnailWithNoPictureDoesNotHoldUpTheNext() {
        Worksheet good = desk.session.sheet();
        Worksheet bad = good.with(good.inputs().with("q", "1/"));
        Thumbnails thumbnails = new Thumbnails(desk.jobs, () -> {});
        thumbnails.want(List.of(bad, good), true);
        desk.settle();
        assertThat(thumbnails.get(bad, true).orElseThrow().heading()).startsWith("No picture");
        assertThat(thumbnails
                                .get(good, true)
                                .orElseThrow()
                                .pixels()
                                .orElseThrow()
                                .getRGB(0, 0)
                        & 0xffffff)
                .isEqualTo(Ink.PAPER.dark());
    }

    private void add(String... captions) {
        for (String caption : captions) {
            lecture.add();
            lecture.caption(caption);
        }
    }

    private List<String> captions() {
        return lecture.lesson().steps().stream().map(Lesson.Step::text).toList();
    }
}
