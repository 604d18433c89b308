package uturn.number.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Rational;
import uturn.work.Refusal;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = true,
            value = {
                "3/7 | 3/7", "0.3 | 3/10", ".5 | 1/2", "1e-3 | 1/1000", "−2 | -2", "1/2+i/3 | 1/2 + (1/3)*i",
                        "2i | 2*i", "2*I | 2*i",
                "2^-3 | 1/8", "2**3 | 8", "\\frac{1}{2} | 1/2", "\\frac12 | 1/2", "0,5 | 1/2",
                        "'\u00a03 /\u202f7 ' | 3/7", "½ | 1/2", "2³ | 8",
                "-2^2 | -4", "2^3^2 | 512", "sqrt(9/4) | 3/2", "sqrt(-4) | 2*i", "$-\\frac{3}{4}$ | -3/4",
                        "1 000 | 1000", "2×10^-2 | 1/50"
            })
    void readsExactSpellings(String typed, String meaning) {
        assertThat(TypedNumber.parse(typed).value(10).exactText()).contains(meaning);
    }

    /** The digits are PARI/GP's. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sqrt(2) | 1.41421356237309504880168872421e+0",
                "√2 | 1.41421356237309504880168872421e+0",
                "π | 3.14159265358979323846264338328e+0",
                "exp(i*pi/5) | 8.09016994374947424102293417183e-1 + 5.87785252292473129168705954639e-1*i",
                "exp(pi*sqrt(163))-262537412640768744 | -7.49927402801814311120646143663e-13"
            })
    void readsIrrationalNumbersWithEveryDigitRight(String typed, String digits) {
        assertThat(TypedNumber.parse(typed).value(30).decimalText()).isEqualTo(digits);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,000 | ambiguous",
                "9^9^9 | too large",
                "1e999999999999 | too large",
                "1/0 | divides by zero",
                "0^0 | no value",
                "(1 | closing )",
                "abc | “abc” is not understood",
                "1+ | unfinished",
                "1/2i | unclear",
                "sin pi/2 | unclear",
                "exp 2i | unclear",
                "0.1(6) | repeating",
                "1,5,6 | not a list",
                "' ' | Type a number",
                "1/4,1/5 | not a list",
                "log(0) | no logarithm"
            })
    void refusesWithTheCause(String typed, String cause) {
        assertThatThrownBy(() -> TypedNumber.parse(typed))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void worksUpToItsLimits() {
        assertThat(TypedNumber.parse("(".repeat(100) + "2" + ")".repeat(100)).rational())
                .contains(Rational.of(2));
        assertThat(TypedNumber.parse("1+".repeat(9_999) + "10").rational()).contains(Rational.of(10_009));
        assertThatThrownBy(() -> TypedNumber.parse("(".repeat(101) + "2" + ")".repeat(101)))
                .hasMessageContaining("100 levels");
        assertThatThrownBy(() -> TypedNumber.parse("1".repeat(20_001))).hasMessageContaining("20,000 characters");
    }

    @Test
    void mangledNumbersGiveAValueOrAMessage() {
        Random random = new Random(1);
        List<String> seeds = List.of(
                "1/2+i/3",
                "exp(i*pi/5)",
                "\\frac{1}{2}",
                "2**-3",
                "√2-1e-3",
                "(1+2i)^(1/3)",
                "tan(pi/2-1)",
                "log(-2)",
                "0,5");
        int values = 0;
        for (int k = 0; k < 4000; k++) {
            String text = Fixtures.mangle(seeds.get(k % seeds.size()), random);
            try {
                CertifiedValue value = TypedNumber.parse(text).value(8);
                values++;
                value.exactText()
                        .filter(exact -> exact.length() < 1000)
                        .ifPresent(exact ->
                                assertThat(Fixtures.exact(exact)).as(text).isEqualTo(value.number()));
                assertThat(value.decimalText()).as(text).matches("[-+0-9.ei* ]+");
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).as(text).endsWith(".");
            }
        }
        assertThat(values).isBetween(200, 3800);
    }
}
