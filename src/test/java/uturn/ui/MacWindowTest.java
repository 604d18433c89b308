package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ZoomEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.ui.widget.FigureView;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Disk;

/** The program is told that it runs on macOS. JavaFX is not, so its shortcut key and its events stay this system's. */
class MacWindowTest extends WindowCase {
    private static final String SYSTEM = System.getProperty("os.name");

    @Override
    @BeforeEach
    void openWindow() throws TimeoutException {
        // Java2D and JavaFX read the name once, and must read the true one.
        super.openWindow();
        closeWindow();
        System.setProperty("os.name", "Mac OS X");
        super.openWindow();
    }

    @AfterEach
    void tellTheTruth() {
        System.setProperty("os.name", SYSTEM);
    }

    @Test
    void helpNamesTheKeysOfAMac() {
        click("_Help", "Shortcuts");
        assertThat(texts(".shortcuts"))
                .contains("Cmd+O", "Cmd+Shift+Z", "Cmd+Shift+P", "fn+↓", "fn+←", "Pinching zooms", "Two fingers pan")
                .doesNotContain("Ctrl", "F5", "Page Down", "Home");
    }

    @Test
    void presentsAndRedoesWithTheKeysOfAMac() {
        enter("#t", "2");
        click("_Edit", "Undo");
        assertThat(text("#t")).isNotEqualTo("2");
        run(() -> window.page().view().requestFocus());
        keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(text("#t")).isEqualTo("2");
        keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        assertThat(sees("#tab-explore")).isFalse();
    }

    @Test
    void twoFingersPanAndAPinchZooms() {
        FigureView view = read(() -> window.page().view());
        java.awt.geom.Point2D origin = new java.awt.geom.Point2D.Double();
        Point2D before = screen(origin);
        double fitted = read(view::scale);
        moveTo(view).scroll(1, VerticalDirection.UP);
        await(() -> view.toScreen(origin).getY() > before.getY());
        assertThat(read(view::scale)).isEqualTo(fitted);
        // No robot can pinch.
        run(() -> view.fireEvent(new ZoomEvent(
                ZoomEvent.ZOOM, 500, 300, 500, 300, false, false, false, false, false, false, 2, 2, null)));
        assertThat(read(view::scale)).isEqualTo(2 * fitted);
        press(KeyCode.SHORTCUT).scroll(1, VerticalDirection.UP).release(KeyCode.SHORTCUT);
        await(() -> view.scale() > 2 * fitted);
    }

    @Test
    void opensAFileFromTheFinderAndQuitAsksOnce() {
        Path file = folder.resolve("figure.uturn");
        Disk.save(Assets.EXAMPLES.get(1).open(), file);
        Application glass = read(Application::GetApplication);
        Application.EventHandler toolkit = read(glass::getEventHandler);
        try {
            run(() -> {
                FinderFiles.listen(window::open);
                glass.getEventHandler().handleOpenFilesAction(glass, 0, new String[] {"uturn.Main", file.toString()});
            });
            await(() -> stage.getTitle().startsWith("figure.uturn"));
            assertThat(text("#sigma")).isEqualTo("2, 1");
            enter("#t", "2");
            keys(KeyCode.SHORTCUT, KeyCode.Q);
            assertThat(questions())
                    .as("the key is left to the application menu")
                    .isZero();
            javafx.application.Platform.runLater(() -> glass.getEventHandler().handleQuitAction(glass, 0));
            node("Don’t save", Node.class);
            javafx.application.Platform.runLater(
                    () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
            settle();
            assertThat(questions()).isOne();
            clickOnly("Don’t save");
            await(() -> !stage.isShowing());
        } finally {
            run(() -> glass.setEventHandler(toolkit));
        }
    }

    private static long questions() {
        return read(() -> Window.getWindows().stream()
                .filter(each -> each.getScene().getRoot() instanceof DialogPane)
                .count());
    }
}
