package uturn.engine.graph;

import java.math.BigInteger;
import java.util.Arrays;
import uturn.work.Budget;

/**
 * Long whole numbers that lie side by side in one array. A number is {@code width} limbs of 60 bits, the lowest first.
 * Only the top limb has a sign. The four spare bits take the carries.
 *
 * <pre>
 *     width 3:    | 5 | 0 | 1 |   2⁶⁰ − 1 | 2⁶⁰ − 1 | −1 |
 *                   2¹²⁰ + 5                −1
 * </pre>
 */
final class Limbs {
    static final int BITS = 60;
    static final long MASK = (1L << BITS) - 1;

    /** Smaller arrays are not worth a look at the heap. */
    private static final int WORTH_WATCHING = 1 << 17;

    private Limbs() {}

    static long[] zeros(int numbers, int width) {
        long length = (long) numbers * width;
        if (length > Integer.MAX_VALUE - 8) {
            throw Budget.tooLarge(Routes.NAME, 8.0 * length);
        }
        if (length > WORTH_WATCHING) {
            Budget.reserve(8.0 * length, Routes.NAME);
        }
        return new long[(int) length];
    }

    /** The number must fit. */
    static long[] of(BigInteger number, int width) {
        long[] limbs = new long[width];
        Arrays.setAll(limbs, t -> number.shiftRight(BITS * t).longValue() & (t == width - 1 ? -1 : MASK));
        return limbs;
    }

    static BigInteger read(long[] limbs, int at, int width) {
        if (width == 1) {
            return BigInteger.valueOf(limbs[at]);
        }
        // All but the top limb are packed into bytes, highest first. Two limbs make fifteen bytes.
        byte[] bytes = new byte[((width - 1) * BITS + 7) / 8];
        for (int k = 0; k < bytes.length; k++) {
            int t = 8 * k / BITS;
            int shift = 8 * k % BITS;
            long above = shift > BITS - 8 && t + 2 < width ? limbs[at + t + 1] << (BITS - shift) : 0;
            bytes[bytes.length - 1 - k] = (byte) ((limbs[at + t] >>> shift) | above);
        }
        return BigInteger.valueOf(limbs[at + width - 1])
                .shiftLeft(BITS * (width - 1))
                .add(new BigInteger(1, bytes));
    }

    /**
     * Adds factor × the number in {@code from} × 2^(60·shift) to the number in {@code to}. Of each product of two limbs,
     * what falls below the lowest limb is dropped, which loses less than 1. What passes the top limb wraps around.
     */
    static void addProduct(long[] to, int at, int width, long[] from, int start, int length, long factor, int shift) {
        int i = Math.max(0, -1 - shift);
        if (i >= length || shift >= width || factor == 0) {
            return;
        }
        long carry = shift < 0 ? high(from[start + i++], factor) : 0;
        int t = i + shift;
        for (int end = Math.min(length, width - 1 - shift); i < end; i++, t++) {
            long limb = from[start + i];
            long sum = to[at + t] + ((limb * factor) & MASK) + carry;
            to[at + t] = sum & MASK;
            carry = high(limb, factor) + (sum >> BITS);
        }
        if (i < length) {
            carry += from[start + i] * factor;
        }
        for (; t < width - 1 && carry != 0; t++) {
            long sum = to[at + t] + carry;
            to[at + t] = sum & MASK;
            carry = sum >> BITS;
        }
        to[at + width - 1] += carry;
    }

    /** ⌊ab / 2⁶⁰⌋. */
    private static long high(long a, long b) {
        return (Math.multiplyHigh(a, b) << (Long.SIZE - BITS)) | ((a * b) >>> BITS);
    }
}
