package uturn.number.symbolic;

import java.util.Arrays;
import java.util.Optional;
import uturn.work.Progress;

/** {@link LongDivision} by a sum or difference of two monomials, such as 1 − r x₁, in five to eight variables. */
final class BinomialDivision {
    private BinomialDivision() {}

    /** A coefficient of the quotient is a signed sum of some of the dividend's, so here it fits a word. */
    static boolean suits(Polynomial dividend, Polynomial divisor) {
        return dividend.words == 2
                && dividend.isSmall()
                && dividend.bits() + Integer.SIZE < Polynomial.SMALL_BITS
                && divisor.isSmall()
                && divisor.size() == 2
                && Math.abs(divisor.small[0]) == 1
                && divisor.small[1] == 1;
    }

    /** Empty unless it divides. */
    static Optional<Polynomial> of(Polynomial dividend, Polynomial divisor) {
        long[] given = dividend.exponents;
        long[] by = divisor.exponents;
        long sign = divisor.small[0];
        long[] exponents = new long[2 * dividend.size()];
        long[] coefficients = new long[dividend.size()];
        int terms = 0;
        int met = 0;
        for (int next = dividend.size() - 1; next >= 0 || met < terms; ) {
            long high = next < 0 ? -1 : given[2 * next];
            long low = next < 0 ? -1 : given[2 * next + 1];
            long owedHigh = met < terms ? exponents[2 * met] + by[0] : -1;
            long owedLow = met < terms ? exponents[2 * met + 1] + by[1] : -1;
            if (met < terms && ((owedHigh | owedLow) & Polynomial.OVERFLOW) != 0) {
                return Optional.empty();
            }
            int order = high == owedHigh ? Long.compare(low, owedLow) : Long.compare(high, owedHigh);
            long left = (order >= 0 ? dividend.small[next--] : 0) - (order <= 0 ? sign * coefficients[met++] : 0);
            if (left != 0) {
                if (terms == coefficients.length) {
                    Progress.checkCancelled();
                    exponents = Arrays.copyOf(exponents, 4 * terms);
                    coefficients = Arrays.copyOf(coefficients, 2 * terms);
                }
                exponents[2 * terms] = (order >= 0 ? high : owedHigh) - by[2];
                exponents[2 * terms + 1] = (order >= 0 ? low : owedLow) - by[3];
                // A negative exponent borrows, which sets its top bit.
                if (((exponents[2 * terms] | exponents[2 * terms + 1]) & Polynomial.OVERFLOW) != 0) {
                    return Optional.empty();
                }
                coefficients[terms++] = left;
            }
        }
        return Optional.of(rising(exponents, coefficients, terms));
    }

    private static Polynomial rising(long[] falling, long[] coefficients, int terms) {
        long[] exponents = new long[2 * terms];
        long[] small = new long[terms];
        for (int k = 0, from = terms - 1; k < terms; k++, from--) {
            exponents[2 * k] = falling[2 * from];
            exponents[2 * k + 1] = falling[2 * from + 1];
            small[k] = coefficients[from];
        }
        return Polynomial.ofSmall(2, exponents, small);
    }
}
