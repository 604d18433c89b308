package uturn.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Window;
import uturn.ui.lecture.HandoutDialog;
import uturn.ui.lecture.MarksDialog;
import uturn.ui.model.Documents;
import uturn.ui.model.Job;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.model.document.Lecture;
import uturn.ui.model.document.Tour;
import uturn.ui.page.Choosers;
import uturn.ui.page.ExportActions;
import uturn.ui.widget.Views;
import uturn.worksheet.file.Answers;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.task.Marking;
import uturn.worksheet.task.Variants;

/** What the Lessons menu offers for exercises: the built-in set, seeds, answers in files, and handouts. */
final class Homework {
    private record Marked(String title, Marking marking) {}

    private record MarkingOwn(Lesson lesson, Answers answers) implements Request<Marked> {
        @Override
        public Marked compute() {
            return new Marked("My answers", Marking.of(lesson, answers));
        }
    }

    /** Against the lesson that is open, or else a built-in one. */
    private record MarkingFile(Path file, Optional<Lesson> open) implements Request<Marked> {
        @Override
        public Marked compute() {
            Answers answers = Answers.open(file);
            Stream<Lesson> builtIn = Stream.concat(Stream.of(Lesson.EXERCISES), Lesson.BUILT_IN.stream())
                    .map(Lesson::builtIn);
            return new Marked(
                    String.valueOf(file.getFileName()), Marking.among(Stream.concat(open.stream(), builtIn), answers));
        }
    }

    private final Session session;
    private final Documents documents;
    private final ExportActions exports;
    private final Choosers choosers;
    private final Window owner;
    private final Job<Marked> marking;

    Homework(Session session, Documents documents, ExportActions exports, Choosers choosers, Window owner) {
        this.session = session;
        this.documents = documents;
        this.exports = exports;
        this.choosers = choosers;
        this.owner = owner;
        marking = session.action(
                marked -> Platform.runLater(() -> MarksDialog.show(owner, marked.title(), marked.marking())));
    }

    MenuItem exercises() {
        return item(
                "lesson-exercises",
                "Exercises: from one path to Theorem 3.2",
                () -> documents.follow(Lesson.builtIn(Lesson.EXERCISES)));
    }

    MenuItem handout() {
        MenuItem item = item("lesson-handout", "This lesson as a handout…", this::saveHandout);
        follow(() -> item.setDisable(lesson().isEmpty()));
        return item;
    }

    Menu answers() {
        MenuItem check = item(
                "answers-check",
                "Check my answers",
                () -> session.tour()
                        .ifPresent(tour ->
                                marking.once(new MarkingOwn(tour.origin().lesson(), tour.answers()))));
        MenuItem save = item("answers-save", "Save my answers…", documents::saveAnswers);
        MenuItem clear = item("answers-clear", "Clear my answers", documents::clearAnswers);
        MenuItem seed = item("answers-seed", "Use a seed…", this::chooseSeed);
        Menu menu = new Menu("Answers");
        menu.setId("answers");
        menu.getItems()
                .setAll(Mnemonics.assign(List.of(
                        check,
                        save,
                        clear,
                        seed,
                        new SeparatorMenuItem(),
                        item("answers-file", "Check answers from a file…", this::checkFile))));
        follow(() -> {
            boolean asks = session.tour()
                    .filter(tour -> tour.lesson().steps().stream()
                            .anyMatch(step -> step.ask().isPresent()))
                    .isPresent();
            Stream.of(check, save, clear).forEach(item -> item.setDisable(!asks));
            seed.setDisable(session.isRehearsing()
                    || session.tour()
                            .filter(tour -> Variants.existFor(tour.lesson()))
                            .isEmpty());
        });
        return menu;
    }

    void saveHandout() {
        lesson().ifPresent(lesson -> HandoutDialog.show(
                owner,
                exports,
                lesson,
                session.tour().map(tour -> tour.origin().seed()).orElse(0L)));
    }

    private void checkFile() {
        choosers.toOpen("Answers", List.of(".json")).ifPresent(file -> marking.once(new MarkingFile(file, lesson())));
    }

    private void chooseSeed() {
        session.tour()
                .map(Tour::origin)
                .ifPresent(origin -> Views.askLine(
                                owner,
                                "Seed",
                                "The seed that you were given, or 0 for none",
                                Long.toString(origin.seed()),
                                Variants::isSeed)
                        .ifPresent(text -> documents.follow(origin.lesson(), Variants.seed(text))));
    }

    /** As its author wrote it. */
    private Optional<Lesson> lesson() {
        return session.tour()
                .map(tour -> tour.origin().lesson())
                .or(() -> session.lecture().map(Lecture::contents));
    }

    private static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = Views.item(text, action);
        item.setId(id);
        return item;
    }

    private void follow(Runnable enable) {
        session.onChange(enable);
        enable.run();
    }
}
