package uturn.ui;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import uturn.export.Talk;
import uturn.ui.lecture.LectureFiles;
import uturn.ui.lecture.LectureStrip;
import uturn.ui.model.Session;
import uturn.ui.model.lecture.Lecture;
import uturn.ui.model.lecture.Slides;
import uturn.ui.page.ExportActions;
import uturn.ui.widget.Look;
import uturn.ui.widget.Views;
import uturn.work.Lazy;
import uturn.worksheet.file.Lesson;

/** The Lessons menu: it starts lessons, and ties the user's lecture to its strip and to the lesson bar. */
final class Teaching implements LectureStrip.Host {
    private final Look look;
    private final BorderPane body;
    private final Pane shelf;
    private final LessonBar bar;
    private final Lecture lecture;
    private final LectureFiles files;
    private final Lazy<LectureStrip> strip;

    /** The strip goes into {@code shelf}, and is not made until it is needed. */
    Teaching(
            Session session,
            Look look,
            BorderPane body,
            Pane shelf,
            LessonBar bar,
            Lecture lecture,
            LectureFiles files) {
        this.look = look;
        this.body = body;
        this.shelf = shelf;
        this.bar = bar;
        this.lecture = lecture;
        this.files = files;
        strip = new Lazy<>(() -> new LectureStrip(session, lecture, look, files, this));
    }

    void fill(Menu menu, ExportActions exports) {
        MenuItem add = Views.item("Add this view to my lecture", () -> {
            lecture.add();
            reveal();
        });
        add.setAccelerator(KeyCombination.valueOf("Shortcut+L"));
        MenuItem beamer = Views.item("This lesson as a Beamer document…", () -> export(exports, Talk.BEAMER));
        MenuItem pdf = Views.item("This lesson as PDF slides…", () -> export(exports, Talk.PDF));
        menu.getItems()
                .addAll(List.of(
                        beamer,
                        pdf,
                        new SeparatorMenuItem(),
                        add,
                        Views.item("Show my lecture", this::reveal),
                        Views.item("Edit a lesson…", () -> files.open(this::reveal)),
                        Views.item("New lecture", () -> {
                            if (files.mayDiscard()) {
                                lecture.clear();
                                reveal();
                            }
                        })));
        Lazy<List<MenuItem>> builtIn = new Lazy<>(() -> Lesson.BUILT_IN.stream()
                .map(Lesson::builtIn)
                .map(lesson -> Views.item(lesson.title(), () -> bar.start(lesson, body)))
                .toList());
        menu.setOnShowing(event -> {
            if (!builtIn.isKnown()) {
                menu.getItems().addAll(0, builtIn.get());
            }
            Stream.of(beamer, pdf).forEach(item -> item.setDisable(!bar.isRunning()));
        });
    }

    void reveal() {
        if (!isOpen()) {
            shelf.getChildren().add(strip.get().root());
        }
    }

    /** Whether Undo, Redo and Save mean the lecture: it is in sight, and was edited after the worksheet. */
    boolean isInHand() {
        return isOpen() && !look.presenting.get() && lecture.isLatest();
    }

    @Override
    public void show() {
        bar.follow(lecture, body);
    }

    @Override
    public void present() {
        show();
        look.presenting.set(true);
    }

    @Override
    public void hide() {
        shelf.getChildren().clear();
    }

    private boolean isOpen() {
        return !shelf.getChildren().isEmpty();
    }

    private void export(ExportActions exports, String extension) {
        bar.lesson().ifPresent(lesson -> exports.saveSlides(extension, () -> Slides.of(lesson)));
    }
}
