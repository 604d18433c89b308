package uturn.ui;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import uturn.desktop.Desktop;
import uturn.desktop.FailureDialog;
import uturn.desktop.NativeLibraries;
import uturn.desktop.Startup;
import uturn.desktop.Terminal;
import uturn.engine.solver.Method;
import uturn.engine.solver.Solver;
import uturn.export.Raster;
import uturn.figure.Figure;
import uturn.figure.lattice.LatticePicture;
import uturn.model.state.State;
import uturn.ui.page.Choosers;
import uturn.work.ErrorLog;
import uturn.work.Refusal;
import uturn.worksheet.file.Assets;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.ValidInputs;

/** Starts the window. */
public final class Launcher {
    private static final String NO_DISPLAY =
            "There is no display to open the window on, but the subcommands need none: see uturn --help.";

    private Launcher() {}

    /** Returns the exit status, once the window has closed. */
    public static int open(String[] args, PrintWriter err) {
        Rehearsal.reached("java");
        if (Desktop.current() == Desktop.LINUX
                && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            err.println(NO_DISPLAY);
            return 2;
        }
        // JavaFX warns that it is on the class path, which is where it must be beside libraries that are no modules.
        java.util.logging.Logger logger = java.util.logging.Logger.getLogger("javafx");
        logger.setLevel(java.util.logging.Level.SEVERE);
        if (Startup.mayDrawBeforeJavaFx(Desktop.current())) {
            startWarmUp();
        }
        Optional<Path> libraries = Optional.empty();
        try {
            libraries = NativeLibraries.install(ErrorLog.userFolder().resolve("natives"));
            Application.launch(App.class, args);
            Rehearsal.report().forEach(err::println);
            return 0;
        } catch (IOException | RuntimeException | LinkageError e) {
            if (String.valueOf(e.getMessage()).contains("DISPLAY")) {
                err.println(NO_DISPLAY);
            } else {
                libraries.ifPresent(NativeLibraries::distrust);
                report(e, libraries, err);
            }
            return 2;
        } finally {
            // The logging framework forgets a logger, and its level, once nothing refers to it.
            java.lang.ref.Reference.reachabilityFence(logger);
        }
    }

    private static void report(Throwable failure, Optional<Path> libraries, PrintWriter err) {
        String message = "The window cannot open (" + Objects.requireNonNullElse(failure.getCause(), failure) + "). "
                + ErrorLog.write(failure)
                + Startup.advice(
                        Desktop.current(),
                        System.getProperty("os.arch"),
                        NativeLibraries.areBuiltIn(),
                        libraries,
                        failure);
        err.println(message);
        if (!Terminal.ERR.isAttached()) {
            try {
                FailureDialog.show(Assets.NAME, message);
            } catch (IOException e) {
                ErrorLog.write(e);
            }
        }
    }

    private static void startWarmUp() {
        Thread warmUp = new Thread(Launcher::warmUp, "uturn-warm-up");
        warmUp.setDaemon(true);
        warmUp.start();
    }

    /** Loads the fonts and the engine on the second core, while JavaFX starts on the first. */
    private static void warmUp() {
        ValidInputs setup =
                ParsedInputs.of(Assets.EXAMPLES.get(0).open().inputs()).require();
        Figure figure = LatticePicture.of(State.direct(setup.boundary()));
        Raster.PRINT.paint(
                figure.marks(), new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB_PRE), new AffineTransform());
        new Solver(setup.boundary()).partition(setup.calculator(), Method.AUTO);
    }

    /** JavaFX makes this itself, so it must be public. */
    public static final class App extends Application {
        /** JavaFX calls this once its toolkit is running. */
        @Override
        public void init() {
            if (!Startup.mayDrawBeforeJavaFx(Desktop.current())) {
                startWarmUp();
            }
        }

        @Override
        public void start(Stage stage) {
            Rehearsal.reached("toolkit");
            MainWindow window = new MainWindow(stage, ErrorLog.userFolder(), Choosers.nativeOnes(stage));
            Rehearsal.reached("controls");
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
                String sentence = Refusal.explain(failure);
                Platform.runLater(() -> window.session().notice().set(sentence));
            });
            getParameters().getRaw().stream().findFirst().ifPresent(window::open);
            if (Desktop.current() == Desktop.MAC) {
                FinderFiles.listen(window::open);
            }
            stage.show();
            Rehearsal.reached("shown");
            Rehearsal.closeWhenDrawn(window, stage);
        }
    }
}
