package uturn.ui.widget;

import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.stage.Window;
import javafx.util.Duration;
import org.controlsfx.control.Notifications;
import org.controlsfx.control.PopOver;

/** Remarks that need no answer, and go away by themselves. */
public final class Notes {
    private Notes() {}

    /**
     * Points at the middle of a control from its right, where it covers no other field, until the next click. It does
     * nothing if the control is not on the screen.
     */
    public static Optional<PopOver> beside(Node control, String text) {
        Label label = new Label(text);
        label.getStyleClass().add("aside-note");
        label.setWrapText(true);
        PopOver note = new PopOver(label);
        note.getStyleClass().add("remark");
        note.setArrowLocation(PopOver.ArrowLocation.LEFT_CENTER);
        note.setDetachable(false);
        note.setAnimated(false);
        note.setConsumeAutoHidingEvents(false);
        if (control.getScene() == null || control.localToScene(0, 0).getX() < 0) {
            return Optional.empty();
        }
        note.show(control, -4);
        return Optional.of(note);
    }

    /** For the end of work that may have taken long enough for the user to look elsewhere. */
    public static void announce(Window owner, String text) {
        Notifications.create()
                .owner(owner)
                .text(text)
                .position(Pos.TOP_CENTER)
                .hideCloseButton()
                .hideAfter(Duration.seconds(4))
                .show();
    }
}
