package uturn.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import uturn.ui.model.document.Document;
import uturn.ui.model.document.Tour;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Contents;
import uturn.worksheet.file.Lesson;

class SessionTest {
    private static final Worksheet OTHER = Assets.EXAMPLES.get(1).open();
    private static final Path FILE = Path.of("a.uturn");

    private final Desk desk = new Desk("{'mu': [4, -2, -4]}");
    private final Session session = desk.session;

    @Test
    void undoPassesOverHalfTypedText() {
        desk.type("t", "2");
        desk.type("q", "1/");
        desk.type("q", "1/2");
        session.undo();
        assertThat(List.of(field("q"), field("t"))).containsExactly("121/100", "2");
        session.redo();
        assertThat(field("q")).isEqualTo("1/2");
    }

    @Test
    void aFieldThatStaysWrongDoesNotSwallowOtherSteps() {
        desk.type("q", "1/");
        desk.type("t", "2");
        desk.type("t", "3");
        session.undo();
        assertThat(List.of(field("q"), field("t"))).containsExactly("1/", "2");
    }

    @Test
    void aLessonLeavesTheOwnWorksheetUnsavedAndUndoable() {
        desk.type("t", "2");
        session.follow(new Tour(new Lesson("One", List.of(Lesson.Step.of(OTHER)))));
        desk.type("t", "3");
        assertThat(session.isUnsaved()).isTrue();
        assertThat(session.document().sheet().inputs().get("t")).isEqualTo("2");
        session.endTour();
        session.undo();
        assertThat(session.isUnsaved()).isFalse();
    }

    @Test
    void whatIsOpenedDuringALessonIsTheUsersOwn() {
        session.follow(new Tour(new Lesson("One", List.of(Lesson.Step.of(OTHER)))));
        Contents contents = new Contents.Sheet(OTHER);
        session.open(Document.of(contents, Optional.of(FILE), Optional.of(contents)));
        desk.type("t", "3");
        assertThat(session.tour()).isEmpty();
        assertThat(session.isUnsaved()).isTrue();
        assertThat(session.document().sheet().inputs().get("t")).isEqualTo("3");
        session.tie(FILE, Optional.of(session.document().contents()));
        assertThat(session.isUnsaved()).isFalse();
    }

    @Test
    void lookingAroundIsNoStepToUndo() {
        session.look(sheet -> sheet.with(Worksheet.View.PLOT));
        assertThat(session.canUndo() || session.isUnsaved()).isFalse();
    }

    @Test
    void aListenerMayBeAddedDuringAChange() {
        List<String> heard = new ArrayList<>();
        session.onChange(() -> session.onChange(() -> heard.add(field("t"))));
        session.type("t", "2");
        session.type("t", "3");
        assertThat(heard).containsExactly("3");
    }

    private String field(String key) {
        return session.sheet().inputs().get(key);
    }
}
