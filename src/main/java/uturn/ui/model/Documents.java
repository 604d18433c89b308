package uturn.ui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import uturn.ui.model.document.Document;
import uturn.ui.model.document.Lecture;
import uturn.ui.model.document.Tour;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Answers;
import uturn.worksheet.file.Contents;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.task.Variants;

/** Opens, saves, recovers and closes the session's document, of either kind. Nothing is lost here without a question. */
public final class Documents {
    private record Varied(Tour.Origin origin, Lesson lesson) {}

    private record Varying(Tour.Origin origin) implements Request<Varied> {
        @Override
        public Varied compute() {
            return new Varied(origin, Variants.of(origin.lesson(), origin.seed()));
        }
    }

    private final Session session;
    private final Settings settings;
    private final Questions questions;
    private final Recovery recovery;
    private final Notebook notebook;
    private final Job<Reading.Result> reader;
    private final Job<Varied> varier;
    private int saves;

    /** {@code folder} is for the recovery copy and the changed lessons. */
    public Documents(Session session, Settings settings, Path folder, Questions questions) {
        this.session = session;
        this.settings = settings;
        this.questions = questions;
        recovery = new Recovery(folder);
        notebook = new Notebook(folder, settings);
        reader = session.action(this::take);
        varier = session.action(this::follow);
        session.onChange(this::keepCopies);
    }

    public Notebook notebook() {
        return notebook;
    }

    /** What the title of the window names, with a dot if it is unsaved. */
    public String title() {
        return session.tour()
                .filter(tour -> !session.isRehearsing())
                .map(tour -> "Lesson: " + tour.lesson().title())
                .orElseGet(() -> session.document().name() + (session.isUnsaved() ? " •" : ""));
    }

    /** A worksheet, a lecture, or the worksheet of a figure. */
    public void open(String name) {
        reader.once(new Reading.OfFile(name));
    }

    public void paste(String text) {
        reader.once(new Reading.OfClipboard(text));
    }

    /** An example or a pasted worksheet. In a lecture it becomes a new step, and elsewhere the document. */
    public void bring(Worksheet sheet) {
        if (session.document() instanceof Lecture) {
            addStep(sheet);
        } else {
            startWorksheet(sheet);
        }
    }

    public void startWorksheet(Worksheet sheet) {
        if (mayReplace()) {
            session.open(sheet);
        }
    }

    /** The view on show becomes a step: of the open lecture, or else of a new one. */
    public void addStep() {
        if (!(session.document() instanceof Lecture)) {
            startLecture();
        } else if (mayBecomeAStep()) {
            addStep(session.sheet());
        }
    }

    private boolean mayBecomeAStep() {
        boolean unsound =
                !ParsedInputs.evidentProblems(session.sheet().inputs()).isEmpty();
        if (unsound || session.isCovered()) {
            session.notice()
                    .set("This view cannot join a lecture until "
                            + (unsound ? "the marked field is put right." : "its question is answered."));
        }
        return !unsound && !session.isCovered();
    }

    /** With the view on show as its first step. A worksheet with no file lives on there, so it needs no question. */
    public void startLecture() {
        Lesson lesson = new Lesson("My lecture", List.of(Lesson.Step.of(session.sheet())));
        boolean livesOn = session.tour().isEmpty()
                && session.file().isEmpty()
                && session.lecture().isEmpty();
        if (mayBecomeAStep() && (livesOn || mayReplace())) {
            session.open(Document.of(lesson, Optional.empty(), Optional.empty()));
        }
    }

    public void save() {
        if (session.tour().isPresent()) {
            saveStep();
        } else {
            saveDocument();
        }
    }

    public void saveAs() {
        if (session.tour().isPresent()) {
            saveStep();
        } else {
            Document document = session.document();
            choose(document.contents(), document.name()).ifPresent(this::saveTo);
        }
    }

    /** The view on show, as a worksheet of its own. */
    public void saveStep() {
        saveCopy(new Contents.Sheet(session.sheet()), "Step", "this step");
    }

    /** The document waits behind the lesson. */
    public void follow(Lesson lesson) {
        follow(lesson, notebook.seed(lesson));
    }

    /** Each seed has its own progress and answers. */
    public void follow(Lesson lesson, long seed) {
        Tour.Origin origin = new Tour.Origin(lesson, seed);
        if (seed == 0) {
            varier.suspend();
            follow(new Varied(origin, lesson));
        } else {
            varier.once(new Varying(origin));
        }
    }

    private void follow(Varied varied) {
        if (leaveLesson()) {
            List<String> notes = new ArrayList<>();
            session.follow(notebook.open(varied.origin(), varied.lesson(), notes::add));
            session.notice().set(String.join(" ", notes));
        }
    }

    public void follow(Path file) {
        reader.once(new Reading.OfLesson(file));
    }

    /** Returns whether the document is on show again. A lesson keeps its changes, and those to a presented lecture are asked about. */
    public boolean leaveLesson() {
        Optional<Tour> edited = editedRehearsal();
        if (edited.isPresent()
                && !questions.mayEndPresentation(
                        steps(edited.get().edited()),
                        () -> session.compose(
                                lecture -> lecture.become(edited.get().withEdits())))) {
            return false;
        }
        session.endTour();
        return true;
    }

    /** The same, from its last step. */
    public void finishLesson() {
        Optional<Tour> tour = session.tour();
        if (leaveLesson()) {
            tour.ifPresent(notebook::finish);
        }
    }

    public void saveAnswers() {
        session.tour().map(Tour::answers).ifPresent(this::saveAnswers);
    }

    public void clearAnswers() {
        if (session.tour()
                .map(Tour::answers)
                .filter(answers -> answers.byStep().isEmpty() || mayDiscard(answers))
                .isPresent()) {
            session.visit(Tour::clearAnswers);
        }
    }

    private boolean mayDiscard(Answers answers) {
        return questions.mayDiscard("your answers in " + Refusal.quote(answers.title()), () -> saveAnswers(answers));
    }

    /** Returns whether they were saved. */
    private boolean saveAnswers(Answers answers) {
        Optional<Path> file = questions.whereToSave("answers", "answers", ".json");
        try {
            file.ifPresent(chosen -> {
                answers.save(chosen);
                session.hint().set("Saved your answers as " + chosen.getFileName() + ".");
            });
            return file.isPresent();
        } catch (Refusal e) {
            session.notice().set(Refusal.explain(e));
            return false;
        }
    }

    /** The kind of document that a program which crashed has left behind, if there is one. */
    public Optional<String> orphan() {
        return recovery.orphanKind();
    }

    /** If the copy is not restored, it stays. */
    public void restore() {
        try {
            // A copy that cannot be read is no reason to ask, and the answer may change what its file holds.
            recovery.read();
            if (mayReplace()) {
                Recovery.Restored copy = recovery.read();
                session.open(Document.of(copy.contents(), copy.file(), copy.inFile()));
                recovery.adopt(copy);
            }
        } catch (Refusal e) {
            session.notice().set(Refusal.explain(e));
        }
    }

    public void discardOrphan() {
        recovery.discard();
    }

    public boolean mayQuit() {
        return mayReplace()
                && notebook.flushAnswers().stream().allMatch(this::mayDiscard)
                && notebook.flush().stream()
                        .allMatch(lesson -> questions.mayDiscard(
                                "the lesson " + Refusal.quote(lesson.title()),
                                () -> saveCopy(lesson, "lesson", "the lesson")));
    }

    /** An orderly end. */
    public void close() {
        notebook.close();
        recovery.close();
    }

    private void take(Reading.Result read) {
        int before = saves;
        if (read.request() instanceof Reading.OfLesson && read.contents() instanceof Lesson lesson) {
            follow(lesson);
        } else if (read.request() instanceof Reading.OfClipboard && read.contents() instanceof Contents.Sheet pasted) {
            bring(pasted.sheet());
        } else if (read.request() instanceof Reading.OfFile request && mayReplace()) {
            if (saves != before && read.file().filter(this::isDocumentsFile).isPresent()) {
                // The answer has just written the very file, so what was read is out of date.
                open(request.name());
                return;
            }
            session.open(Document.of(read.contents(), read.file(), Optional.of(read.contents())));
            settings.addRecent(Disk.path(request.name()));
        }
        if (!read.notes().isEmpty()) {
            session.notice().set(String.join(" ", read.notes()));
        }
    }

    private void addStep(Worksheet sheet) {
        if (leaveLesson()) {
            session.compose(lecture -> lecture.add(sheet));
        }
    }

    /** Offers to save what closing the document would lose, and returns whether to go on. */
    private boolean mayReplace() {
        if (editedRehearsal().isPresent() && !leaveLesson()) {
            return false;
        }
        Document document = session.document();
        boolean hidden = session.tour().isPresent() && !session.isRehearsing();
        String what = "“" + document.name() + "”"
                + (hidden ? ", your " + document.contents().kind() + " behind this lesson" : "");
        return !document.isUnsaved() || questions.mayDiscard(what, this::saveDocument);
    }

    private Optional<Tour> editedRehearsal() {
        return session.tour()
                .filter(tour -> session.isRehearsing() && !tour.edited().isEmpty());
    }

    private void keepCopies() {
        Document document = session.document();
        recovery.keep(editedRehearsal().<Contents>map(Tour::withEdits).orElseGet(document::contents), document.file());
        session.tour().ifPresent(notebook::note);
    }

    /** Returns whether it was saved. */
    private boolean saveDocument() {
        Document document = session.document();
        return document.file()
                .or(() -> choose(document.contents(), document.name()))
                .map(this::saveTo)
                .orElse(false);
    }

    private boolean saveTo(Path file) {
        Contents contents = session.document().contents();
        boolean written = write(contents, file);
        if (written) {
            session.tie(file, Optional.of(contents));
            session.hint().set("Saved " + file.getFileName() + ".");
        }
        return written;
    }

    private boolean saveCopy(Contents contents, String name, String what) {
        Optional<Path> written = choose(contents, name).filter(file -> write(contents, file));
        written.ifPresent(file -> {
            if (isDocumentsFile(file)) {
                session.tie(file, Optional.empty());
            }
            session.hint().set("Saved a copy of " + what + " as " + file.getFileName() + ".");
        });
        return written.isPresent();
    }

    private Optional<Path> choose(Contents contents, String name) {
        return questions.whereToSave("a " + contents.kind(), name.replaceFirst("\\.[^.]*$", ""), contents.extension());
    }

    /** On the window's thread, because closing must wait for the outcome. */
    private boolean write(Contents contents, Path file) {
        try {
            Disk.save(contents, file);
            saves++;
            session.notice().set("");
            settings.addRecent(file);
            return true;
        } catch (Refusal e) {
            session.notice().set(Refusal.explain(e));
            return false;
        }
    }

    private boolean isDocumentsFile(Path file) {
        try {
            return session.file().isPresent() && Files.isSameFile(session.file().get(), file);
        } catch (IOException gone) {
            return false;
        }
    }

    private static String steps(List<Integer> indices) {
        return indices.size() > 6
                ? indices.size() + " steps"
                : (indices.size() == 1 ? "step " : "steps ")
                        + indices.stream().map(k -> Integer.toString(k + 1)).collect(Collectors.joining(", "));
    }
}
