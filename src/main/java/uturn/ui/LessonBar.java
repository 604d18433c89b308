package uturn.ui;

import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import uturn.ui.lecture.TaskBar;
import uturn.ui.lecture.TaskCover;
import uturn.ui.model.Documents;
import uturn.ui.model.Session;
import uturn.ui.model.document.Tour;
import uturn.ui.model.lecture.TaskModel;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.ProseView;
import uturn.ui.widget.Views;
import uturn.work.Lazy;
import uturn.worksheet.file.Lesson;

/** Leads through the session's tour, at the bottom of the window. */
final class LessonBar {
    @FXML
    private Label heading;

    @FXML
    private Node changed;

    @FXML
    private Node changes;

    @FXML
    private Node done;

    @FXML
    private Pane words;

    @FXML
    private ProseView text;

    @FXML
    private MathView math;

    @FXML
    private ProseView task;

    @FXML
    private Button back;

    @FXML
    private Button forward;

    /** What is not made until a lesson is followed. */
    private record Parts(Parent root, TaskModel model, TaskBar bar) {}

    private final Session session;
    private final Look look;
    private final Documents documents;
    private final Teaching teaching;
    private final Pane shelf;
    private final Lazy<Parts> parts;
    private Optional<Tour> shown = Optional.empty();
    private int index;

    /** It goes into {@code shelf}, and an open question covers {@code room}. */
    LessonBar(Session session, Look look, Documents documents, Teaching teaching, Pane shelf, Pane room) {
        this.session = session;
        this.look = look;
        this.documents = documents;
        this.teaching = teaching;
        this.shelf = shelf;
        parts = new Lazy<>(() -> make(room));
        session.onChange(this::refresh);
        look.presenting.addListener((property, old, on) -> refresh());
    }

    private Parts make(Pane room) {
        Parent root = Views.load("lesson", this);
        TaskModel model = new TaskModel(session);
        TaskBar bar = new TaskBar(session, look, model);
        words.getChildren().add(bar.root());
        new TaskCover(session, look, model, room);
        model.onNews(() -> Dim.show(done, model.grade().isRight() && !look.presenting.get()));
        return new Parts(root, model, bar);
    }

    private void refresh() {
        Optional<Tour> tour = session.tour();
        if (tour.isPresent() != shown.isPresent()) {
            shelf.getChildren().setAll(tour.isPresent() ? List.of(parts.get().root()) : List.of());
        }
        if (tour.isPresent() || shown.isPresent()) {
            parts.get().model().refresh();
        }
        tour.ifPresent(current -> {
            describe(current);
            if ((!tour.equals(shown) || current.index() != index)
                    && !parts.get().bar().takeKeys()) {
                focusPicture();
            }
            index = current.index();
        });
        shown = tour;
    }

    private void describe(Tour tour) {
        Lesson.Step step = tour.step();
        boolean large = look.presenting.get();
        boolean beside = !step.textAlone() || tour.isCovered();
        long seed = tour.origin().seed();
        heading.setText(teaching.name(tour.lesson()) + (seed == 0 ? "" : " · seed " + seed) + " · " + (tour.index() + 1)
                + " of " + tour.size());
        // They keep their room, so that the first change does not move the picture.
        changed.setVisible(tour.isChanged(tour.index()));
        changes.setVisible(tour.isChanged(tour.index()) && !large);
        text.setText(step.text());
        text.setSize(large ? 27 : 14);
        Dim.show(text, beside && !step.text().isEmpty());
        math.setTex(step.math());
        math.setSize(large ? 28 : 18);
        Dim.show(math, beside && !step.math().isEmpty());
        // A reader who faces an open question has no controls to try anything with.
        boolean waits = tour.isCovered() && !step.question().equals(step.task());
        task.setText(step.task().isEmpty() ? "" : "Try it: " + step.task());
        // The tasks name controls, which a presentation hides.
        Dim.show(task, !large && !waits && !step.task().isEmpty());
        back.setDisable(tour.index() == 0);
        forward.setText(tour.isAtEnd() ? "Finish" : "Next");
    }

    /** Tasks ask for keys, which a field or the Next button would take. */
    private void focusPicture() {
        Optional.ofNullable(shelf.getScene().lookup(".figure")).ifPresent(Node::requestFocus);
    }

    @FXML
    void leave() {
        documents.leaveLesson();
    }

    @FXML
    void back() {
        session.visit(tour -> tour.go(tour.index() - 1));
    }

    @FXML
    void forward() {
        if (session.tour().orElseThrow().isAtEnd()) {
            teaching.finish();
        } else {
            session.visit(tour -> tour.go(tour.index() + 1));
        }
    }

    @FXML
    void reset() {
        session.resetStep();
        focusPicture();
    }

    @FXML
    void save() {
        documents.saveStep();
    }
}
