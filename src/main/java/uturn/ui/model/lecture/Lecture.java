package uturn.ui.model.lecture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import uturn.ui.model.Session;
import uturn.worksheet.Revisions;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.input.ParsedInputs;

/** The lesson that the user is putting together, with its history and its file. */
public final class Lecture {
    /** The selection is undone with the steps, so that an undo shows what it changed. */
    private record Draft(Lesson lesson, int selected) {}

    private static final Lesson EMPTY = new Lesson("My lecture", List.of());

    private final Session session;
    private final List<Runnable> listeners = new ArrayList<>();
    private Revisions<Draft> history = new Revisions<>(new Draft(EMPTY, 0));
    private Optional<Lesson> saved = Optional.of(EMPTY);
    private Optional<Path> file = Optional.empty();
    private long sheetEdits = -1;

    public Lecture(Session session) {
        this.session = session;
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public Lesson lesson() {
        return history.current().lesson();
    }

    public int size() {
        return lesson().steps().size();
    }

    public int selected() {
        return history.current().selected();
    }

    public Optional<Lesson.Step> step() {
        return size() == 0 ? Optional.empty() : Optional.of(lesson().steps().get(selected()));
    }

    public void select(int index) {
        history.endGesture();
        history.look(draft -> new Draft(draft.lesson(), within(index, size())));
        listeners.forEach(Runnable::run);
    }

    /** The view on show becomes the step after the selected one. */
    public void add() {
        if (hasView()) {
            int at = Math.min(size(), selected() + 1);
            edit("", at, steps -> steps.add(at, Lesson.Step.of(session.sheet())));
        }
    }

    /** The selected step keeps its words, and takes the view on show. */
    public void replace() {
        if (hasView()) {
            change("", step -> step.showing(session.sheet()));
        }
    }

    public void delete() {
        if (size() > 0) {
            edit("", selected(), steps -> steps.remove(selected()));
        }
    }

    public void move(int from, int to) {
        if (from != to && from == within(from, size()) && to == within(to, size()) && size() > 0) {
            edit("", to, steps -> steps.add(to, steps.remove(from)));
        }
    }

    /** Typing is one step to undo, until {@link #endGesture}. */
    public void caption(String text) {
        change("caption", step -> step.withText(text));
    }

    public void point(Optional<Lesson.Part> part) {
        change("", step -> step.pointingAt(part));
    }

    public void rename(String title) {
        history.edit(
                "title", draft -> new Draft(new Lesson(title, draft.lesson().steps()), draft.selected()));
        edited();
    }

    public void endGesture() {
        history.endGesture();
    }

    /** Whether it was edited more recently than the worksheet, so that Undo and Redo mean it. */
    public boolean isLatest() {
        return sheetEdits == session.edits();
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    public void undo() {
        history.undo();
        edited();
    }

    public void redo() {
        history.redo();
        edited();
    }

    public Optional<Path> file() {
        return file;
    }

    /** With no steps there is nothing to lose. */
    public boolean isUnsaved() {
        return size() > 0 && !saved.equals(Optional.of(lesson()));
    }

    public void savedTo(Path to) {
        saved = Optional.of(lesson());
        file = Optional.of(to);
        listeners.forEach(Runnable::run);
    }

    /** {@code inFile} is what its file holds, if that is known. */
    public void open(Lesson lesson, Optional<Path> from, Optional<Lesson> inFile) {
        history = new Revisions<>(new Draft(lesson, 0));
        file = from;
        saved = inFile;
        listeners.forEach(Runnable::run);
    }

    public void clear() {
        open(EMPTY, Optional.empty(), Optional.of(EMPTY));
    }

    private boolean hasView() {
        boolean valid = ParsedInputs.evidentProblems(session.sheet().inputs()).isEmpty();
        if (!valid) {
            session.notice().set("This view cannot join the lecture until the marked field is put right.");
        }
        return valid;
    }

    private void change(String gesture, UnaryOperator<Lesson.Step> change) {
        step().ifPresent(step -> edit(gesture, selected(), steps -> steps.set(selected(), change.apply(step))));
    }

    private void edit(String gesture, int select, Consumer<List<Lesson.Step>> change) {
        List<Lesson.Step> steps = new ArrayList<>(lesson().steps());
        change.accept(steps);
        if (gesture.isEmpty()) {
            history.endGesture();
        }
        history.edit(
                gesture,
                draft -> new Draft(
                        new Lesson(draft.lesson().title(), List.copyOf(steps)), within(select, steps.size())));
        edited();
    }

    private void edited() {
        sheetEdits = session.edits();
        listeners.forEach(Runnable::run);
    }

    private static int within(int index, int size) {
        return Math.max(0, Math.min(size - 1, index));
    }
}
