package uturn.number.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Gaussian;
import uturn.number.exact.QuadraticNumber;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;

/** Prints random numbers as each system would, and reads them back. */
class DialectsTest {
    /**
     * How one system prints. In a template, a and b are the parts of a fraction; m and k are a mantissa and an exponent;
     * u and v are the decimal parts of a complex number, and ± is the sign of v.
     */
    private static final Map<String, List<String>> SYSTEMS = Map.of(
            "Mathematica",
                    List.of(
                            "<a>/<b>",
                            "Rational[<a>, <b>]",
                            "<m>*^<k>",
                            "<m>`20.*^<k>",
                            "<m>`*^<k>",
                            "<m>*10^<k>",
                            "<u> <±> <v> I",
                            "<u>`15.95 <±> <v>``12. I",
                            "Complex[<u>, <±><v>]",
                            "<u> <±> <v> \\[ImaginaryI]",
                            "Out[7]= <a>/<b>"),
            "Python",
                    List.of(
                            "Fraction(<a>, <b>)",
                            "fractions.Fraction(<a>, <b>)",
                            "<m>e<kk>",
                            "Decimal('<m>E<k>')",
                            "(<u><±><v>j)",
                            "complex(<u>, <±><v>)",
                            "mpf('<m>e<k>')",
                            "mpc(real='<u>', imag='<±><v>')"),
            "NumPy", List.of("np.float64(<m>e<kk>)", "np.complex128(<u><±><v>j)", "np.float32(<m>e<kk>)"),
            "SymPy",
                    List.of(
                            "Rational(<a>, <b>)",
                            "S(<a>)/<b>",
                            "Float('<m>e<k>', precision=53)",
                            "<u> <±> <v>*I",
                            "\\frac{<a>}{<b>}",
                            "<m> \\cdot 10^{<k>}",
                            "Add(Float('<u>', precision=53), Mul(Float('<±><v>', precision=53), I))",
                            "<u> <±> <v>⋅ⅈ"),
            "Sage",
                    List.of(
                            "sage: <a>/<b>",
                            "QQ(<a>/<b>)",
                            "<m>0000000e<k>",
                            "<m>?e<k>",
                            "<u> <±> <v>*I",
                            "CC(<u>, <±><v>)"),
            "Julia",
                    List.of(
                            "<a>//<b>",
                            "Rational{Int64}(<a>, <b>)",
                            "<m>e<k>",
                            "<m>f<k>",
                            "big\"<m>e<k>\"",
                            "<u> <±> <v>im",
                            "ComplexF64(<u>, <±><v>)"),
            "GAP", List.of("<a>/<b>;", "gap> <a>/<b>", "<m>e<kk>", "<u><±><v>*E(4)"),
            "PARI/GP",
                    List.of(
                            "%12 = <a>/<b>",
                            "<m>00000000000000000000000 E<k>", "<m> e<k>", "<u> <±> <v>*I", "<u>000 E0 <±> <v> E0*I"));

    @ParameterizedTest
    @ValueSource(strings = {"Mathematica", "Python", "NumPy", "SymPy", "Sage", "Julia", "GAP", "PARI/GP"})
    void readsBackWhatEachSystemPrints(String system) {
        Random random = new Random(system.length());
        for (int round = 0; round < 60; round++) {
            BigInteger a = new BigInteger(1 + random.nextInt(round % 3 == 0 ? 400 : 12), random).multiply(sign(random));
            BigInteger b = new BigInteger(1 + random.nextInt(40), random).add(BigInteger.ONE);
            BigDecimal m = decimal(random).multiply(new BigDecimal(sign(random)));
            int k = random.nextInt(81) - 40;
            BigDecimal u = decimal(random).multiply(new BigDecimal(sign(random)));
            BigDecimal v = decimal(random).multiply(new BigDecimal(sign(random)));
            for (String template : SYSTEMS.get(system)) {
                String text = template.replace("<a>", continued(a, system))
                        .replace("<b>", b.toString())
                        .replace("<m>", m.toPlainString())
                        .replace("<kk>", String.format(Locale.ROOT, "%+03d", k))
                        .replace("<k>", Integer.toString(k))
                        .replace("<u>", u.toPlainString())
                        .replace("<±>", v.signum() < 0 ? "-" : "+")
                        .replace("<v>", v.abs().toPlainString());
                Scalar expected = template.contains("<a>")
                        ? Rational.of(a, b)
                        : template.contains("<m>")
                                ? Rational.of(m.scaleByPowerOfTen(k))
                                : QuadraticNumber.of(
                                        new Gaussian(Rational.of(u), Rational.of(v)), Gaussian.ZERO, Gaussian.ZERO);
                // A text field drops line breaks.
                for (String pasted : List.of(text, text.replace("\n", ""), "'" + text + "'")) {
                    TypedNumber number = TypedNumber.parse(pasted);
                    assertThat(number.in(ScalarField.EXACT)).as(pasted).isEqualTo(expected);
                    assertThat(number.syntax().notes()).as(pasted).isEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E(<b>)^<a>",
                "zeta<b>^<a>",
                "\\zeta_{<b>}^{<a>}",
                "E^((2*<a>*I*Pi)/<b>)",
                "Exp[2 <a> \\[Pi] I/<b>]",
                "e^(2*<a>/<b>*I*pi)",
                "e^{\\frac{2\\cdot <a> i \\pi}{<b>}}",
                "np.exp(2j*np.pi*<a>/<b>)",
                "ℯ^(2im*π*<a>//<b>)",
                "(-1)^(2*<a>/<b>)",
                "cos(2*<a>*Pi/<b>) + I*sin(2*<a>*Pi/<b>)"
            })
    void readsRootsOfUnity(String template) {
        Random random = new Random(1);
        for (int round = 0; round < 25; round++) {
            int order = 1 + random.nextInt(24);
            int power = 1 + random.nextInt(30);
            String text = template.replace("<a>", "" + power)
                    .replace("<b>", "" + order)
                    .replace("2 " + power, "2*" + power);
            CertifiedValue value = TypedNumber.parse(text).value(14);
            double angle = 2 * Math.PI * power / order;
            assertThat(Double.parseDouble(value.re(14).toString())).as(text).isCloseTo(Math.cos(angle), within(1e-12));
            assertThat(Double.parseDouble(value.im(14).toString())).as(text).isCloseTo(Math.sin(angle), within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 ½ | 3/2", "1¹⁄₂ | 3/2", "-1\\tfrac12 | -3/2", "3*1½ | 9/2", "\\frac12\\frac13 | 1/6",
                        "2^2\\frac{1}{2} | 2",
                "1_000 | 1000", "0.E-38 | 0", "S.Half | 1/2", "1/2 (1 + Sqrt[9]) | 2", "ER(9) | 3", "10^-3 I | i/1000",
                "\\sqrt[2]{9} | 3", "sin(pi/6) | 1/2", "tan(pi/4) | 1", "E(8)-E(8)^3 | sqrt(2)", "`3/7` | 3/7"
            })
    void readsExactly(String pasted, String plain) {
        assertThat(Fixtures.exact(pasted)).isEqualTo(Fixtures.exact(plain));
    }

    private static String continued(BigInteger number, String system) {
        String digits = number.toString();
        return digits.length() > 60 && Set.of("Mathematica", "GAP").contains(system)
                ? digits.substring(0, 60) + (system.equals("GAP") ? "\\\n" : "\\\n  ") + digits.substring(60)
                : digits;
    }

    private static BigInteger sign(Random random) {
        return BigInteger.valueOf(random.nextBoolean() ? 1 : -1);
    }

    private static BigDecimal decimal(Random random) {
        return BigDecimal.valueOf(1 + random.nextInt(99_999), 1 + random.nextInt(6));
    }
}
