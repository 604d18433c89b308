package uturn.ui.model.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import uturn.worksheet.History;
import uturn.worksheet.Revisions;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Contents;
import uturn.worksheet.file.Lesson;

/** A document of one or more steps. The worksheet on show is the selected step's, so to change it is to change the step. */
public final class Lecture extends Document {
    /** The selection is undone with the steps, so that an undo shows what it changed. */
    private record Draft(Lesson lesson, int selected) {
        Lesson.Step step() {
            return lesson.steps().get(selected);
        }

        Draft changing(UnaryOperator<Lesson.Step> change) {
            return new Draft(lesson.with(selected, change.apply(step())), selected);
        }

        Draft showing(UnaryOperator<Worksheet> change) {
            return changing(step -> step.showing(change.apply(step.sheet())));
        }
    }

    /** Treats the selected worksheet as {@link History} does. */
    private static final class Drafts extends Revisions<Draft> {
        Drafts(Draft start) {
            super(start);
        }

        @Override
        protected Draft resumed(Draft now, Draft beforeGesture) {
            return now.showing(
                    sheet -> History.resuming(sheet, beforeGesture.step().sheet()));
        }

        @Override
        protected boolean isPassedOver(Draft draft) {
            Worksheet now = current().step().sheet();
            return draft.showing(sheet -> now).equals(current())
                    && History.isHalfTyped(draft.step().sheet(), now);
        }
    }

    private static final String LOOKING = "looking";

    private final Drafts history;

    Lecture(Lesson lesson) {
        history = new Drafts(new Draft(lesson, 0));
    }

    @Override
    public Worksheet sheet() {
        return step().sheet();
    }

    @Override
    public void edit(String gesture, UnaryOperator<Worksheet> change) {
        history.edit(gesture, draft -> draft.showing(change));
    }

    /** A step is a view, so here looking around can be undone too. */
    @Override
    public void look(UnaryOperator<Worksheet> change) {
        edit(LOOKING, change);
    }

    @Override
    public Revisions<?> history() {
        return history;
    }

    @Override
    public Lesson contents() {
        return history.current().lesson();
    }

    @Override
    boolean holdsMoreThan(Contents saved) {
        return !contents().equals(saved);
    }

    public int size() {
        return contents().steps().size();
    }

    public int selected() {
        return history.current().selected();
    }

    public Lesson.Step step() {
        return history.current().step();
    }

    public void select(int index) {
        history.endGesture();
        history.look(draft -> new Draft(draft.lesson(), within(index, size())));
    }

    /** After the selected step. */
    public void add(Worksheet sheet) {
        arrange(selected() + 1, steps -> steps.add(selected() + 1, Lesson.Step.of(sheet)));
    }

    /** The only step stays. */
    public void delete() {
        if (size() > 1) {
            arrange(selected(), steps -> steps.remove(selected()));
        }
    }

    public void move(int from, int to) {
        if (from != to && from == within(from, size()) && to == within(to, size())) {
            arrange(to, steps -> steps.add(to, steps.remove(from)));
        }
    }

    /** Changes the selected step. {@code gesture} is as in {@link #edit}. */
    public void change(String gesture, UnaryOperator<Lesson.Step> change) {
        history.edit(gesture, draft -> draft.changing(change));
    }

    public void rename(String title) {
        history.edit(
                "title",
                draft -> new Draft(
                        new Lesson(title, contents().byline(), contents().steps()), draft.selected()));
    }

    public void sign(Lesson.Byline byline) {
        history.edit(
                "",
                draft -> new Draft(
                        new Lesson(contents().title(), byline, contents().steps()), draft.selected()));
    }

    /** Takes the steps of another lesson, as one step to undo. */
    public void become(Lesson other) {
        history.edit(
                "",
                draft -> new Draft(
                        draft.lesson().withSteps(other.steps()),
                        within(draft.selected(), other.steps().size())));
    }

    private void arrange(int select, Consumer<List<Lesson.Step>> change) {
        List<Lesson.Step> steps = new ArrayList<>(contents().steps());
        change.accept(steps);
        history.edit("", draft -> new Draft(draft.lesson().withSteps(steps), within(select, steps.size())));
    }

    private static int within(int index, int size) {
        return Math.max(0, Math.min(size - 1, index));
    }
}
