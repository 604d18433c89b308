package uturn.work;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;

/** Keeps the stack traces that users are spared, so that a fault can be reported. */
public final class ErrorLog {
    /** A fault that repeats must not fill the disk. The log before this one is kept too. */
    private static final long MOST_BYTES = 1 << 20;

    private ErrorLog() {}

    /** Where the program keeps its settings, its recovery copies and this log. */
    public static Path userFolder() {
        return Path.of(System.getProperty("uturn.home", System.getProperty("user.home") + "/.uturn-explorer"));
    }

    /** Returns a sentence that says where the details are. */
    public static synchronized String write(Throwable failure) {
        Path file = userFolder().resolve("errors.log").toAbsolutePath();
        try {
            Files.createDirectories(userFolder());
            if (file.toFile().length() > MOST_BYTES) {
                Files.move(file, file.resolveSibling("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            // A stream, because a channel would close on a thread that has been interrupted.
            try (PrintStream out =
                    new PrintStream(new FileOutputStream(file.toFile(), true), true, StandardCharsets.UTF_8)) {
                out.println(Instant.now() + ", version "
                        + ErrorLog.class.getPackage().getImplementationVersion() + ", Java " + Runtime.version() + ", "
                        + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
                failure.printStackTrace(out);
            }
            return "The details are in " + file + ". Please send that file with a report.";
        } catch (IOException e) {
            return "The details could not be written to " + file + ".";
        }
    }
}
