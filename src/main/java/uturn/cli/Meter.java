package uturn.cli;

import java.time.Duration;
import java.util.function.IntSupplier;
import uturn.work.Forecast;
import uturn.work.Progress;

/** Tells the user of a command how long it will take. It has its own thread, so silent work cannot hold it up. */
interface Meter {
    Duration TICK = Duration.ofMillis(200);

    /** Says what is due, if anything. */
    void tick();

    /** After this it says nothing more. */
    void close();

    /** Ticks while the work runs, whose reports go to the {@code forecast}. */
    default int during(Forecast forecast, IntSupplier work) {
        Thread ticker = new Thread(
                () -> {
                    try {
                        while (true) {
                            Thread.sleep(TICK.toMillis());
                            tick();
                        }
                    } catch (InterruptedException | OutOfMemoryError ended) {
                        // A full heap is for the work to report.
                    }
                },
                "uturn-meter");
        ticker.setDaemon(true);
        ticker.start();
        try {
            return Progress.watch(forecast, work::getAsInt);
        } finally {
            ticker.interrupt();
            close();
        }
    }
}
