package uturn.worksheet.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Parameters;
import uturn.number.exact.Rational;
import uturn.number.input.TypedNumber;

class DefinitionsTest {
    private static final Inputs THREE = Inputs.of(Fixtures.boundary(3, "1,2,3", "1,2,3"));

    @Test
    void aValueFollowsWhatItDependsOn() {
        Inputs inputs = THREE.with("q", "1+1/n").with("t", "q").with("x2", "q*x1");
        assertThat(parameters(inputs).get("t").rational()).contains(Rational.of(4, 3));
        assertThat(parameters(inputs.typed("n", "4")).get("x2").rational()).contains(Rational.of(5, 16));
        // As along the axis of a plot.
        Parameters moved = parameters(inputs).with("q", TypedNumber.parse("8"));
        assertThat(List.of(
                        moved.get("t").rational().orElseThrow(),
                        moved.get("x2").rational().orElseThrow()))
                .containsExactly(Rational.of(8), Rational.of(2));
        assertThat(parameters(inputs.togglingRoot()).get("t").rational()).contains(Rational.of(4, 3));
        assertThat(parameters(inputs.togglingRoot())
                        .with("q", TypedNumber.parse("3"))
                        .get("t")
                        .rational())
                .contains(Rational.of(9));
    }

    @Test
    void everyFieldOnACircleSaysSo() {
        Map<String, String> problems = ParsedInputs.of(
                        THREE.with("q", "t").with("t", "2 q").with("s", "1/t"))
                .problems();
        assertThat(problems).containsOnlyKeys("q", "s", "t");
        assertThat(problems.get("q")).contains("q → t → q").isEqualTo(problems.get("t"));
        assertThat(problems.get("s")).contains("through t");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/7", "pi/9", "0,25"})
    void swappingTheRowsKeepsEveryValue(String first) {
        Inputs inputs = THREE.with("x1", first)
                .with("x2", "q*x1")
                .with("x3", "x3 = x2^2")
                .with("t", "x3+1")
                .usingY(true)
                .with("y1", "2 x1");
        Parameters before = parameters(inputs);
        Parameters after = parameters(inputs.withRows(
                Spectral.formulas(
                        List.of(Spectral.of(3), Spectral.of(2), Spectral.of(1).inverse())),
                before));
        assertThat(Stream.of("y1", "t", "x1", "x2", "x3")
                        .map(key -> after.get(key).value(20).decimalText()))
                .containsExactly(
                        before.get("y1").value(20).decimalText(),
                        before.get("t").value(20).decimalText(),
                        before.get("x3").value(20).decimalText(),
                        before.get("x2").value(20).decimalText(),
                        TypedNumber.parse("1/(" + first.replace(',', '.') + ")")
                                .value(20)
                                .decimalText());
    }

    @Test
    void oneXForAllOutlastsAChangeOfN() {
        Inputs inputs = THREE.togglingOneX().typed("n", "5").typed("x1", "1/9");
        assertThat(parameters(inputs).x())
                .hasSize(5)
                .allMatch(x -> x.rational().equals(Optional.of(Rational.of(1, 9))));
        assertThat(inputs.togglingOneX().x()).startsWith("1/9", "1/5");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void aVeryLongChainIsRefusedInEitherDirection(int step) {
        Inputs inputs = THREE.typed("n", "1000")
                .withX(IntStream.rangeClosed(1, 1000)
                        .mapToObj(i ->
                                i + step < 1 || i + step > 1000 ? "pi" : "(x" + (i + step) + "+x" + (i + step) + ")/2")
                        .toList());
        assertThat(ParsedInputs.of(inputs).problems().values())
                .anyMatch(problem -> problem.contains("chain of more than 100"));
    }

    private static Parameters parameters(Inputs inputs) {
        return ParsedInputs.of(inputs).require().parameters();
    }
}
