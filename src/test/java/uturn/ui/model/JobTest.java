package uturn.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.engine.solver.Method;
import uturn.work.Budget;
import uturn.work.ErrorLog;
import uturn.work.Forecast;
import uturn.work.Lazy;
import uturn.work.Progress;
import uturn.work.Refusal;

class JobTest {
    private record Echo(String text) implements Request<String> {
        @Override
        public String compute() {
            return text;
        }
    }

    private record Fetch(int attempt, Supplier<String> source) implements Request<String> {
        @Override
        public String compute() {
            return source.get();
        }
    }

    private final Desk desk = new Desk("{'mu': [1]}");
    private final Job<String> job = desk.jobs.create();
    private final List<String> results = new ArrayList<>();

    @BeforeEach
    void listen() {
        job.onResult(results::add);
    }

    @Test
    void onlyTheNewestRequestCountsAndAnEqualOneAsksNothing() {
        job.request(new Echo("one"));
        job.request(new Echo("two"));
        assertThat(job.fresh()).isEmpty();
        desk.settle();
        job.request(new Echo("two"));
        assertThat(desk.result(job)).isEqualTo("two");
        assertThat(results).containsExactly("two");
    }

    @Test
    void followingLetsRunningWorkFinishButNeverCallsItFresh() {
        Stream.of("one", "two", "three").forEach(each -> job.follow(new Echo(each)));
        desk.queue.pop().run();
        assertThat(job.fresh()).isEmpty();
        assertThat(desk.result(job)).isEqualTo("three");
        assertThat(results).containsExactly("one", "three");
    }

    @Test
    void aNewRequestInterruptsASumThatIsRunning() throws Exception {
        BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
        Jobs jobs = new Jobs(window::add);
        Job<String> real = jobs.create();
        real.onResult(results::add);
        CountDownLatch running = new CountDownLatch(1);
        CompletableFuture<Throwable> ended = new CompletableFuture<>();
        // Left alone, this sum takes many seconds.
        Context large = new Desk("{'L': 8, 'mu': [1, -2, 3, -4, 5, -6, 7, -8, 1]}").session.context();
        real.request(new Fetch(1, () -> {
            try {
                return Progress.watch(
                        report -> running.countDown(),
                        () -> large.solver()
                                .partition(large.calculator(), Method.LATTICE)
                                .f()
                                .plain(3));
            } catch (RuntimeException failure) {
                ended.complete(failure);
                throw failure;
            }
        }));
        assertThat(running.await(60, TimeUnit.SECONDS)).isTrue();
        assertThat(ended).isNotDone();
        real.request(new Echo("next"));
        assertThat(ended.get(60, TimeUnit.SECONDS)).isInstanceOf(CancellationException.class);
        while (real.fresh().isEmpty()) {
            Objects.requireNonNull(window.poll(60, TimeUnit.SECONDS), "no answer in time")
                    .run();
        }
        assertThat(results).containsExactly("next");
        assertThat(real.problem().get()).isEmpty();
        jobs.close();
    }

    @Test
    void slowWorkSaysHowLongItWillTake() {
        AtomicLong nanos = new AtomicLong();
        Jobs jobs = new Jobs(task -> {}, Runnable::run, nanos::get);
        jobs.<String>create().request(new Fetch(1, () -> {
            Progress.report("Summing", 0);
            Progress.report("Summing", 0.2);
            return "not yet delivered";
        }));
        assertThat(jobs.slow()).isEmpty();
        nanos.set(TimeUnit.SECONDS.toNanos(5));
        assertThat(jobs.slow().map(Forecast.Outlook::text)).contains("Summing: about 20 s left");
    }

    @Test
    void cancelledWorkResumes() {
        job.request(new Echo("one"));
        desk.jobs.cancel();
        desk.settle();
        assertThat(job.status().get()).isEqualTo(Job.Status.CANCELLED);
        desk.jobs.resume();
        assertThat(desk.result(job)).isEqualTo("one");
    }

    @Test
    void anActionThatWasReplacedNeverRuns() {
        job.once(() -> "first");
        job.once(() -> {
            throw new Job.BadInput();
        });
        desk.settle();
        assertThat(results).isEmpty();
    }

    @Test
    void aShortageOfMemoryDoesNotOutliveItself() {
        AtomicInteger calls = new AtomicInteger();
        Lazy<String> graph = new Lazy<>(() -> {
            // Below the whole budget, but more than is free.
            Budget.reserve(calls.incrementAndGet() == 1 ? Budget.bytes() - 1.0 : 0, "This lattice");
            return "built";
        });
        job.request(new Fetch(1, graph));
        desk.settle();
        assertThat(job.problem().get()).contains("too large");
        desk.jobs.resume();
        assertThat(desk.result(job)).isEqualTo("built");
    }

    @Test
    void anyOtherRefusalIsFinal() {
        AtomicInteger calls = new AtomicInteger();
        Lazy<String> graph = new Lazy<>(() -> {
            throw new Refusal("Refused " + calls.incrementAndGet() + ".");
        });
        for (int key = 0; key < 2; key++) {
            job.request(new Fetch(key, graph));
            desk.settle();
            assertThat(job.problem().get()).isEqualTo("Refused 1.");
        }
        assertThat(desk.jobs.canResume()).isFalse();
    }

    @Test
    void anInternalErrorIsLoggedAndTheMessageSaysWhere() {
        String mark = UUID.randomUUID().toString();
        job.request(new Fetch(1, () -> {
            throw new IllegalStateException(mark);
        }));
        desk.settle();
        Path log = ErrorLog.userFolder().resolve("errors.log").toAbsolutePath();
        assertThat(job.problem().get()).contains(log.toString()).hasLineCount(1);
        assertThat(log).content().contains(mark, "at uturn.ui.model.JobTest");
    }
}
