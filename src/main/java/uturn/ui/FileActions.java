package uturn.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;
import uturn.ui.model.Home;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.work.Refusal;
import uturn.worksheet.Disk;
import uturn.worksheet.Format;
import uturn.worksheet.Json;
import uturn.worksheet.Lesson;
import uturn.worksheet.Worksheet;

/** Opening, saving, pasting and recovering worksheets. */
final class FileActions {
    private static final String EXTENSION = ".uturn";

    private final Session session;
    private final Home home;
    private final Choosers choosers;
    private final Window owner;
    private final Job<Runnable> reader;
    private final Optional<Path> orphan;

    FileActions(Session session, Home home, Choosers choosers, Window owner) {
        this.session = session;
        this.home = home;
        this.choosers = choosers;
        this.owner = owner;
        orphan = home.orphan();
        reader = session.jobs().create();
        reader.onResult(result -> Platform.runLater(result));
        reader.problem()
                .addListener((property, old, problem) -> session.notice().set(problem));
    }

    String name() {
        return session.file().map(file -> String.valueOf(file.getFileName())).orElse("Untitled");
    }

    void open() {
        choosers.toOpen("Worksheets and figures", List.of(EXTENSION, ".svg", ".tex", ".json"))
                .ifPresent(file -> open(file.toString()));
    }

    /** A figure gives its worksheet, but Save must never overwrite it. */
    void open(String name) {
        reader.request(new Object(), () -> {
            Path file = Disk.path(name);
            return Disk.<Runnable>read(file, text -> {
                Worksheet sheet = Format.read(text);
                return () -> {
                    if (mayDiscard()) {
                        session.open(sheet, Optional.of(file).filter(same -> Json.isObject(text)));
                        home.addRecent(file);
                    }
                };
            });
        });
    }

    /** Asks only if Undo could not bring the old worksheet back. */
    void replace(Worksheet sheet) {
        if (session.file().isEmpty() || mayDiscard()) {
            session.open(sheet, Optional.empty());
        }
    }

    void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        reader.request(new Object(), () -> {
            try {
                Worksheet sheet = Format.read(text);
                return () -> replace(sheet);
            } catch (Refusal e) {
                throw new Refusal("Cannot paste from the clipboard. " + e.getMessage(), e);
            }
        });
    }

    void chooseLesson(Consumer<Lesson> start) {
        choosers.toOpen("Lessons", List.of(".json"))
                .ifPresent(file -> reader.request(new Object(), () -> {
                    Lesson lesson = Disk.read(file, Lesson::read);
                    lesson.steps().forEach(LessonBar::requireMath);
                    return () -> start.accept(lesson);
                }));
    }

    void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> open(file.toString()));
            event.setDropCompleted(event.getDragboard().hasFiles());
        });
    }

    /** Returns whether it was saved. */
    boolean save() {
        return session.file().map(this::saveTo).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        return choosers.toSave("a worksheet", name().replaceFirst("\\.[^.]*$", ""), EXTENSION)
                .flatMap(file -> withExtension(file, EXTENSION, owner))
                .map(this::saveTo)
                .orElse(false);
    }

    /** Offers to save unsaved changes, and returns whether to go on. */
    boolean mayDiscard() {
        if (!session.isUnsaved()) {
            return true;
        }
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Don’t save", ButtonBar.ButtonData.NO);
        ButtonType cancel = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
        ButtonType answer = Views.ask(
                        new Alert(Alert.AlertType.NONE, "Save the changes to “" + name() + "”?", save, discard, cancel),
                        owner,
                        "Unsaved changes")
                .orElse(cancel);
        return answer.equals(discard) || (answer.equals(save) && save());
    }

    boolean canRecover() {
        return orphan.isPresent();
    }

    /** Restoring is an edit, so the worksheet counts as unsaved. */
    void recover(boolean restore) {
        orphan.ifPresent(copy -> {
            try {
                if (restore) {
                    Worksheet sheet = Disk.open(copy);
                    session.edit(old -> sheet);
                }
            } catch (Refusal e) {
                session.notice().set(Refusal.explain(e));
            }
            home.discard(copy);
        });
    }

    /** The system's dialog asked about the name as typed, so a longer one that exists needs a question of its own. */
    static Optional<Path> withExtension(Path file, String extension, Window owner) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return Optional.of(file);
        }
        Path longer = file.resolveSibling(file.getFileName() + extension);
        ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.OK_DONE);
        return Optional.of(longer)
                .filter(name -> !Files.exists(name)
                        || Views.ask(
                                        new Alert(
                                                Alert.AlertType.NONE,
                                                "“" + name.getFileName() + "” exists. Replace it?",
                                                replace,
                                                new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE)),
                                        owner,
                                        "Replace")
                                .equals(Optional.of(replace)));
    }

    /** On the window's thread: a worksheet is small, and closing must wait for the outcome. */
    private boolean saveTo(Path file) {
        try {
            Disk.save(session.sheet(), file);
            session.saved(session.sheet(), Optional.of(file));
            session.notice().set("");
            home.addRecent(file);
            return true;
        } catch (Refusal e) {
            session.notice().set(Refusal.explain(e));
            return false;
        }
    }
}
