package uturn.ui;

import java.util.Set;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import uturn.desktop.Habits;
import uturn.ui.model.Session;
import uturn.ui.page.Page;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Look;
import uturn.ui.widget.Views;

/** The keys that work everywhere, and presentation mode. */
final class Presenter {
    private static final Set<KeyCode> ZOOM_IN = Set.of(KeyCode.PLUS, KeyCode.ADD, KeyCode.EQUALS);
    private static final KeyCombination PRESENT = KeyCombination.valueOf(Habits.PRESENT);

    private final Stage stage;
    private final Look look;
    private final Supplier<Page> page;
    private final Session session;
    private final Drawers drawers;

    Presenter(Stage stage, Session session, Look look, Supplier<Page> page, Node content) {
        this.stage = stage;
        this.look = look;
        this.page = page;
        this.session = session;
        drawers = new Drawers(content, session, look, this::advance);
    }

    Drawers drawers() {
        return drawers;
    }

    void attach(Parent content) {
        Scene scene = stage.getScene();
        Views.hideWhilePresenting(look, content);
        // The usual hint would cover the picture for several seconds.
        stage.setFullScreenExitHint("");
        // Esc closes the drawer first.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        look.presenting.addListener((property, old, on) -> {
            content.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), on);
            scene.getRoot().setOpacity(1);
            drawers.close();
            stage.setFullScreen(on);
            takeKeys();
        });
        stage.fullScreenProperty()
                .addListener((property, old, full) -> look.presenting.set(look.presenting.get() && full));
        scene.setFill(Color.BLACK);
        // When the control with the focus goes away, JavaFX gives it to the first field, where the next key would edit
        // n.
        scene.focusOwnerProperty().addListener((property, old, now) -> {
            if (old != null && now == null) {
                Platform.runLater(this::takeKeys);
            }
        });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (handle(event, scene.getFocusOwner())) {
                event.consume();
            }
        });
    }

    private boolean handle(KeyEvent event, @Nullable Node focus) {
        boolean presenting = look.presenting.get();
        KeyCode code = event.getCode();
        if (code == KeyCode.ESCAPE && drawers.isOpen()) {
            drawers.close();
            return true;
        }
        if (code == KeyCode.F5 || PRESENT.match(event) || (presenting && code == KeyCode.ESCAPE)) {
            look.presenting.set(!presenting);
            return true;
        }
        if (code == KeyCode.PAGE_DOWN || code == KeyCode.PAGE_UP) {
            return advance(code == KeyCode.PAGE_DOWN ? 1 : -1);
        }
        // A menu item has one accelerator, but plus and minus are several keys, with and without Shift.
        if (event.isShortcutDown() && !event.isAltDown() && (ZOOM_IN.contains(code) || code == KeyCode.SUBTRACT)) {
            page.get().view().zoom(code == KeyCode.SUBTRACT ? 1 / FigureView.ZOOM_STEP : FigureView.ZOOM_STEP);
            return true;
        }
        if (presenting && code == KeyCode.ENTER && (focus instanceof TextField || focus instanceof Spinner<?>)) {
            // The field still gets this key, but the next one is the presenter's again: I must not make 2 into 2i.
            takeKeys();
            return false;
        }
        if (presenting && !event.isShortcutDown() && !event.isAltDown() && !wantsLetters(focus) && command(code)) {
            return true;
        }
        if (event.isAltDown() || wantsKeys(focus) || isInMenuBar()) {
            return false;
        }
        int across = code == KeyCode.RIGHT ? 1 : code == KeyCode.LEFT ? -1 : 0;
        int down = code == KeyCode.DOWN ? 1 : code == KeyCode.UP ? -1 : 0;
        if (event.isShortcutDown()) {
            page.get().view().pan(-60.0 * across, -60.0 * down);
            return across + down != 0;
        }
        if (!session.isTextAlone() && page.get().key(event)) {
            return true;
        }
        if (presenting && (across != 0 || code == KeyCode.SPACE)) {
            return advance(across == 0 ? 1 : across);
        }
        if (across + down != 0 && !session.isTextAlone()) {
            page.get().step(across + down);
        }
        return across + down != 0;
    }

    /** A presenter's own letters. */
    private boolean command(KeyCode code) {
        if (code == KeyCode.I) {
            drawers.toggle(Side.LEFT);
        } else if (code == KeyCode.B || code == KeyCode.PERIOD) {
            Parent root = stage.getScene().getRoot();
            root.setOpacity(1 - root.getOpacity());
        } else {
            return false;
        }
        return true;
    }

    /** A clicker turns the pages of a lesson or a lecture, if there is one. */
    private boolean advance(int direction) {
        if (session.tour().isPresent()) {
            session.visit(tour -> tour.go(tour.index() + direction));
        } else if (session.lecture().isPresent()) {
            session.compose(lecture -> lecture.select(lecture.selected() + direction));
        } else {
            page.get().step(direction);
        }
        return true;
    }

    /** A picture that is out of sight cannot have the focus. */
    private void takeKeys() {
        (session.isTextAlone() ? stage.getScene().getRoot() : page.get().view()).requestFocus();
    }

    /** After F10 or Alt the menu bar takes the arrow keys without taking the focus. It only marks a menu as hovered. */
    private boolean isInMenuBar() {
        return !look.presenting.get()
                && stage.getScene().lookup(".menu-bar").lookupAll(".menu-button").stream()
                        .anyMatch(Node::isHover);
    }

    private static boolean wantsKeys(@Nullable Node focus) {
        return wantsLetters(focus)
                || focus instanceof Slider
                || focus instanceof ComboBoxBase<?>
                || focus instanceof ChoiceBox<?>
                || focus instanceof ListView<?>
                || focus instanceof MenuButton
                || focus instanceof TreeView<?>
                || focus instanceof ToggleButton;
    }

    private static boolean wantsLetters(@Nullable Node focus) {
        return focus instanceof TextInputControl
                || focus instanceof Spinner<?>
                || Window.getWindows().stream().anyMatch(window -> window instanceof ContextMenu);
    }
}
