package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import uturn.figure.Figure;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.ui.page.Choosers;
import uturn.ui.widget.MathView;
import uturn.ui.widget.ProseView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;

/** A fresh window for each test, and a robot that uses it as a person would. */
abstract class WindowCase extends FxRobot {
    private static final int PATIENCE_SECONDS = 90;
    private static final int CALM_FRAMES = 4;

    @TempDir
    Path folder;

    Stage stage;
    MainWindow window;

    /** What the next file dialog answers. */
    volatile Path chosen;

    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

    @BeforeEach
    void openWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        run(() -> {
            Platform.setImplicitExit(false);
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
            stage = new Stage();
            window = new MainWindow(stage, folder.resolve("home"), new Choosers() {
                @Override
                public Optional<Path> toOpen(String kind, List<String> extensions) {
                    return Optional.ofNullable(chosen);
                }

                @Override
                public Optional<Path> toSave(String kind, String name, String extension) {
                    return Optional.ofNullable(chosen);
                }
            });
            stage.show();
            stage.requestFocus();
        });
        targetWindow(stage);
        settle();
    }

    @AfterEach
    void closeWindow() {
        release(new KeyCode[0]).release(new MouseButton[0]);
        run(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        assertThat(uncaught).isEmpty();
    }

    static <T> T read(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
    }

    static void run(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, action);
    }

    /** Looks once in every frame of the window. The time limit only keeps a broken test from hanging. */
    static void await(Callable<Boolean> condition) {
        CompletableFuture<Boolean> met = new CompletableFuture<>();
        Runnable look = () -> {
            try {
                if (condition.call()) {
                    met.complete(true);
                }
            } catch (Exception | AssertionError failure) {
                met.completeExceptionally(failure);
            }
        };
        AnimationTimer frames = read(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                // After the frame, when it has been laid out.
                Platform.runLater(() -> {
                    if (!met.isDone()) {
                        look.run();
                    }
                });
            }
        });
        run(look);
        try {
            if (!met.isDone()) {
                run(frames::start);
            }
            met.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException failure) {
            met.cancel(false);
            throw new AssertionError("Waiting for the window", failure);
        } finally {
            run(frames::stop);
        }
    }

    /** Waits until nothing is being computed. A layout may ask for more, so that must hold for a few frames on end. */
    void settle() {
        AtomicInteger calm = new AtomicInteger();
        await(() -> calm.updateAndGet(frames -> window.session().jobs().isIdle() ? frames + 1 : 0) > CALM_FRAMES);
    }

    Worksheet sheet() {
        return read(() -> window.session().sheet());
    }

    void load(Worksheet sheet) {
        run(() -> window.session().open(sheet));
        settle();
    }

    void loadFigure4() {
        load(Assets.EXAMPLES.get(1).open());
    }

    /** The visible node with this id or text, in the newest window that has one. */
    <T extends Node> T node(String query, Class<T> type) {
        await(() -> find(query).isPresent());
        return type.cast(read(() -> find(query)).orElseThrow());
    }

    boolean sees(String query) {
        return read(() -> find(query).isPresent());
    }

    private Optional<Node> find(String query) {
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        return Window.getWindows().stream()
                .flatMap(each -> from(each.getScene().getRoot()).lookup(query).queryAll().stream()
                        .filter(WindowCase::isShown)
                        .limit(1))
                .reduce((older, newer) -> newer);
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }

    /** Clicks each in turn, as through a menu. */
    void click(String... queries) {
        clickOnly(queries);
        settle();
    }

    void clickOnly(String... queries) {
        for (String query : queries) {
            clickOn(node(query, Node.class));
        }
    }

    void keys(KeyCode... together) {
        push(together);
        settle();
    }

    void enter(String field, String text) {
        clickOn(node(field, Node.class)).push(KeyCode.SHORTCUT, KeyCode.A).write(text);
        settle();
    }

    String text(String query) {
        Node node = node(query, Node.class);
        return read(() -> node instanceof MathView math
                ? math.getTex()
                : node instanceof TextInputControl field ? field.getText() : ((Labeled) node).getText());
    }

    /** All the text and TeX inside a node. */
    String texts(String query) {
        Node node = node(query, Node.class);
        return read(() -> node.lookupAll("*").stream()
                .map(each -> each instanceof MathView math
                        ? math.getTex()
                        : each instanceof ProseView prose
                                ? prose.getText()
                                : each instanceof Label label ? label.getText() : "")
                .collect(Collectors.joining(" ")));
    }

    String clipboard() {
        return read(() -> Clipboard.getSystemClipboard().getString());
    }

    Figure figure() {
        return read(() -> window.page().figure()).orElseThrow();
    }

    List<String> pictured() {
        return figure().marks().stream()
                .flatMap(mark -> mark instanceof Mark.Text text ? Stream.of(text.tex()) : Stream.empty())
                .toList();
    }

    Point2D screen(java.awt.geom.Point2D inFigure) {
        return read(() -> window.page().view().toScreen(inFigure));
    }

    /** The middle of the first part of the picture that stands for such a thing. */
    Point2D spot(Predicate<Target> wanted) {
        java.awt.geom.Rectangle2D area = read(() -> window.page().view().figure()).spots().stream()
                .filter(spot -> wanted.test(spot.target()))
                .findFirst()
                .orElseThrow()
                .area()
                .getBounds2D();
        return screen(new java.awt.geom.Point2D.Double(area.getCenterX(), area.getCenterY()));
    }

    void click(Point2D point) {
        clickOn(point);
        settle();
    }

    void drag(Point2D from, Point2D to) {
        drag(from).moveTo(from.midpoint(to)).dropTo(to);
        settle();
    }
}
