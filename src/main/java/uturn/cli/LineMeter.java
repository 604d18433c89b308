package uturn.cli;

import java.io.PrintWriter;
import java.time.Duration;
import uturn.work.Forecast;

/** For a file or a pipe: one line, and another only if the last one proves far off. */
final class LineMeter implements Meter {
    /** With the start of Java, that is within 5 s. */
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private final Forecast forecast;
    private final PrintWriter err;
    private Duration foretold = Duration.ZERO;
    private Duration earliest = PATIENCE;
    private boolean spoken;
    private boolean closed;

    LineMeter(Forecast forecast, PrintWriter err) {
        this.forecast = forecast;
        this.err = err;
    }

    @Override
    public synchronized void tick() {
        Duration elapsed = forecast.elapsed();
        Forecast.Outlook outlook = forecast.outlook();
        Duration end = outlook.left().map(elapsed::plus).orElse(Duration.ZERO);
        boolean farOff = end.compareTo(foretold.multipliedBy(2)) > 0
                || end.multipliedBy(4).compareTo(foretold) < 0;
        if (closed
                || elapsed.compareTo(earliest) < 0
                || (spoken && (outlook.left().isEmpty() || !farOff))) {
            return;
        }
        err.println((spoken ? "Still working. " : "This takes a while. ")
                + outlook.text()
                + (outlook.left().isEmpty() ? ": no estimate yet." : " in this stage."));
        err.flush();
        spoken = true;
        foretold = end;
        // An estimate that wavers must not fill a log.
        earliest = outlook.left().isEmpty() ? elapsed : elapsed.plus(elapsed.dividedBy(2));
    }

    @Override
    public synchronized void close() {
        closed = true;
    }
}
