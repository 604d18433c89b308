package uturn.ui;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import uturn.ui.widget.Dim;

/** One line that offers a lesson or a diagram, until it is dismissed. It stands beside the tabs, and so moves nothing. */
final class Offer {
    private final Label text = new Label();
    private final Hyperlink link = new Hyperlink();
    private final Button dismiss = new Button("×");
    private final HBox root = new HBox(text, link, dismiss);

    /** Its parts have ids that begin with this. */
    Offer(String id) {
        root.getStyleClass().add("offer");
        text.setId(id + "-text");
        link.setId(id + "-link");
        link.setMinWidth(Region.USE_PREF_SIZE);
        dismiss.setId(id + "-dismiss");
        dismiss.setAccessibleText("Dismiss");
        dismiss.setMinWidth(Region.USE_PREF_SIZE);
        withdraw();
    }

    Node root() {
        return root;
    }

    void tell(String words) {
        make(words, "", () -> {}, () -> {});
    }

    void make(String words, String action, Runnable accepted, Runnable dismissed) {
        text.setText(words);
        link.setText(action);
        link.setOnAction(event -> accepted.run());
        dismiss.setOnAction(event -> {
            withdraw();
            dismissed.run();
        });
        Dim.show(link, !action.isEmpty());
        Dim.show(root, true);
    }

    void withdraw() {
        Dim.show(root, false);
    }
}
