package uturn.engine.derive;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.engine.states.StateGraph;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Parameters;
import uturn.model.weight.FormulaReader;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Field;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.number.expression.Expr;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.ValidInputs;

class PolynomialLimitTest {
    private static Scalar at(PolynomialLimit.ByMonomials polynomial, Parameters parameters) {
        return at(polynomial.formula().expr(), parameters);
    }

    private static Scalar at(Expr formula, Parameters parameters) {
        return formula.in(ScalarField.EXACT, name -> parameters.number(name, ScalarField.EXACT));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-2,-1 | 2,1 | A | x2 + (1 - q) x1",
                "1,-2 | 2,1 | C | 1/x1 + (1 - q) (x1 + x2 + 1/x2)",
                "1,2 | 2,2 | C | 1/(x1 x2) + (1 - q) (1 + x1 x2 + x1/x2 + x2/x1)"
            })
    void theMonicFormIsTheHallLittlewoodPolynomial(String sigma, String mu, char type, String known) {
        Boundary boundary = Fixtures.boundary(2, sigma, mu);
        Parameters parameters = ParsedInputs.of(
                        Inputs.of(boundary).with("nu", "1").with("t", "1").withX(List.of("5/17", "19/3")))
                .require()
                .parameters();
        PolynomialLimit limit = new PolynomialLimit(boundary, parameters, Set.of("nu", "t"));
        assertThat(limit.identified().orElseThrow().type()).isEqualTo(type);
        assertThat(at(limit.monic(false), parameters)).isEqualTo(at(FormulaReader.parse(known), parameters));
        assertThat(at(limit.monic(true), parameters))
                .isEqualTo(at(FormulaReader.parse(known.replace("q", "0")), parameters));
    }

    /** At s = 10⁻⁴⁰, the sum over states is a power of s times P, to some 35 digits. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20})
    void pIsTheLowestTermOfTheSumOverStates(int seed) {
        Boundary boundary = Fixtures.randomBoundary(new Random(seed), 3, 4);
        ValidInputs inputs =
                ParsedInputs.of(Inputs.of(boundary).with("s", "10^-40")).require();
        Parameters parameters = inputs.parameters();
        Field<Scalar> field = ScalarField.EXACT;
        Scalar expected = at(new PolynomialLimit(boundary, parameters, Set.of()).p(), parameters);
        for (int i = 1; i <= boundary.n(); i++) {
            expected = field.multiply(
                    expected,
                    at(FormulaReader.parse("phi(1/(r x" + i + ")) x" + i + "^" + boundary.columns()), parameters));
        }
        Scalar f = inputs.calculator().value(new StateGraph(boundary)::sum).number();
        Rational ratio = (Rational) field.multiply(f, field.inverse(expected));
        BigDecimal rounded = new BigDecimal(ratio.numerator())
                .divide(new BigDecimal(ratio.denominator()), new MathContext(30))
                .stripTrailingZeros();
        assertThat(rounded.unscaledValue()).isOne();
        assertThat(rounded.scale() % 40).isZero();
    }
}
