package uturn.number.exact;

import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/**
 * Residues modulo a prime p of 62 bits. A residue that is not zero proves that the number is not. One that is zero comes
 * from a number that is not only if p divides it, and p is drawn at random, so no input can be made to fit it.
 *
 * <p>p is 5 modulo 8, so that there is a residue for i and a formula for square roots. A residue a is held as a·2⁶⁴, which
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
        long candidate = (random.nextLong(1L << 61, 3L << 60) & ~7L) | 5;
        while (!BigInteger.valueOf(candidate).isProbablePrime(100)) {
            candidate += 8;
        }
        return new PrimeField(BigInteger.valueOf(candidate));
    }

    /** Any residue but zero. */
    public long random(RandomGenerator random) {
        return random.nextLong(1, p);
    }

    /** By Atkin's formula. Half of all residues have none. */
    public OptionalLong sqrt(long a) {
        long b = power(plus(a, a), (p - 5) / 8);
        long root = times(times(a, b), subtract(times(plus(a, a), times(b, b)), one()));
        return times(root, root) == a ? OptionalLong.of(root) : OptionalLong.empty();
    }

    @Override
    public Long of(Rational value) {
        long above = times(value.numerator().mod(prime).longValue(), shift);
        return value.isInteger() ? above : divide(above, of(Rational.of(value.denominator())));
    }

    public long of(Gaussian value) {
        // 2 is no square, so this power of it is a root of −1.
        return value.isReal()
                ? of(value.re())
                : plus(of(value.re()), times(of(value.im()), power(of(Rational.of(2)), (p - 1) / 4)));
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
