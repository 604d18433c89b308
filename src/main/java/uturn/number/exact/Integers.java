package uturn.number.exact;

import java.math.BigInteger;
import uturn.work.Progress;

/** The two operations for which BigInteger is too slow at the sizes that exact weights reach. */
public final class Integers {
    private Integers() {}

    /** Lehmer's algorithm: the leading 62 bits decide many steps of Euclid's at once. */
    public static BigInteger gcd(BigInteger first, BigInteger second) {
        if (first.bitLength() < 63 && second.bitLength() < 63) {
            return BigInteger.valueOf(gcd(Math.abs(first.longValue()), Math.abs(second.longValue())));
        }
        if (first.equals(BigInteger.ONE) || second.equals(BigInteger.ONE)) {
            return BigInteger.ONE;
        }
        BigInteger u = first.abs().max(second.abs());
        BigInteger v = first.abs().min(second.abs());
        while (v.bitLength() > 62) {
            Progress.checkCancelled();
            int shift = u.bitLength() - 62;
            long x = u.shiftRight(shift).longValue();
            long y = v.shiftRight(shift).longValue();
            long a = 1;
            long b = 0;
            long c = 0;
            long d = 1;
            while (y + c > 0 && y + d > 0) {
                long quotient = (x + a) / (y + c);
                if (quotient != (x + b) / (y + d)) {
                    break;
                }
                long nextC = a - quotient * c;
                long nextD = b - quotient * d;
                long nextY = x - quotient * y;
                a = c;
                b = d;
                x = y;
                c = nextC;
                d = nextD;
                y = nextY;
            }
            BigInteger next = b == 0 ? u.mod(v) : combine(c, u, d, v);
            u = b == 0 ? v : combine(a, u, b, v);
            v = next;
        }
        return v.signum() == 0
                ? u
                : BigInteger.valueOf(gcd(v.longValue(), u.mod(v).longValue()));
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.equals(b) ? a : a.multiply(b.divide(gcd(a, b)));
    }

    /** The whole part of the root, by Newton's method from the root of the leading half. */
    static BigInteger sqrt(BigInteger value) {
        if (value.bitLength() < 200) {
            return value.sqrt();
        }
        int quarter = value.bitLength() / 4 - 1;
        BigInteger guess = sqrt(value.shiftRight(2 * quarter)).shiftLeft(quarter);
        BigInteger root = guess.add(value.divide(guess)).shiftRight(1);
        while (root.multiply(root).compareTo(value) > 0) {
            root = root.subtract(BigInteger.ONE);
        }
        return root;
    }

    private static BigInteger combine(long a, BigInteger u, long b, BigInteger v) {
        return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
    }

    private static long gcd(long first, long second) {
        long a = first;
        long b = second;
        while (b != 0) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }
}
