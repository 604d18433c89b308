package uturn.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Format;

/** A session with no screen and no threads. Work waits in a queue until the test runs it. */
public final class Desk {
    public final Deque<Runnable> queue = new ArrayDeque<>();
    public final Jobs jobs = new Jobs(Runnable::run, queue::add);
    public final Session session;

    public Desk(Worksheet start) {
        session = new Session(start, jobs);
    }

    /** With a worksheet as a file would hold it, but with single quotes for double ones. */
    public Desk(String json) {
        this(Format.read(json.replace('\'', '"')));
    }

    /** Keeps a view model up to date, as its page would. */
    public void follow(Runnable refresh) {
        session.onChange(refresh);
        refresh.run();
        settle();
    }

    public void settle() {
        while (!queue.isEmpty()) {
            queue.pop().run();
        }
    }

    public <V> V result(Job<V> job) {
        settle();
        return job.fresh()
                .orElseThrow(() -> new AssertionError(
                        job.status().get() + " " + job.problem().get()));
    }

    public void type(String key, String text) {
        session.type(key, text);
        session.endGesture();
    }
}
