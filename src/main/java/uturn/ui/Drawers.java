package uturn.ui;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.geometry.Insets;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.HiddenSidesPane;
import uturn.ui.model.Session;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.Magnifier;
import uturn.ui.widget.Views;

/** Holds the panels for which a presentation or a small window has no room, and slides them in from the sides. */
final class Drawers {
    private static final double EDGE = 6;

    /** What a presenter's drawer shows under its views. */
    private enum Half {
        INPUTS,
        PANELS
    }

    @FXML
    private VBox shelf;

    @FXML
    private VBox views;

    @FXML
    private VBox panels;

    @FXML
    private Node choice;

    @FXML
    private ToggleGroup halves;

    @FXML
    private ToggleButton panelsName;

    @FXML
    private Node reset;

    @FXML
    private Node remote;

    private final HiddenSidesPane pane = new HiddenSidesPane();
    private final VBox right = new VBox();
    private final Magnifier left;
    private final Look look;
    private final Session session;
    private final IntConsumer advance;
    private Half half = Half.INPUTS;

    Drawers(Node content, Session session, Look look, IntConsumer advance) {
        this.session = session;
        this.look = look;
        this.advance = advance;
        left = new Magnifier((Region) Views.load("drawer", this));
        right.getStyleClass().add("drawer");
        StackPane room = new StackPane(content);
        pane.setContent(room);
        // An audience must still see the whole picture while a slider moves.
        pane.pinnedSideProperty()
                .addListener((property, old, side) -> room.setPadding(
                        new Insets(0, 0, 0, side == Side.LEFT && look.presenting.get() ? left.prefWidth(-1) : 0)));
        pane.setLeft(left);
        pane.setRight(right);
        pane.setAnimationDelay(Duration.millis(120));
        pane.setAnimationDuration(Duration.millis(160));
        // Once it is in use it stays, though the pointer strays from a slider or into a menu.
        left.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pane.setPinnedSide(Side.LEFT));
        content.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (!look.presenting.get() && !content.lookup(".tabs").isHover()) {
                close();
            }
        });
        pane.heightProperty().addListener((property, old, height) -> fit());
        Views.choose(halves, Half.class, chosen -> {
            half = chosen;
            fit();
        });
        session.onChange(this::refresh);
        refresh();
    }

    Region root() {
        return pane;
    }

    /** For the inputs. */
    Pane shelf() {
        return shelf;
    }

    /** For the tabs and the views, while presenting. */
    Pane views() {
        return views;
    }

    /** For the panels of the tab, while presenting. */
    Pane panels() {
        return panels;
    }

    /** For the panels of the tab, in a narrow window. */
    Pane right() {
        return right;
    }

    boolean isOpen() {
        return pane.getPinnedSide() != null;
    }

    void toggle(Side side) {
        if (side == pane.getPinnedSide()) {
            close();
        } else {
            pane.setPinnedSide(side);
        }
    }

    void close() {
        if (isOpen()) {
            pane.setPinnedSide(null);
            pane.hide();
            // Or the next key would go to a field that is out of sight.
            pane.requestFocus();
            Optional.ofNullable(pane.lookup(".figure")).ifPresent(Node::requestFocus);
        }
    }

    /** After panels have come or gone. */
    void fit() {
        boolean presenting = look.presenting.get();
        Dim.show(remote, presenting);
        Dim.show(views, presenting);
        Dim.show(choice, presenting);
        Dim.show(panels, presenting && half == Half.PANELS);
        Dim.show(shelf, !panels.isVisible());
        left.setFactor(presenting ? Math.max(1, pane.getHeight() / 768) : 1);
        pane.setTriggerDistance(presenting ? EDGE : 0);
        right.setDisable(right.getChildren().isEmpty());
        left.setDisable(shelf.getChildren().isEmpty());
        if ((pane.getPinnedSide() == Side.RIGHT ? right : shelf).getChildren().isEmpty()) {
            close();
        }
    }

    private void refresh() {
        Dim.show(reset, session.tour().isPresent());
        reset.setDisable(
                session.tour().filter(tour -> tour.isChanged(tour.index())).isEmpty());
        Stream.of(views, choice, shelf, panels).forEach(part -> part.setDisable(session.isTextAlone()));
        panelsName.setText(
                switch (session.sheet().tab()) {
                    case EXPLORE, DIAGRAM -> "States";
                    case IDENTITIES -> "Statements and weights";
                    case RANDOM -> "The process";
                });
    }

    @FXML
    void reset() {
        session.resetStep();
    }

    @FXML
    void back() {
        advance.accept(-1);
    }

    @FXML
    void forward() {
        advance.accept(1);
    }

    @FXML
    void leave() {
        look.presenting.set(false);
    }
}
