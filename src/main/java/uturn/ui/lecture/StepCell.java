package uturn.ui.lecture;

import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import uturn.ui.model.lecture.Thumbnails;
import uturn.ui.widget.Dim;
import uturn.ui.widget.ProseView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Lesson;

/** One step in the strip: its picture, its number and the start of its caption. */
final class StepCell extends ListCell<Lesson.Step> {
    private static final double WIDTH = Thumbnails.WIDTH / 2.0;

    private final ImageView image = new ImageView();
    private final ProseView caption = new ProseView();
    private final Tooltip tip = new Tooltip();
    private final VBox card;
    private final Function<Worksheet, Optional<Thumbnails.Thumbnail>> thumbnails;
    private Optional<BufferedImage> pixels = Optional.empty();

    StepCell(Function<Worksheet, Optional<Thumbnails.Thumbnail>> thumbnails) {
        this.thumbnails = thumbnails;
        image.setFitWidth(WIDTH);
        image.setFitHeight(Thumbnails.HEIGHT / 2.0);
        caption.setSize(12);
        // One line, cut off at the card's edge.
        caption.setMinWidth(10_000);
        Pane line = new Pane(caption);
        line.setPrefSize(WIDTH, 17);
        Dim.clip(line);
        card = new VBox(3, image, line);
        card.setMaxWidth(WIDTH);
    }

    @Override
    protected void updateItem(Lesson.Step step, boolean empty) {
        super.updateItem(step, empty);
        setGraphic(empty ? null : card);
        setTooltip(empty ? null : tip);
        setId(empty ? null : "step-" + (getIndex() + 1));
        refresh();
    }

    void refresh() {
        if (!isEmpty()) {
            Optional<Thumbnails.Thumbnail> thumbnail =
                    thumbnails.apply(getItem().sheet());
            String heading = thumbnail.map(Thumbnails.Thumbnail::heading).orElse("");
            String text = (getIndex() + 1) + "  "
                    + (getItem().text().isBlank() ? heading : getItem().text());
            caption.setText(text.replace('\n', ' '));
            setAccessibleText(text);
            tip.setText(heading + "\nClick to show it. Drag to move it.");
            Optional<BufferedImage> now = thumbnail.flatMap(Thumbnails.Thumbnail::pixels);
            if (!now.equals(pixels)) {
                pixels = now;
                image.setImage(now.map(StepCell::copy).orElse(null));
            }
        }
    }

    private static WritableImage copy(BufferedImage pixels) {
        int width = pixels.getWidth();
        int height = pixels.getHeight();
        WritableImage copy = new WritableImage(width, height);
        copy.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        pixels.getRGB(0, 0, width, height, null, 0, width),
                        0,
                        width);
        return copy;
    }
}
