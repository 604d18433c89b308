package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static uturn.cli.CommandRun.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people paste into options, through the whole program. */
class PastedInputTest {
    private static final String F = "partition --json --digits 6 --sigma 2,1 --mu 4,-2";

    /** The values are from a separate implementation. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--t | 2.5 E-6 | -1.13477e-7 | 0",
                "--q | E(3) | -5.41217e-3 | -2.54397e-3",
                "--t | 1\\frac{1}{2} | 3.26468e-3 | 0",
                "--q | 1+1/n | 2.39195e-3 | 0"
            })
    void givesTheRightF(String option, String text, String re, String im) {
        CommandRun run = run(F, option, text);
        assertThat(List.of(run.json().get("re").asText(), run.json().get("im").asText()))
                .containsExactly(re, im);
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '§',
            value = {
                "--x | 0.3 + 0.25 I | 3/10+i/4,3/10+i/4",
                "--x | 0.3 + 0.25 I 0.2 - 0.1 I | 3/10+i/4,1/5-i/10",
                "--x | 1/7 | 1/7,1/7",
                "--x | x_i = 2.5 E-1 | 1/4,1/4",
                "--x | x₁ = 1/7, x₂ = q*x1 | 1/7,121/700",
                "--x | x2/2, 1/3 | 1/6,1/3",
                "--x | array([0.25, 0.3 ], dtype=float32) | 1/4,3/10",
                "--x | [0.25+0.1j 0.2 +0.j ] | 1/4+i/10,1/5",
                "--x | 0.25 -0.2 | 1/4,-1/5",
                "--x | Matrix([[1/4], [1/7]]) | 1/4,1/7",
                "--x | Rational(1,3) | 1/3,1/3",
                "--x | 2-element Vector{Rational{Int64}}: 1//4 1//7 | 1/4,1/7",
                "--x | '1/4,1/7' | 1/4,1/7",
                "--t | q | 121/100",
                "--t | ν/L | 1",
                "--s | s = 1/sqrt(q) | 10/11",
                "--q | exp(2*pi*i/2) | -1",
                "--q | e^(2 π i/n) | -1",
                "--q | cos(pi)+i*sin(pi) | -1",
                "--q | E(10)^5 | -1",
                "--q | E(3)+E(3)^2 | -1",
                "--sqrt-q | \\sqrt{q} = -11/10 | -11/10",
                "--method | 'lattice' | lattice",
                "--sigma | \\sigma=(2,-1) | 2,-1",
                "--sigma | 12 | 1,2",
                "--sigma | \\bar{2}1 | -2,1",
                "--sigma | 2̄1̄ | -2,-1",
                "--sigma | σ := s1 s2 | 2,-1",
                "--mu | μ = (3, −2) | 3,-2",
                "--mu | \\bar{2}1 | -2,1",
                "--mu | “3, 1” | 3,1",
                "--mu | [np.int64(3), np.int64(-1)] | 3,-1",
                "--mu | array([ 3., -1.]) | 3,-1",
                "--mu | Out[2]= {3, -1} | 3,-1",
                "--mu | %1 = [3, -1]~ | 3,-1",
                "-L | L = 5 | 5"
            })
    void readsAsThePlainSpellingDoes(String option, String pasted, String plain) {
        CommandRun run = run(F, option, pasted);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).isNotEmpty().isEqualTo(run(F, option, plain).out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--x | 0,25 | 0;25 | 2 values",
                "--x | 0,25 0,3 | 1/4,3/10 | 2 values",
                "--x | 1/7 pi | 1/7,pi | ''",
                "--x | 3 pi | 3,pi | 2 values",
                "--x | 0.25 I | I/4,I/4 | one number",
                "--x | 1/(i+3) | 1/(I+3) | imaginary unit",
                "--t | 2 E-3 | 0.002 | power of ten",
                "--t | 2.5e - 6 | 2.5*e-6 | Euler",
                "--t | √2π | sqrt(2)*pi | first factor"
            })
    void saysWhichOfTwoReadingsItTook(String option, String pasted, String plain, String note) {
        CommandRun run = run(F, option, pasted);
        assertThat(run.err()).contains(note).hasLineCount(note.isEmpty() ? 0 : 1);
        assertThat(run.out()).isNotEmpty().isEqualTo(run(F, option, plain).out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--q | e^2πi/5 | exponent",
                "--q | e^i pi | exponent",
                "--q | 2^3i | exponent",
                "--q | e(1/3) | root of unity",
                "--t | 2\\frac{3}{2} | added",
                "--t | log(8,2) | another base",
                "--t | (1,2) | not a list",
                "--t | sqr(2) | “sqr” is not understood",
                "--t | 2.5x10^-6 | power of ten",
                "--t | s = 2 | the text gives s",
                "--q | sqrt(q) = 2 | the text gives √q",
                "--t | 2*t | circle: t → t",
                "--x | x2, x1/2 | circle: x₁ → x₂ → x₁",
                "--x | x2 = 1/4, x1 = 1/5 | the text gives x₂",
                "--t | x3 | no x₃",
                "--s | q-121/100 | cannot be zero",
                "--x | 0.25 -0.2 0.1 | different lengths"
            })
    void refusesWithTheCause(String option, String pasted, String cause) {
        CommandRun run = run(F, option, pasted);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }

    @Test
    void oneXServesAtEveryN() {
        assertThat(run("partition --json --sigma 231 --mu 3,-1,2 --x 0,25").out())
                .isNotEmpty()
                .isEqualTo(run("partition --json --sigma 2,3,1 --mu 3,-1,2 --x 1/4,1/4,1/4")
                        .out());
    }

    @Test
    void theRootOfQIsTheOneThatWasGiven() {
        assertThat(run(F + " --sqrt-q -2 --s 1/sqrt(q) --t q^(3/2)+q").out())
                .isNotEmpty()
                .isEqualTo(run(F + " --sqrt-q -2 --s -1/2 --t -4").out());
    }
}
