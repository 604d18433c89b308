package uturn.ui.widget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import uturn.ui.model.Job;

/** Fades what is out of date, and hides what should not be seen. */
public final class Dim {
    /** Most results come sooner than this, and then nothing flickers. */
    private static final Duration GRACE = Duration.millis(70);

    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private Dim() {}

    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

    /** A result is dimmed while it is out of date. Behind a refusal it is hidden, since it belongs to other inputs. */
    public static void whileStale(Job<?> job, Node... nodes) {
        fadeWhileStale(job, nodes);
        job.status().addListener((property, old, status) -> {
            if (status == Job.Status.REFUSED) {
                mark(REFUSED, true, nodes);
            }
        });
        job.onResult(result -> mark(REFUSED, false, nodes));
    }

    /** For nodes that say something else after a refusal. */
    public static void fadeWhileStale(Job<?> job, Node... nodes) {
        PauseTransition wait = new PauseTransition(GRACE);
        wait.setOnFinished(event -> mark(STALE, job.stale().get(), nodes));
        job.stale().addListener((property, old, stale) -> wait.playFromStart());
        job.onResult(result -> {
            mark(STALE, job.status().get() == Job.Status.OUTDATED, nodes);
            wait.playFromStart();
        });
        Arrays.stream(nodes).forEach(node -> node.getStyleClass().add("result"));
    }

    private static void mark(PseudoClass state, boolean on, Node... nodes) {
        Arrays.stream(nodes).forEach(node -> node.pseudoClassStateChanged(state, on));
    }

    /** Takes a node out of the layout as well as out of sight. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Hides panes and keeps their children out of the scene until they are shown, since styling those slows the start. */
    public static void hideAtFirst(Node... panes) {
        for (Node node : panes) {
            Pane pane = (Pane) node;
            List<Node> waiting = new ArrayList<>(pane.getChildren());
            show(pane, false);
            pane.getChildren().clear();
            pane.visibleProperty().addListener((property, old, visible) -> {
                pane.getChildren().addAll(waiting);
                waiting.clear();
            });
        }
    }

    /** A label that takes no room while it is empty. */
    public static void say(Label label, String text) {
        label.setText(text);
        show(label, !text.isEmpty());
    }

    /** Hides whatever reaches outside a region. */
    public static void clip(Region region) {
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(region.widthProperty());
        clip.heightProperty().bind(region.heightProperty());
        region.setClip(clip);
    }
}
