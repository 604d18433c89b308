package uturn.ui;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import uturn.figure.Typeset;
import uturn.ui.model.Session;
import uturn.ui.widget.Dim;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;
import uturn.work.Lazy;
import uturn.work.Refusal;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.file.PublicNames;

/** Leads through a lesson, at the bottom of the window. */
final class LessonBar {
    private static final String SPOTLIGHT = "spotlight";

    @FXML
    private Label heading;

    @FXML
    private Label text;

    @FXML
    private MathView math;

    @FXML
    private Label task;

    @FXML
    private Button back;

    @FXML
    private Button forward;

    private final Session session;
    private final Lazy<Parent> root = new Lazy<>(() -> Views.load("lesson", this));
    private Optional<Lesson> lesson = Optional.empty();
    private BorderPane host = new BorderPane();
    private List<Node> lit = List.of();
    private int index;
    private boolean large;

    LessonBar(Session session) {
        this.session = session;
        session.onChange(() -> {
            if (isRunning() && !session.isBorrowed()) {
                lesson = Optional.empty();
                host.setBottom(null);
                light(Optional.empty());
            }
        });
    }

    /** Refuses TeX that cannot be typeset, before the lesson starts. */
    static void requireMath(Lesson.Step step) {
        try {
            // Some of JLaTeXMath's commands read files or redefine others.
            if (Pattern.compile("\\\\(includegraphics|(re)?new|jlm|def|Declare|magnif|f?colorbox|bgcolor)")
                    .matcher(step.math())
                    .find()) {
                throw new IllegalArgumentException("it may only hold a formula");
            }
            Typeset.of(step.math());
        } catch (RuntimeException e) {
            throw new Refusal(
                    "The lesson’s “math” " + Refusal.quote(step.math())
                            + " cannot be typeset. Use plain LaTeX mathematics.",
                    e);
        }
    }

    boolean isRunning() {
        return lesson.isPresent();
    }

    void start(Lesson chosen, BorderPane pane) {
        lesson = Optional.of(chosen);
        host = pane;
        host.setBottom(root.get());
        show(0);
    }

    void enlarge(boolean on) {
        large = on;
        if (root.isKnown()) {
            math.setSize(on ? 28 : 18);
            // The tasks name controls, which a presentation hides.
            Dim.show(task, !on && !task.getText().isEmpty());
        }
    }

    /** A clicker stops at the last step, so that one press too many loses nothing. */
    void step(int direction) {
        lesson.filter(each -> index + direction >= 0
                        && index + direction < each.steps().size())
                .ifPresent(each -> show(index + direction));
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
        List<Lesson.Step> steps = lesson.orElseThrow().steps();
        Lesson.Step step = steps.get(at);
        session.borrow(step.sheet());
        heading.setText(lesson.orElseThrow().title() + " · " + (at + 1) + " of " + steps.size());
        text.setText(step.text());
        math.setTex(step.math());
        Dim.show(math, !step.math().isEmpty());
        task.setText(step.task().isEmpty() ? "" : "Try it: " + step.task());
        enlarge(large);
        back.setDisable(at == 0);
        forward.setText(at + 1 == steps.size() ? "Finish" : "Next");
        light(step.point());
        // Tasks ask for keys, which a field or the Next button would take.
        Optional.ofNullable(host.lookup(".figure")).ifPresent(Node::requestFocus);
    }

    private void light(Optional<Lesson.Part> part) {
        lit.forEach(node -> node.getStyleClass().remove(SPOTLIGHT));
        host.applyCss();
        lit = part.map(each -> List.copyOf(host.lookupAll("." + PublicNames.of(each))))
                .orElse(List.of());
        lit.forEach(node -> node.getStyleClass().add(SPOTLIGHT));
    }
}
