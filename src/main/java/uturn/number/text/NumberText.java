package uturn.number.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** Numbers in running text. */
public final class NumberText {
    public static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₋";
    public static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    public static final String ORDINARY = "0123456789-";

    private NumberText() {}

    public static String subscript(long value) {
        return translate(Long.toString(value), ORDINARY, SUBSCRIPTS);
    }

    public static String superscript(long value) {
        return translate(Long.toString(value), ORDINARY, SUPERSCRIPTS);
    }

    /** With a true minus sign. */
    public static String signed(long value) {
        return Long.toString(value).replace('-', '−');
    }

    /** Such as 679,476,923,128, or about 1.37 × 10³⁰ once that is too long to read. */
    public static String count(BigInteger value) {
        return value.bitLength() <= 70
                ? String.format(Locale.ROOT, "%,d", value)
                : "about " + Decimal.of(new BigDecimal(value), 0, 3).plain();
    }

    public static String count(long value) {
        return count(BigInteger.valueOf(value));
    }

    /** Such as "1 state" or "2 states". */
    public static String count(BigInteger value, String noun) {
        return count(value) + " " + noun + (value.equals(BigInteger.ONE) ? "" : "s");
    }

    public static String count(long value, String noun) {
        return count(BigInteger.valueOf(value), noun);
    }

    public static String translate(String text, String from, String to) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            int index = from.indexOf(text.charAt(i));
            result.append(index < 0 ? text.charAt(i) : to.charAt(index));
        }
        return result.toString();
    }
}
