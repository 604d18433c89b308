package uturn.worksheet.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;

class EmbeddingTest {
    private static final Worksheet SHEET = Assets.EXAMPLES.get(0).open();
    private static final String TEXT = "% " + String.join("\n% ", Embedding.lines(SHEET)) + "\n";

    @Test
    void noChangedCharacterGivesAnotherWorksheet() {
        int refused = 0;
        for (int k = 0; k < TEXT.length(); k++) {
            String changed = TEXT.substring(0, k) + (char) (TEXT.charAt(k) ^ 1) + TEXT.substring(k + 1);
            try {
                assertThat(Format.read(changed)).isEqualTo(SHEET);
            } catch (Refusal e) {
                assertThat(e).hasMessageContaining("checksum");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(TEXT.length() * 3 / 4);
    }

    @Test
    void theLinesThatOlderReleasesReadAndWriteAreTheWholeWorksheet() {
        assertThat(Format.read(TEXT.lines()
                        .filter(line -> line.contains("uturn-worksheet:"))
                        .collect(Collectors.joining("\n"))))
                .isEqualTo(SHEET);
    }

    @Test
    void twoFiguresAreNotTakenForADamagedOne() {
        assertThatThrownBy(() -> Format.read(TEXT + TEXT)).hasMessageContaining("2 figures");
    }
}
