package uturn.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;
import uturn.figure.Prose;
import uturn.ui.model.Job;
import uturn.ui.model.Recovery;
import uturn.ui.model.Session;
import uturn.ui.model.Settings;
import uturn.ui.page.Choosers;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Format;
import uturn.worksheet.file.Json;
import uturn.worksheet.file.Lesson;

/** Opening, saving, pasting and recovering worksheets. */
final class FileActions {
    private static final String EXTENSION = ".uturn";

    private final Session session;
    private final Settings settings;
    private final Choosers choosers;
    private final Window owner;
    private final Consumer<Lesson> teach;
    private final Job<Runnable> reader;

    FileActions(Session session, Settings settings, Choosers choosers, Window owner, Consumer<Lesson> teach) {
        this.teach = teach;
        this.session = session;
        this.settings = settings;
        this.choosers = choosers;
        this.owner = owner;

        reader = session.jobs().create();
        reader.onResult(result -> Platform.runLater(result));
        reader.problem()
                .addListener((property, old, problem) -> session.notice().set(problem));
    }

    String name() {
        return session.file().map(file -> String.valueOf(file.getFileName())).orElse("Untitled");
    }

    void open() {
        choosers.toOpen("Worksheets and figures", List.of(EXTENSION, ".svg", ".tex", ".pdf", ".png", ".json"))
                .ifPresent(file -> open(file.toString()));
    }

    /** A lesson starts. A figure gives its worksheet, but Save must never overwrite it. */
    void open(String name) {
        read(notes -> {
            Path file = Disk.path(name);
            // A lesson may be far larger than a worksheet, so each is read under its own limit.
            if (name.toLowerCase(Locale.ROOT).endsWith(".json") && Disk.readLong(file, Lesson::isOne, note -> {})) {
                return teaching(file, notes);
            }
            return Disk.<Runnable>read(
                    file,
                    text -> {
                        Worksheet sheet = Format.read(text, notes);
                        return () -> {
                            if (mayDiscard()) {
                                session.open(sheet, Optional.of(file).filter(same -> Json.isObject(text)));
                                settings.addRecent(file);
                            }
                        };
                    },
                    notes);
        });
    }

    private Runnable teaching(Path file, Consumer<String> notes) {
        Lesson lesson = Prose.checked(Disk.openLesson(file, notes));
        return () -> teach.accept(lesson);
    }

    /** Reads in the background, then runs what that returns, and then shows its notes. */
    private void read(Function<Consumer<String>, Runnable> reading) {
        reader.once(() -> {
            List<String> notes = new ArrayList<>();
            Runnable action = reading.apply(notes::add);
            return () -> {
                action.run();
                if (!notes.isEmpty()) {
                    session.notice().set(String.join(" ", notes));
                }
            };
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
        read(notes -> {
            try {
                Worksheet sheet = Format.read(text, notes);
                return () -> replace(sheet);
            } catch (Refusal e) {
                throw new Refusal("Cannot paste from the clipboard. " + e.getMessage(), e);
            }
        });
    }

    void chooseLesson() {
        choosers.toOpen("Lessons", List.of(".json")).ifPresent(file -> read(notes -> teaching(file, notes)));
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

    void save() {
        if (session.isBorrowed()) {
            saveAs();
        } else {
            saveOwn();
        }
    }

    /** A lesson's worksheet is saved as a copy. The next step replaces it, so it cannot stay tied to a file. */
    void saveAs() {
        if (session.isBorrowed()) {
            chooseFile("Lesson step")
                    .filter(file -> write(session.sheet(), file))
                    .ifPresent(file -> session.hint().set("Saved a copy of this step as " + file.getFileName() + "."));
        } else {
            chooseFile(name()).ifPresent(this::saveTo);
        }
    }

    /** Returns whether it was saved. */
    private boolean saveOwn() {
        return session.file().or(() -> chooseFile(name())).map(this::saveTo).orElse(false);
    }

    private Optional<Path> chooseFile(String name) {
        return choosers.toSave("a worksheet", name.replaceFirst("\\.[^.]*$", ""), EXTENSION)
                .flatMap(file -> Choosers.withExtension(file, EXTENSION, owner));
    }

    /** Offers to save unsaved changes, and returns whether to go on. */
    boolean mayDiscard() {
        return !session.isUnsaved() || Choosers.mayDiscard("“" + name() + "”", owner, this::saveOwn);
    }

    /** If the copy is not restored, it stays. */
    void restore(Recovery<Worksheet> recovery) {
        try {
            Recovery.Restored<Worksheet> copy = recovery.read();
            if ((copy.file().isEmpty() && session.file().isEmpty()) || mayDiscard()) {
                session.restore(copy.content(), copy.file(), copy.inFile());
                recovery.adopt(copy);
            }
        } catch (Refusal e) {
            session.notice().set(Refusal.explain(e));
        }
    }

    private boolean saveTo(Path file) {
        boolean written = write(session.ownSheet(), file);
        if (written) {
            session.savedTo(file);
        }
        return written;
    }

    /** On the window's thread: a worksheet is small, and closing must wait for the outcome. */
    private boolean write(Worksheet sheet, Path file) {
        try {
            Disk.save(sheet, file);
            session.notice().set("");
            settings.addRecent(file);
            return true;
        } catch (Refusal e) {
            session.notice().set(Refusal.explain(e));
            return false;
        }
    }
}
