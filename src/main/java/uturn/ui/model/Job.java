package uturn.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableStringValue;
import org.jspecify.annotations.Nullable;
import uturn.work.Progress;
import uturn.work.Refusal;

/** One result that follows the inputs. It is computed in the background, and only the newest request counts. */
public final class Job<V> {
    /** The inputs make no sense. Their fields say why, so the job need not. */
    static final class BadInput extends Refusal {
        private static final long serialVersionUID = 1;

        BadInput() {
            super("");
        }
    }

    public static final String CANCELLED = "Cancelled.";

    private static final Object NOTHING = new Object();
    private static final Progress.Report UNKNOWN = new Progress.Report("Computing", -1);

    volatile Progress.Report report = UNKNOWN;
    long started;

    private final Jobs jobs;
    private final List<Consumer<V>> listeners = new ArrayList<>();
    private final BooleanProperty stale = new SimpleBooleanProperty(true);
    private final StringProperty problem = new SimpleStringProperty("");
    private Object key = NOTHING;
    private @Nullable V value;
    /** The newest request, until it is answered. */
    private @Nullable Supplier<V> wanted;

    private @Nullable Future<?> running;
    private long ticket;

    Job(Jobs jobs) {
        this.jobs = jobs;
    }

    /** Cancels what is running. Asking again with the same key does nothing. */
    public void request(Object newKey, Supplier<V> work) {
        if (!newKey.equals(key)) {
            stop();
            follow(newKey, work);
        }
    }

    /** Lets what is running finish first, so that a stream of requests, as from a slider, still gets answers. */
    public void follow(Object newKey, Supplier<V> work) {
        if (!newKey.equals(key) && !jobs.workers.isShutdown()) {
            key = newKey;
            wanted = work;
            stale.set(true);
            problem.set("");
            resume();
        }
    }

    /** Stops, and marks the result as out of date until the next request. */
    public void suspend() {
        close();
        stale.set(true);
    }

    public void onResult(Consumer<V> listener) {
        listeners.add(listener);
    }

    /** The result, if it belongs to the newest request. */
    public Optional<V> fresh() {
        return stale.get() ? Optional.empty() : Optional.ofNullable(value);
    }

    public ObservableBooleanValue stale() {
        return stale;
    }

    /** Why there is no result, or empty. */
    public ObservableStringValue problem() {
        return problem;
    }

    public boolean isRunning() {
        return running != null;
    }

    boolean isCancelled() {
        return running == null && wanted != null;
    }

    void cancel() {
        if (running != null) {
            stop();
            problem.set(CANCELLED);
        }
    }

    void resume() {
        Supplier<V> work = wanted;
        if (running == null && work != null) {
            long mine = ++ticket;
            started = System.nanoTime();
            report = UNKNOWN;
            problem.set("");
            running = jobs.workers.submit(() -> {
                Runnable outcome = attempt(work);
                jobs.window.execute(() -> {
                    if (mine == ticket) {
                        running = null;
                        wanted = work.equals(wanted) ? null : wanted;
                        outcome.run();
                        resume();
                    }
                });
            });
        }
    }

    void close() {
        stop();
        key = NOTHING;
        wanted = null;
    }

    /** Does the work, and returns what the window's thread is to do about it. */
    private Runnable attempt(Supplier<V> work) {
        try {
            V result = Progress.watch(latest -> report = latest, work);
            return () -> {
                value = result;
                stale.set(wanted != null);
                listeners.forEach(listener -> listener.accept(result));
            };
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            return () -> problem.set(wanted == null ? Refusal.explain(failure) : "");
        }
    }

    private void stop() {
        ticket++;
        if (running != null) {
            running.cancel(true);
            running = null;
        }
    }
}
