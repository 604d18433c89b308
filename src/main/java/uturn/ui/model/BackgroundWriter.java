package uturn.ui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import uturn.work.ErrorLog;
import uturn.work.Refusal;

/** Writes the program's own files one after another, off the window's thread. */
final class BackgroundWriter {
    interface Chore {
        void run() throws IOException;
    }

    private final Path folder;
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(1, task -> {
        Thread daemon = new Thread(task, "uturn-writer");
        daemon.setDaemon(true);
        return daemon;
    });

    BackgroundWriter(Path folder) {
        this.folder = folder;
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** Returns at once. */
    void later(long milliseconds, Chore chore) {
        if (!thread.isShutdown()) {
            Future<?> unused = thread.schedule(() -> quietly(chore), milliseconds, TimeUnit.MILLISECONDS);
        }
    }

    /** Waits for what is due, and drops the rest. */
    void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void quietly(Chore chore) {
        try {
            Files.createDirectories(folder);
            chore.run();
        } catch (IOException | Refusal ignored) {
            // These are conveniences. A folder that cannot be written must not get in the user's way.
        } catch (RuntimeException e) {
            ErrorLog.write(e);
        }
    }
}
