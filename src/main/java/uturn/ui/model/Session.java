package uturn.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import uturn.engine.solver.Solver;
import uturn.number.exact.Rational;
import uturn.ui.model.document.Document;
import uturn.ui.model.document.Editable;
import uturn.ui.model.document.Lecture;
import uturn.ui.model.document.SheetDocument;
import uturn.ui.model.document.Tour;
import uturn.worksheet.Revisions;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Contents;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.input.Inputs;

/** The one document of a window, the lesson that may stand in front of it, and the worksheet that they have on show. */
public final class Session {
    private final Jobs jobs;
    private final AtomicReference<Solver> lastSolver = new AtomicReference<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final StringProperty hint = new SimpleStringProperty("");
    private final StringProperty notice = new SimpleStringProperty("");
    private Document document;

    /** It is on show in front of the document. */
    private Optional<Tour> tour = Optional.empty();

    private boolean rehearsing;
    private Context context;
    private boolean sliding;

    public Session(Worksheet start, Jobs jobs) {
        this.jobs = jobs;
        Contents contents = new Contents.Sheet(start);
        document = Document.of(contents, Optional.empty(), Optional.of(contents));
        context = new Context(start.inputs(), lastSolver);
    }

    public Jobs jobs() {
        return jobs;
    }

    public Worksheet sheet() {
        return shown().sheet();
    }

    public Context context() {
        return context;
    }

    /** Runs after every later change. A page that is made during a change may call this. */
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
        shown().edit("", change);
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
        shown().edit(field, change);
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

    public void endGesture() {
        history().endGesture();
        if (sliding) {
            sliding = false;
            changed();
        }
    }

    /** Changes what is looked at, which outside a lecture is no step to undo. */
    public void look(UnaryOperator<Worksheet> change) {
        shown().look(change);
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

    public Document document() {
        return document;
    }

    public Optional<Path> file() {
        return document.file();
    }

    /** Of the document, even during a lesson. */
    public boolean isUnsaved() {
        return document.isUnsaved();
    }

    /** Asks nothing: that is for {@link Documents}. */
    public void open(Worksheet sheet) {
        Contents contents = new Contents.Sheet(sheet);
        if (file().isEmpty() && document instanceof SheetDocument) {
            // One worksheet with no file replaces another as a step that can be undone.
            document.edit("", old -> sheet);
            document.tie(Optional.empty(), Optional.of(contents));
            open(document);
        } else {
            open(Document.of(contents, Optional.empty(), Optional.of(contents)));
        }
    }

    /** It ends a lesson. */
    void open(Document other) {
        document = other;
        tour = Optional.empty();
        rehearsing = false;
        notice.set("");
        changed();
    }

    void tie(Path file, Optional<Contents> inFile) {
        document.tie(Optional.of(file), inFile);
        changed();
    }

    /** The document, if it is a lecture and nothing stands in front of it. */
    public Optional<Lecture> lecture() {
        return tour.isEmpty() && document instanceof Lecture lecture ? Optional.of(lecture) : Optional.empty();
    }

    /** Does something to the document, if it is a lecture. */
    public void compose(Consumer<Lecture> change) {
        if (document instanceof Lecture lecture) {
            change.accept(lecture);
            changed();
        }
    }

    public Optional<Tour> tour() {
        return tour;
    }

    /** Does something to the tour, if there is one. */
    public void visit(Consumer<Tour> change) {
        tour.ifPresent(current -> {
            change.accept(current);
            changed();
        });
    }

    /** The step of the tour or of the lecture that is on show. */
    public Optional<Lesson.Step> step() {
        return tour.map(Tour::step).or(() -> lecture().map(Lecture::step));
    }

    /** Whether words stand in place of the view: those of the step, or its open question. */
    public boolean isTextAlone() {
        return step().filter(Lesson.Step::textAlone).isPresent() || isCovered();
    }

    /** Whether an open question stands in place of the view. */
    public boolean isCovered() {
        return tour.filter(Tour::isCovered).isPresent();
    }

    /** A job for something that the user asks for, which says in a notice why it could not be done. */
    public <V> Job<V> action(Consumer<V> done) {
        Job<V> job = jobs.create();
        job.onResult(done);
        job.problem().addListener((property, old, problem) -> notice.set(problem));
        return job;
    }

    /** Takes the viewer's changes out of the tour's step. */
    public void resetStep() {
        visit(current -> current.reset(current.index()));
    }

    /** Shows the lecture as its audience will see it, from the selected step. */
    public void rehearse() {
        lecture().ifPresent(lecture -> {
            Tour own = new Tour(lecture.contents());
            own.go(lecture.selected());
            rehearsing = true;
            follow(own);
        });
    }

    /** Whether the tour is of the document itself. */
    public boolean isRehearsing() {
        return rehearsing;
    }

    void follow(Tour other) {
        history().endGesture();
        tour = Optional.of(other);
        changed();
    }

    void endTour() {
        tour.ifPresent(ended -> {
            if (rehearsing && document instanceof Lecture lecture) {
                lecture.select(ended.index());
            }
            tour = Optional.empty();
            rehearsing = false;
            changed();
        });
    }

    private Editable shown() {
        return tour.isPresent() ? tour.get() : document;
    }

    private Revisions<?> history() {
        return shown().history();
    }

    private void changed() {
        if (!context.inputs().equals(sheet().inputs())) {
            context = new Context(sheet().inputs(), lastSolver);
            notice.set("");
        }
        listeners.forEach(Runnable::run);
    }
}
