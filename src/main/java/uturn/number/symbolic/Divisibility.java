package uturn.number.symbolic;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A quick test that spares most long divisions: if b divides a, it still does on a line, modulo a prime. */
final class Divisibility {
    private static final long PRIME = 2_147_483_647L;

    private Divisibility() {}

    static boolean mayDivide(MultivariatePolynomial<BigInteger> b, MultivariatePolynomial<BigInteger> a) {
        int kept = IntStream.range(0, b.nVariables)
                .filter(k -> b.degree(k) > 0)
                .findFirst()
                .orElse(0);
        UnivariatePolynomialZp64 divisor = restrict(b, kept);
        return divisor.isZero()
                || Objects.requireNonNull(UnivariateDivision.remainder(restrict(a, kept), divisor, false))
                        .isZero();
    }

    private static UnivariatePolynomialZp64 restrict(MultivariatePolynomial<BigInteger> polynomial, int kept) {
        SplittableRandom random = new SplittableRandom(kept);
        long[][] powers = new long[polynomial.nVariables][];
        for (int k = 0; k < powers.length; k++) {
            long value = k == kept ? 1 : random.nextLong(2, PRIME);
            powers[k] = LongStream.iterate(1, power -> power * value % PRIME)
                    .limit(polynomial.degree(k) + 1L)
                    .toArray();
        }
        long[] coefficients = new long[powers[kept].length];
        BigInteger prime = BigInteger.valueOf(PRIME);
        for (Monomial<BigInteger> term : polynomial) {
            long value = term.coefficient.mod(prime).longValue();
            for (int k = 0; k < powers.length; k++) {
                value = value * powers[k][term.exponents[k]] % PRIME;
            }
            coefficients[term.exponents[kept]] = (coefficients[term.exponents[kept]] + value) % PRIME;
        }
        return UnivariatePolynomialZp64.create(PRIME, coefficients);
    }
}
