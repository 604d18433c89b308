package uturn.number.symbolic;

import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import uturn.number.exact.Integers;
import uturn.work.Budget;
import uturn.work.Progress;

/**
 * A polynomial with whole coefficients, as arrays of terms in rising lexicographic order. It does the long sums and
 * products, for which Rings' trees of objects are ten times slower. It is immutable.
 *
 * <p>A term's exponents are packed four to a word, the first variable highest. So terms compare, and multiply, as their
 * words compare and add. The top bit of each exponent stays clear, and shows an overflow.
 *
 * <pre>
 *     r²·s·x₁⁵ in (r, s, ν, t, x₁):     0x 0002 0001 0000 0000     0x 0005 0000 0000 0000
 * </pre>
 */
final class Polynomial {
    private static final int PER_WORD = 4;
    private static final int EXPONENT_BITS = 16;
    private static final int LARGEST_EXPONENT = 0x7fff;
    private static final long OVERFLOW = 0x8000_8000_8000_8000L;

    /** Two products of this many bits add up within a long. */
    private static final int SMALL_BITS = 61;

    private static final BigInteger[] NONE = {};

    private final int words;
    private final int size;
    private final long[] exponents;

    /** The coefficients are in {@code small} if {@code large} is empty. */
    private final long[] small;

    private final BigInteger[] large;
    private final int bits;

    private Polynomial(int words, int size, long[] exponents, long[] small, BigInteger[] large) {
        this.words = words;
        this.size = size;
        this.exponents = exponents;
        this.small = small;
        this.large = large;
        int longest = 0;
        for (int k = 0; k < size; k++) {
            longest = Math.max(
                    longest,
                    large.length > 0
                            ? large[k].bitLength() + 1
                            : Long.SIZE - Long.numberOfLeadingZeros(Math.abs(small[k])));
        }
        bits = longest;
    }

    /** From one in lexicographic order. */
    static Polynomial of(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
        int words = (polynomial.nVariables + PER_WORD - 1) / PER_WORD;
        long[] exponents = new long[polynomial.size() * words];
        BigInteger[] coefficients = new BigInteger[polynomial.size()];
        int k = 0;
        for (var term : polynomial.collection()) {
            for (int v = 0; v < polynomial.nVariables; v++) {
                if (term.exponents[v] > LARGEST_EXPONENT) {
                    throw RationalFunctionField.tooLong();
                }
                exponents[k * words + v / PER_WORD] |= (long) term.exponents[v] << shift(v);
            }
            coefficients[k++] = RationalFunctionField.plain(term.coefficient);
        }
        return shortest(words, exponents, coefficients);
    }

    private static Polynomial shortest(int words, long[] exponents, BigInteger[] coefficients) {
        return Arrays.stream(coefficients).allMatch(c -> c.bitLength() < SMALL_BITS)
                ? new Polynomial(
                        words,
                        coefficients.length,
                        exponents,
                        Arrays.stream(coefficients)
                                .mapToLong(BigInteger::longValue)
                                .toArray(),
                        NONE)
                : new Polynomial(words, coefficients.length, exponents, new long[0], coefficients);
    }

    /** In the variables of {@code like}. */
    MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> toRings(
            MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> like) {
        var polynomial = like.createZero();
        for (int k = 0; k < size; k++) {
            int term = k;
            polynomial.add(new Monomial<>(
                    IntStream.range(0, like.nVariables)
                            .map(v -> exponent(term, v))
                            .toArray(),
                    new cc.redberry.rings.bigint.BigInteger(coefficient(k))));
        }
        return polynomial;
    }

    int size() {
        return size;
    }

    /** Of the longest coefficient, roughly. */
    int bits() {
        return bits;
    }

    long bytes() {
        return size * (8L * words + (large.length > 0 ? 70 + bits / 8 : 8));
    }

    boolean isOne() {
        return size == 1
                && coefficient(0).equals(BigInteger.ONE)
                && IntStream.range(0, words).allMatch(w -> exponents[w] == 0);
    }

    int exponent(int term, int variable) {
        return (int) (exponents[term * words + variable / PER_WORD] >> shift(variable)) & LARGEST_EXPONENT;
    }

    int leastExponent(int variable) {
        int least = LARGEST_EXPONENT;
        for (int k = 0; k < size && least > 0; k++) {
            least = Math.min(least, exponent(k, variable));
        }
        return least;
    }

    BigInteger coefficient(int term) {
        return large.length > 0 ? large[term] : BigInteger.valueOf(small[term]);
    }

    /** The greatest common divisor of the coefficients, with the sign of the last. */
    BigInteger content() {
        BigInteger content = BigInteger.ZERO;
        for (int k = 0; k < size && !content.equals(BigInteger.ONE); k++) {
            content = Integers.gcd(content, coefficient(k));
        }
        return coefficient(size - 1).signum() < 0 ? content.negate() : content;
    }

    /** By a divisor of every coefficient. */
    Polynomial over(BigInteger divisor) {
        if (divisor.equals(BigInteger.ONE)) {
            return this;
        }
        if (large.length > 0) {
            return shortest(
                    words,
                    exponents,
                    Arrays.stream(large, 0, size).map(c -> c.divide(divisor)).toArray(BigInteger[]::new));
        }
        long word = divisor.longValueExact();
        return new Polynomial(
                words,
                size,
                exponents,
                Arrays.stream(small, 0, size).map(c -> c / word).toArray(),
                NONE);
    }

    /** By a power of one variable that divides every term. */
    Polynomial over(int variable, int exponent) {
        long[] lowered = exponents.clone();
        for (int k = 0; k < size; k++) {
            lowered[k * words + variable / PER_WORD] -= (long) exponent << shift(variable);
        }
        return new Polynomial(words, size, lowered, small, large);
    }

    /**
     * Empty unless it divides. This is long division from the highest term down, in which the remainder is never written
     * out. Its next term is the highest of this polynomial's next, and for each lower term of the divisor, that term
     * times the next one of the quotient that it has not yet met.
     */
    Optional<Polynomial> over(Polynomial divisor) {
        int lead = divisor.size - 1;
        int[] met = new int[lead];
        long[] found = new long[Math.max(1, size / 4) * words];
        List<BigInteger> quotient = new ArrayList<>();
        long[] top = new long[words];
        long[] product = new long[words];
        for (int next = size - 1; next >= 0 || (lead > 0 && met[0] < quotient.size()); ) {
            Arrays.fill(top, 0);
            System.arraycopy(exponents, Math.max(0, next) * words, top, 0, next >= 0 ? words : 0);
            for (int j = 0; j < lead; j++) {
                if (met[j] < quotient.size()
                        && Arrays.compareUnsigned(divisor.add(j, found, met[j], product), top) > 0) {
                    System.arraycopy(product, 0, top, 0, words);
                }
            }
            boolean own = next >= 0 && Arrays.equals(exponents, next * words, (next + 1) * words, top, 0, words);
            BigInteger left = own ? coefficient(next--) : BigInteger.ZERO;
            for (int j = 0; j < lead; j++) {
                if (met[j] < quotient.size() && Arrays.equals(divisor.add(j, found, met[j], product), top)) {
                    left = left.subtract(quotient.get(met[j]++).multiply(divisor.coefficient(j)));
                }
            }
            if (left.signum() == 0) {
                continue;
            }
            if (found.length == quotient.size() * words) {
                Progress.checkCancelled();
                found = Arrays.copyOf(found, 2 * found.length);
            }
            BigInteger[] parts = divisor.coefficient(lead).equals(BigInteger.ONE)
                    ? new BigInteger[] {left, BigInteger.ZERO}
                    : left.divideAndRemainder(divisor.coefficient(lead));
            long seen = 0;
            for (int w = 0; w < words; w++) {
                // A negative exponent borrows, which sets its top bit.
                found[quotient.size() * words + w] = top[w] - divisor.exponents[lead * words + w];
                seen |= found[quotient.size() * words + w] | top[w];
            }
            if ((seen & OVERFLOW) != 0 || parts[1].signum() != 0) {
                return Optional.empty();
            }
            quotient.add(parts[0]);
        }
        Collections.reverse(quotient);
        long[] rising = new long[quotient.size() * words];
        for (int k = 0; k < quotient.size(); k++) {
            System.arraycopy(found, k * words, rising, rising.length - (k + 1) * words, words);
        }
        return Optional.of(shortest(words, rising, quotient.toArray(BigInteger[]::new)));
    }

    /** Writes the exponents of this term times another into {@code product}. */
    private long[] add(int term, long[] others, int other, long[] product) {
        for (int w = 0; w < words; w++) {
            product[w] = exponents[term * words + w] + others[other * words + w];
        }
        return product;
    }

    Polynomial times(Polynomial other) {
        return other.size > size ? other.times(this) : times(other, 0, other.size);
    }

    /** a·m + b·m′, for single terms m and m′. */
    static Polynomial sum(Polynomial a, Polynomial m, Polynomial b, Polynomial mPrime) {
        return merge(new Multiple(a, m, 0), new Multiple(b, mPrime, 0));
    }

    /** By some of the other's terms. */
    private Polynomial times(Polynomial other, int from, int to) {
        Progress.checkCancelled();
        if (to - from <= 2) {
            return merge(
                    new Multiple(this, other, from), new Multiple(to - from == 2 ? this : constant(0), other, to - 1));
        }
        int middle = from + 2 * ((to - from + 2) / 4);
        return sum(times(other, from, middle), constant(1), times(other, middle, to), constant(1));
    }

    private Polynomial constant(long value) {
        return new Polynomial(words, value == 0 ? 0 : 1, new long[words], new long[] {value}, NONE);
    }

    /** A polynomial times one term of another. */
    private record Multiple(Polynomial of, Polynomial by, int term) {
        long word(int k, int w) {
            return of.exponents[k * of.words + w] + by.exponents[term * of.words + w];
        }

        boolean isSmall() {
            return of.large.length == 0 && by.large.length == 0 && of.bits + by.bits <= SMALL_BITS;
        }

        long small(int k) {
            return of.small[k] * by.small[term];
        }

        BigInteger large(int k) {
            return by.bits == 1 && by.large.length == 0 && by.small[term] == 1
                    ? of.coefficient(k)
                    : of.coefficient(k).multiply(by.coefficient(term));
        }
    }

    private static Polynomial merge(Multiple a, Multiple b) {
        int words = a.of.words;
        int room = a.of.size + b.of.size;
        boolean isSmall = a.isSmall() && b.isSmall();
        if (room > 10_000) {
            Budget.reserve(2.0 * (a.of.bytes() + b.of.bytes()), "The formula");
        }
        long[] exponents = new long[room * words];
        long[] small = new long[isSmall ? room : 0];
        BigInteger[] large = isSmall ? NONE : new BigInteger[room];
        int size = 0;
        long seen = 0;
        for (int i = 0, j = 0; i < a.of.size || j < b.of.size; ) {
            int order = i == a.of.size ? 1 : j == b.of.size ? -1 : 0;
            for (int w = 0; order == 0 && w < words; w++) {
                order = Long.compare(a.word(i, w), b.word(j, w));
            }
            for (int w = 0; w < words; w++) {
                exponents[size * words + w] = order <= 0 ? a.word(i, w) : b.word(j, w);
                seen |= exponents[size * words + w];
            }
            if (isSmall) {
                small[size] = (order <= 0 ? a.small(i) : 0) + (order >= 0 ? b.small(j) : 0);
            } else {
                large[size] = order == 0 ? a.large(i).add(b.large(j)) : order < 0 ? a.large(i) : b.large(j);
            }
            size += (isSmall ? small[size] == 0 : large[size].signum() == 0) ? 0 : 1;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        if ((seen & OVERFLOW) != 0) {
            throw RationalFunctionField.tooLong();
        }
        return new Polynomial(words, size, exponents, small, large);
    }

    private static int shift(int variable) {
        return EXPONENT_BITS * (PER_WORD - 1 - variable % PER_WORD);
    }
}
