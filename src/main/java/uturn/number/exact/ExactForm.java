package uturn.number.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;

/** Writes an exact number as a sum of rational multiples of 1, i, √d and i√d. */
public final class ExactForm {
    private ExactForm() {}

    public static String text(Scalar number) {
        QuadraticNumber z = QuadraticNumber.widen(number);
        String root = z.b().isZero() ? "" : "sqrt(" + text(QuadraticNumber.of(z.d(), Gaussian.ZERO, z.d())) + ")";
        return sum(z, List.of("", "i", root, "i*" + root), (size, unit) -> {
            if (unit.isEmpty()) {
                return size.toString();
            }
            return (size.isInteger() ? size.toString() : "(" + size + ")") + "*" + unit;
        });
    }

    public static String tex(Scalar number, int longest) {
        QuadraticNumber z = QuadraticNumber.widen(number);
        String root =
                z.b().isZero() ? "" : "\\sqrt{" + tex(QuadraticNumber.of(z.d(), Gaussian.ZERO, z.d()), longest) + "}";
        return sum(z, List.of("", "\\,i", root, "\\,i" + root), (size, unit) -> {
            String above = shorten(size.numerator(), longest);
            return (size.isInteger() ? above : "\\frac{" + above + "}{" + shorten(size.denominator(), longest) + "}")
                    + unit;
        });
    }

    private static String sum(QuadraticNumber z, List<String> units, BiFunction<Rational, String, String> term) {
        List<Rational> coefficients = List.of(z.a().re(), z.a().im(), z.b().re(), z.b().im());
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < units.size(); k++) {
            Rational coefficient = coefficients.get(k);
            if (coefficient.signum() != 0) {
                boolean negative = coefficient.signum() < 0;
                text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
                boolean bare = k > 0 && coefficient.abs().equals(Rational.ONE);
                text.append(bare ? units.get(k) : term.apply(coefficient.abs(), units.get(k)));
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private static String shorten(BigInteger value, int longest) {
        String digits = value.toString();
        int kept = Math.max(1, (longest - 2) / 2);
        return digits.length() <= longest
                ? digits
                : digits.substring(0, kept) + "{\\ldots}" + digits.substring(digits.length() - kept);
    }
}
