package uturn.work;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Listens to one thread's {@link Progress}, and estimates the time that its stage still needs. Any thread may ask. */
public final class Forecast implements Consumer<Progress.Report> {
    /** Where the work stands. {@code done} is negative if nothing was reported. */
    public record Outlook(String stage, double done, Optional<Duration> left) {
        /** Such as "Summing the states: about 40 s left". */
        public String text() {
            return stage + left.map(time -> ": " + roughly(time) + " left").orElse("");
        }
    }

    private record Mark(long time, double done) {
        /** In nanoseconds, at the pace from here to a later mark. Infinite if that says too little. */
        double leftAfter(Mark later) {
            return later.time - time < LEAST_NANOS || later.done <= done
                    ? Double.POSITIVE_INFINITY
                    : (later.time - time) * (1 - later.done) / (later.done - done);
        }
    }

    /** The newest report and its stage's beginning. {@code newer} becomes {@code older} whenever the stage's age doubles. */
    private record Stage(Progress.Report latest, Mark first, Mark older, Mark newer) {
        Stage(Progress.Report latest, Mark first) {
            this(latest, first, first, first);
        }
    }

    /** A shorter time says too little about the pace. */
    private static final long LEAST_NANOS = 500_000_000;

    private static final Duration LONGEST = Duration.ofDays(365);

    private final LongSupplier clock;
    private final long started;
    private volatile Stage stage;

    /** The {@code clock} counts nanoseconds, like {@link System#nanoTime}. */
    public Forecast(LongSupplier clock) {
        this.clock = clock;
        started = clock.getAsLong();
        stage = new Stage(new Progress.Report("Computing", -1), new Mark(started, -1));
    }

    @Override
    public void accept(Progress.Report report) {
        Stage last = stage;
        Mark now = new Mark(clock.getAsLong(), report.done());
        if (report.done() <= 0 || !report.stage().equals(last.latest.stage())) {
            stage = new Stage(report, now);
        } else if (now.time - last.first.time >= 2 * (last.newer.time - last.first.time)) {
            stage = new Stage(report, last.first, last.newer, now);
        } else {
            stage = new Stage(report, last.first, last.older, last.newer);
        }
    }

    /** Since the work began. */
    public Duration elapsed() {
        return Duration.ofNanos(clock.getAsLong() - started);
    }

    /**
     * It goes by the stage's mean pace, or by its recent pace if that is faster, since code is slow until Java has compiled
     * it. The estimate grows while nothing is reported.
     */
    public Outlook outlook() {
        Stage current = stage;
        Mark now = new Mark(clock.getAsLong(), current.latest.done());
        double nanos = Math.min(current.first.leftAfter(now), current.older.leftAfter(now));
        return new Outlook(
                current.latest.stage(),
                now.done,
                Double.isFinite(nanos) ? Optional.of(Duration.ofNanos((long) nanos)) : Optional.empty());
    }

    /** With no more digits than an estimate deserves. */
    private static String roughly(Duration time) {
        double seconds = time.toMillis() / 1000.0;
        if (time.compareTo(LONGEST) > 0) {
            return "over a year";
        } else if (seconds < 10) {
            return "about " + Math.max(1, Math.round(seconds)) + " s";
        } else if (seconds < 90) {
            return "about " + 5 * Math.round(seconds / 5) + " s";
        } else if (seconds < 90 * 60) {
            return "about " + Math.round(seconds / 60) + " min";
        }
        return seconds < 48 * 3600
                ? "about " + Math.round(seconds / 3600) + " hours"
                : "about " + Math.round(seconds / 86_400) + " days";
    }
}
