package uturn.ui.lecture;

import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import uturn.ui.model.Words;
import uturn.ui.widget.Dim;
import uturn.ui.widget.ProseView;
import uturn.ui.widget.Views;
import uturn.worksheet.task.Grade;
import uturn.worksheet.task.Marking;

/** Shows someone's answers with their verdicts. */
public final class MarksDialog {
    private MarksDialog() {}

    public static void show(Window owner, String title, Marking marking) {
        GridPane grid = Views.grid(14, 10);
        grid.setId("marks");
        for (Marking.Row row : marking.rows()) {
            ProseView question = new ProseView();
            question.setSize(13);
            question.setText(row.question());
            Grade grade = row.grade();
            Label verdict =
                    new Label(grade.isRight() ? "Right" : grade.status() == Grade.Status.WRONG ? "Wrong" : "Open");
            verdict.getStyleClass().add("verdict-word");
            Views.tone(verdict, grade.isRight() ? "good" : grade.status() == Grade.Status.WRONG ? "bad" : "plain");
            String help = switch (row.help()) {
                case NONE -> "";
                case HINT -> "The hint was shown.";
                case SOLUTION -> "The solution was shown.";
            };
            VBox words = new VBox(
                    2,
                    question,
                    line(Words.shorten(row.given(), 400), "given"),
                    line(((grade.isRight() ? "" : grade.remark()) + " " + help).strip(), "muted"));
            words.setPrefWidth(520);
            Label number = new Label(row.step() + ".");
            Stream.of(number, verdict).forEach(label -> {
                label.setMinWidth(Region.USE_PREF_SIZE);
                GridPane.setValignment(label, VPos.TOP);
            });
            grid.addRow(grid.getRowCount(), number, words, verdict);
        }
        ScrollPane list = new ScrollPane(grid);
        list.setFitToWidth(true);
        list.setPrefViewportHeight(430);
        Label summary = line(marking.title() + ": " + marking.summary(), "section");
        summary.setId("marks-summary");
        VBox content = new VBox(10, summary, line(marking.warning(), "field-message"), list);
        content.setPrefWidth(660);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        Views.ask(dialog, owner, title);
    }

    private static Label line(String text, String style) {
        Label label = new Label();
        label.getStyleClass().add(style);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        Dim.say(label, text);
        return label;
    }
}
