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
import uturn.engine.solver.Solver;
import uturn.number.exact.Rational;
import uturn.worksheet.History;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

/** The open worksheet, with its history and its file. */
public final class Session {

    private final Jobs jobs;
    private final AtomicReference<Solver> lastSolver = new AtomicReference<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final StringProperty hint = new SimpleStringProperty("");
    private final StringProperty notice = new SimpleStringProperty("");
    private History own;

    /** As the file has it. Empty if that is unknown, as after a crash. */
    private Optional<Worksheet> saved;

    private Optional<Path> file = Optional.empty();
    private Context context;
    /** A lesson's worksheet, which is on show in place of the user's own. */
    private @Nullable History borrowed;

    private boolean sliding;
    private long edits;

    public Session(Worksheet start, Jobs jobs) {
        this.jobs = jobs;
        own = new History(start);
        saved = Optional.of(start);
        context = new Context(start.inputs(), lastSolver);
    }

    public Jobs jobs() {
        return jobs;
    }

    public Worksheet sheet() {
        return history().current();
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
        history().endGesture();
        history().edit("", change);
        edits++;
        changed();
    }

    public void editInputs(UnaryOperator<Inputs> change) {
        edit(sheet -> sheet.with(change.apply(sheet.inputs())));
    }

    /** Typing in one field is one step, until {@link #endGesture}. */
    public void type(String key, String text) {
        type(key, sheet -> sheet.with(sheet.inputs().typed(key, text)));
    }

    /** The same for a field that is not one of the inputs. */
    public void type(String field, UnaryOperator<Worksheet> change) {
        history().edit(field, change);
        edits++;
        changed();
    }

    /** Like typing, but slow results wait for {@link #endGesture}. */
    public void slide(String key, Rational value) {
        sliding = true;
        type(key, value.toString());
    }

    /** Grows with every edit. */
    public long edits() {
        return edits;
    }

    public boolean isSliding() {
        return sliding;
    }

    /** While a slider moves, running work may finish, so that there is always something to show. */
    public <V> void ask(Job<V> job, Object key, Supplier<V> work) {
        if (sliding) {
            job.follow(key, work);
        } else {
            job.request(key, work);
        }
    }

    public void endGesture() {
        history().endGesture();
        if (sliding) {
            sliding = false;
            changed();
        }
    }

    /** Changes what is looked at, which is no step to undo. */
    public void look(UnaryOperator<Worksheet> change) {
        history().look(change);
        changed();
    }

    public boolean canUndo() {
        return history().canUndo();
    }

    public boolean canRedo() {
        return history().canRedo();
    }

    public void undo() {
        history().undo();
        changed();
    }

    public void redo() {
        history().redo();
        changed();
    }

    public Optional<Path> file() {
        return file;
    }

    /** Of the user's own worksheet. Looking around counts as a change only once there is a file that would remember it. */
    public boolean isUnsaved() {
        Worksheet now = ownSheet();
        return saved.filter(then -> now.inputs().equals(then.inputs())
                        && now.claims().equals(then.claims())
                        && now.pins().equals(then.pins())
                        && (file.isEmpty()
                                || (now.state().equals(then.state())
                                        && now.held().equals(then.held())
                                        && now.identity().equals(then.identity())
                                        && now.seed() == then.seed())))
                .isEmpty();
    }

    /** It ends a lesson. A worksheet with no file replaces one with no file as a step that can be undone. */
    public void open(Worksheet sheet, Optional<Path> from) {
        restore(sheet, from, Optional.of(sheet));
    }

    /** Opens a worksheet that may differ from what its file holds. */
    public void restore(Worksheet sheet, Optional<Path> from, Optional<Worksheet> inFile) {
        borrowed = null;
        if (from.isPresent() || file.isPresent()) {
            own = new History(sheet);
        } else {
            own.endGesture();
            own.edit("", old -> sheet);
        }
        edits++;
        notice.set("");
        saved = inFile;
        file = from;
        changed();
    }

    /** The user's own worksheet has been written to this file. */
    public void savedTo(Path to) {
        saved = Optional.of(ownSheet());
        file = Optional.of(to);
        changed();
    }

    /** Shows a lesson's worksheet in place of the user's own, until {@link #giveBack} or until another is opened. */
    public void borrow(Worksheet sheet) {
        borrowed = new History(sheet);
        changed();
    }

    public void giveBack() {
        borrowed = null;
        changed();
    }

    public boolean isBorrowed() {
        return borrowed != null;
    }

    /** The user's own worksheet, even during a lesson. */
    public Worksheet ownSheet() {
        return own.current();
    }

    private History history() {
        return borrowed == null ? own : borrowed;
    }

    private void changed() {
        if (!context.inputs().equals(sheet().inputs())) {
            context = new Context(sheet().inputs(), lastSolver);
            notice.set("");
        }
        listeners.forEach(Runnable::run);
    }
}
