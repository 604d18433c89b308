package uturn.number.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import uturn.work.Progress;

/**
 * Divides one polynomial by another from the highest term down, and never writes the remainder out. The remainder's next
 * term is the highest of the dividend's next term and, for each lower term of the divisor, that term times the next one
 * of the quotient that it has not yet met.
 *
 * <pre>
 *     (x² + 3x + 2) / (x + 1)      dividend     1 × quotient     left     quotient
 *                                  x²                            x²       x
 *                                  3x           x                2x       2
 *                                  2            2                0
 * </pre>
 */
final class LongDivision {
    /** The coefficients of the quotient so far, and that of the remainder's highest term. */
    private interface Coefficients {
        /** From this term of the dividend, or from 0 if it is negative. */
        void start(int term);

        void subtract(int ofQuotient, int ofDivisor);

        boolean isZero();

        /** Adds a term to the quotient. False if the divisor's leading coefficient leaves a remainder. */
        boolean divide();

        Polynomial quotient(long[] exponents);
    }

    private final Polynomial dividend;
    private final Polynomial divisor;
    private final int words;
    private final int lead;

    /** For each lower term of the divisor, how many terms of the quotient it has met. */
    private final int[] met;

    private final long[] top;
    private final long[] product;

    /** The quotient's exponents, falling. */
    private long[] found;

    private int terms;
    private int next;

    private LongDivision(Polynomial dividend, Polynomial divisor) {
        this.dividend = dividend;
        this.divisor = divisor;
        words = dividend.words;
        lead = divisor.size() - 1;
        met = new int[lead];
        top = new long[words];
        product = new long[words];
        found = new long[words];
        next = dividend.size() - 1;
    }

    /** Empty unless it divides. */
    static Optional<Polynomial> of(Polynomial dividend, Polynomial divisor) {
        if (BinomialDivision.suits(dividend, divisor)) {
            return BinomialDivision.of(dividend, divisor);
        }
        if (dividend.isSmall() && divisor.isSmall()) {
            try {
                LongDivision inWords = new LongDivision(dividend, divisor);
                return inWords.run(inWords.new Words());
            } catch (ArithmeticException outgrown) {
                // A quotient can have longer coefficients than its dividend.
            }
        }
        LongDivision unbounded = new LongDivision(dividend, divisor);
        return unbounded.run(unbounded.new Unbounded());
    }

    private Optional<Polynomial> run(Coefficients left) {
        while (next >= 0 || (lead > 0 && met[0] < terms)) {
            if (!step(left)) {
                return Optional.empty();
            }
        }
        long[] rising = new long[terms * words];
        for (int k = 0; k < terms; k++) {
            System.arraycopy(found, k * words, rising, rising.length - (k + 1) * words, words);
        }
        return Optional.of(left.quotient(rising));
    }

    /** Clears the remainder's highest term. False if that cannot be done. */
    private boolean step(Coefficients left) {
        for (int w = 0; w < words; w++) {
            top[w] = next < 0 ? 0 : dividend.exponents[next * words + w];
        }
        boolean own = next >= 0;
        for (int j = 0; j < lead; j++) {
            if (met[j] < terms && Polynomial.compare(product(j), top) > 0) {
                System.arraycopy(product, 0, top, 0, words);
                own = false;
            }
        }
        left.start(own ? next-- : -1);
        for (int j = 0; j < lead; j++) {
            if (met[j] < terms && Polynomial.compare(product(j), top) == 0) {
                left.subtract(met[j]++, j);
            }
        }
        return left.isZero() || (addExponents() && left.divide());
    }

    private boolean addExponents() {
        if (found.length == terms * words) {
            Progress.checkCancelled();
            found = Arrays.copyOf(found, 2 * found.length);
        }
        long seen = 0;
        for (int w = 0; w < words; w++) {
            // A negative exponent borrows, which sets its top bit.
            found[terms * words + w] = top[w] - divisor.exponents[lead * words + w];
            seen |= found[terms * words + w] | top[w];
        }
        terms++;
        return (seen & Polynomial.OVERFLOW) == 0;
    }

    /** The exponents of this term of the divisor times the next one of the quotient. */
    private long[] product(int j) {
        for (int w = 0; w < words; w++) {
            product[w] = divisor.exponents[j * words + w] + found[met[j] * words + w];
        }
        return product;
    }

    /** Throws {@link ArithmeticException} if a coefficient gets too long. */
    private final class Words implements Coefficients {
        private long[] falling = new long[1];
        private long left;

        @Override
        public void start(int term) {
            left = term < 0 ? 0 : dividend.small[term];
        }

        @Override
        public void subtract(int ofQuotient, int ofDivisor) {
            left = Math.subtractExact(left, Math.multiplyExact(falling[ofQuotient], divisor.small[ofDivisor]));
        }

        @Override
        public boolean isZero() {
            return left == 0;
        }

        @Override
        public boolean divide() {
            if (Math.absExact(left) >> (Polynomial.SMALL_BITS - 1) != 0) {
                throw new ArithmeticException();
            }
            if (falling.length < terms) {
                falling = Arrays.copyOf(falling, 2 * falling.length);
            }
            falling[terms - 1] = left / divisor.small[lead];
            return falling[terms - 1] * divisor.small[lead] == left;
        }

        @Override
        public Polynomial quotient(long[] exponents) {
            long[] rising = new long[terms];
            Arrays.setAll(rising, k -> falling[terms - 1 - k]);
            return Polynomial.ofSmall(words, exponents, rising);
        }
    }

    private final class Unbounded implements Coefficients {
        private final List<BigInteger> falling = new ArrayList<>();
        private BigInteger left = BigInteger.ZERO;

        @Override
        public void start(int term) {
            left = term < 0 ? BigInteger.ZERO : dividend.coefficient(term);
        }

        @Override
        public void subtract(int ofQuotient, int ofDivisor) {
            left = left.subtract(falling.get(ofQuotient).multiply(divisor.coefficient(ofDivisor)));
        }

        @Override
        public boolean isZero() {
            return left.signum() == 0;
        }

        @Override
        public boolean divide() {
            BigInteger[] parts = left.divideAndRemainder(divisor.coefficient(lead));
            falling.add(parts[0]);
            return parts[1].signum() == 0;
        }

        @Override
        public Polynomial quotient(long[] exponents) {
            Collections.reverse(falling);
            return Polynomial.shortest(words, exponents, falling.toArray(BigInteger[]::new));
        }
    }
}
