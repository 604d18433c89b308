package uturn.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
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

    /**
     * Runs step {@code k} of {@code count}, from 0. What the step reports counts towards this stage, so that there is an
     * estimate before the first of a few long steps has ended.
     */
    public static <T> T step(String stage, long k, long count, Supplier<T> work) {
        return part(stage, (double) k / count, (k + 1.0) / count, work);
    }

    /** The same for steps of unlike length. This one takes the stage from one share to another. */
    public static <T> T part(String stage, double from, double to, Supplier<T> work) {
        report(stage, from);
        Consumer<Report> outer = LISTENER.get();
        return watch(
                inner -> {
                    // A share of 0 would say that the stage begins again.
                    if (inner.done() > 0) {
                        outer.accept(new Report(stage, from + (to - from) * inner.done()));
                    }
                },
                work);
    }

    /** Begins a stage of this many like pieces. Run the result after each. */
    public static Runnable counter(String stage, long pieces) {
        report(stage, 0);
        AtomicLong done = new AtomicLong();
        return () -> report(stage, (double) done.incrementAndGet() / pieces);
    }

    /** A stage begins when it has another name than the last, or when none of it is {@code done}. */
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
