package uturn.ui.lecture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import uturn.export.Talk;
import uturn.figure.Prose;
import uturn.ui.model.Session;
import uturn.ui.model.lecture.Lecture;
import uturn.ui.model.lecture.Thumbnails;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.ProseView;
import uturn.ui.widget.Views;
import uturn.work.Refusal;
import uturn.worksheet.file.Lesson;

/** The steps of the user's lecture as a row of thumbnails, with the caption of the selected one. */
public final class LectureStrip {
    /** What the strip asks of the window. */
    public interface Host {
        /** Puts the selected step on show. */
        void show();

        void present();

        void hide();
    }

    private static final PseudoClass TARGET = PseudoClass.getPseudoClass("target");

    @FXML
    private TextField title;

    @FXML
    private ListView<Lesson.Step> steps;

    @FXML
    private TextArea caption;

    @FXML
    private ProseView preview;

    @FXML
    private Label fault;

    @FXML
    private MenuButton point;

    @FXML
    private Node editor;

    @FXML
    private Node stepTools;

    @FXML
    private Node output;

    @FXML
    private Button earlier;

    @FXML
    private Button later;

    @FXML
    private Button undo;

    @FXML
    private Button save;

    private final Lecture lecture;
    private final Look look;
    private final LectureFiles files;
    private final Host host;
    private final Thumbnails thumbnails;
    private final List<StepCell> cells = new ArrayList<>();
    private final Parent root;
    private boolean showing;

    public LectureStrip(Session session, Lecture lecture, Look look, LectureFiles files, Host host) {
        this.lecture = lecture;
        this.look = look;
        this.files = files;
        this.host = host;
        thumbnails = new Thumbnails(session.jobs(), () -> cells.forEach(StepCell::refresh));
        root = Views.load("lecture", this);
        Views.hideWhilePresenting(look, root);
        steps.setCellFactory(list -> cell());
        steps.setOnKeyPressed(this::key);
        type(title, lecture::rename);
        type(caption, lecture::caption);
        point.setOnShowing(event -> offerParts());
        look.dark.addListener((property, old, dark) -> askForThumbnails());
        lecture.onChange(this::refresh);
        // A list that is out of the window cannot scroll to the selected step.
        root.sceneProperty().addListener((property, old, scene) -> Platform.runLater(this::refresh));
        refresh();
    }

    public Parent root() {
        return root;
    }

    private void type(TextInputControl field, Consumer<String> typed) {
        field.textProperty().addListener((property, old, text) -> {
            if (!showing) {
                typed.accept(text);
            }
        });
        field.focusedProperty().addListener((property, old, focused) -> lecture.endGesture());
    }

    private StepCell cell() {
        StepCell cell = new StepCell(sheet -> thumbnails.get(sheet, look.dark.get()));
        cells.add(cell);
        cell.itemProperty().addListener((property, old, step) -> Platform.runLater(this::askForThumbnails));
        cell.setOnMouseDragged(event -> {
            Optional<StepCell> target = under(event);
            cells.forEach(each ->
                    each.pseudoClassStateChanged(TARGET, !each.equals(cell) && target.equals(Optional.of(each))));
        });
        cell.setOnMouseReleased(event -> {
            cells.forEach(each -> each.pseudoClassStateChanged(TARGET, false));
            int from = cell.getIndex();
            int to = under(event).map(StepCell::getIndex).orElse(-1);
            if (cell.isEmpty() || to < 0) {
                refresh();
            } else if (to == from) {
                open(from);
            } else {
                lecture.move(from, Math.min(to, lecture.size() - 1));
            }
        });
        return cell;
    }

    private Optional<StepCell> under(MouseEvent event) {
        return cells.stream()
                .filter(cell -> cell.isVisible()
                        && cell.getParent() != null
                        && cell.getParent().isVisible())
                .filter(cell ->
                        cell.localToScene(cell.getLayoutBounds()).contains(event.getSceneX(), event.getSceneY()))
                .findFirst();
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case DELETE, BACK_SPACE -> lecture.delete();
            case ENTER -> open(lecture.selected());
            default ->
                Platform.runLater(() -> {
                    int index = steps.getSelectionModel().getSelectedIndex();
                    if (index >= 0 && index != lecture.selected()) {
                        lecture.select(index);
                    }
                });
        }
    }

    private void open(int index) {
        lecture.select(index);
        host.show();
    }

    private void askForThumbnails() {
        cells.forEach(StepCell::refresh);
        thumbnails.want(
                cells.stream()
                        .filter(cell -> !cell.isEmpty())
                        .sorted(Comparator.comparingInt(StepCell::getIndex))
                        .map(cell -> cell.getItem().sheet())
                        .toList(),
                look.dark.get());
    }

    private void offerParts() {
        point.getItems().setAll(List.of(Views.item("Nothing", () -> lecture.point(Optional.empty()))));
        lecture.step()
                .ifPresent(step -> Stream.of(Lesson.Part.values())
                        .filter(part -> part.isIn(step.sheet().tab()))
                        .forEach(part -> point.getItems()
                                .add(Views.item(part.title(), () -> lecture.point(Optional.of(part))))));
    }

    private void refresh() {
        showing = true;
        if (!steps.getItems().equals(lecture.lesson().steps())) {
            steps.getItems().setAll(lecture.lesson().steps());
        }
        steps.getSelectionModel().select(lecture.selected());
        if (lecture.size() > 0 && steps.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            steps.layout();
            flow.scrollTo(lecture.selected());
        }
        String text = lecture.step().map(Lesson.Step::text).orElse("");
        fill(title, lecture.lesson().title());
        fill(caption, text);
        preview.setText(text);
        Dim.say(
                fault,
                Prose.fault(text)
                        .map(tex -> Refusal.quote(tex) + " cannot be typeset, so it stays text.")
                        .orElse(""));
        point.setText(lecture.step()
                .flatMap(Lesson.Step::point)
                .map(Lesson.Part::title)
                .orElse("Point at"));
        Stream.of(editor, stepTools, output).forEach(node -> node.setDisable(lecture.size() == 0));
        earlier.setDisable(lecture.selected() == 0);
        later.setDisable(lecture.selected() >= lecture.size() - 1);
        undo.setDisable(!lecture.canUndo());
        save.setText(lecture.isUnsaved() ? "Save •" : "Save");
        showing = false;
    }

    private static void fill(TextInputControl field, String text) {
        if (!field.getText().equals(text)) {
            field.setText(text);
        }
    }

    @FXML
    void add() {
        lecture.add();
    }

    @FXML
    void replace() {
        lecture.replace();
    }

    @FXML
    void earlier() {
        lecture.move(lecture.selected(), lecture.selected() - 1);
    }

    @FXML
    void later() {
        lecture.move(lecture.selected(), lecture.selected() + 1);
    }

    @FXML
    void delete() {
        lecture.delete();
    }

    @FXML
    void undo() {
        lecture.undo();
    }

    @FXML
    void save() {
        files.save();
    }

    @FXML
    void saveAs() {
        files.saveAs();
    }

    @FXML
    void exportBeamer() {
        files.export(Talk.BEAMER);
    }

    @FXML
    void exportPdf() {
        files.export(Talk.PDF);
    }

    @FXML
    void present() {
        lecture.select(0);
        host.present();
    }

    @FXML
    void hide() {
        host.hide();
    }
}
