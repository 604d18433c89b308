package uturn.ui.model.document;

import java.nio.file.Path;
import java.util.Optional;
import uturn.worksheet.file.Contents;
import uturn.worksheet.file.Lesson;

/** A worksheet or a lecture, with its history and its file. */
public abstract sealed class Document implements Editable permits SheetDocument, Lecture {
    private Optional<Path> file = Optional.empty();
    private Optional<Contents> saved = Optional.empty();
    private long savedRevision;

    /** {@code saved} is what can be had again without this document, if anything: usually what its file holds. */
    public static Document of(Contents contents, Optional<Path> file, Optional<Contents> saved) {
        Document document = contents instanceof Lesson lesson
                ? new Lecture(lesson)
                : new SheetDocument(((Contents.Sheet) contents).sheet());
        document.tie(file, saved);
        return document;
    }

    public abstract Contents contents();

    /** Whether closing it would lose something, if {@code saved} were all that is left. */
    abstract boolean holdsMoreThan(Contents saved);

    public Optional<Path> file() {
        return file;
    }

    public String name() {
        return file.map(path -> String.valueOf(path.getFileName()))
                .orElseGet(() -> contents() instanceof Lesson ? "Untitled lecture" : "Untitled");
    }

    public boolean isUnsaved() {
        return saved.map(this::holdsMoreThan).orElse(true);
    }

    /** From now on it belongs to this file, which holds {@code inFile}. */
    public void tie(Optional<Path> to, Optional<Contents> inFile) {
        file = to;
        saved = inFile;
        savedRevision = history().revision();
    }

    /** Looking around is no edit. */
    boolean wasEditedSinceSaving() {
        return history().revision() != savedRevision;
    }
}
