package uturn.desktop;

import java.util.Optional;

/** The keys and gestures that people expect on each system. Keys are spelled as JavaFX reads them. */
public final class Habits {
    /** It works everywhere, and unlike F5 needs no fn key on a Mac. */
    public static final String PRESENT = "Shortcut+Shift+P";

    private Habits() {}

    public static String presentKey(Desktop desktop) {
        return desktop == Desktop.MAC ? PRESENT : "F5";
    }

    public static String redoKey(Desktop desktop) {
        return desktop == Desktop.MAC ? "Shortcut+Shift+Z" : "Shortcut+Y";
    }

    /** On macOS the application menu has Cmd+Q already, and a second owner of that key would ask twice. */
    public static Optional<String> quitKey(Desktop desktop) {
        return desktop == Desktop.MAC ? Optional.empty() : Optional.of("Shortcut+Q");
    }

    /** Whether scrolling pans, where otherwise it zooms. A Mac reports two fingers on its trackpad as a wheel. */
    public static boolean scrollPans(Desktop desktop, boolean touchScreen, boolean shortcutDown) {
        return (desktop == Desktop.MAC || touchScreen) && !shortcutDown;
    }

    /** Help that was written for a PC's keyboard and mouse, as it applies here. */
    public static String help(Desktop desktop, String text) {
        if (desktop != Desktop.MAC) {
            return text;
        }
        return text.replace("Ctrl+Y", "Ctrl+Shift+Z")
                .replace("F5, ", "")
                .replace("Ctrl+", "Cmd+")
                .replace("Alt+", "Option+")
                .replace("F10", "Control+fn+F10")
                .replace("Page Down, Page Up", "fn+↓, fn+↑")
                .replace("Home, End", "fn+←, fn+→")
                .replace("The wheel zooms", "Pinching zooms")
                .replace("Dragging pans", "Two fingers pan");
    }
}
