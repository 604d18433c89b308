package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Claims near the limits of what is worked out. */
class LongClaimsTest {
    @ParameterizedTest
    @ValueSource(strings = {"T_1^4(F) = T_1(T_1(T_1(T_1(F))))", "T_2^-3(x_2 F) = T_2^-1(T_2^-1(T_2^-1(x_2 F)))"})
    void aPowerOfAnOperatorIsThatOperatorRepeated(String claim) {
        assertThat(CommandRun.run("verify claim --mu 2,-1 --text", claim).out()).contains("Exactly equal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"T_1^40(F) = F", "T_2^-40(F) = F"})
    void aHighPowerIsRefused(String claim) {
        assertThat(CommandRun.run("verify claim --text", claim).err()).contains("too large", "smaller exponents");
    }

    @Test
    void coefficientsAreFoundOnALongLatticeAsOnAShortOne() {
        String claim = "f[sigma s_1] = ? f + ? f[s_1 x]";
        assertThat(CommandRun.run("verify claim --json -n 2 -L 111 --text", "if mu_1 < -108; if mu_2 < -108; " + claim)
                        .json()
                        .get(0)
                        .get("coefficients"))
                .hasSize(2)
                .isEqualTo(CommandRun.run("verify claim --json -n 2 -L 2 --text", claim)
                        .json()
                        .get(0)
                        .get("coefficients"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"let u(j) = 2j; u(3) f = 6 f", "u(3) f = 6 f where u(j) = 2j"})
    void theArgumentOfAFunctionIsNoImaginaryUnit(String claim) {
        assertThat(CommandRun.run("verify claim --mu 1 --text", claim).out()).contains("Exactly equal");
    }

    @Test
    void anExpressionSaysWhatKeepCannotDo() {
        assertThat(CommandRun.run("evaluate --text f --mu 1 --symbolic --keep s --s sqrt(2)")
                        .err())
                .contains("stay");
        assertThat(CommandRun.run("evaluate --text f --mu 1 --keep z").err()).contains("--keep takes names");
    }
}
