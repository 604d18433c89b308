package uturn.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** The results of two computations that ran side by side. */
public record SideBySide<A, B>(A first, B second) {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "uturn-helper");
        thread.setDaemon(true);
        return thread;
    });

    /** Two threads share the numbers from 0 up to {@code count}. */
    public static void forEach(int count, IntConsumer action) {
        AtomicInteger next = new AtomicInteger();
        Supplier<Boolean> work = () -> {
            for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                action.accept(k);
            }
            return true;
        };
        of(work, work);
    }

    /** Runs {@code first} on this thread, so that it reports progress. Cancelling stops both. */
    public static <A, B> SideBySide<A, B> of(Supplier<A> first, Supplier<B> second) {
        Future<B> other = HELPERS.submit(second::get);
        try {
            return new SideBySide<>(first.get(), other.get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            other.cancel(true);
        }
    }
}
