package uturn.number.exact;

import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/**
 * Residues modulo a prime p of 62 bits. A residue that is not zero proves that the number is not. One that is zero comes
 * from a number that is not only if p divides it, and p is drawn at random, so no input can be made to fit it.
 *
 * <p>p is 1 modulo 4, so that there is a residue for i. Any other number is a square for half of such primes. A residue a is held as a·2⁶⁴, which
 * is Montgomery's form: a product then needs no division.
 */
public final class PrimeField implements Field<Long> {
    private final long p;
    private final BigInteger prime;

    /** 1/p modulo 2⁶⁴. */
    private final long inverseOfP;

    /** 2¹²⁸ modulo p, by which a number is brought into Montgomery's form. */
    private final long shift;

    private PrimeField(BigInteger prime) {
        this.prime = prime;
        p = prime.longValueExact();
        inverseOfP = prime.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
        shift = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(prime).longValue();
    }

    public static PrimeField draw(RandomGenerator random) {
        long candidate = (random.nextLong(1L << 61, 3L << 60) & ~3L) | 1;
        while (!BigInteger.valueOf(candidate).isProbablePrime(100)) {
            candidate += 4;
        }
        return new PrimeField(BigInteger.valueOf(candidate));
    }

    /** Any residue but zero. */
    public long random(RandomGenerator random) {
        return random.nextLong(1, p);
    }

    /** By Tonelli and Shanks. Half of all residues have none. */
    public OptionalLong sqrt(long a) {
        if (a != 0 && !isSquare(a)) {
            return OptionalLong.empty();
        }
        int twos = Long.numberOfTrailingZeros(p - 1);
        long odd = (p - 1) >> twos;
        long root = power(a, (odd + 1) / 2);
        // root² = a·excess throughout, and each round lowers the order of the excess, a power of 2.
        long excess = power(a, odd);
        long unit = power(nonSquare(), odd);
        for (int order = twos - 1; order > 0; order--, unit = times(unit, unit)) {
            if (!power(excess, 1L << (order - 1)).equals(one())) {
                root = times(root, unit);
                excess = times(excess, times(unit, unit));
            }
        }
        return OptionalLong.of(root);
    }

    private boolean isSquare(long a) {
        return power(a, (p - 1) / 2).equals(one());
    }

    private long nonSquare() {
        return LongStream.iterate(one(), a -> plus(a, one()))
                .filter(a -> !isSquare(a))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Long of(Rational value) {
        long above = times(value.numerator().mod(prime).longValue(), shift);
        return value.isInteger() ? above : divide(above, of(Rational.of(value.denominator())));
    }

    public long of(Gaussian value) {
        // This power of what is no square is a root of −1.
        return value.isReal()
                ? of(value.re())
                : plus(of(value.re()), times(of(value.im()), power(nonSquare(), (p - 1) / 4)));
    }

    @Override
    public Long constant(Irrational value) {
        return value.isGaussianRational()
                ? of(QuadraticNumber.widen(value.to(1)).a())
                : Field.super.constant(value);
    }

    public long plus(long a, long b) {
        long sum = a + b - p;
        return sum + ((sum >> 63) & p);
    }

    public long times(long a, long b) {
        // m·p has the same lower word as a·b, so their difference is that of the upper words.
        long m = a * b * inverseOfP;
        long difference = Math.multiplyHigh(a, b) - Math.multiplyHigh(m, p);
        return difference + ((difference >> 63) & p);
    }

    @Override
    public Long add(Long a, Long b) {
        return plus(a, b);
    }

    @Override
    public Long negate(Long a) {
        return a == 0 ? 0 : p - a;
    }

    @Override
    public Long multiply(Long a, Long b) {
        return times(a, b);
    }

    @Override
    public Long inverse(Long a) {
        if (a == 0) {
            throw new Pole(true);
        }
        long result = one();
        for (long rest = p - 2, square = a; rest > 0; rest >>= 1, square = times(square, square)) {
            result = (rest & 1) == 1 ? times(result, square) : result;
        }
        return result;
    }

    /** With three products for each, and one inverse for all. */
    public long[] inverses(long[] all) {
        long[] inverses = new long[all.length];
        long product = one();
        for (int k = 0; k < all.length; k++) {
            inverses[k] = product;
            product = times(product, all[k]);
        }
        long rest = inverse(product);
        for (int k = all.length - 1; k >= 0; k--) {
            inverses[k] = times(inverses[k], rest);
            rest = times(rest, all[k]);
        }
        return inverses;
    }

    @Override
    public Long zero() {
        return 0L;
    }

    @Override
    public Long one() {
        return times(1, shift);
    }

    @Override
    public boolean isZero(Long a) {
        return a == 0;
    }

    @Override
    public long bytes(Long a) {
        return 24;
    }
}
