package uturn.identity.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Statement;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Scalar;
import uturn.number.input.TypedNumber;

/** What is typeset above a picture must be the equation that is checked. */
class TypesetFormTest {
    private static final Calculator CALCULATOR = Fixtures.generic(3);

    private final StateSums sums = new StateSums();

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3", "2,-3,1", "-3,-2,1"})
    void theTwoRecursionsReadBackWithTheirSides(String sigma) {
        for (Statement theorem : List.of(PaperStatements.EXCHANGE, PaperStatements.BOUNDARY)) {
            Case at = theorem.nearest(Fixtures.boundary(2, sigma, "2,-1,1"), Case.Index.NONE, List.of())
                    .orElseThrow();
            List<String> lines = theorem.law().tex(at);
            String preamble = lines.stream()
                    .skip(1)
                    .flatMap(Pattern.compile(",\\\\qquad ")::splitAsStream)
                    .map(side -> side.startsWith("\\textrm") ? side : "let " + side)
                    .collect(Collectors.joining("\n"));
            Equation read = new ClaimLaw(preamble + "\n" + lines.get(0)).equation(at);
            assertThat(Comparison.of(read, CALCULATOR, sums).sides())
                    .isPresent()
                    .isEqualTo(Comparison.of(theorem.law().equation(at), CALCULATOR, sums)
                            .sides());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theNoumiOperatorsAndFEvaluateToTheirSides(int i) {
        Case at = new Case(Fixtures.boundary(2, "2,-3,1", "2,-1,1"), Case.Index.of(i), List.of());
        List<String> lines = PaperStatements.NOUMI.law().tex(at);
        BiFunction<Boundary, List<Spectral>, String> normalized = (boundary, x) -> {
            SignedPermutation sigma = boundary.sigma();
            String[] parts = lines.get(2).split("F_\\\\mu\\^\\\\sigma=|\\\\prod_j|\\\\sqrt", -1);
            String constant = parts[1].replace("l(\\sigma)", "" + sigma.length())
                    .replace(
                            "\\sum_{\\sigma(j)\\in[n]}(n-j)",
                            ""
                                    + IntStream.rangeClosed(1, 3)
                                            .map(j -> sigma.at(j) > 0 ? 3 - j : 0)
                                            .sum())
                    .replace(
                            "\\#\\{j:\\,\\sigma(j)\\in[\\bar{n}]\\}",
                            "" + sigma.entries().stream().filter(c -> c < 0).count());
            // Only the roots that differ from those at x are left: g(1/x)/g(x) = 1/g(x)².
            String roots = x.get(2).inverted()
                    ? "*" + parts[3].replaceFirst("\\\\;.*", "").replace("x_j", "x_3") + "^{-1}"
                    : "";
            return "(" + constant + roots
                    + x.stream()
                            .map(each -> "*"
                                    + parts[2].replace("x_j", " (" + each.expr().tex() + ")"))
                            .collect(Collectors.joining())
                    + "*" + f(boundary, x) + ")";
        };
        String operator = lines.get(1)
                .replaceFirst(".*T_.g=", "")
                .replaceAll("s_.g", "<moved>")
                .replaceAll("(?<![a-z])g", "<same>")
                .replace("<moved>", normalized.apply(at.boundary(), Spectral.reflect(Spectral.upTo(3), i)))
                .replace("<same>", normalized.apply(at.boundary(), Spectral.upTo(3)));
        assertSides(
                PaperStatements.NOUMI,
                at,
                normalized.apply(at.boundary().withSigma(at.boundary().sigma().times(i)), Spectral.upTo(3)) + "="
                        + operator);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theQuadraticRelationEvaluatesToItsSides(int i) {
        Case at = new Case(Fixtures.boundary(2, "2,-3,1", "2,-1,1"), Case.Index.of(i), List.of());
        List<Comparison.Part> noumi = Comparison.of(PaperStatements.NOUMI.law().equation(at), CALCULATOR, sums)
                .sides()
                .orElseThrow()
                .parts();
        String right = PaperStatements.QUADRATIC
                .law()
                .tex(at)
                .get(0)
                .replaceFirst(".*\\^2F=", "")
                .replace(
                        "T_{" + i + "}F",
                        "(" + noumi.get(0).quantity().exactText().orElseThrow() + ")")
                .replace("F", "(" + noumi.get(1).quantity().exactText().orElseThrow() + ")");
        assertSides(PaperStatements.QUADRATIC, at, right + "=" + right);
    }

    @Test
    void aVertexSumsToWhatIsTypeset() {
        PaperStatements.ALL.stream()
                .filter(statement -> statement.law() instanceof Stochasticity)
                .forEach(statement -> {
                    Case at = statement
                            .nearest(Fixtures.boundary(2, "1,2,3", "1,1,1"), Case.Index.NONE, List.of())
                            .orElseThrow();
                    assertThat(statement.law().tex(at).get(0))
                            .endsWith("="
                                    + statement
                                            .law()
                                            .equation(at)
                                            .right()
                                            .get(0)
                                            .coefficient()
                                            .tex());
                });
    }

    private String f(Boundary boundary, List<Spectral> x) {
        return " ("
                + CALCULATOR
                        .value(point -> sums.graph(boundary).sum(point, x))
                        .exactText()
                        .orElseThrow() + ")";
    }

    private void assertSides(Statement statement, Case at, String tex) {
        Comparison.Sides sides = Comparison.of(statement.law().equation(at), CALCULATOR, sums)
                .sides()
                .orElseThrow();
        String numbers = tex.replace("x_{i+1}", "x_" + (at.i() + 1))
                .replace("x_i", "x_" + at.i())
                .replace("x_n", "x_3")
                .replace("^L", "^{L}")
                .replace("t^n", "t^3")
                .replace("L", "(" + at.boundary().columns() + ")");
        assertThat(Pattern.compile("=").splitAsStream(numbers).map(TypesetFormTest::evaluate))
                .containsExactly(sides.left().number(), sides.right().number());
        assertThat(sides.left().vanishes()).isFalse();
    }

    private static Scalar evaluate(String tex) {
        return TypedNumber.of(
                        TypedNumber.Syntax.of(tex),
                        name -> name.equals("r")
                                ? TypedNumber.parse("2/3")
                                : CALCULATOR.parameters().get(name))
                .in(ScalarField.EXACT);
    }
}
