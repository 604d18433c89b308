package uturn.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercentTest {
    @ParameterizedTest
    @CsvSource({
        "0.037, 3.7%",
        "0.9998, 99.98%",
        "1.00002, 100.002%",
        "0.9999999999, ≈100%",
        "1, 100.0%",
        "0.0002, 0.02%",
        "-0.0002, −0.02%",
        "1e-12, ≈0%",
        "0, 0.0%"
    })
    void onlyTheWholeReadsAHundredAndOnlyNothingReadsZero(double share, String text) {
        assertThat(Percent.plain(share, 1)).isEqualTo(text);
    }
}
