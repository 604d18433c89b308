package uturn.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value computed on first use. A cancelled attempt leaves it for the next caller. A refusal is remembered, but one for a
 * {@link Shortage} only answers the callers who were already waiting.
 */
public final class Lazy<T> implements Supplier<T> {
    private final Semaphore turn = new Semaphore(1);
    private final Supplier<T> computation;
    private volatile @Nullable T value;
    private volatile @Nullable Refusal refusal;

    public Lazy(Supplier<T> computation) {
        this.computation = computation;
    }

    @Override
    public T get() {
        T known = value;
        if (known != null) {
            return known;
        }
        Refusal earlier = refusal;
        try {
            // Unlike a monitor, this wait can be cancelled.
            turn.acquire();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            known = value;
            Refusal last = refusal;
            if (known == null && last != null && !(last.equals(earlier) && Shortage.caused(last))) {
                throw last;
            }
            if (known == null) {
                known = computation.get();
                value = known;
            }
            return known;
        } catch (Refusal e) {
            refusal = e;
            throw e;
        } finally {
            turn.release();
        }
    }

    public boolean isKnown() {
        return value != null;
    }
}
