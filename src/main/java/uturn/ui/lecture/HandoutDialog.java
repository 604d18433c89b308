package uturn.ui.lecture;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import uturn.export.Handout;
import uturn.ui.model.lecture.Handouts;
import uturn.ui.page.ExportActions;
import uturn.ui.widget.Views;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.task.Variants;

/** Asks how a lesson is to be printed, and saves it. */
public final class HandoutDialog {
    private HandoutDialog() {}

    /** {@code seed} is the one that it offers. */
    public static void show(Window owner, ExportActions exports, Lesson lesson, long seed) {
        ChoiceBox<String> format = choice("handout-format", List.of("PDF", "LaTeX"));
        List<Handout.Paper> papers = List.of(Handout.Paper.values());
        ChoiceBox<String> paper = choice(
                "handout-paper", papers.stream().map(Handout.Paper::title).toList());
        CheckBox key = new CheckBox("The key, with the answers");
        key.setId("handout-key");
        TextField dice = new TextField(Long.toString(seed));
        dice.setId("handout-seed");
        GridPane grid = Views.grid(10, 8);
        grid.addRow(0, new Label("Format"), format);
        grid.addRow(1, new Label("Paper"), paper);
        if (Variants.existFor(lesson)) {
            grid.addRow(2, new Label("Seed"), dice);
        }
        grid.add(key, 1, 3);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(grid);
        dialog.getDialogPane().getButtonTypes().addAll(List.of(ButtonType.OK, ButtonType.CANCEL));
        Views.requireValid(dialog, dice, Variants::isSeed);
        if (Views.ask(dialog, owner, "Handout").equals(Optional.of(ButtonType.OK))) {
            long chosen = Variants.seed(dice.getText());
            boolean answers = key.isSelected();
            Handout.Paper size = papers.get(paper.getSelectionModel().getSelectedIndex());
            exports.saveHandout(
                    (answers ? "key" : "handout") + (chosen == 0 ? "" : "-" + chosen),
                    format.getSelectionModel().getSelectedIndex() == 0 ? ".pdf" : ".tex",
                    () -> Handouts.of(lesson, chosen, answers, size));
        }
    }

    private static ChoiceBox<String> choice(String id, List<String> names) {
        ChoiceBox<String> box = new ChoiceBox<>();
        box.setId(id);
        box.getItems().setAll(names);
        box.getSelectionModel().selectFirst();
        return box;
    }
}
