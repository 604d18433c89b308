package uturn.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.ChildJava;
import uturn.export.Svg;
import uturn.worksheet.file.Lesson;

class ProseTest {
    @Test
    void mathematicsStandsBetweenDollarSigns() {
        assertThat(Prose.of("For \\$1, $x_1$.").pieces())
                .containsExactly(
                        new Prose.Piece("For $1, ", false), new Prose.Piece("x_1", true), new Prose.Piece(".", false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"$$y^2$$", "\\(y^2\\)", "\\[y^2\\]"})
    void otherSignsAroundAFormulaLeaveNothingBehind(String text) {
        assertThat(Prose.of(text).pieces()).containsExactly(new Prose.Piece("y^2", true));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "\\bm{x}; \\boldsymbol{x}",
                "50%; 50\\%",
                "\\mathbbm{1}; \\mathbb 1",
                "𝟙; \\mathds{1}",
                "\\left\\lvert x\\right\\rvert; \\left\\vert x\\right\\vert",
                "\\begin{equation}x\\label{a}\\end{equation}; x",
                "\\begin{align*}a&=b\\nonumber\\end{align*}; \\begin{aligned}a&=b\\end{aligned}",
                "'a % why\n+b'; a+b"
            })
    void thePapersSpellingsAreTypeset(String typed, String meant) {
        assertThat(shape(typed)).isEqualTo(shape(meant));
    }

    @Test
    void theIndicatorIsNoOrdinaryOne() {
        assertThat(shape("\\mathbb{1}")).isNotEqualTo(shape("1"));
    }

    /** The fault showed only in a Java that had typeset no such letter before. */
    @Test
    void otherScriptsAreTypesetTheFirstTime(@TempDir Path folder) throws Exception {
        assertThat(ChildJava.run(folder, 100, First.class).out()).isEqualTo("true");
    }

    public static final class First {
        private First() {}

        public static void main(String[] args) {
            System.setProperty("java.awt.headless", "true");
            System.out.print(Prose.fault("$\\text{Привет}$ $\\text{λόγος}$").isEmpty());
        }
    }

    @Test
    void aLessonOpensDespiteAFormulaAndNamesItsStepAndCommand() {
        List<String> notes = new ArrayList<>();
        Lesson lesson = Prose.checked(Lesson.read("""
 {"steps": [{"text": "$\\mathcal{h}$", "math": "\\bm{x}", "worksheet": {"mu": [1]}}, {"text": "See", "math": "a+\\ket{b}"},
 {"text": "", "math": "\\includegraphics{a}"}]}""", notes::add), notes::add);
        assertThat(lesson.steps()).map(Lesson.Step::math).containsExactly("\\bm{x}", "", "");
        assertThat(lesson.steps().get(1).text()).isEqualTo("See $a+\\ket{b}$");
        assertThat(String.join("\n", notes))
                .containsSubsequence(
                        "In step 1, “\\mathcal{h}” is set in ordinary letters",
                        "In step 2",
                        "the command \\ket is not known",
                        "In step 3",
                        "\\includegraphics is not allowed");
    }

    private static String shape(String tex) {
        return Svg.path(Typeset.of(tex).outline(), 3);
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
