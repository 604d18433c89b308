package uturn.ui.widget;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TextInputDialog;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import uturn.ui.model.Session;
import uturn.worksheet.file.Assets;

/** Loads FXML, and gives every window the same look. */
public final class Views {
    /** The style class of a control that a presentation does not hide. */
    public static final String ON_STAGE = "on-stage";

    private static final double TITLE_BAR = 36;

    private static boolean fontsLoaded;

    private Views() {}

    public static Parent load(String name, Object controller) {
        FXMLLoader loader = new FXMLLoader(Assets.url("ui/" + name + ".fxml"));
        loader.setControllerFactory(type -> controller);
        try {
            Parent root = loader.load();
            root.lookupAll(".segments").forEach(segments -> roundEnds((Parent) segments));
            root.lookupAll("ScrollPane")
                    .forEach(pane ->
                            ((ScrollPane) pane).skinProperty().addListener((property, old, skin) -> uncache(pane)));
            return root;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A scroll pane keeps its content as a bitmap, and redraws all of it whenever a slider inside moves. */
    private static void uncache(Node pane) {
        pane.lookupAll(".viewport").forEach(viewport -> viewport.setCache(false));
    }

    /** JavaFX's style sheets cannot select a first or a last child. */
    public static void roundEnds(Parent segments) {
        List<Node> parts = segments.getChildrenUnmodifiable();
        if (!parts.isEmpty()) {
            parts.get(0).getStyleClass().add("first");
            parts.get(parts.size() - 1).getStyleClass().add("last");
        }
    }

    public static void theme(boolean dark) {
        if (!fontsLoaded) {
            fontsLoaded = true;
            Stream.of("Regular", "SemiBold")
                    .forEach(weight -> Font.loadFont(
                            Assets.url("ui/fonts/Inter-" + weight + ".otf").toExternalForm(), 13));
        }
        Application.setUserAgentStylesheet(
                Assets.url(dark ? "ui/dark.css" : "ui/light.css").toExternalForm());
    }

    /** At this size, or as near as the screen allows. */
    public static void fill(Stage stage, Parent root, double width, double height) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene =
                new Scene(root, Math.min(width, screen.getWidth()), Math.min(height, screen.getHeight() - TITLE_BAR));
        Stream.of("uturn", "identities", "lecture")
                .forEach(sheet -> scene.getStylesheets()
                        .add(Assets.url("ui/" + sheet + ".css").toExternalForm()));
        stage.setScene(scene);
    }

    /** On Linux a modal dialog takes its owner out of the maximized state. */
    public static <R> R modally(Window owner, Supplier<R> dialog) {
        boolean maximized = owner instanceof Stage stage && stage.isMaximized();
        R answer = dialog.get();
        if (maximized) {
            // The window manager needs a moment to learn that the owner can be resized again.
            PauseTransition moment = new PauseTransition(Duration.millis(150));
            moment.setOnFinished(event -> ((Stage) owner).setMaximized(true));
            moment.play();
        }
        return answer;
    }

    /** JavaFX 17 has no constructor that takes the gaps. */
    public static GridPane grid(double across, double down) {
        GridPane grid = new GridPane();
        grid.setHgap(across);
        grid.setVgap(down);
        return grid;
    }

    /** Lets the dialog's OK be pressed only while the field is {@code valid}. */
    public static void requireValid(Dialog<?> dialog, TextInputControl field, Predicate<String> valid) {
        dialog.getDialogPane()
                .lookupButton(ButtonType.OK)
                .disableProperty()
                .bind(Bindings.createBooleanBinding(() -> !valid.test(field.getText()), field.textProperty()));
    }

    /** Asks for one line, and takes only a {@code valid} one. */
    public static Optional<String> askLine(
            Window owner, String title, String question, String usual, Predicate<String> valid) {
        TextInputDialog dialog = new TextInputDialog(usual);
        dialog.setContentText(question);
        requireValid(dialog, dialog.getEditor(), valid);
        return ask(dialog, owner, title);
    }

    /** The document's undo stands in for the field's own. */
    public static void undoWith(Session session, TextInputControl field) {
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
                event.consume();
                if (event.getCode() == KeyCode.Z && !event.isShiftDown()) {
                    session.undo();
                } else {
                    session.redo();
                }
            }
        });
    }

    public static Image image(BufferedImage pixels) {
        int width = pixels.getWidth();
        int height = pixels.getHeight();
        WritableImage copy = new WritableImage(width, height);
        copy.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        pixels.getRGB(0, 0, width, height, null, 0, width),
                        0,
                        width);
        return copy;
    }

    public static <R> Optional<R> ask(Dialog<R> dialog, Window owner, String title) {
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setHeaderText(null);
        dialog.setGraphic(null);
        // Under some window managers a dialog opens at its least height, which for a scroll pane is one line.
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return modally(owner, dialog::showAndWait);
    }

    /** Takes the controls out of the window while it is presenting. */
    public static void hideWhilePresenting(Look look, Parent root) {
        for (Node node : root.lookupAll(".chrome")) {
            node.visibleProperty()
                    .bind(Bindings.createBooleanBinding(
                            () -> !look.presenting.get() || node.getStyleClass().contains(ON_STAGE),
                            look.presenting,
                            node.getStyleClass()));
            node.managedProperty().bind(node.visibleProperty());
        }
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** Toggles whose user data name the constants of an enum. One of them is always on. */
    public static <E extends Enum<E>> void choose(ToggleGroup group, Class<E> type, Consumer<E> chosen) {
        for (Toggle toggle : group.getToggles()) {
            ((ToggleButton) toggle).setOnAction(event -> {
                toggle.setSelected(true);
                chosen.accept(Enum.valueOf(type, (String) toggle.getUserData()));
            });
        }
    }

    public static void select(ToggleGroup group, Enum<?> constant) {
        group.getToggles().forEach(toggle -> toggle.setSelected(constant.name().equals(toggle.getUserData())));
    }

    /** Colors a badge: "good", "bad", "warn" or "plain". */
    public static void tone(Node node, String tone) {
        Stream.of("good", "bad", "warn")
                .forEach(each -> node.pseudoClassStateChanged(PseudoClass.getPseudoClass(each), each.equals(tone)));
    }
}
