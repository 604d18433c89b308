package uturn.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import uturn.figure.Figure;
import uturn.figure.Target;
import uturn.identity.paper.PaperStatements;
import uturn.ui.model.diagram.Openings;
import uturn.ui.model.random.Preset;
import uturn.ui.page.Choosers;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.MathView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Format;

/** Measures the goals that need a window. It is a program, not a test. */
final class WindowBenchmark {
    private WindowBenchmark() {}

    /** With any argument it measures only All states and the Diagram tab. */
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Platform.startup(() -> {});
        Path home = Files.createTempDirectory("uturn");
        Stage stage = WindowCase.read(Stage::new);
        MainWindow window = WindowCase.read(() -> new MainWindow(stage, home, Choosers.nativeOnes(stage)));
        WindowCase.run(stage::show);
        int rounds = args.length == 0 ? 3 : 0;
        for (int round = 1; round <= rounds; round++) {
            Worksheet b2 = Assets.EXAMPLES.get(6).open();
            // Another s each time, so that no curve is remembered.
            show(window, b2.with(b2.inputs().with("s", "1/" + (round + 1))));
            System.out.println("The plot of B2, round " + round + ": " + plot(window));
        }
        for (int round = 1; round <= rounds; round++) {
            show(window, Worksheet.of(Preset.ALL.get(0).inputs()).with(Worksheet.Tab.RANDOM));
            System.out.printf(
                    Locale.ROOT,
                    "n = L = 1,000 sampled and drawn, round %d: %.2f s%n",
                    round,
                    show(window, Worksheet.of(Preset.ALL.get(4).inputs()).with(Worksheet.Tab.RANDOM)));
        }
        for (Assets.Example example : List.of(Assets.EXAMPLES.get(0), Assets.EXAMPLES.get(6))) {
            show(window, example.open());
            for (int round = 1; round <= rounds; round++) {
                System.out.println(example.title() + ", dragging x₁, round " + round + ": " + slide(stage));
            }
        }
        for (String identity : List.of("'i': 1", "'i': 2", "'name': 'boundary'")) {
            show(
                    window,
                    Format.read(("{'mu': [4, -2, -4], 'tab': 'identities', 'identity': {'mode': 'states', " + identity
                                    + "}}")
                            .replace('\'', '"')));
            System.out.println("All states, " + identity + ": " + nextGroups(window));
        }
        Worksheet opening = Assets.EXAMPLES.get(0).open();
        Worksheet attached = Openings.shown(
                WindowCase.read(() -> window.session().context()),
                opening.with(Worksheet.Tab.IDENTITIES)
                        .with(IdentityView.of(PaperStatements.EXCHANGE, IdentityView.Mode.PROOF)));
        for (int round = 1; round <= 3; round++) {
            show(window, attached);
            System.out.println("Dragging a crossing, round " + round + ": "
                    + dragCrossing(window.page().view()));
        }
        System.exit(0);
    }

    /** From the click on Plot until the view has a curve, and until nothing is left to refine or paint. */
    private static String plot(MainWindow window) {
        long start = System.nanoTime();
        WindowCase.run(() -> window.session().look(sheet -> sheet.with(Worksheet.View.PLOT)));
        WindowCase.await(() ->
                window.page().view().figure().spots().stream().anyMatch(spot -> spot.target() instanceof Target.Axis));
        double first = (System.nanoTime() - start) / 1e9;
        WindowCase.await(() -> window.session().jobs().isIdle());
        return String.format(
                Locale.ROOT, "a first curve in %.2f s, refined in %.2f s", first, (System.nanoTime() - start) / 1e9);
    }

    /** To the caps and back for five seconds, a column at every frame. */
    private static String dragCrossing(FigureView view) {
        BiConsumer<EventType<MouseEvent>, Double> mouse = (type, x) -> {
            javafx.geometry.Point2D at = view.screenToLocal(view.toScreen(new java.awt.geom.Point2D.Double(x, 28)));
            javafx.geometry.Point2D inScene = view.localToScene(at);
            view.fireEvent(new MouseEvent(
                    type,
                    inScene.getX(),
                    inScene.getY(),
                    0,
                    0,
                    MouseButton.PRIMARY,
                    1,
                    false,
                    false,
                    false,
                    false,
                    true,
                    false,
                    false,
                    false,
                    false,
                    false,
                    null));
        };
        int[] framesAndPictures = new int[2];
        AnimationTimer timer = new AnimationTimer() {
            private Figure shown = Figure.EMPTY;

            @Override
            public void handle(long now) {
                mouse.accept(MouseEvent.MOUSE_DRAGGED, 52 + 64.0 * (7 - Math.abs(framesAndPictures[0]++ % 14 - 7)));
                framesAndPictures[1] += view.figure().equals(shown) ? 0 : 1;
                shown = view.figure();
            }
        };
        WindowCase.run(() -> {
            mouse.accept(MouseEvent.MOUSE_PRESSED, 52.0);
            timer.start();
        });
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(5);
        WindowCase.await(() -> System.nanoTime() > end);
        WindowCase.run(() -> {
            timer.stop();
            mouse.accept(MouseEvent.MOUSE_RELEASED, 52.0);
        });
        return framesAndPictures[0] / 5 + " frames and " + framesAndPictures[1] / 5 + " new pictures a second";
    }

    /** From the key until the next page is painted. */
    private static String nextGroups(MainWindow window) {
        double[] seconds = IntStream.range(0, 21)
                .mapToDouble(k -> {
                    long start = System.nanoTime();
                    WindowCase.run(() -> window.page().step(1));
                    WindowCase.await(() -> window.session().jobs().isIdle());
                    return (System.nanoTime() - start) / 1e9;
                })
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT, "the next page in %.3f s (median), and %.3f s at most", seconds[10], seconds[20]);
    }

    private static double show(MainWindow window, Worksheet sheet) {
        long start = System.nanoTime();
        WindowCase.run(() -> window.session().open(sheet));
        WindowCase.await(() -> window.session().jobs().isIdle());
        return (System.nanoTime() - start) / 1e9;
    }

    /** Moves the slider at every frame for five seconds. */
    private static String slide(Stage stage) {
        Slider slider = (Slider) stage.getScene().lookup("#x1-slider");
        MathView f = (MathView) stage.getScene().lookup("#decimal");
        int[] framesAndValues = new int[2];
        AnimationTimer timer = new AnimationTimer() {
            private String shown = "";

            @Override
            public void handle(long now) {
                slider.setValue(0.05 + 0.01 * Math.abs(framesAndValues[0]++ % 80 - 40));
                framesAndValues[1] += f.getTex().equals(shown) ? 0 : 1;
                shown = f.getTex();
            }
        };
        WindowCase.run(timer::start);
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(5);
        WindowCase.await(() -> System.nanoTime() > end);
        WindowCase.run(timer::stop);
        return framesAndValues[0] / 5 + " frames and " + framesAndValues[1] / 5 + " new values of f a second";
    }
}
