package uturn.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import uturn.ui.widget.Views;

/** Panels that stand away from their own place for a while. There is one of each, so two can never disagree. */
final class Loans {
    private final Deque<Runnable> returns = new ArrayDeque<>();

    /** To the end of another pane, where it is seen even during a presentation. */
    void move(Node node, Pane to) {
        Pane home = (Pane) node.getParent();
        int index = home.getChildren().indexOf(node);
        boolean left = home instanceof BorderPane border && node.equals(border.getLeft());
        Priority grow = VBox.getVgrow(node);
        home.getChildren().remove(node);
        to.getChildren().add(node);
        returns.push(() -> {
            to.getChildren().remove(node);
            VBox.setVgrow(node, grow);
            if (left) {
                ((BorderPane) home).setLeft(node);
            } else {
                home.getChildren().add(index, node);
            }
        });
        reveal(node);
    }

    /** Keeps it in sight where it is. */
    void reveal(Node node) {
        node.getStyleClass().add(Views.ON_STAGE);
        returns.push(() -> node.getStyleClass().remove(Views.ON_STAGE));
    }

    void returnAll() {
        while (!returns.isEmpty()) {
            returns.pop().run();
        }
    }
}
