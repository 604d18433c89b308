package uturn.number.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A real number rounded to significant digits: ±d.ddd × 10^exponent.
 *
 * @param digits empty for zero
 */
public record Decimal(boolean negative, String digits, long exponent) {
    public static final Decimal ZERO = new Decimal(false, "", 0);

    /** value × 10^shift, rounded half to even. */
    public static Decimal of(BigDecimal value, long shift, int count) {
        if (value.signum() == 0) {
            return ZERO;
        }
        BigDecimal rounded = value.round(new MathContext(count, RoundingMode.HALF_EVEN));
        String digits = rounded.unscaledValue().abs().toString();
        return new Decimal(
                value.signum() < 0,
                digits + "0".repeat(count - digits.length()),
                shift + digits.length() - 1 - rounded.scale());
    }

    public static Decimal of(double value, int count) {
        return of(new BigDecimal(value), 0, count);
    }

    public boolean isZero() {
        return digits.isEmpty();
    }

    public Decimal abs() {
        return new Decimal(false, digits, exponent);
    }

    public Decimal timesTenTo(int power) {
        return isZero() ? this : new Decimal(negative, digits, exponent + power);
    }

    /** Such as 4.28571e-1, for other programs. */
    @Override
    public String toString() {
        return isZero() ? "0" : (negative ? "-" : "") + mantissa() + (exponent < 0 ? "e" : "e+") + exponent;
    }

    /** Such as 0.428571 or 4.28571 × 10⁻⁵. */
    public String plain() {
        return isPositional()
                ? positional().replace('-', '−')
                : (negative ? "−" : "") + mantissa() + " × 10" + NumberText.superscript(exponent);
    }

    public String tex() {
        return isPositional() ? positional() : (negative ? "-" : "") + mantissa() + "\\times10^{" + exponent + "}";
    }

    /** Drops trailing zeros, for a number that is known to end there. */
    public Decimal trimmed() {
        int length = digits.length();
        while (length > 1 && digits.charAt(length - 1) == '0' && (length > exponent + 1 || !isPositional())) {
            length--;
        }
        return new Decimal(negative, digits.substring(0, length), exponent);
    }

    private boolean isPositional() {
        return isZero() || (exponent >= -3 && exponent < Math.min(digits.length(), 7));
    }

    private String positional() {
        return isZero() ? "0" : new BigDecimal(toString()).toPlainString();
    }

    private String mantissa() {
        return digits.length() == 1 ? digits : digits.charAt(0) + "." + digits.substring(1);
    }
}
