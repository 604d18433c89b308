package uturn.work;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * How far the current thread's work has come. Algorithms report here and know nothing of who listens.
 * To cancel work, interrupt its thread.
 */
public final class Progress {
    /** A stage of the work, and the share of that stage which is done. */
    public record Report(String stage, double done) {}

    private static final ThreadLocal<Consumer<Report>> LISTENER = ThreadLocal.withInitial(() -> report -> {});

    private Progress() {}

    public static <T> T watch(Consumer<Report> listener, Supplier<T> work) {
        Consumer<Report> outer = LISTENER.get();
        LISTENER.set(listener);
        try {
            return work.get();
        } finally {
            LISTENER.set(outer);
        }
    }

    /** Runs one step of a larger stage, whose own reports would only flicker. */
    public static <T> T quietly(Supplier<T> work) {
        return watch(report -> {}, work);
    }

    public static void report(String stage, double done) {
        checkCancelled();
        LISTENER.get().accept(new Report(stage, done));
    }

    public static void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
