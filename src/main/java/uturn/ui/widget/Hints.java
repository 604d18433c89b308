package uturn.ui.widget;

import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import uturn.work.Lazy;

/** A sentence that appears when the pointer rests on something. */
public final class Hints {
    private static final Duration AT_A_NAME = Duration.millis(250);

    /** The pointer often rests in a field for other reasons. */
    private static final Duration IN_A_CONTROL = Duration.millis(900);

    private Hints() {}

    public static void explain(String sentence, Node... nodes) {
        for (Node node : nodes) {
            boolean known = node.getAccessibleHelp() != null;
            node.setAccessibleHelp(sentence);
            if (!known) {
                // A tooltip is a window, and the first screen would wait for dozens of them.
                Lazy<Tooltip> tooltip = new Lazy<>(() -> tooltip(node));
                node.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
                    if (!tooltip.isKnown()) {
                        Tooltip.install(node, tooltip.get());
                    }
                });
            }
        }
    }

    private static Tooltip tooltip(Node node) {
        Tooltip tooltip = new Tooltip();
        tooltip.textProperty().bind(node.accessibleHelpProperty());
        tooltip.getStyleClass().add("sentence");
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(340);
        tooltip.setShowDelay(node instanceof Control && !(node instanceof Label) ? IN_A_CONTROL : AT_A_NAME);
        tooltip.setShowDuration(Duration.seconds(30));
        tooltip.setHideDelay(Duration.ZERO);
        tooltip.setHideOnEscape(false);
        return tooltip;
    }
}
