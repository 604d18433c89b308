package uturn.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;
import uturn.ui.model.Documents;
import uturn.ui.model.Questions;
import uturn.ui.model.Session;
import uturn.ui.model.Settings;
import uturn.ui.page.Choosers;
import uturn.ui.widget.Views;

/** The toolkit's side of {@link Documents}: its dialogs, the clipboard and dropped files. */
final class FileActions implements Questions {
    private final Choosers choosers;
    private final Window owner;
    private final Documents documents;

    FileActions(Session session, Settings settings, Path folder, Choosers choosers, Window owner) {
        this.choosers = choosers;
        this.owner = owner;
        documents = new Documents(session, settings, folder, this);
    }

    Documents documents() {
        return documents;
    }

    void open() {
        choosers.toOpen("Worksheets, lectures and figures", List.of(".uturn", ".json", ".svg", ".tex", ".pdf", ".png"))
                .ifPresent(file -> documents.open(file.toString()));
    }

    void chooseLesson() {
        choosers.toOpen("Lessons", List.of(".json")).ifPresent(documents::follow);
    }

    void paste() {
        documents.paste(
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
    }

    void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> documents.open(file.toString()));
            event.setDropCompleted(event.getDragboard().hasFiles());
        });
    }

    @Override
    public Optional<Path> whereToSave(String kind, String name, String extension) {
        return choosers.toSave(kind, name, extension, owner);
    }

    @Override
    public boolean mayDiscard(String what, BooleanSupplier saver) {
        return mayGoOn("Unsaved changes", "Save the changes to " + what + "?", "Save", saver);
    }

    @Override
    public boolean mayEndPresentation(String steps, Runnable keeper) {
        return mayGoOn(
                "Changed steps",
                "You changed " + steps + " while presenting. Keep the changes in the lecture?",
                "Keep",
                () -> {
                    keeper.run();
                    return true;
                });
    }

    /** Offers to do something first. {@code action} returns whether it was done. */
    private boolean mayGoOn(String title, String question, String verb, BooleanSupplier action) {
        ButtonType yes = new ButtonType(verb, ButtonBar.ButtonData.YES);
        ButtonType no = new ButtonType("Don’t " + verb.toLowerCase(Locale.ROOT), ButtonBar.ButtonData.NO);
        ButtonType cancel = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
        ButtonType answer = Views.ask(new Alert(Alert.AlertType.NONE, question, yes, no, cancel), owner, title)
                .orElse(cancel);
        return answer.equals(no) || (answer.equals(yes) && action.getAsBoolean());
    }
}
