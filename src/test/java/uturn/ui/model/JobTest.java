package uturn.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.work.Budget;
import uturn.work.ErrorLog;
import uturn.work.Lazy;
import uturn.work.Refusal;

class JobTest {
    private final Desk desk = new Desk("{'mu': [1]}");
    private final Job<String> job = desk.jobs.create();
    private final List<String> results = new ArrayList<>();

    @BeforeEach
    void listen() {
        job.onResult(results::add);
    }

    @Test
    void onlyTheNewestRequestCountsAndTheSameKeyAsksNothing() {
        job.request(1, () -> "one");
        job.request(2, () -> "two");
        assertThat(job.fresh()).isEmpty();
        desk.settle();
        job.request(2, () -> "again");
        assertThat(desk.result(job)).isEqualTo("two");
        assertThat(results).containsExactly("two");
    }

    @Test
    void followingLetsRunningWorkFinishButNeverCallsItFresh() {
        Stream.of("one", "two", "three").forEach(each -> job.follow(each, () -> each));
        desk.queue.pop().run();
        assertThat(job.fresh()).isEmpty();
        assertThat(desk.result(job)).isEqualTo("three");
        assertThat(results).containsExactly("one", "three");
    }

    @Test
    void cancelledWorkResumes() {
        job.request(1, () -> "one");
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
        job.request(1, graph);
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
            job.request(key, graph);
            desk.settle();
            assertThat(job.problem().get()).isEqualTo("Refused 1.");
        }
        assertThat(desk.jobs.canResume()).isFalse();
    }

    @Test
    void anInternalErrorIsLoggedAndTheMessageSaysWhere() {
        String mark = UUID.randomUUID().toString();
        job.request(1, () -> {
            throw new IllegalStateException(mark);
        });
        desk.settle();
        Path log = ErrorLog.userFolder().resolve("errors.log").toAbsolutePath();
        assertThat(job.problem().get()).contains(log.toString()).hasLineCount(1);
        assertThat(log).content().contains(mark, "at uturn.ui.model.JobTest");
    }
}
