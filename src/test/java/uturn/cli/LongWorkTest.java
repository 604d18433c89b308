package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.work.Progress;

/** Work that can take long reports shares that an estimate can go by. */
class LongWorkTest {
    private static List<Double> shares(String stage, String line, String... more) {
        List<Double> shares = new ArrayList<>();
        CommandRun run = Progress.watch(
                report -> {
                    if (report.stage().startsWith(stage)) {
                        shares.add(report.done());
                    }
                },
                () -> CommandRun.run(line, more));
        assertThat(run.status()).as(run.err()).isZero();
        return shares;
    }

    private static void assertSteady(List<Double> shares, double longestStride) {
        assertThat(shares.get(0)).isZero();
        assertThat(shares).allMatch(share -> share <= 1).last().matches(share -> share >= 1 - longestStride);
        assertThat(IntStream.range(1, shares.size()).mapToObj(k -> Math.abs(shares.get(k) - shares.get(k - 1))))
                .allMatch(stride -> stride <= longestStride);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Applying the recursion; derive --mu 2,4,3",
                "Enumerating; partition --method enumerate --mu 4,-2,3",
                "Drawing; sample --mu 4,-2 --count 100",
                "Reducing; distribution -n 2 -L 4"
            })
    void aSubcommandGoesSteadilyFromNothingToAll(String stage, String line) {
        assertSteady(shares(stage, line), 0.05);
    }

    @Test
    void aSweepThatTakesEachMuAloneReportsWithinEachSigma() {
        assertSteady(shares("Checking", "verify claim --all -n 2 -L 3 --text", "f[s_1 mu] f = f f[s_1 mu]"), 0.01);
    }
}
