package uturn.ui.lecture;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import uturn.figure.Figure;
import uturn.figure.lattice.TaskPicture;
import uturn.ui.model.Job;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Look;
import uturn.ui.widget.ProseView;
import uturn.ui.widget.Views;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Ask;
import uturn.worksheet.file.Goal;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.task.Solution;
import uturn.worksheet.task.Task;
import uturn.worksheet.task.Variants;

/** Edits what a step asks. It works the task out as it is typed, so that its author sees the solution or what is wrong. */
final class AskDialog {
    private record Preview(String words, Figure figure) {}

    private record Trying(Task task) implements Request<Preview> {
        @Override
        public Preview compute() {
            Solution solution = task.solution();
            Variants.sheet(task, 1);
            String words = task.grade(Answer.NONE.reaching(task.sheet())).isRight()
                    ? "The step meets this at its start, so the reader has nothing to do."
                    : "This can be checked. " + solution.words();
            return new Preview(words, TaskPicture.solution(solution));
        }
    }

    private static final String NOTHING = "Nothing is checked";

    /** The answer as its file has it, which stays unless it is edited. */
    private final String given;

    private final Worksheet sheet;
    private final Job<Preview> job;
    private final ChoiceBox<String> kind = new ChoiceBox<>();
    private final GridPane grid = Views.grid(10, 5);
    private final TextField question = field("question", "Mathematics goes between dollar signs");
    private final TextField answer = field("answer", "f, states, weight, vertex, or any expression of a claim");
    private final TextField hint = field("hint", "");
    private final TextField solution = field("solution", "What is computed is shown too");
    private final CheckBox varied = new CheckBox("A seed may choose another boundary");
    private final TextField vary = field("vary", "One with as many states, unless a condition stands here");
    private final Map<Goal, TextField> goals = new EnumMap<>(Goal.class);
    private final ProseView words = new ProseView();
    private final Label problem = new Label();
    private final FigureView picture;

    AskDialog(Session session, Look look, Lesson.Step step) {
        sheet = step.sheet();
        given = step.ask().map(Ask::answer).orElse("");
        job = session.jobs().create();
        picture = FigureView.inset(session, look, 90);
        Stream.of(Goal.values()).forEach(goal -> goals.put(goal, field(goal.key(), goal.example())));
        kind.setId("ask-kind");
        kind.getItems().add(NOTHING);
        Stream.of(Ask.Kind.values()).forEach(each -> kind.getItems().add(each.title()));
        varied.setId("ask-varied");
        words.setId("ask-preview");
        words.setSize(13);
        problem.setId("ask-problem");
        problem.getStyleClass().add("field-message");
        problem.setWrapText(true);
        fill(step.ask().orElse(new Ask(Ask.Kind.VALUE, "", "f", Map.of(), "", "", "")));
        kind.setOnAction(event -> arrange());
        varied.setOnAction(event -> arrange());
        Stream.concat(Stream.of(answer, solution, vary), goals.values().stream())
                .forEach(field -> field.textProperty().addListener((property, old, text) -> preview()));
        job.onResult(found -> {
            words.setText(found.words());
            picture.show(found.figure());
            picture.setVisible(!found.figure().marks().isEmpty());
            words.setVisible(true);
        });
        problem.textProperty().bind(job.problem());
        arrange();
    }

    /** {@code chosen} is not told if the dialog is cancelled. A task with a fault is kept too, so that no typing is lost. */
    void show(Window owner, Consumer<Optional<Ask>> chosen) {
        StackPane verdict = new StackPane(words, problem);
        verdict.setAlignment(Pos.TOP_LEFT);
        verdict.setMinHeight(40);
        ScrollPane fields = new ScrollPane(grid);
        fields.setFitToWidth(true);
        grid.setPadding(new Insets(2));
        picture.managedProperty().bind(picture.visibleProperty());
        VBox.setVgrow(picture, Priority.ALWAYS);
        VBox content = new VBox(10, fields, verdict, picture);
        content.setMinHeight(0);
        content.setPrefSize(620, 540);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(List.of(ButtonType.OK, ButtonType.CANCEL));
        Optional<ButtonType> pressed = Views.ask(dialog, owner, "The task of this step");
        job.suspend();
        if (pressed.equals(Optional.of(ButtonType.OK))) {
            chosen.accept(ask());
        }
    }

    private void fill(Ask ask) {
        kind.setValue(ask.kind().title());
        question.setText(ask.question());
        answer.setText(onOneLine(ask.answer()));
        hint.setText(ask.hint());
        solution.setText(ask.solution());
        varied.setSelected(!ask.vary().isBlank());
        vary.setText(ask.vary().equals(Ask.ALIKE) ? "" : ask.vary());
        goals.forEach((goal, field) -> field.setText(ask.goals().getOrDefault(goal, "")));
    }

    private Optional<Ask> ask() {
        Map<Goal, String> wanted = new EnumMap<>(Goal.class);
        goals.forEach((goal, field) -> wanted.put(goal, field.getText()));
        wanted.values().removeIf(String::isBlank);
        return Stream.of(Ask.Kind.values())
                .filter(each -> each.title().equals(kind.getValue()))
                .findFirst()
                .map(chosen -> new Ask(
                        chosen,
                        question.getText(),
                        answer.getText().equals(onOneLine(given)) ? given : answer.getText(),
                        wanted,
                        hint.getText(),
                        solution.getText(),
                        !varied.isSelected() ? "" : vary.getText().isBlank() ? Ask.ALIKE : vary.getText()));
    }

    /** A field appears only where it applies. */
    private void arrange() {
        grid.getChildren().clear();
        row("The reader is to", kind);
        ask().ifPresent(ask -> {
            row("Question", question);
            if (ask.kind().isTyped()) {
                row("Answer", answer);
            } else if (ask.kind() == Ask.Kind.REACH) {
                goals.forEach((goal, field) -> row(goal.title(), field));
            }
            row("Hint", hint);
            row("Solution", solution);
            row("", varied);
            if (varied.isSelected()) {
                row("Where", vary);
            }
        });
        preview();
    }

    private void row(String name, Control control) {
        Label label = new Label(name);
        label.setLabelFor(control);
        label.setMinWidth(140);
        GridPane.setHgrow(control, Priority.ALWAYS);
        grid.addRow(grid.getRowCount(), label, control);
    }

    private void preview() {
        Stream.of(words, picture).forEach(node -> node.setVisible(false));
        ask().ifPresentOrElse(ask -> job.once(new Trying(new Task(ask, sheet))), job::suspend);
    }

    private static String onOneLine(String text) {
        return text.replaceAll("#.*", "").strip().replaceAll("\\s*\\R\\s*", "; ");
    }

    private static TextField field(String id, String prompt) {
        TextField field = new TextField();
        field.setId("ask-" + id);
        field.setPromptText(prompt);
        return field;
    }
}
