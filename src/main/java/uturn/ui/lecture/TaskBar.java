package uturn.ui.lecture;

import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import uturn.model.state.Drawing;
import uturn.ui.model.Session;
import uturn.ui.model.document.Tour;
import uturn.ui.model.lecture.TaskModel;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.ProseView;
import uturn.ui.widget.Views;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Ask;
import uturn.worksheet.task.Grade;
import uturn.worksheet.task.Task;

/** The question of a step, in the lesson's bar, with the controls to answer it. */
public final class TaskBar {
    @FXML
    private ProseView question;

    @FXML
    private Node controls;

    @FXML
    private TextField field;

    @FXML
    private Button keep;

    @FXML
    private Button check;

    @FXML
    private Button clear;

    @FXML
    private Hyperlink hint;

    @FXML
    private Hyperlink solution;

    @FXML
    private Hyperlink uncover;

    @FXML
    private Label remark;

    @FXML
    private ProseView help;

    private final Session session;
    private final Look look;
    private final TaskModel model;
    private final Parent root;
    private boolean showing;

    public TaskBar(Session session, Look look, TaskModel model) {
        this.session = session;
        this.look = look;
        this.model = model;
        root = Views.load("task", this);
        field.textProperty().addListener((property, old, text) -> {
            if (!showing) {
                model.type(text);
            }
        });
        model.onNews(this::refresh);
    }

    public Parent root() {
        return root;
    }

    /** Returns whether it has a field to type in. */
    public boolean takeKeys() {
        boolean typed = root.isVisible() && field.isVisible() && !look.presenting.get();
        if (typed) {
            field.requestFocus();
        }
        return typed;
    }

    private void refresh() {
        boolean large = look.presenting.get();
        // What is to be reached needs the controls, which a presentation hides.
        Optional<Task> task = model.task().filter(any -> !large || any.ask().covers());
        Dim.show(root, task.isPresent());
        task.ifPresent(shown -> describe(shown, large ? 27 : 14));
    }

    private void describe(Task task, double size) {
        Ask ask = task.ask();
        Grade grade = model.grade();
        Answer answer = model.answer();
        boolean covered = session.isCovered();
        boolean drawing = ask.kind().isDrawn() && !grade.isRight() && covered && model.shown() != Answer.Help.SOLUTION;
        say(question, ask.question(), size);
        say(help, model.help(), size);
        showing = true;
        if (!field.getText().equals(answer.text())) {
            field.setText(answer.text());
        }
        showing = false;
        Dim.show(field, ask.kind().isTyped());
        field.setEditable(!grade.isRight());
        field.setPromptText(
                ask.kind() == Ask.Kind.NUMBER
                        ? "A number, such as 3/8"
                        : ask.kind() == Ask.Kind.FORMULA
                                ? "A formula, such as t phi(1/(r x_1))/(1 - s x_1)"
                                : "A number or a formula");
        Dim.show(keep, drawing && ask.kind() == Ask.Kind.STATES);
        Dim.show(clear, drawing);
        Dim.show(check, drawing || (ask.kind().isTyped() && !grade.isRight()));
        check.setText(ask.kind() == Ask.Kind.STATES ? "That is all" : "Check");
        Dim.show(hint, !ask.hint().isBlank() && !grade.isRight());
        hint.setText(model.shown() == Answer.Help.HINT ? "Hide the hint" : "Hint");
        Dim.show(
                solution,
                task.hasSolution()
                        && (grade.isRight()
                                ? ask.covers()
                                : ask.hint().isBlank() || answer.help() != Answer.Help.NONE));
        solution.setText(model.shown() == Answer.Help.SOLUTION ? "Hide the solution" : "Solution");
        Dim.show(
                uncover,
                session.tour().filter(Tour::hasCover).isPresent()
                        && !grade.isRight()
                        && answer.help() == Answer.Help.SOLUTION);
        uncover.setText(covered ? "Show the whole window" : "Back to the question");
        // That a goal is reached is said in the heading, where it moves nothing.
        Dim.say(remark, grade.isRight() && !ask.covers() ? "" : grade.remark());
        // It keeps its line, so that a verdict does not move the lattice under the pen.
        Dim.show(remark, ask.covers() || remark.isVisible());
        Views.tone(remark, grade.isRight() ? "good" : grade.status() == Grade.Status.WRONG ? "bad" : "plain");
        Dim.show(
                controls,
                ask.covers() || !ask.hint().isBlank() || !ask.question().isBlank() || remark.isVisible());
    }

    private static void say(ProseView view, String text, double size) {
        view.setText(text);
        view.setSize(size);
        Dim.show(view, !text.isBlank());
    }

    @FXML
    void check() {
        model.check();
    }

    @FXML
    void keep() {
        model.keep();
    }

    @FXML
    void clear() {
        model.draw(old -> Drawing.EMPTY);
    }

    @FXML
    void hint() {
        model.toggle(Answer.Help.HINT);
    }

    @FXML
    void solution() {
        model.toggle(Answer.Help.SOLUTION);
    }

    @FXML
    void uncover() {
        if (session.isCovered()) {
            model.uncover();
        } else {
            model.coverAgain();
        }
    }
}
