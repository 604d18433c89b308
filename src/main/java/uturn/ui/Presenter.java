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
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import uturn.desktop.Habits;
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
    private final LessonBar lesson;
    private final Drawers drawers;

    Presenter(Stage stage, Look look, Supplier<Page> page, LessonBar lesson, Node content) {
        this.stage = stage;
        this.look = look;
        this.page = page;
        this.lesson = lesson;
        drawers = new Drawers(content, look, this::advance);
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
            lesson.enlarge(on);
            stage.setFullScreen(on);
            page.get().view().requestFocus();
        });
        stage.fullScreenProperty()
                .addListener((property, old, full) -> look.presenting.set(look.presenting.get() && full));
        scene.setFill(Color.BLACK);
        // When the control with the focus goes away, JavaFX gives it to the first field, where the next key would edit
        // n.
        scene.focusOwnerProperty().addListener((property, old, now) -> {
            if (old != null && now == null) {
                Platform.runLater(() -> page.get().view().requestFocus());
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
        if (event.isAltDown() || wantsKeys(focus) || isInMenuBar()) {
            return false;
        }
        int across = code == KeyCode.RIGHT ? 1 : code == KeyCode.LEFT ? -1 : 0;
        int down = code == KeyCode.DOWN ? 1 : code == KeyCode.UP ? -1 : 0;
        if (event.isShortcutDown()) {
            page.get().view().pan(-60.0 * across, -60.0 * down);
            return across + down != 0;
        }
        if (page.get().key(event)) {
            return true;
        }
        if (presenting && code == KeyCode.I) {
            drawers.toggle(Side.LEFT);
            return true;
        }
        if (presenting && (code == KeyCode.B || code == KeyCode.PERIOD)) {
            Parent root = stage.getScene().getRoot();
            root.setOpacity(1 - root.getOpacity());
            return true;
        }
        if (presenting && (across != 0 || code == KeyCode.SPACE)) {
            return advance(across == 0 ? 1 : across);
        }
        if (across + down != 0) {
            page.get().step(across + down);
        }
        return across + down != 0;
    }

    /** A clicker turns the pages of a lesson, if there is one. */
    private boolean advance(int direction) {
        if (lesson.isRunning()) {
            lesson.step(direction);
        } else {
            page.get().step(direction);
        }
        return true;
    }

    /** After F10 or Alt the menu bar takes the arrow keys without taking the focus. It only marks a menu as hovered. */
    private boolean isInMenuBar() {
        return !look.presenting.get()
                && stage.getScene().lookup(".menu-bar").lookupAll(".menu-button").stream()
                        .anyMatch(Node::isHover);
    }

    private static boolean wantsKeys(@Nullable Node focus) {
        return focus instanceof TextInputControl
                || focus instanceof Spinner<?>
                || focus instanceof Slider
                || focus instanceof ComboBoxBase<?>
                || focus instanceof ChoiceBox<?>
                || focus instanceof ListView<?>
                || focus instanceof MenuButton
                || focus instanceof ToggleButton
                || Window.getWindows().stream().anyMatch(window -> window instanceof ContextMenu);
    }
}
