package uturn.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import uturn.export.Talk;
import uturn.ui.model.Documents;
import uturn.ui.model.Notebook;
import uturn.ui.model.Session;
import uturn.ui.model.Settings;
import uturn.ui.model.document.Lecture;
import uturn.ui.model.document.Tour;
import uturn.ui.model.lecture.Slides;
import uturn.ui.page.ExportActions;
import uturn.ui.widget.Look;
import uturn.ui.widget.Views;
import uturn.work.Lazy;
import uturn.worksheet.file.Lesson;

/** The Lessons menu, the offers of the first lesson and of the next, and the way into and out of presenting a lecture. */
final class Teaching {
    private final Session session;
    private final Settings settings;
    private final Documents documents;
    private final ExportActions exports;
    private final Offer offer;
    private final Lazy<List<Lesson>> course =
            new Lazy<>(() -> Lesson.BUILT_IN.stream().map(Lesson::builtIn).toList());

    private boolean stepping;

    Teaching(Session session, Look look, Settings settings, Documents documents, ExportActions exports, Offer offer) {
        this.session = session;
        this.settings = settings;
        this.documents = documents;
        this.exports = exports;
        this.offer = offer;
        if (!settings.isWelcomed()) {
            offer.make("New to the model?", "Start with lesson 1", () -> start(0), settings::setWelcomed);
        }
        session.onChange(() -> {
            if (session.step().isPresent() && !stepping) {
                offer.withdraw();
            }
            stepping = session.step().isPresent();
            // A lecture that comes up for editing, as by Ctrl+L or Ctrl+O, needs the controls.
            if (session.lecture().isPresent()) {
                look.presenting.set(false);
            }
        });
        look.presenting.addListener((property, old, on) -> {
            if (on) {
                session.rehearse();
            } else if (session.isRehearsing()) {
                // It may ask a question, which must wait until the window has left the full screen.
                Platform.runLater(documents::leaveLesson);
            }
        });
    }

    void fill(Menu menu, FileActions files, Homework homework) {
        List<MenuItem> numbered = IntStream.range(0, Lesson.BUILT_IN.size())
                .mapToObj(k -> {
                    MenuItem item = new MenuItem(k < 9 ? "_" + (k + 1) : "Lesson " + (k + 1));
                    item.setId("lesson-" + Lesson.BUILT_IN.get(k));
                    item.setOnAction(event -> start(k));
                    return item;
                })
                .toList();
        MenuItem reset = Views.item("Reset this step", session::resetStep);
        reset.setAccelerator(KeyCombination.valueOf("Shortcut+R"));
        MenuItem resetAll = Views.item("Reset every step", () -> session.visit(Tour::resetAll));
        MenuItem save = Views.item("Save this step as a worksheet…", documents::saveStep);
        MenuItem add = Views.item("Add this view to my lecture", documents::addStep);
        add.setAccelerator(KeyCombination.valueOf("Shortcut+L"));
        MenuItem rehearse = Views.item("Try my lecture as a lesson", session::rehearse);
        MenuItem beamer = Views.item("This lesson as a Beamer document…", () -> export(Talk.BEAMER));
        MenuItem pdf = Views.item("This lesson as PDF slides…", () -> export(Talk.PDF));
        menu.getItems().setAll(numbered);
        menu.getItems()
                .addAll(Mnemonics.assign(List.of(
                        homework.exercises(),
                        Views.item("Follow a lesson from a file…", files::chooseLesson),
                        new SeparatorMenuItem(),
                        reset,
                        resetAll,
                        save,
                        homework.answers(),
                        new SeparatorMenuItem(),
                        add,
                        rehearse,
                        beamer,
                        pdf,
                        homework.handout())));
        Runnable enable = () -> {
            reset.setDisable(
                    session.tour().filter(tour -> tour.isChanged(tour.index())).isEmpty());
            resetAll.setDisable(session.tour().filter(Tour::hasChanges).isEmpty());
            add.setDisable(session.isCovered());
            rehearse.setDisable(session.lecture().isEmpty());
            Stream.of(save, beamer, pdf)
                    .forEach(item -> item.setDisable(session.step().isEmpty()));
        };
        session.onChange(enable);
        enable.run();
        // A lesson has its digit for a key, as far as the digits go.
        Mnemonics.assign(menu.getItems());
        menu.setOnShowing(event -> {
            IntStream.range(0, numbered.size())
                    .forEach(k -> numbered.get(k)
                            .setText((k < 9 ? "_" : "")
                                    + name(k)
                                    + progress(course.get().get(k))));
            Mnemonics.assign(menu.getItems());
        });
    }

    /** With its number, if it is one of the program's own. */
    String name(Lesson lesson) {
        int k = course.get().indexOf(lesson);
        return k < 0 ? lesson.title() : name(k);
    }

    /** Leaves the lesson from its last step, and offers the next. */
    void finish() {
        Tour tour = session.tour().orElseThrow();
        boolean own = session.isRehearsing();
        documents.finishLesson();
        if (own) {
            return;
        }
        int next = course.get().indexOf(tour.lesson()) + 1;
        String done = (next == 0 ? "The lesson" : "Lesson " + next) + " is done."
                + (tour.hasChanges() ? " Your changes stay with its steps." : "");
        if (next > 0 && next < course.get().size()) {
            offer.make(done, "Go on to " + name(next), () -> start(next), () -> {});
        } else {
            offer.tell(done);
        }
    }

    void export(String extension) {
        Optional<Lesson> lesson =
                session.tour().map(Tour::lesson).or(() -> session.lecture().map(Lecture::contents));
        lesson.ifPresent(steps -> exports.saveSlides(extension, options -> Slides.of(steps, options)));
    }

    private void start(int k) {
        settings.setWelcomed();
        documents.follow(course.get().get(k));
    }

    private String name(int k) {
        return (k + 1) + ". " + course.get().get(k).title();
    }

    private String progress(Lesson lesson) {
        Notebook.Bookmark mark = documents.notebook().bookmark(lesson);
        return mark.step() > 1
                ? "  (at step " + mark.step() + " of " + lesson.steps().size() + ")"
                : mark.finished() ? "  (done)" : "";
    }
}
