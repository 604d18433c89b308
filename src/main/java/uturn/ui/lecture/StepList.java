package uturn.ui.lecture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import uturn.ui.model.Session;
import uturn.ui.model.document.Lecture;
import uturn.ui.model.lecture.Thumbnails;
import uturn.ui.widget.Look;
import uturn.worksheet.file.Lesson;

/** The steps of the lecture as a row of thumbnails, to select and to reorder. */
final class StepList {
    private static final PseudoClass TARGET = PseudoClass.getPseudoClass("target");

    private final Session session;
    private final Look look;
    private final ListView<Lesson.Step> list = new ListView<>();
    private final Thumbnails thumbnails;
    private final List<StepCell> cells = new ArrayList<>();
    private int revealed = -1;

    StepList(Session session, Look look) {
        this.session = session;
        this.look = look;
        thumbnails = new Thumbnails(session.jobs(), () -> cells.forEach(StepCell::refresh));
        list.setId("lecture-steps");
        list.setAccessibleText("The steps of the lecture");
        list.setOrientation(Orientation.HORIZONTAL);
        list.setCellFactory(any -> cell());
        list.setOnKeyPressed(this::key);
        look.dark.addListener((property, old, dark) -> askForThumbnails());
        // A list that is out of the window cannot scroll to the selected step.
        list.sceneProperty().addListener((property, old, scene) -> {
            revealed = -1;
            Platform.runLater(() -> session.lecture().ifPresent(this::refresh));
        });
    }

    Node root() {
        return list;
    }

    void refresh(Lecture lecture) {
        List<Lesson.Step> steps = lecture.contents().steps();
        if (list.getItems().size() != steps.size()) {
            list.getItems().setAll(steps);
            revealed = -1;
        }
        for (int k = 0; k < steps.size(); k++) {
            if (!list.getItems().get(k).equals(steps.get(k))) {
                list.getItems().set(k, steps.get(k));
            }
        }
        list.getSelectionModel().select(lecture.selected());
        if (revealed != lecture.selected()) {
            list.applyCss();
            if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && list.getWidth() > 0) {
                list.layout();
                flow.scrollTo(lecture.selected());
                revealed = lecture.selected();
            }
        }
        askForThumbnails();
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
            int to = cell.isEmpty() ? -1 : under(event).map(StepCell::getIndex).orElse(-1);
            session.compose(lecture -> {
                if (to == from) {
                    lecture.select(from);
                } else if (to >= 0) {
                    lecture.move(from, Math.min(to, lecture.size() - 1));
                }
            });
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
            case DELETE, BACK_SPACE -> session.compose(Lecture::delete);
            case LEFT, RIGHT, HOME, END ->
                Platform.runLater(() -> {
                    int index = list.getSelectionModel().getSelectedIndex();
                    if (index >= 0) {
                        session.compose(lecture -> lecture.select(index));
                    }
                });
            default -> {}
        }
    }

    /** A slider has the cores to itself, and so has a presentation. */
    private void askForThumbnails() {
        cells.forEach(StepCell::refresh);
        boolean wanted = !session.isSliding() && list.getScene() != null;
        thumbnails.want(
                cells.stream()
                        .filter(cell ->
                                wanted && !cell.isEmpty() && !cell.getItem().textAlone())
                        .sorted(Comparator.comparingInt(StepCell::getIndex))
                        .map(cell -> cell.getItem().sheet())
                        .toList(),
                look.dark.get());
    }
}
