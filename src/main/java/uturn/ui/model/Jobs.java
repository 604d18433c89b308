package uturn.ui.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import uturn.work.Progress;

/** The background work of one window. Except for {@link Job}'s own work, everything here runs on the window's thread. */
public final class Jobs {
    private static final long PATIENCE_NANOS = 300_000_000;

    final Executor window;
    final ExecutorService workers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "uturn-job");
        thread.setDaemon(true);
        return thread;
    });
    private final List<Job<?>> all = new ArrayList<>();

    public Jobs(Executor window) {
        this.window = window;
    }

    public <V> Job<V> create() {
        Job<V> job = new Job<>(this);
        all.add(job);
        return job;
    }

    public boolean isIdle() {
        return all.stream().noneMatch(Job::isRunning);
    }

    /** The latest report of work that has run long enough to deserve a progress bar. */
    public Optional<Progress.Report> slow() {
        return all.stream()
                .filter(job -> job.isRunning() && System.nanoTime() - job.started > PATIENCE_NANOS)
                .map(job -> job.report)
                .max(Comparator.comparing(report -> report.done() >= 0));
    }

    public void cancel() {
        all.forEach(Job::cancel);
    }

    public boolean canResume() {
        return all.stream().anyMatch(Job::isCancelled);
    }

    public void resume() {
        all.forEach(Job::resume);
    }

    public void close() {
        all.forEach(Job::close);
        workers.shutdownNow();
    }
}
