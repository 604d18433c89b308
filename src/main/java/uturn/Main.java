package uturn;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import uturn.cli.Cli;
import uturn.ui.Launcher;

/** Opens the window, or runs a subcommand. It must not extend JavaFX's Application, or a plain jar would not start. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Java2D only ever draws into images here. Its own toolkit would fight JavaFX's on macOS.
        System.setProperty("java.awt.headless", "true");
        PrintWriter err = writer(FileDescriptor.err);
        int status = Cli.isForWindow(args) ? Launcher.open(args, err) : Cli.run(writer(FileDescriptor.out), err, args);
        err.flush();
        System.exit(status);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
