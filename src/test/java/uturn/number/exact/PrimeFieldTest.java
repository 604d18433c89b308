package uturn.number.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PrimeFieldTest {
    @Test
    void residuesAddMultiplyAndDivideAsTheNumbersDo() {
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            PrimeField field = PrimeField.draw(random);
            for (int k = 0; k < 50; k++) {
                Rational a = Rational.of(
                        new BigInteger(90, random).negate(), new BigInteger(70, random).add(BigInteger.ONE));
                Rational b = Rational.of(1 + random.nextInt(9), 1 + random.nextInt(9));
                assertThat(field.add(field.of(a), field.of(b)))
                        .isEqualTo(field.of(a.add(b)))
                        .isNotEqualTo(field.of(a));
                assertThat(field.divide(field.of(a), field.negate(field.of(b))))
                        .isEqualTo(field.of(a.multiply(b.negate().inverse())));
                assertThat(field.sqrt(field.of(a.power(2))).orElseThrow()).isIn(field.of(a), field.of(a.negate()));
                assertThat(field.sqrt(field.of(a.power(2).multiply(Rational.of(2)))))
                        .isEmpty();
            }
            long i = field.of(new Gaussian(Rational.ZERO, Rational.ONE));
            assertThat(field.multiply(i, i)).isEqualTo(field.of(Rational.of(-1)));
        }
    }
}
