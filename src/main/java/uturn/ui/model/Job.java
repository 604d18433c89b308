package uturn.ui.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableObjectValue;
import javafx.beans.value.ObservableStringValue;
import org.jspecify.annotations.Nullable;
import uturn.work.Forecast;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.work.Shortage;

/** One result that follows the inputs. It is computed in the background, and only the newest request counts. */
public final class Job<V> {
    /** The inputs make no sense. Their fields say why, so the job need not. */
    public static final class BadInput extends Refusal {
        private static final long serialVersionUID = 1;

        public BadInput() {
            super("");
        }
    }

    /** Where the newest request stands. */
    public enum Status {
        /** It is being computed, or the job is suspended. */
        PENDING,
        FRESH,
        /** The inputs make no sense. The result is that of the last ones that did. */
        OUTDATED,
        CANCELLED,
        REFUSED
    }

    private static final int MOST_OVERTAKEN = 100;

    /** Of the work that was started last. */
    Forecast forecast;

    private final Jobs jobs;
    private final List<Consumer<V>> listeners = new ArrayList<>();
    private final ObjectProperty<Status> status = new SimpleObjectProperty<>(Status.PENDING);
    private final BooleanBinding stale = status.isNotEqualTo(Status.FRESH);
    private final StringProperty problem = new SimpleStringProperty("");

    /**
     * The requests since the last result, newest first. While "1/" is typed, one job may have finished with "1" and
     * another not. If each falls back on these, all show the same inputs.
     */
    private final Deque<Request<V>> overtaken = new ArrayDeque<>();

    private @Nullable Request<V> newest;
    private @Nullable V value;

    /** What is to be computed, until it is answered. After a shortage of memory it stays, to be tried again. */
    private @Nullable Request<V> wanted;

    private @Nullable Future<?> running;
    private @Nullable Throwable refusal;
    private boolean fallingBack;
    private long ticket;

    Job(Jobs jobs) {
        this.jobs = jobs;
        forecast = new Forecast(jobs.clock);
    }

    /** Cancels what is running. An equal request does nothing. */
    public void request(Request<V> request) {
        if (!request.equals(newest)) {
            stop();
            follow(request);
        }
    }

    /** While a slider moves it {@link #follow}s, so that there is always something to show. */
    public void ask(Request<V> request, boolean sliding) {
        if (sliding) {
            follow(request);
        } else {
            request(request);
        }
    }

    /** For an action rather than a result: it always runs, and an earlier one that it replaces never does. */
    public void once(Request<V> action) {
        close();
        follow(action);
    }

    /** Lets what is running finish first, so that a stream of requests, as from a slider, still gets answers. */
    public void follow(Request<V> request) {
        if (!request.equals(newest) && !jobs.isClosed()) {
            Optional.ofNullable(wanted).ifPresent(overtaken::push);
            if (overtaken.size() > MOST_OVERTAKEN) {
                overtaken.removeLast();
            }
            newest = request;
            fallingBack = false;
            wanted = request;
            enter(Status.PENDING, "");
            start();
        }
    }

    /** Stops, and marks the result as out of date until the next request. */
    public void suspend() {
        close();
        enter(Status.PENDING, "");
    }

    public void onResult(Consumer<V> listener) {
        listeners.add(listener);
    }

    /** The result, if it belongs to the newest request. */
    public Optional<V> fresh() {
        return stale.get() ? Optional.empty() : Optional.ofNullable(value);
    }

    public ObservableObjectValue<Status> status() {
        return status;
    }

    public ObservableBooleanValue stale() {
        return stale;
    }

    /** Why there is no result, or empty. */
    public ObservableStringValue problem() {
        return problem;
    }

    /** Whether the newest request was refused for this kind of reason. */
    public boolean wasRefusedFor(Class<? extends Refusal> kind) {
        return status.get() == Status.REFUSED && kind.isInstance(refusal);
    }

    public boolean isRunning() {
        return running != null;
    }

    boolean canResume() {
        return running == null && wanted != null;
    }

    void cancel() {
        if (running != null) {
            stop();
            enter(Status.CANCELLED, "Cancelled.");
        }
    }

    void resume() {
        if (canResume()) {
            // What was cancelled may have been a fallback, which must not pass for a fresh result.
            enter(fallingBack ? Status.OUTDATED : Status.PENDING, "");
            start();
        }
    }

    void close() {
        stop();
        newest = null;
        wanted = null;
        overtaken.clear();
    }

    private void start() {
        Request<V> work = wanted;
        if (running == null && work != null) {
            long mine = ++ticket;
            Forecast listener = new Forecast(jobs.clock);
            forecast = listener;
            FutureTask<Boolean> task = new FutureTask<>(
                    () -> {
                        Runnable outcome = attempt(work, listener);
                        jobs.window.execute(() -> {
                            if (mine == ticket) {
                                running = null;
                                outcome.run();
                            }
                        });
                    },
                    true);
            running = task;
            jobs.workers.execute(task);
        }
    }

    /** Does the work, and returns what the window's thread is to do about it. */
    private Runnable attempt(Request<V> work, Forecast listener) {
        try {
            V result = Progress.watch(listener, work::compute);
            return () -> succeed(work, result);
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            // Cancelled work fails in many ways, but its ticket has expired, so nobody hears of it.
            return () -> fail(work, failure);
        }
    }

    private void succeed(Request<V> work, V result) {
        value = result;
        overtaken.clear();
        if (work.equals(wanted)) {
            wanted = null;
            enter(fallingBack ? Status.OUTDATED : Status.FRESH, "");
        }
        listeners.forEach(listener -> listener.accept(result));
        start();
    }

    private void fail(Request<V> work, Throwable failure) {
        if (!work.equals(wanted)) {
            start();
        } else if (failure instanceof BadInput) {
            wanted = overtaken.poll();
            fallingBack = true;
            enter(Status.OUTDATED, "");
            start();
        } else {
            overtaken.clear();
            wanted = Shortage.caused(failure) ? work : null;
            if (wanted == null) {
                overtaken.push(work);
            }
            refusal = failure;
            enter(Status.REFUSED, Refusal.explain(failure));
        }
    }

    private void enter(Status next, String why) {
        status.set(next);
        problem.set(why);
    }

    private void stop() {
        ticket++;
        if (running != null) {
            running.cancel(true);
            running = null;
        }
    }
}
