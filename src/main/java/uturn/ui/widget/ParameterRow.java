package uturn.ui.widget;

import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import uturn.number.exact.Rational;
import uturn.ui.model.Session;
import uturn.worksheet.Range;
import uturn.worksheet.input.Inputs;

/** One parameter: its name, its field, a slider while it is real, and a line for what is wrong with it. */
public final class ParameterRow extends VBox {
    public final Label name = new Label();
    public final TextField field = new TextField();
    public final Label message = new Label();

    private final Slider slider = new Slider();
    private final Label follows = new Label();
    private final String key;
    private Range range = new Range(0, 1);
    private boolean showing;

    public ParameterRow(String key, Session session) {
        this.key = key;
        field.setId(key);
        name.setText(Inputs.label(key));
        name.setLabelFor(field);
        name.getStyleClass().add("key");
        message.getStyleClass().add("field-message");
        message.setWrapText(true);
        Dim.say(message, "");
        slider.setId(key + "-slider");
        slider.getStyleClass().add("small");
        slider.setAccessibleText("Slider for " + Inputs.label(key));
        slider.setMinWidth(USE_PREF_SIZE);
        slider.setPrefWidth(92);
        field.setPrefWidth(60);
        HBox.setHgrow(field, Priority.ALWAYS);
        follows.setId(key + "-value");
        follows.getStyleClass().add("note");
        follows.setMinWidth(USE_PREF_SIZE);
        follows.setPrefWidth(92);
        Dim.say(follows, "");
        HBox line = new HBox(name, field, slider, follows);
        line.getStyleClass().add("line");
        getChildren().addAll(line, message);
        Dim.show(slider, !key.equals("x"));
        slider.valueProperty().addListener((property, old, value) -> {
            Rational snapped = range.snap(value.doubleValue());
            boolean forbidden = snapped.signum() == 0 && Set.of("q", "s", "nu").contains(key);
            if (!showing && !forbidden) {
                session.slide(key, snapped);
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> Platform.runLater(session::endGesture));
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> session.endGesture());
    }

    /** A value that is not real has no slider, and its field takes the room. One that follows others is shown as a number. */
    public void showValue(Optional<Double> value, String followed, boolean readable) {
        Dim.say(follows, followed.isEmpty() ? "" : "= " + followed);
        if (readable) {
            Dim.show(slider, value.isPresent());
        }
        value.ifPresent(real -> {
            showing = true;
            if (!range.holds(real) || !slider.isFocused()) {
                range = Range.around(key, real);
            }
            slider.setMin(range.from());
            slider.setMax(range.to());
            slider.setBlockIncrement((range.to() - range.from()) / 40);
            slider.setValue(real);
            showing = false;
        });
    }
}
