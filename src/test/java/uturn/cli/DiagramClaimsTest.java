package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.identity.claim.Classics;
import uturn.identity.language.DiagramText;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;

class DiagramClaimsTest {
    private static final String ONE =
            "diagram[rows = (Gamma x_1), pieces = (column), left = 1, right = 0, below = 0, above = 1]";

    private static String verdict(String options, String claim) {
        CommandRun run = CommandRun.run("verify claim --json " + options + " --text", claim);
        return run.json().at("/0/verdict").asText()
                + (run.json().at("/0/generic").asBoolean(true) ? "" : " here only");
    }

    private static String classic(int number) {
        return Classics.CLAIMS.get(number).text();
    }

    @Test
    void theReferenceValuesAreReproduced() {
        JsonNode all = Fixtures.reference("diagrams.json").get("diagrams");
        assertThat(all).hasSize(5).allSatisfy(reference -> {
            JsonNode value = CommandRun.run(
                            "evaluate --json --text", reference.get("text").asText())
                    .json();
            assertThat(value.get("exact")).isEqualTo(reference.get("exact"));
            assertThat(value.get("states")).isEqualTo(reference.get("states"));
        });
    }

    @Test
    void theLatticeAsADiagramIsF() {
        Random random = new Random(5);
        for (int round = 0; round < 12; round++) {
            Boundary boundary = Fixtures.randomBoundary(random, 3, 4);
            String options = ("--sigma=" + boundary.sigma() + "_--mu=" + Colors.list(boundary.mu()) + "_-L_"
                            + boundary.columns())
                    .replace(" ", "")
                    .replace('_', ' ');
            String diagram = "let Z = " + DiagramText.of(Diagram.of(boundary, Spectral.upTo(boundary.n())), " ");
            assertThat(
                            verdict(
                                    options,
                                    diagram
                                            + "; Z[t = 11, q = 49, s = 7/3, s_n x] + Z = f[t = 11, q = 49, s = 7/3, s_n x] + f"))
                    .isEqualTo("exact");
            assertThat(verdict(options, diagram + "; Z[s = 7/3] = f")).isEqualTo("fails");
        }
        assertThat(verdict(
                        "--all -n 1 -L 3",
                        "diagram[rows = (Delta x_1, Gamma x_1), pieces = ((j in 1..L: column), caps), left = (0, sigma), below = (j in 1..L: 0),\n"
                                + "above = (j in 1..L: [mu_1 = L + 1 - j] - [-mu_1 = L + 1 - j])] = f"))
                .isEqualTo("exact");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | = diagram | = q diagram",
                "1 | = diagram | = (1 + x_3) diagram",
                "2 | r^(-i) | r^i",
                "3 | nu/y_i | nu y_i"
            })
    void aClassicHoldsAndFailsOnceItIsChanged(int number, String part, String changed) {
        assertThat(verdict("-n 3", classic(number))).isEqualTo("exact");
        assertThat(verdict(number == 1 ? "-n 3 --symbolic" : "-n 2 --symbolic", classic(number)))
                .isEqualTo("proved");
        assertThat(verdict("-n 3", classic(number).replace(part, changed))).isEqualTo("fails");
    }

    @Test
    void statesOfWeightZeroAreLeftOutOfALargeSum() {
        assertThat(verdict("-n 6", classic(3))).isEqualTo("exact");
        assertThat(verdict("-n 6", classic(3).replace("nu/y_i", "nu y_i"))).isEqualTo("fails");
        assertThat(CommandRun.run(
                                "evaluate -n 4 --x 1/3,1/5,1/7,11/10 --y 2,3,5,1 --text",
                                "with s = 1/r, t = 0; " + Classics.REFLECTING_END)
                        .err())
                .contains("undefined");
    }

    @Test
    void openEdgesAreLabelledInEveryWayEvenBesideAConstantOrInAProduct() {
        String crossing =
                "let R = diagram[rows = (Gamma x_1, Gamma x_2), pieces = (cross 1)]; let E = diagram[rows = (Gamma x_1, Gamma x_2), pieces = ()]; ";
        assertThat(verdict("-n 2", crossing + "E^2 = E")).isEqualTo("exact");
        assertThat(verdict("-n 2", crossing + "R^2 = R")).isEqualTo("fails");
        assertThat(verdict("-n 2", crossing + "E = 1")).isEqualTo("fails");
        assertThat(
                        verdict(
                                "-n 2",
                                "diagram[rows = (Gamma x_1, Gamma x_2), pieces = (cross 1, column[s = 7]), right = *, above = *] = 1"))
                .isEqualTo("exact");
        // Only the color that is written out tells these two apart.
        assertThat(verdict(
                        "-n 3",
                        "let Z(c) = diagram[rows = (Gamma x_1), pieces = (column), below = c, above = *]; Z(2) = Z(3)"))
                .isEqualTo("fails");
    }

    @Test
    void whatADiagramNamesIsNotPassedOver() {
        assertThat(CommandRun.run(
                                "verify claim --text",
                                "let D(c) = diagram[rows = (Gamma x_1, Gamma x_2), pieces = (cross 1), right = (c, 1)]; D(1) + D(3) = D(1)")
                        .err())
                .contains("has color 3", "larger n");
        String row =
                "let D(b) = diagram[rows = (Gamma x_1), pieces = (column), left = 0, right = b, above = {1, 1, 1}]; ";
        assertThat(verdict("-n 2", row + "D(0) + D(1) = D(0)")).isEqualTo("fails");
        assertThat(verdict("-n 2 --symbolic", row + "D(1) + 1 = 1")).isEqualTo("fails");
        assertThat(CommandRun.run(
                                "verify claim --text",
                                "diagram[rows = (Gamma x_1), pieces = (column), left = 1, below = 0, above = 2] = 0")
                        .out())
                .contains("nothing was tested");
    }

    @Test
    void coefficientsBesideOpenEdgesServeForEveryMu() {
        String one = "let D = diagram[rows = (Gamma x_1, Gamma x_2), pieces = (cross 1), right = *]; ";
        assertThat(verdict("-L 1", one + "D f[sigma s_1] = ? D f + ? D f[s_1 x]"))
                .isEqualTo("exact");
        assertThat(CommandRun.run("verify claim -L 1 --json --text", one + "f = ? D")
                        .json()
                        .at("/0/coefficients")
                        .isNull())
                .isTrue();
    }

    @Test
    void coefficientsAreFoundFromTheLabellings() {
        CommandRun run = CommandRun.run(
                "verify claim -n 2 --text",
                "let R(z) = diagram[rows = (Gamma z, Gamma x_2), pieces = (cross 1)]; R(x_1) = ? R(0) + ? R(x_2)");
        assertThat(run.out()).contains("Exactly equal", "Found from 2 labellings", "could have contradicted");
        assertThat(CommandRun.run(
                                "verify claim -n 2 --text",
                                "let R(z) = diagram[rows = (Gamma z, Gamma x_2), pieces = (cross 1)]; R(x_1) = ? R(0)")
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theCountsAreThoseOfMatricesListedFromTheirDefinition(int n) {
        assertThat(count(n, classic(4))).isEqualTo(matrices(new ArrayList<>(), n, false));
        assertThat(count(n, classic(5)))
                .isEqualTo(matrices(new ArrayList<>(), 2 * n + 1, true))
                .isEqualTo(List.of(1, 3, 26, 646).get(n - 1));
    }

    private static int count(int n, String text) {
        JsonNode value =
                CommandRun.run("evaluate --json -n " + n + " --text", text).json();
        assertThat(value.get("im").asDouble()).isCloseTo(0, within(1e-20));
        assertThat(value.get("re").asDouble())
                .isCloseTo(Math.rint(value.get("re").asDouble()), within(1e-12));
        return (int) Math.round(value.get("re").asDouble());
    }

    /** Each row and column has partial sums 0 or 1, and sums to 1. */
    private static int matrices(List<int[]> rows, int size, boolean symmetric) {
        if (rows.size() == size) {
            return 1;
        }
        int count = 0;
        for (int sums = 1 << (size - 1); sums < 1 << size; sums++) {
            int partial = sums << 1;
            int[] row = IntStream.range(0, size)
                    .map(k -> (partial >> (k + 1) & 1) - (partial >> k & 1))
                    .toArray();
            if (IntStream.range(0, size)
                    .allMatch(k -> (!symmetric || row[k] == row[size - 1 - k])
                            && Set.of(0, 1)
                                    .contains(row[k]
                                            + rows.stream()
                                                    .mapToInt(above -> above[k])
                                                    .sum()))) {
                rows.add(row);
                count += matrices(rows, size, symmetric);
                rows.remove(rows.size() - 1);
            }
        }
        return count;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rows = (Gamma x_1, Delta x_2), pieces = (column, cross 1) | cross 1 | fall through a Δ row",
                "rows = (Gamma x_1, Gamma x_2), pieces = (cross 2) | cross 2 | has 2 rows",
                "rows = (Gamma x_1, Delta x_1), pieces = (caps) | caps | are Γ and Δ",
                "rows = (Delta x_1, Gamma x_2), pieces = (caps) | caps | have x₁ and x₂",
                "rows = (Delta x_1), pieces = (caps) | caps | left over",
                "rows = (Delta x_1, Gamma x_1), pieces = (caps, column) | caps | last piece",
                "rows = (Delta x_1, Gamma x_1), pieces = (caps), right = (0, 0) | (0, 0) | no right side",
                "rows = (Gamma x_1), pieces = (column), above = (1, 2) | (1, 2) | one for each column",
                "rows = (Gamma x_1), pieces = (column), left = {1, 2} | {1, 2} | one path at most",
                "rows = (x_1), pieces = () | x_1 | Gamma z or Delta z",
                "rows = (Gamma), pieces = () | Gamma | needs its parameter",
                "rows = (column), pieces = () | column | part of a diagram",
                "rows = (Gamma x_1), pieces = (column[z = 1]) | z = 1 | keys s, y",
                "rows = (j in 1..25: Gamma x_1), pieces = () | Gamma | from 1 to 24 rows",
                "rows = (Gamma x_1), pieces = (column[s = 0]) | column | cannot be 0",
                "rows = (Gamma f), pieces = () | f) | No f"
            })
    void aFaultIsMarkedAtItsOwnPlace(String keys, String place, String words) {
        String claim = "diagram[" + keys + "] = 0";
        CommandRun run = CommandRun.run("verify claim --text", claim);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("column " + (claim.indexOf(place) + 1) + ":", words);
    }

    @Test
    void whatHasNoValueSaysWhy() {
        assertThat(CommandRun.run("evaluate --text", ONE.replace(", right = 0", ""))
                        .err())
                .contains("leaves out a side");
        assertThat(CommandRun.run("evaluate --x 2 --text", ONE).err()).contains("undefined");
        assertThat(CommandRun.run("evaluate --text", ONE.replace("below = 0, above = 1", "below = *, above = *"))
                        .err())
                .contains("any number of paths");
        assertThat(CommandRun.run("verify claim --every-length --text", ONE + " = f")
                        .err())
                .contains("It is a diagram");
        assertThat(CommandRun.run(
                                "verify claim --text",
                                ONE.replace(", right = 0", "") + " = " + ONE.replace(", left = 1", ""))
                        .err())
                .contains("the same edges");
        assertThat(CommandRun.run(
                                "evaluate -n 12 --text",
                                "diagram[rows = (j in 1..24: Gamma x_1), pieces = (j in 1..200: column), left = (j in 1..12: j, -j), right = *, below = (j in 1..200: 0), above = *]")
                        .err())
                .contains("too many states");
    }

    @Test
    void theNewWordsGiveWayToTheUsersOwn() {
        assertThat(
                        verdict(
                                "--mu 1,2",
                                "let Gamma = q; let cross = 2; let diagram = f; Gamma cross diagram[mu = {2, 1}] = 2 q f[s_1 mu]"))
                .isEqualTo("exact");
    }
}
