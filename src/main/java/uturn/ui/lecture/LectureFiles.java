package uturn.ui.lecture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.stage.Window;
import uturn.figure.Prose;
import uturn.ui.model.Job;
import uturn.ui.model.Recovery;
import uturn.ui.model.Session;
import uturn.ui.model.lecture.Lecture;
import uturn.ui.model.lecture.Slides;
import uturn.ui.page.Choosers;
import uturn.ui.page.ExportActions;
import uturn.work.Refusal;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

/** Opening, saving, exporting and recovering the user's lecture. */
public final class LectureFiles {
    private static final String EXTENSION = ".json";

    private final Session session;
    private final Lecture lecture;
    private final Choosers choosers;
    private final Window owner;
    private final ExportActions exports;
    private final Recovery<Lesson> recovery;
    private final Job<Runnable> reader;

    public LectureFiles(
            Session session,
            Lecture lecture,
            Choosers choosers,
            Window owner,
            ExportActions exports,
            Recovery<Lesson> recovery) {
        this.session = session;
        this.lecture = lecture;
        this.choosers = choosers;
        this.owner = owner;
        this.exports = exports;
        this.recovery = recovery;
        reader = session.jobs().create();
        reader.onResult(result -> Platform.runLater(result));
        reader.problem()
                .addListener((property, old, problem) -> session.notice().set(problem));
        lecture.onChange(() -> {
            if (lecture.isUnsaved()) {
                recovery.keep(lecture.lesson(), lecture.file());
            } else {
                recovery.forget();
            }
        });
    }

    public void open(Runnable then) {
        choosers.toOpen("Lessons", List.of(EXTENSION))
                .ifPresent(file -> reader.once(() -> {
                    List<String> notes = new ArrayList<>();
                    Lesson lesson = Prose.checked(Disk.openLesson(file, notes::add));
                    return () -> {
                        if (mayDiscard()) {
                            lecture.open(lesson, Optional.of(file), Optional.of(lesson));
                            then.run();
                            session.notice().set(String.join(" ", notes));
                        }
                    };
                }));
    }

    /** Offers to save unsaved changes, and returns whether to go on. */
    public boolean mayDiscard() {
        return !lecture.isUnsaved()
                || Choosers.mayDiscard(
                        "the lecture " + Refusal.quote(lecture.lesson().title()), owner, this::save);
    }

    /** Returns whether the copy was restored. If not, it stays. */
    public boolean restore() {
        try {
            Recovery.Restored<Lesson> copy = recovery.read();
            Prose.checked(copy.content());
            if (mayDiscard()) {
                lecture.open(copy.content(), copy.file(), copy.inFile());
                recovery.adopt(copy);
                return true;
            }
        } catch (Refusal e) {
            session.notice().set(Refusal.explain(e));
        }
        return false;
    }

    /** Returns whether it was saved. */
    public boolean save() {
        return lecture.file().map(this::saveTo).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        String name = lecture.file()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))
                .orElse("lecture");
        return choosers.toSave("a lesson", name, EXTENSION)
                .flatMap(file -> Choosers.withExtension(file, EXTENSION, owner))
                .map(this::saveTo)
                .orElse(false);
    }

    void export(String extension) {
        Lesson lesson = lecture.lesson();
        exports.saveSlides(extension, () -> Slides.of(lesson));
    }

    /** On the window's thread, because closing must wait for the outcome. */
    private boolean saveTo(Path file) {
        try {
            Disk.save(lecture.lesson(), file);
            lecture.savedTo(file);
            session.hint().set("Saved " + file.getFileName() + ".");
            return true;
        } catch (Refusal e) {
            session.notice().set(Refusal.explain(e));
            return false;
        }
    }
}
