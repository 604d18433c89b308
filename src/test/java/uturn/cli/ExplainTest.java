package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;

class ExplainTest {
    private static final String SMALL = " --sigma 1,2 --mu 1,-1 --json";

    private static Scalar exact(JsonNode value) {
        return Fixtures.exact(value.get("exact").asText());
    }

    @Test
    void theGroupsAddUpToTheSidesThatVerifyGives() {
        JsonNode whole = CommandRun.run("verify boundary" + SMALL).json().get(0);
        CommandRun run = CommandRun.run("explain boundary" + SMALL);
        assertThat(run.status()).isZero();
        Scalar sum = Rational.ZERO;
        for (JsonNode group : run.json().get("groups")) {
            assertThat(exact(group.get("left"))).isEqualTo(exact(group.get("right")));
            sum = ScalarField.EXACT.add(sum, exact(group.get("left")));
        }
        assertThat(run.json().get("groups"))
                .hasSizeGreaterThan(1)
                .hasSize(run.json().get("count").asInt());
        assertThat(sum).isEqualTo(exact(whole.get("left")));
    }

    @Test
    void theTermsOfTheorem32HaveTwoFiveAndFiveStates() {
        assertThat(CommandRun.run("explain exchange" + SMALL).json().findValuesAsText("term").stream()
                        .collect(Collectors.groupingBy(term -> term, Collectors.counting())))
                .isEqualTo(Map.of("1", 2L, "2", 5L, "3", 5L));
    }

    @Test
    void aFalseClaimEndsWithStatus1AndAGroupThatDiffers() {
        CommandRun run = CommandRun.run("explain claim --limit 1" + SMALL + " --text", "f[s_1 x] = f");
        assertThat(run.status()).isEqualTo(1);
        JsonNode groups = run.json().get("groups");
        assertThat(groups).hasSize(1);
        assertThat(groups.get(0).get("left")).isNotEqualTo(groups.get(0).get("right"));
    }

    @Test
    void offsetAndLimitCutOutAStretch() {
        JsonNode all = CommandRun.run("explain boundary" + SMALL).json().get("groups");
        assertThat(CommandRun.run("explain boundary --offset 1 --limit 1" + SMALL)
                        .json()
                        .get("groups"))
                .containsExactly(all.get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "explain fish --mu 1,-1 | between lattices",
                "explain exchange --sigma 2,1 --mu 1,-1 | hypothesis",
                "explain exchange --i 2 --mu 1,-1 | no case",
                "explain exchange --mu 1,-1 --x 1/4 | undefined",
                "explain claim --mu 1,-1 | no claim",
                "explain exchange --mu 60,-30,50 | 100,000"
            })
    void whatCannotBeExplainedIsRefusedWithItsCause(String line, String cause) {
        CommandRun run = CommandRun.run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
