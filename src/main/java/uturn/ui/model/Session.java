package uturn.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import uturn.engine.Solver;
import uturn.number.Rational;
import uturn.worksheet.History;
import uturn.worksheet.Inputs;
import uturn.worksheet.Worksheet;

/** The open worksheet, with its history and its file. */
public final class Session {
    private record Shelved(History history, Worksheet saved, Optional<Path> file) {}

    private final Jobs jobs;
    private final AtomicReference<Solver> lastSolver = new AtomicReference<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final StringProperty hint = new SimpleStringProperty("");
    private final StringProperty notice = new SimpleStringProperty("");
    private History history;
    private Worksheet saved;
    private Optional<Path> file = Optional.empty();
    private Context context;
    private @Nullable Shelved shelved;
    private boolean sliding;

    public Session(Worksheet start, Jobs jobs) {
        this.jobs = jobs;
        history = new History(start);
        saved = start;
        context = new Context(start.inputs(), lastSolver);
    }

    public Jobs jobs() {
        return jobs;
    }

    public Worksheet sheet() {
        return history.current();
    }

    public Context context() {
        return context;
    }

    /** Runs after every change. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** What the pointer is over. */
    public StringProperty hint() {
        return hint;
    }

    /** Why something that the user asked for was not done. */
    public StringProperty notice() {
        return notice;
    }

    /** One step to undo. */
    public void edit(UnaryOperator<Worksheet> change) {
        history.endGesture();
        history.edit("", change);
        changed();
    }

    public void editInputs(UnaryOperator<Inputs> change) {
        edit(sheet -> sheet.with(change.apply(sheet.inputs())));
    }

    /** Typing in one field is one step, until {@link #endGesture}. */
    public void type(String key, String text) {
        history.edit(key, sheet -> sheet.with(sheet.inputs().typed(key, text)));
        changed();
    }

    /** Like typing, but slow results wait for {@link #endGesture}. */
    public void slide(String key, Rational value) {
        sliding = true;
        type(key, value.toString());
    }

    public boolean isSliding() {
        return sliding;
    }

    /** While a slider moves, running work may finish, so that there is always something to show. */
    <V> void ask(Job<V> job, Object key, Supplier<V> work) {
        if (sliding) {
            job.follow(key, work);
        } else {
            job.request(key, work);
        }
    }

    public void endGesture() {
        history.endGesture();
        if (sliding) {
            sliding = false;
            changed();
        }
    }

    /** Changes what is looked at, which is no step to undo. */
    public void look(UnaryOperator<Worksheet> change) {
        history.look(change);
        changed();
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    public void undo() {
        history.undo();
        changed();
    }

    public void redo() {
        history.redo();
        changed();
    }

    public Optional<Path> file() {
        return file;
    }

    /** Looking around counts as a change only once there is a file that would remember it. */
    public boolean isUnsaved() {
        return !sheet().inputs().equals(saved.inputs())
                || (file.isPresent()
                        && !(sheet().state().equals(saved.state())
                                && sheet().identity().equals(saved.identity())
                                && sheet().seed() == saved.seed()));
    }

    /** A worksheet with no file replaces one with no file as a step that can be undone. */
    public void open(Worksheet sheet, Optional<Path> from) {
        if (from.isPresent() || file.isPresent()) {
            history = new History(sheet);
        } else {
            history.endGesture();
            history.edit("", old -> sheet);
        }
        notice.set("");
        saved(sheet, from);
    }

    public void saved(Worksheet sheet, Optional<Path> to) {
        saved = sheet;
        file = to;
        changed();
    }

    /** Shows a lesson's worksheet, and puts the user's own aside until {@link #giveBack}. */
    public void borrow(Worksheet sheet) {
        if (shelved == null) {
            shelved = new Shelved(history, saved, file);
        }
        history = new History(sheet);
        saved(sheet, Optional.empty());
    }

    public void giveBack() {
        Shelved own = shelved;
        if (own != null) {
            shelved = null;
            history = own.history();
            saved(own.saved(), own.file());
        }
    }

    /** The user's own worksheet, even during a lesson. */
    public Worksheet ownSheet() {
        return shelved == null ? sheet() : shelved.history().current();
    }

    private void changed() {
        if (!context.inputs().equals(sheet().inputs())) {
            context = new Context(sheet().inputs(), lastSolver);
            notice.set("");
        }
        listeners.forEach(Runnable::run);
    }
}
