package uturn.worksheet.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.ui.model.lecture.Slides;
import uturn.worksheet.Worksheet;

class ExchangeStepsTest {
    /** What each step was in version 2, where one step took both vertices through a column. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | Attach",
                "2 | Δ–Δ vertex passes column 2",
                "3 | Δ–Δ vertex passes column 1",
                "4 | reflection",
                "5 | Δ–Γ vertex passes column 1",
                "6 | Δ–Γ vertex passes column 2",
                "7 | On the left",
                "8 | That is Theorem 3.2"
            })
    void aSavedStepOpensOnTheDiagramThatItWasSavedOn(int step, String reason) {
        Worksheet sheet =
                Format.read("{\"mu\": [2, -1], \"tab\": \"identities\", \"identity\": {\"mode\": \"proof\", \"step\": "
                        + step + "}}");
        assertThat(Slides.of(sheet).caption()).contains(reason);
        assertThat(Format.write(sheet)).contains("\"version\": 1", "\"step\": " + step);
    }

    @Test
    void aPlaceBetweenTwoStepsNeedsVersion3() {
        Worksheet sheet = Format.read("{\"mu\": [2, -1], \"identity\": {\"mode\": \"proof\", \"move\": 2}}");
        assertThat(Format.write(sheet)).contains("\"version\": 3", "\"move\": 2");
    }
}
