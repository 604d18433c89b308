package uturn.number.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Against Rings, with coefficients on both sides of the length of a word. */
class PolynomialTest {
    private static final MultivariatePolynomial<BigInteger> ONE =
            MultivariatePolynomial.one(6, Rings.Z, MonomialOrder.LEX);

    private final Random random = new Random(5);

    private MultivariatePolynomial<BigInteger> any(int mostTerms) {
        MultivariatePolynomial<BigInteger> sum = ONE.createZero();
        int bits = List.of(1, 2, 30, 31, 60, 64, 90).get(random.nextInt(7));
        for (int terms = 1 + random.nextInt(mostTerms); terms > 0 || sum.isZero(); terms--) {
            BigInteger size = new BigInteger(bits, random).add(BigInteger.ONE);
            sum.add(new Monomial<>(random.ints(6, 0, 2).toArray(), random.nextBoolean() ? size : size.negate()));
        }
        return sum;
    }

    @Test
    void multipliesAndDividesAsRingsDoes() {
        for (int round = 0; round < 1000; round++) {
            MultivariatePolynomial<BigInteger> a = any(20);
            MultivariatePolynomial<BigInteger> b = any(7);
            Polynomial product = Polynomial.of(a).times(Polynomial.of(b));
            assertThat((Object) product.toRings(ONE)).isEqualTo(a.copy().multiply(b));
            assertThat(product.over(Polynomial.of(b)).map(quotient -> quotient.toRings(ONE)))
                    .contains(a);
            MultivariatePolynomial<BigInteger> near = a.copy().multiply(b).add(any(1));
            assertThat(Polynomial.of(near).over(Polynomial.of(b)).map(quotient -> quotient.toRings(ONE)))
                    .isEqualTo(Optional.ofNullable(MultivariateDivision.divideOrNull(near, b)));
        }
    }

    @Test
    void dividesLongPolynomialsByBinomialsAsRingsDoes() {
        for (int round = 0; round < 300; round++) {
            MultivariatePolynomial<BigInteger> a = ONE.createZero();
            for (int terms = 0; terms < 100; terms++) {
                a.add(new Monomial<>(random.ints(6, 0, 3).toArray(), BigInteger.valueOf(random.nextInt(9) + 1)));
            }
            MultivariatePolynomial<BigInteger> b = ONE.createMonomial(random.nextInt(3), 1)
                    .multiply(ONE.createMonomial(random.nextInt(6), 1))
                    .add(ONE.createMonomial(3 + random.nextInt(3), random.nextInt(3))
                            .multiply(random.nextBoolean() ? 1 : -1));
            for (var dividend :
                    List.of(a, a.copy().multiply(b), a.copy().multiply(b).add(any(1)))) {
                assertThat(Polynomial.of(dividend).over(Polynomial.of(b)).map(quotient -> quotient.toRings(ONE)))
                        .isEqualTo(Optional.ofNullable(MultivariateDivision.divideOrNull(dividend, b)));
            }
        }
    }

    @Test
    void refusesAnExponentThatDoesNotFit() {
        Polynomial high = Polynomial.of(ONE.createMonomial(2, 20_000).add(ONE));
        assertThatThrownBy(() -> high.times(high)).hasMessageContaining("too long");
    }

    @Test
    void dividesWhereTheQuotientOutgrowsAWord() {
        // (1 − x)·c(1 + 2x + … + 40x³⁹ + 39x⁴⁰ + … + x⁷⁸) has only the coefficients ±c.
        BigInteger c = BigInteger.ONE.shiftLeft(59);
        MultivariatePolynomial<BigInteger> tent = ONE.createZero();
        for (int k = 0; k < 79; k++) {
            tent.add(ONE.createMonomial(0, k).multiply(c).multiply(40 - Math.abs(k - 39)));
        }
        MultivariatePolynomial<BigInteger> divisor = ONE.copy().subtract(ONE.createMonomial(0, 1));
        Polynomial dividend = Polynomial.of(tent.copy().multiply(divisor));
        assertThat(dividend.isSmall()).isTrue();
        assertThat(dividend.over(Polynomial.of(divisor)).map(quotient -> quotient.toRings(ONE)))
                .contains(tent);
    }
}
