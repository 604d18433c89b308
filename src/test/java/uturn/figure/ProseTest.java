package uturn.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProseTest {
    @Test
    void mathematicsStandsBetweenDollarSigns() {
        assertThat(Prose.of("For \\$1, $x_1$.").pieces())
                .containsExactly(
                        new Prose.Piece("For $1, ", false), new Prose.Piece("x_1", true), new Prose.Piece(".", false));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$",
                "It costs $5",
                "$5 or $6",
                "$5-$6",
                "$ x $",
                "$\\begin{array}{*{999}{c}}a\\end{array}$",
                "$\\nonsense$",
                "$\\newcommand{\\a}{b}$",
                "$\\includegraphics{a.png}$"
            })
    void allElseStaysAsItWasTyped(String text) {
        assertThat(Prose.of(text).pieces()).containsExactly(new Prose.Piece(text, false));
    }
}
