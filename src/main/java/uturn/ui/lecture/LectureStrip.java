package uturn.ui.lecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import uturn.export.Talk;
import uturn.figure.Prose;
import uturn.ui.model.Documents;
import uturn.ui.model.Session;
import uturn.ui.model.document.Lecture;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.ProseView;
import uturn.ui.widget.SlidesDialog;
import uturn.ui.widget.Views;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.file.Panel;

/** The editor of a lecture: its steps, and the words of the selected one. The rest of the window edits that step's view. */
public final class LectureStrip {
    @FXML
    private Node header;

    @FXML
    private TextField title;

    @FXML
    private Pane shelf;

    @FXML
    private TextField heading;

    @FXML
    private TextField task;

    @FXML
    private TextArea caption;

    @FXML
    private Region typeset;

    @FXML
    private ProseView preview;

    @FXML
    private Label fault;

    @FXML
    private CheckBox textAlone;

    @FXML
    private MenuButton stepMenu;

    @FXML
    private MenuItem earlier;

    @FXML
    private MenuItem later;

    @FXML
    private MenuItem delete;

    @FXML
    private Menu point;

    @FXML
    private Menu hide;

    @FXML
    private MenuItem formula;

    private final Session session;
    private final Look look;
    private final Documents documents;
    private final Consumer<String> export;
    private final Runnable handout;
    private final StepList steps;
    private final Parent root;
    private boolean showing;

    /** {@code export} is given one of {@link Talk}'s extensions. */
    public LectureStrip(Session session, Look look, Documents documents, Consumer<String> export, Runnable handout) {
        this.handout = handout;
        this.session = session;
        this.look = look;
        this.documents = documents;
        this.export = export;
        root = Views.load("lecture", this);
        steps = new StepList(session, look);
        shelf.getChildren().add(steps.root());
        Dim.clip(typeset);
        type(title, Lecture::rename);
        typeInStep(heading, Lesson.Step::withHeading);
        typeInStep(task, Lesson.Step::withTask);
        typeInStep(caption, Lesson.Step::withText);
        stepMenu.setOnShowing(event -> session.lecture().ifPresent(this::fillMenu));
    }

    public Parent root() {
        return root;
    }

    /** The title and Present. */
    public Node header() {
        return header;
    }

    public void refresh(Lecture lecture) {
        Lesson.Step step = lecture.step();
        steps.refresh(lecture);
        showing = true;
        fill(title, lecture.contents().title());
        fill(heading, step.heading());
        fill(task, step.task());
        fill(caption, step.text());
        showing = false;
        textAlone.setSelected(step.textAlone());
        // The caption stands once: as it is typed while it has the keys, and otherwise as it will be shown.
        preview.setText(step.withMathInText().text());
        typeset.setVisible(!caption.isFocused() && !preview.getText().isEmpty());
        Dim.say(
                fault,
                step.prose().stream()
                        .flatMap(text -> Prose.fault(text).stream())
                        .findFirst()
                        .orElse(""));
    }

    private void typeInStep(TextInputControl field, BiFunction<Lesson.Step, String, Lesson.Step> typed) {
        type(field, (lecture, text) -> lecture.change(field.getId(), step -> typed.apply(step, text)));
    }

    private void type(TextInputControl field, BiConsumer<Lecture, String> typed) {
        field.textProperty().addListener((property, old, text) -> {
            if (!showing) {
                session.compose(lecture -> typed.accept(lecture, text));
            }
        });
        field.focusedProperty().addListener((property, old, focused) -> {
            session.endGesture();
            typeset.setVisible(!caption.isFocused() && !preview.getText().isEmpty());
        });
        Views.undoWith(session, field);
    }

    private void fillMenu(Lecture lecture) {
        Lesson.Step step = lecture.step();
        earlier.setDisable(lecture.selected() == 0);
        later.setDisable(lecture.selected() == lecture.size() - 1);
        delete.setDisable(lecture.size() == 1);
        formula.setVisible(!step.math().isBlank());
        point.setDisable(step.textAlone());
        List<MenuItem> parts = new ArrayList<>(List.of(pointing(step, Optional.empty())));
        Stream.of(Lesson.Part.values())
                .filter(part -> part.isIn(step.sheet().tab()))
                .forEach(part -> parts.add(pointing(step, Optional.of(part))));
        point.getItems().setAll(parts);
        hide.getItems()
                .setAll(Stream.of(Panel.values())
                        .map(panel -> hiding(step, panel))
                        .toList());
    }

    private MenuItem hiding(Lesson.Step step, Panel panel) {
        CheckMenuItem item = new CheckMenuItem(panel.title());
        item.setSelected(step.hidden().contains(panel));
        Set<Panel> toggled = Stream.of(Panel.values())
                .filter(each -> step.hidden().contains(each) != (each == panel))
                .collect(Collectors.toSet());
        item.setOnAction(event -> change(selected -> selected.hiding(toggled)));
        return item;
    }

    private MenuItem pointing(Lesson.Step step, Optional<Lesson.Part> part) {
        RadioMenuItem item = new RadioMenuItem(part.map(Lesson.Part::title).orElse("Nothing"));
        item.setSelected(step.point().equals(part));
        item.setOnAction(event -> change(selected -> selected.pointingAt(part)));
        return item;
    }

    private void change(UnaryOperator<Lesson.Step> change) {
        session.compose(lecture -> lecture.change("", change));
    }

    private static void fill(TextInputControl field, String text) {
        if (!field.getText().equals(text)) {
            field.setText(text);
        }
    }

    @FXML
    void add() {
        documents.addStep();
    }

    @FXML
    void earlier() {
        session.compose(lecture -> lecture.move(lecture.selected(), lecture.selected() - 1));
    }

    @FXML
    void later() {
        session.compose(lecture -> lecture.move(lecture.selected(), lecture.selected() + 1));
    }

    @FXML
    void delete() {
        session.compose(Lecture::delete);
    }

    @FXML
    void chooseTextAlone() {
        change(step -> step.withTextAlone(textAlone.isSelected()));
    }

    @FXML
    void editTask() {
        session.lecture()
                .ifPresent(lecture -> new AskDialog(session, look, lecture.step())
                        .show(root.getScene().getWindow(), ask -> change(step -> step.asking(ask))));
    }

    @FXML
    void exportHandout() {
        handout.run();
    }

    @FXML
    void moveFormula() {
        change(Lesson.Step::withMathInText);
    }

    @FXML
    void exportBeamer() {
        export.accept(Talk.BEAMER);
    }

    @FXML
    void exportPdf() {
        export.accept(Talk.PDF);
    }

    @FXML
    void askAboutSlides() {
        SlidesDialog.ask(session, look, root.getScene().getWindow());
    }

    @FXML
    void present() {
        session.compose(lecture -> lecture.select(0));
        look.presenting.set(true);
    }
}
