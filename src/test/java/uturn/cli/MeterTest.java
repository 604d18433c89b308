package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import uturn.work.Forecast;
import uturn.work.Progress;

class MeterTest {
    private Duration now = Duration.ZERO;
    private final Forecast forecast = new Forecast(() -> now.toNanos());
    private final StringWriter written = new StringWriter();
    private final PrintWriter err = new PrintWriter(new BufferedWriter(written));

    private void at(int second, String stage, double done, Meter meter) {
        now = Duration.ofSeconds(second);
        forecast.accept(new Progress.Report(stage, done));
        meter.tick();
    }

    /** The lines as a terminal shows them. */
    private List<String> screen() {
        return List.of(written.toString().split("\r?\n", -1)).stream()
                .map(line -> List.of(line.split("\r")).stream()
                        .reduce("", (under, over) -> over + under.substring(Math.min(over.length(), under.length())))
                        .stripTrailing())
                .toList();
    }

    @Test
    void aPipeGetsOneLineWithinFiveSecondsAndAnotherIfThatWasFarOff() {
        Meter meter = new LineMeter(forecast, err);
        at(0, "Finding", 0, meter);
        at(3, "Finding", 0.3, meter);
        assertThat(written.toString()).isEmpty();
        at(4, "Finding", 0.4, meter);
        at(9, "Finding", 0.6, meter);
        at(12, "Summing", 0, meter);
        at(13, "Summing", 0.008, meter);
        at(99, "Summing", 0.7, meter);
        meter.close();
        at(9999, "Summing", 0.8, meter);
        assertThat(written.toString().lines())
                .containsExactly(
                        "This takes a while. Finding: about 6 s left in this stage.",
                        "Still working. Summing: about 2 min left in this stage.");
    }

    @Test
    void anEstimateThatWasFarTooLongIsTakenBack() {
        Meter meter = new LineMeter(forecast, err);
        at(0, "Summing", 0, meter);
        at(4, "Summing", 0.01, meter);
        at(5, "Summing", 0.2, meter);
        at(8, "Summing", 0.505, meter);
        assertThat(written.toString().lines())
                .containsExactly(
                        "This takes a while. Summing: about 7 min left in this stage.",
                        "Still working. Summing: about 4 s left in this stage.");
    }

    @Test
    void workThatReportsNothingIsAnnouncedAllTheSame() {
        Meter meter = new LineMeter(forecast, err);
        now = Duration.ofSeconds(4);
        meter.tick();
        at(5, "Summing", 0, meter);
        at(6, "Summing", 0.5, meter);
        assertThat(written.toString().lines())
                .containsExactly(
                        "This takes a while. Computing: no estimate yet.",
                        "Still working. Summing: about 1 s left in this stage.");
    }

    @Test
    void aBarIsRedrawnInItsLineAndLeavesNoTrace() {
        BarMeter meter = new BarMeter(forecast, err);
        PrintWriter out = meter.sharing(new PrintWriter(new BufferedWriter(written)));
        at(0, "Summing", 0, meter);
        at(1, "Summing", 0.1, meter);
        assertThat(written.toString()).isEmpty();
        at(10, "Summing", 0.25, meter);
        assertThat(screen()).containsExactly("[#####---------------] Summing: about 30 s left");
        out.print("half a");
        at(11, "Summing", 0.5, meter);
        out.println(" line");
        at(12, "Summing", 0.75, meter);
        assertThat(screen()).containsExactly("half a line", "[###############-----] Summing: about 4 s left");
        meter.close();
        at(13, "Summing", 0.8, meter);
        assertThat(screen()).containsExactly("half a line", "");
    }

    @Test
    void aLongNameGivesWayToTheEstimate() {
        Meter meter = new BarMeter(forecast, err);
        at(0, "a".repeat(200), 0, meter);
        at(5, "a".repeat(200), 0.5, meter);
        assertThat(screen().get(0)).hasSizeLessThan(80).endsWith("a...: about 5 s left");
    }

    @Test
    void aMeterTicksWhileTheWorkIsSilentAndIsClosedAfterIt() {
        CompletableFuture<String> heard = new CompletableFuture<>();
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Meter meter = new Meter() {
            @Override
            public void tick() {
                if (forecast.outlook().done() >= 0) {
                    heard.complete(forecast.outlook().stage());
                }
            }

            @Override
            public void close() {
                closed.complete(true);
            }
        };
        int status = meter.during(forecast, () -> {
            Progress.report("Summing", 0);
            return heard.join().equals("Summing") && !closed.isDone() ? 1 : 2;
        });
        assertThat(status).isOne();
        assertThat(closed).isDone();
    }
}
