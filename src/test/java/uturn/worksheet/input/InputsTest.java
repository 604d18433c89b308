package uturn.worksheet.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.model.boundary.Boundary;
import uturn.worksheet.History;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;

class InputsTest {
    private static final Inputs OPENING = Assets.EXAMPLES.get(0).open().inputs();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4,-2",
                "4 -2",
                "(4, −2)",
                "[4,-2]",
                "{4,-2}",
                "4;-2",
                "4, 2\u0304",
                "4 \\bar{2}",
                " 4,\u00a0-2, ",
                "\\left(4,\\overline{2}\\right)"
            })
    void readsEverySpellingOfAList(String typed) {
        assertThat(Lists.integers(typed)).containsExactly(4, -2);
    }

    @Test
    void readsSigmaAsAWordAndSaysWhenItIsAlsoACycle() {
        assertThat(Lists.sigma("id", 3).entries()).containsExactly(1, 2, 3);
        assertThat(Lists.sigma("s1 s2", 2).entries()).containsExactly(2, -1);
        assertThat(Lists.cycleNote("(1,2)", Lists.sigma("(1,2)", 2)).orElseThrow())
                .contains("one-line", "type 2, 1");
        assertThat(Lists.cycleNote("1,2", Lists.sigma("1,2", 2))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sigma | 1,1,2 | 1 occurs twice",
                "sigma | 1,2,4 | not a signed permutation",
                "sigma | 1,2 | different lengths",
                "sigma | s4 | no s₄",
                "mu | 4,0,1 | μ₂ = 0",
                "mu | 4,-6,1 | μ₂ = −6",
                "mu | 4,2 | different lengths",
                "q | 0 | q cannot be zero",
                "s | 1-1 | s cannot be zero",
                "nu | 0.0 | ν cannot be zero",
                "digits | 10001 | 1 to 10000",
                "L | 0 | whole number",
                "n | two | whole number"
            })
    void aBadFieldGetsItsOwnMessageAndKeepsItsText(String key, String text, String cause) {
        Inputs typed = OPENING.typed(key, text);
        assertThat(typed.get(key)).isEqualTo(text);
        assertThat(ParsedInputs.of(typed).problems()).containsOnlyKeys(key);
        assertThat(ParsedInputs.of(typed).problems().get(key)).contains(cause);
    }

    @Test
    void changingTheSizeNeverLeavesAnInvalidBoundary() {
        Random random = new Random(1);
        for (int k = 0; k < 300; k++) {
            Boundary before = Fixtures.randomBoundary(random, 6, 6);
            int n = 1 + random.nextInt(7);
            int columns = 1 + random.nextInt(7);
            Boundary after = ParsedInputs.of(
                            Inputs.of(before).typed("n", "" + n).typed("L", "" + columns))
                    .require()
                    .boundary();
            assertThat(List.of(after.n(), after.columns())).containsExactly(n, columns);
            for (int color = 1; color <= Math.min(n, before.n()); color++) {
                assertThat(after.target(color)).isEqualTo(Math.max(-columns, Math.min(columns, before.target(color))));
            }
        }
    }

    @Test
    void typingIsOneStepAndDoesNotSqueezeMuOnTheWay() {
        History history = new History(Worksheet.of(OPENING));
        Stream.of("1", "12")
                .forEach(text ->
                        history.edit("L", sheet -> sheet.with(sheet.inputs().typed("L", text))));
        assertThat(history.current().inputs().get("mu")).isEqualTo("4, −2, −4");
        history.undo();
        assertThat(history.current().inputs()).isEqualTo(OPENING);
        assertThat(history.canUndo()).isFalse();
        history.redo();
        assertThat(history.current().inputs().get("L")).isEqualTo("12");
    }
}
