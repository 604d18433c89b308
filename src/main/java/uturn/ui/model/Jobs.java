package uturn.ui.model;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.LongSupplier;
import uturn.work.Forecast;

/** The background work of one window. Except for {@link Job}'s own work, everything here runs on the window's thread. */
public final class Jobs {
    private static final Duration PATIENCE = Duration.ofMillis(300);

    final Executor window;
    final Executor workers;
    final LongSupplier clock;
    /** Held weakly, so that the jobs of a closed dialog go with their pictures. A running job is held by its thread. */
    private final Set<Job<?>> jobs = Collections.newSetFromMap(new WeakHashMap<>());

    private boolean closed;

    /** With a thread for each job that is running. */
    public Jobs(Executor window) {
        this(window, Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "uturn-job");
            thread.setDaemon(true);
            return thread;
        }));
    }

    public Jobs(Executor window, Executor workers) {
        this(window, workers, System::nanoTime);
    }

    Jobs(Executor window, Executor workers, LongSupplier clock) {
        this.clock = clock;
        this.window = window;
        this.workers = workers;
    }

    boolean isClosed() {
        return closed;
    }

    public <V> Job<V> create() {
        Job<V> job = new Job<>(this);
        jobs.add(job);
        return job;
    }

    public boolean isIdle() {
        return jobs.stream().noneMatch(Job::isRunning);
    }

    /** Of the work that has run long enough to deserve a progress bar, that which will end last. */
    public Optional<Forecast.Outlook> slow() {
        return jobs.stream()
                .filter(job -> job.isRunning() && job.forecast.elapsed().compareTo(PATIENCE) > 0)
                .map(job -> job.forecast.outlook())
                .max(Comparator.comparing(
                                (Forecast.Outlook outlook) -> outlook.left().orElse(Duration.ZERO))
                        .thenComparing(outlook -> outlook.done() >= 0));
    }

    public void cancel() {
        List.copyOf(jobs).forEach(Job::cancel);
    }

    public boolean canResume() {
        return jobs.stream().anyMatch(Job::canResume);
    }

    public void resume() {
        List.copyOf(jobs).forEach(Job::resume);
    }

    public void close() {
        jobs.forEach(Job::close);
        closed = true;
    }
}
