package uturn.ui;

import com.sun.glass.ui.Application;
import java.io.File;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * macOS sends a double-clicked file as an event, not as an argument. JavaFX has no public way to hear of it, so this
 * stands in front of the toolkit's own handler, and passes on the two events which that one handles.
 */
final class FinderFiles extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<String> open;

    private FinderFiles(Application.EventHandler toolkit, Consumer<String> open) {
        this.toolkit = toolkit;
        this.open = open;
    }

    /** A file that arrived while the program was starting is sent again now. */
    static void listen(Consumer<String> open) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new FinderFiles(glass.getEventHandler(), open));
    }

    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] files) {
        // Words of Java's own command line can arrive here too.
        Arrays.stream(files)
                .filter(name -> !name.endsWith(".jar") && new File(name).isFile())
                .findFirst()
                .ifPresent(name -> Platform.runLater(() -> open.accept(name)));
    }

    @Override
    public void handleQuitAction(Application glass, long time) {
        toolkit.handleQuitAction(glass, time);
    }

    @Override
    public void handlePreferencesChanged(Map<String, Object> preferences) {
        toolkit.handlePreferencesChanged(preferences);
    }
}
