package uturn.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
    private Duration now = Duration.ofHours(7);
    private final Forecast forecast = new Forecast(() -> now.toNanos());

    private String after(int seconds, String stage, double done) {
        now = now.plusSeconds(seconds);
        forecast.accept(new Progress.Report(stage, done));
        return forecast.outlook().text();
    }

    @Test
    void estimatesFromThePaceOfTheCurrentStage() {
        assertThat(forecast.outlook().text()).isEqualTo("Computing");
        assertThat(after(50, "Finding", 0)).isEqualTo("Finding");
        assertThat(after(2, "Finding", 0.25)).isEqualTo("Finding: about 6 s left");
        assertThat(after(6, "Summing", 0.5)).isEqualTo("Summing");
        assertThat(after(10, "Summing", 0.6)).isEqualTo("Summing: about 40 s left");
        now = now.plusSeconds(10);
        assertThat(forecast.outlook().text()).as("after a silence").isEqualTo("Summing: about 80 s left");
    }

    @Test
    void aSlowStartIsForgotten() {
        after(0, "Summing", 0);
        after(2, "Summing", 0.001);
        assertThat(after(2, "Summing", 0.201)).isEqualTo("Summing: about 8 s left");
    }

    @Test
    void aStageThatIsRepeatedIsTimedAfresh() {
        after(0, "Summing", 0);
        after(100, "Summing", 0.9);
        assertThat(after(10, "Summing", 0)).isEqualTo("Summing");
        assertThat(after(3, "Summing", 0.5)).isEqualTo("Summing: about 3 s left");
    }

    @Test
    void theFirstOfAFewLongStepsGivesAnEstimateForAll() {
        String text = Progress.watch(
                forecast,
                () -> Progress.step("Checking", 0, 10, () -> {
                    now = now.plusSeconds(3);
                    Progress.report("Summing", 0);
                    Progress.report("Summing", 0.5);
                    return forecast.outlook().text();
                }));
        assertThat(text).isEqualTo("Checking: about 55 s left");
    }

    @ParameterizedTest
    @CsvSource({"1, about 1 s", "0.002, about 8 min", "1e-4, about 3 hours", "1e-6, about 12 days", "1e-19, over a year"
    })
    void roundsAnEstimate(double done, String words) {
        after(0, "Work", 0);
        assertThat(after(1, "Work", done)).isEqualTo("Work: " + words + " left");
    }
}
