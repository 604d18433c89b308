package uturn;

import java.io.PrintWriter;
import uturn.cli.Cli;
import uturn.desktop.Terminal;
import uturn.ui.Launcher;

/** Opens the window, or runs a subcommand. It must not extend JavaFX's Application, or a plain jar would not start. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Java2D only ever draws into images here. Its own toolkit would fight JavaFX's on macOS.
        System.setProperty("java.awt.headless", "true");
        PrintWriter err = Terminal.ERR.writer();
        int status = Cli.isForWindow(args) ? Launcher.open(args, err) : Cli.runMetered(err, args);
        err.flush();
        System.exit(status);
    }
}
