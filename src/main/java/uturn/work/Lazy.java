package uturn.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed on first use. A cancelled attempt leaves it for the next caller, and a refusal is remembered. */
public final class Lazy<T> implements Supplier<T> {
    private final Semaphore turn = new Semaphore(1);
    private final Supplier<T> computation;
    private volatile @Nullable T value;
    private @Nullable Refusal refusal;

    public Lazy(Supplier<T> computation) {
        this.computation = computation;
    }

    @Override
    public T get() {
        T known = value;
        if (known != null) {
            return known;
        }
        try {
            // Unlike a monitor, this wait can be cancelled.
            turn.acquire();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            if (refusal != null) {
                throw refusal;
            }
            known = value;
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
