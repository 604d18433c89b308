package uturn.ui.widget;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import uturn.figure.Glossary;
import uturn.number.exact.Rational;
import uturn.number.text.Decimal;
import uturn.ui.model.Session;
import uturn.worksheet.Range;
import uturn.worksheet.input.Inputs;

/** One parameter: its name, its field, and a slider while it is real. */
public final class ParameterRow extends HBox {
    public final Label name = new Label();
    public final TextField field = new TextField();

    private final Slider slider = new Slider();
    private final Label from = new Label();
    private final Label to = new Label();
    private final StackPane scale = new StackPane(slider, from, to);
    private final Label follows = new Label();
    private final String key;
    private Range range = new Range(0, 1);
    private double last = Double.NaN;
    private boolean showing;

    public ParameterRow(String key, Session session) {
        this.key = key;
        field.setId(key);
        name.setText(Inputs.label(key));
        name.setLabelFor(field);
        name.getStyleClass().add("key");
        Glossary.ofParameter(key).ifPresent(sentence -> Hints.explain(sentence, name, field));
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
        StackPane.setAlignment(from, Pos.BOTTOM_LEFT);
        StackPane.setAlignment(to, Pos.BOTTOM_RIGHT);
        from.setId(key + "-from");
        to.setId(key + "-to");
        for (Label end : List.of(from, to)) {
            end.getStyleClass().add("scale-end");
            end.setMouseTransparent(true);
            end.setVisible(false);
        }
        slider.hoverProperty().addListener((property, old, now) -> showEnds());
        slider.focusedProperty().addListener((property, old, now) -> showEnds());
        getStyleClass().add("line");
        getChildren().addAll(name, field, scale, follows);
        Dim.show(scale, !key.equals("x"));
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
            Dim.show(scale, value.isPresent());
        }
        value.ifPresent(real -> {
            showing = true;
            // A value that the slider gave keeps its scale, also once the slider has lost the focus.
            if (!range.holds(real) || (!slider.isFocused() && real != last)) {
                range = Range.around(key, real);
            }
            last = real;
            from.setText(end(range.from()));
            to.setText(end(range.to()));
            showEnds();
            slider.setMin(range.from());
            slider.setMax(range.to());
            slider.setBlockIncrement((range.to() - range.from()) / 40);
            slider.setValue(real);
            showing = false;
        });
    }

    /** A scale that is not the usual one always says so. */
    private void showEnds() {
        boolean shown = slider.isHover() || slider.isFocused() || !range.equals(Range.around(key, 0));
        from.setVisible(shown);
        to.setVisible(shown);
    }

    private static String end(double value) {
        return Decimal.of(value, Math.abs(value) >= 1 && Math.abs(value) < 1e5 ? 5 : 3)
                .trimmed()
                .plain();
    }
}
