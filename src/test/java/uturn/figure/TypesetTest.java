package uturn.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypesetTest {
    @ParameterizedTest
    @ValueSource(strings = {"-", "+", "=", ",", "\\times "})
    void bracesTakeTheSpacingOfASignOnlyWhereTheyStand(String sign) {
        double tight = Typeset.of("u{" + sign + "}v").width();
        assertThat(Typeset.of("u" + sign + "v").width()).isGreaterThan(tight + 0.1);
    }
}
