package uturn.number.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalTest {
    @Test
    void ownGcdAndRootAgreeWithTheJdk() {
        Random random = new Random(2);
        for (int k = 0; k < 1000; k++) {
            BigInteger shared = new BigInteger(random.nextInt(300), random);
            BigInteger a = new BigInteger(random.nextInt(1500), random).multiply(shared);
            BigInteger b = new BigInteger(random.nextInt(1500), random)
                    .multiply(shared)
                    .negate();
            assertThat(Integers.gcd(a, b)).isEqualTo(a.gcd(b));
            assertThat(Integers.sqrt(a)).isEqualTo(a.sqrt());
        }
    }

    @Test
    void ownRoundingAgreesWithTheJdkAlsoAtTies() {
        Random random = new Random(3);
        for (int k = 0; k < 20_000; k++) {
            BigInteger above = new BigInteger(1 + random.nextInt(k % 2 == 0 ? 12 : 200), random)
                    .multiply(BigInteger.valueOf(random.nextBoolean() ? 1 : -1));
            BigInteger below = k % 2 == 0
                    ? BigInteger.valueOf(1L << random.nextInt(8))
                    : new BigInteger(random.nextInt(200), random).add(BigInteger.ONE);
            int digits = 1 + random.nextInt(k % 2 == 0 ? 5 : 40);
            assertThat(Rational.of(above, below).round(digits))
                    .isEqualByComparingTo(new BigDecimal(above)
                            .divide(new BigDecimal(below), new MathContext(digits, RoundingMode.HALF_EVEN)));
        }
    }
}
