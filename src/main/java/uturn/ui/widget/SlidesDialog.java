package uturn.ui.widget;

import java.util.Optional;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import uturn.export.Talk;
import uturn.ui.model.Session;
import uturn.worksheet.file.Lesson;

/** Asks for the author and the date of slides, and whether they show long numbers. A lecture keeps the first two. */
public final class SlidesDialog {
    public static final String ITEM = "Author, date and numbers of slides…";

    @FXML
    private TextField author;

    @FXML
    private TextField date;

    @FXML
    private CheckBox bare;

    private SlidesDialog() {}

    public static void ask(Session session, Look look, Window owner) {
        SlidesDialog form = new SlidesDialog();
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(Views.load("slides", form));
        dialog.getDialogPane().getButtonTypes().setAll(ButtonType.OK, ButtonType.CANCEL);
        Talk.Options before = look.slides.get();
        Lesson.Byline shown =
                session.lecture().map(lecture -> lecture.contents().byline()).orElse(before.byline());
        form.author.setText(shown.author());
        form.date.setText(shown.date());
        form.bare.setSelected(before.bare());
        Platform.runLater(form.author::requestFocus);
        if (Views.ask(dialog, owner, "Slides").equals(Optional.of(ButtonType.OK))) {
            Lesson.Byline typed = new Lesson.Byline(
                    form.author.getText().strip(), form.date.getText().strip());
            boolean own = session.lecture().isPresent();
            if (own) {
                session.compose(lecture -> lecture.sign(typed));
            }
            look.slides.set(new Talk.Options(own ? Lesson.Byline.NONE : typed, form.bare.isSelected()));
        }
    }
}
