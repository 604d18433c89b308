package uturn.ui;

import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import uturn.ui.model.Session;
import uturn.ui.model.lecture.Lecture;
import uturn.ui.widget.Dim;
import uturn.ui.widget.MathView;
import uturn.ui.widget.ProseView;
import uturn.ui.widget.Views;
import uturn.work.Lazy;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.file.PublicNames;

/** Leads through a lesson, at the bottom of the window. */
final class LessonBar {
    private static final String SPOTLIGHT = "spotlight";

    @FXML
    private Label heading;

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

    private final Session session;
    private final Lazy<Parent> root = new Lazy<>(() -> Views.load("lesson", this));
    private Optional<Lesson> lesson = Optional.empty();
    /** The user's own lecture, if that is the lesson. Its edits show at once. */
    private Optional<Lecture> followed = Optional.empty();

    private BorderPane host = new BorderPane();
    private List<Node> lit = List.of();
    private int index;
    private boolean large;

    LessonBar(Session session, Lecture lecture) {
        this.session = session;
        lecture.onChange(() -> followed.ifPresent(this::revise));
        session.onChange(() -> {
            if (isRunning() && !session.isBorrowed()) {
                lesson = Optional.empty();
                followed = Optional.empty();
                host.setBottom(null);
                light(Optional.empty());
            }
        });
    }

    boolean isRunning() {
        return lesson.isPresent();
    }

    Optional<Lesson> lesson() {
        return lesson;
    }

    /** What the step on show points at. */
    Optional<Lesson.Part> point() {
        return lesson.flatMap(each -> each.steps().get(index).point());
    }

    void start(Lesson chosen, BorderPane pane) {
        followed = Optional.empty();
        start(chosen, 0, pane);
    }

    /** From its selected step. */
    void follow(Lecture lecture, BorderPane pane) {
        followed = Optional.of(lecture);
        start(lecture.lesson(), lecture.selected(), pane);
    }

    private void start(Lesson chosen, int at, BorderPane pane) {
        lesson = Optional.of(chosen);
        host = pane;
        host.setBottom(root.get());
        show(at);
        focusPicture();
    }

    /** A new caption leaves the view as the user has changed it. */
    private void revise(Lecture lecture) {
        Worksheet before = lesson.orElseThrow().steps().get(index).sheet();
        if (lecture.size() == 0) {
            leave();
            return;
        }
        lesson = Optional.of(lecture.lesson());
        if (lecture.selected() == index && lecture.step().orElseThrow().sheet().equals(before)) {
            describe();
        } else {
            show(lecture.selected());
        }
    }

    void enlarge(boolean on) {
        large = on;
        if (root.isKnown()) {
            math.setSize(on ? 28 : 18);
            text.setSize(on ? 27 : 14);
            // The tasks name controls, which a presentation hides.
            Dim.show(task, !on && !task.getText().isEmpty());
        }
    }

    /** A clicker stops at the last step, so that one press too many loses nothing. */
    void step(int direction) {
        lesson.filter(each -> index + direction >= 0
                        && index + direction < each.steps().size())
                .ifPresent(each -> {
                    int to = index + direction;
                    followed.ifPresentOrElse(lecture -> lecture.select(to), () -> show(to));
                    focusPicture();
                });
    }

    @FXML
    void leave() {
        session.giveBack();
    }

    @FXML
    void back() {
        step(-1);
    }

    @FXML
    void forward() {
        if (index + 1 == lesson.orElseThrow().steps().size()) {
            leave();
        } else {
            step(1);
        }
    }

    private void show(int at) {
        index = at;
        session.borrow(lesson.orElseThrow().steps().get(at).sheet());
        describe();
    }

    private void describe() {
        List<Lesson.Step> steps = lesson.orElseThrow().steps();
        Lesson.Step step = steps.get(index);
        heading.setText(lesson.orElseThrow().title() + " · " + (index + 1) + " of " + steps.size());
        text.setText(step.text());
        math.setTex(step.math());
        Dim.show(math, !step.math().isEmpty());
        task.setText(step.task().isEmpty() ? "" : "Try it: " + step.task());
        enlarge(large);
        back.setDisable(index == 0);
        forward.setText(index + 1 == steps.size() ? "Finish" : "Next");
        light(step.point());
    }

    /** Tasks ask for keys, which a field or the Next button would take. */
    private void focusPicture() {
        Optional.ofNullable(host.lookup(".figure")).ifPresent(Node::requestFocus);
    }

    private void light(Optional<Lesson.Part> part) {
        lit.forEach(node -> node.getStyleClass().remove(SPOTLIGHT));
        host.applyCss();
        lit = part.map(each -> List.copyOf(host.getScene().getRoot().lookupAll("." + PublicNames.of(each))))
                .orElse(List.of());
        lit.forEach(node -> node.getStyleClass().add(SPOTLIGHT));
    }
}
