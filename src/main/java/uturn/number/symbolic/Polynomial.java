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
    static final int PER_WORD = 4;
    private static final int EXPONENT_BITS = 16;
    private static final int LARGEST_EXPONENT = 0x7fff;
    static final long OVERFLOW = 0x8000_8000_8000_8000L;

    /** Two products of this many bits add up within a long. */
    static final int SMALL_BITS = 61;

    private static final int WORTH_SLICING = 50;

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

    int greatestExponent(int variable) {
        int greatest = 0;
        for (int k = 0; k < size; k++) {
            greatest = Math.max(greatest, exponent(k, variable));
        }
        return greatest;
    }

    /** Its coefficients with other exponents, which must all differ. */
    Polynomial withExponents(long[] unsorted) {
        int[] order = IntStream.range(0, size).toArray();
        sort(unsorted, order, order.clone(), 0, size);
        long[] sorted = new long[size * words];
        long[] otherSmall = new long[isSmall() ? size : 0];
        BigInteger[] otherLarge = isSmall() ? NONE : new BigInteger[size];
        for (int k = 0; k < size; k++) {
            for (int w = 0; w < words; w++) {
                sorted[k * words + w] = unsorted[order[k] * words + w];
            }
            if (isSmall()) {
                otherSmall[k] = small[order[k]];
            } else {
                otherLarge[k] = large[order[k]];
            }
        }
        return new Polynomial(words, size, sorted, otherSmall, otherLarge);
    }

    /** A merge sort of the terms' numbers, which does little where they are nearly in order. Both arrays start equal. */
    private void sort(long[] keys, int[] order, int[] spare, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(keys, spare, order, from, middle);
        sort(keys, spare, order, middle, to);
        if (isBefore(keys, spare[middle - 1], spare[middle])) {
            System.arraycopy(spare, from, order, from, to - from);
            return;
        }
        for (int k = from, i = from, j = middle; k < to; k++) {
            order[k] = j == to || (i < middle && isBefore(keys, spare[i], spare[j])) ? spare[i++] : spare[j++];
        }
    }

    private boolean isBefore(long[] keys, int a, int b) {
        int w = 0;
        while (w < words - 1 && keys[a * words + w] == keys[b * words + w]) {
            w++;
        }
        return keys[a * words + w] < keys[b * words + w];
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
        boolean ruledOut = size > WORTH_SLICING
                && isSmall()
                && LongDivision.of(slice(divisor), divisor).isEmpty();
        return ruledOut ? Optional.empty() : LongDivision.of(this, divisor);
    }

    /** The terms that agree with the middle one in all variables that the divisor lacks. It must divide their sum too. */
    private Polynomial slice(Polynomial divisor) {
        long[] others = new long[words];
        for (int v = 0; v < words * PER_WORD; v++) {
            others[v / PER_WORD] |= divisor.greatestExponent(v) == 0 ? (long) LARGEST_EXPONENT << shift(v) : 0;
        }
        int middle = size / 2 * words;
        int last = words - 1;
        long firstMask = others[0];
        long lastMask = others[last];
        long firstWord = exponents[middle];
        long lastWord = exponents[middle + last];
        int[] terms = new int[16];
        int found = 0;
        for (int k = 0, at = 0; k < size; k++, at += words) {
            // Words between the first and the last are not looked at, which only adds other slices.
            if ((((exponents[at] ^ firstWord) & firstMask) | ((exponents[at + last] ^ lastWord) & lastMask)) == 0) {
                terms = found == terms.length ? Arrays.copyOf(terms, 2 * found) : terms;
                terms[found++] = k;
            }
        }
        long[] theirExponents = new long[found * words];
        long[] coefficients = new long[found];
        for (int k = 0; k < found; k++) {
            System.arraycopy(exponents, terms[k] * words, theirExponents, k * words, words);
            coefficients[k] = small[terms[k]];
        }
        return new Polynomial(words, found, theirExponents, coefficients, NONE);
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
        if (isSmall && words == 2) {
            return mergeInRegisters(a, b);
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

    /** The same for small coefficients and five to eight variables, where a proof spends most of its time. */
    private static Polynomial mergeInRegisters(Multiple a, Multiple b) {
        long[] first = a.of.exponents;
        long[] second = b.of.exponents;
        long[] firstSmall = a.of.small;
        long[] secondSmall = b.of.small;
        int firstSize = a.of.size;
        int secondSize = b.of.size;
        long firstHigh = a.by.exponents[2 * a.term];
        long firstLow = a.by.exponents[2 * a.term + 1];
        long secondHigh = b.by.exponents[2 * b.term];
        long secondLow = b.by.exponents[2 * b.term + 1];
        long firstScale = a.by.small[a.term];
        long secondScale = b.by.small[b.term];
        long[] exponents = new long[2 * (firstSize + secondSize)];
        long[] small = new long[firstSize + secondSize];
        int size = 0;
        long seen = 0;
        int i = 0;
        int j = 0;
        while (i < firstSize && j < secondSize) {
            long high = first[2 * i] + firstHigh;
            long low = first[2 * i + 1] + firstLow;
            long otherHigh = second[2 * j] + secondHigh;
            long otherLow = second[2 * j + 1] + secondLow;
            seen |= high | low | otherHigh | otherLow;
            // An overflow spoils the order, but then nothing is returned.
            long order = high == otherHigh ? low - otherLow : high - otherHigh;
            long coefficient;
            if (order > 0) {
                high = otherHigh;
                low = otherLow;
                coefficient = secondSmall[j++] * secondScale;
            } else if (order < 0) {
                coefficient = firstSmall[i++] * firstScale;
            } else {
                coefficient = firstSmall[i++] * firstScale + secondSmall[j++] * secondScale;
            }
            exponents[2 * size] = high;
            exponents[2 * size + 1] = low;
            small[size] = coefficient;
            size += coefficient == 0 ? 0 : 1;
        }
        Multiple longer = i < firstSize ? a : b;
        for (int k = i < firstSize ? i : j; k < longer.of.size; k++) {
            exponents[2 * size] = longer.of.exponents[2 * k] + longer.by.exponents[2 * longer.term];
            exponents[2 * size + 1] = longer.of.exponents[2 * k + 1] + longer.by.exponents[2 * longer.term + 1];
            seen |= exponents[2 * size] | exponents[2 * size + 1];
            small[size] = longer.small(k);
            size += small[size] == 0 ? 0 : 1;
        }
        if ((seen & OVERFLOW) != 0) {
            throw RationalFunctionField.tooLong();
        }
        return new Polynomial(2, size, exponents, small, NONE);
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

    static int shift(int variable) {
        return EXPONENT_BITS * (PER_WORD - 1 - variable % PER_WORD);
    }
}
