package uturn.number.symbolic;

import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.Arrays;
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
    static final long OVERFLOW = 0x8000_8000_8000_8000L;

    /** Two products of this many bits add up within a long. */
    static final int SMALL_BITS = 61;

    private static final BigInteger[] NONE = {};

    final int words;
    private final int size;
    final long[] exponents;

    /** The coefficients are in {@code small} if {@code large} is empty. */
    final long[] small;

    private final BigInteger[] large;
    private final int bits;

    private Polynomial(int words, int size, long[] exponents, long[] small, BigInteger[] large) {
        this.words = words;
        this.size = size;
        this.exponents = exponents;
        this.small = small;
        this.large = large;
        bits = large.length > 0 ? longest(large, size) : longest(small, size);
    }

    private static int longest(BigInteger[] coefficients, int size) {
        return Arrays.stream(coefficients, 0, size)
                .mapToInt(c -> c.bitLength() + 1)
                .max()
                .orElse(0);
    }

    private static int longest(long[] coefficients, int size) {
        long used = 0;
        for (int k = 0; k < size; k++) {
            used |= Math.abs(coefficients[k]);
        }
        return Long.SIZE - Long.numberOfLeadingZeros(used);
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

    /** Each coefficient must be shorter than {@link #SMALL_BITS}. */
    static Polynomial ofSmall(int words, long[] exponents, long[] coefficients) {
        return new Polynomial(words, coefficients.length, exponents, coefficients, NONE);
    }

    static Polynomial shortest(int words, long[] exponents, BigInteger[] coefficients) {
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

    boolean isSmall() {
        return large.length == 0;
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

    /** Empty unless it divides. */
    Optional<Polynomial> over(Polynomial divisor) {
        return LongDivision.of(this, divisor);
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
        /** Writes the exponents of its k-th term, or after its last term, more than any term has. */
        void read(int k, long[] into) {
            for (int w = 0; w < into.length; w++) {
                into[w] = k == of.size ? -1 : of.exponents[k * into.length + w] + by.exponents[term * into.length + w];
            }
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
        long[] first = new long[words];
        long[] second = new long[words];
        a.read(0, first);
        b.read(0, second);
        for (int i = 0, j = 0; i < a.of.size || j < b.of.size; ) {
            int order = compare(first, second);
            for (int w = 0; w < words; w++) {
                exponents[size * words + w] = order <= 0 ? first[w] : second[w];
                seen |= exponents[size * words + w];
            }
            if (isSmall) {
                small[size] = (order <= 0 ? a.small(i) : 0) + (order >= 0 ? b.small(j) : 0);
            } else {
                large[size] = order == 0 ? a.large(i).add(b.large(j)) : order < 0 ? a.large(i) : b.large(j);
            }
            size += (isSmall ? small[size] == 0 : large[size].signum() == 0) ? 0 : 1;
            if (order <= 0) {
                a.read(++i, first);
            }
            if (order >= 0) {
                b.read(++j, second);
            }
        }
        if ((seen & OVERFLOW) != 0) {
            throw RationalFunctionField.tooLong();
        }
        return new Polynomial(words, size, exponents, small, large);
    }

    /** Two terms' exponents. */
    static int compare(long[] a, long[] b) {
        for (int w = 0; w < a.length; w++) {
            if (a[w] != b[w]) {
                return Long.compareUnsigned(a[w], b[w]);
            }
        }
        return 0;
    }

    private static int shift(int variable) {
        return EXPONENT_BITS * (PER_WORD - 1 - variable % PER_WORD);
    }
}
