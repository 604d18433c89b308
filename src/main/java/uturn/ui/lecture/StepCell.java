package uturn.ui.lecture;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import uturn.ui.model.lecture.Thumbnails;
import uturn.ui.widget.Dim;
import uturn.ui.widget.ProseView;
import uturn.ui.widget.Views;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Lesson;

/** One step in the strip: its picture, its number and its heading. */
final class StepCell extends ListCell<Lesson.Step> {
    private static final double WIDTH = Thumbnails.WIDTH / 2.0;

    private final ImageView image = new ImageView();
    private final Label alone = new Label("Text alone");
    private final ProseView name = new ProseView();
    private final Tooltip tip = new Tooltip();
    private final VBox card;
    private final Function<Worksheet, Optional<Thumbnails.Thumbnail>> thumbnails;
    private Optional<Thumbnails.Thumbnail> shown = Optional.empty();
    private int shownFor = -1;

    StepCell(Function<Worksheet, Optional<Thumbnails.Thumbnail>> thumbnails) {
        this.thumbnails = thumbnails;
        image.setFitWidth(WIDTH);
        image.setFitHeight(Thumbnails.HEIGHT / 2.0);
        alone.getStyleClass().add("muted");
        name.setSize(11);
        // One line, cut off at the card's edge.
        name.setMinWidth(10_000);
        Pane line = new Pane(name);
        line.setPrefSize(WIDTH, 15);
        Dim.clip(line);
        card = new VBox(1, new StackPane(image, alone), line);
        card.setMaxWidth(WIDTH);
    }

    @Override
    protected void updateItem(Lesson.Step step, boolean empty) {
        super.updateItem(step, empty);
        setGraphic(empty ? null : card);
        setTooltip(empty ? null : tip);
        refresh();
    }

    void refresh() {
        setId(isEmpty() ? null : "step-" + (getIndex() + 1));
        if (isEmpty()) {
            return;
        }
        Lesson.Step step = getItem();
        // While the selected step is edited, its last picture stands dimmed until the new one is made.
        Optional<Thumbnails.Thumbnail> fresh = thumbnails.apply(step.sheet());
        Optional<Thumbnails.Thumbnail> now =
                fresh.or(() -> shown.filter(old -> isSelected() && shownFor == getIndex()));
        image.setOpacity(fresh.isPresent() ? 1 : 0.3);
        if (!now.equals(shown)) {
            image.setImage(
                    now.flatMap(Thumbnails.Thumbnail::pixels).map(Views::image).orElse(null));
        }
        shown = now;
        shownFor = getIndex();
        image.setVisible(!step.textAlone());
        alone.setVisible(step.textAlone());
        String view = fresh.filter(any -> !step.textAlone())
                .map(Thumbnails.Thumbnail::heading)
                .orElse("");
        String text = (getIndex() + 1) + "  " + (step.heading().isBlank() ? view : step.heading());
        name.setText(text.replace('\n', ' '));
        setAccessibleText(text);
        tip.setText((view + "\nClick to edit it. Drag to move it.").strip());
    }
}
