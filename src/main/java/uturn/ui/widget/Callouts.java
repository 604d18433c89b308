package uturn.ui.widget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;

/** What the fields of one panel have to say. Each message floats beside its field's line, so it moves no control. */
public final class Callouts {
    private static final PseudoClass NOTE = PseudoClass.getPseudoClass("note");
    private static final double WIDEST = 320;
    private static final double GAP = 8;

    /** One field's message. */
    public final class Callout {
        private final Label label = new Label();
        private final Node line;
        private final InvalidationListener moved = any -> placeSoon();
        private List<Observable> watched = List.of();
        private boolean note;

        private Callout(String id, Node line) {
            this.line = line;
            label.setId(id);
            label.getStyleClass().add("callout");
            label.setWrapText(true);
            label.setManaged(false);
            label.setMouseTransparent(true);
        }

        /** A problem stays until it is mended. A note covers the picture only while its field has the keys. */
        public void say(String text, boolean isNote) {
            if (text.equals(label.getText()) && isNote == note) {
                return;
            }
            note = isNote;
            label.setText(text);
            label.pseudoClassStateChanged(NOTE, isNote);
            watch();
            placeSoon();
        }

        /** The keys are followed through the scene, because JavaFX 17 has no focusWithin. */
        private void watch() {
            watched.forEach(each -> each.removeListener(moved));
            watched = label.getText().isEmpty()
                    ? List.of()
                    : Stream.<Observable>concat(
                                    Stream.of(line.localToSceneTransformProperty(), line.sceneProperty()),
                                    Stream.ofNullable(line.getScene()).map(Scene::focusOwnerProperty))
                            .toList();
            watched.forEach(each -> each.addListener(moved));
        }

        private boolean hasKeys() {
            return Stream.iterate(line.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                    .anyMatch(line::equals);
        }

        private Bounds inScene() {
            return line.localToScene(line.getLayoutBounds());
        }

        private boolean isWanted() {
            return !label.getText().isEmpty()
                    && line.getScene() != null
                    && (hasKeys() || !note)
                    && ancestors()
                            .allMatch(parent -> parent.isVisible()
                                    && (!(parent instanceof ScrollPane)
                                            || parent.localToScene(parent.getLayoutBounds())
                                                    .contains(
                                                            inScene().getCenterX(),
                                                            inScene().getCenterY())));
        }

        private Stream<Parent> ancestors() {
            return Stream.iterate(line.getParent(), Objects::nonNull, Parent::getParent);
        }

        /** The outermost pane, since the panel itself clips, and may be lent to a drawer. */
        private Optional<Pane> host() {
            return ancestors()
                    .filter(Pane.class::isInstance)
                    .map(Pane.class::cast)
                    .reduce((inner, outer) -> outer);
        }

        /** No higher than {@code top} in the scene. Returns where it ends. */
        private double place(Pane host, double top) {
            label.applyCss();
            double width = Math.min(WIDEST, Math.ceil(label.prefWidth(-1)));
            double height = Math.ceil(label.prefHeight(width));
            Bounds beside = host.sceneToLocal(inScene());
            boolean onTheRight = inScene().getCenterX() < line.getScene().getWidth() / 2;
            double y = Math.max(beside.getMinY(), host.sceneToLocal(0, top).getY());
            label.resizeRelocate(
                    Math.rint(onTheRight ? beside.getMaxX() + GAP : beside.getMinX() - GAP - width),
                    Math.rint(y),
                    width,
                    height);
            return host.localToScene(0, y + height + GAP / 2).getY();
        }
    }

    private final List<Callout> all = new ArrayList<>();
    private boolean due;

    /** {@code line} holds the field, and all else that its message must not cover. */
    public Callout beside(Node line, String id) {
        Callout callout = new Callout(id, line);
        all.add(callout);
        return callout;
    }

    /** Lines move in the middle of a layout, when no child may be added. */
    private void placeSoon() {
        if (!due) {
            due = true;
            Platform.runLater(this::place);
        }
    }

    private void place() {
        due = false;
        // A field that was lent to a drawer may be in another scene by now.
        all.forEach(Callout::watch);
        double top = 0;
        for (Callout callout : all.stream()
                .sorted(Comparator.comparingDouble(each -> each.inScene().getMinY()))
                .toList()) {
            Optional<Pane> host = callout.host().filter(any -> callout.isWanted());
            if (callout.label.getParent() instanceof Pane old && !host.equals(Optional.of(old))) {
                old.getChildren().remove(callout.label);
            }
            if (host.isPresent()) {
                if (callout.label.getParent() == null) {
                    host.get().getChildren().add(callout.label);
                }
                top = callout.place(host.get(), top);
            }
        }
    }
}
