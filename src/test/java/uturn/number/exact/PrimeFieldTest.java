package uturn.number.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PrimeFieldTest {
    @Test
    void residuesAddMultiplyAndDivideAsTheNumbersDo() {
        Random random = new Random(1);
        Set<Boolean> twoIsASquare = new HashSet<>();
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
            }
            twoIsASquare.add(field.sqrt(field.of(Rational.of(2))).isPresent());
            long i = field.of(new Gaussian(Rational.ZERO, Rational.ONE));
            assertThat(field.multiply(i, i)).isEqualTo(field.of(Rational.of(-1)));
        }
        assertThat(twoIsASquare).containsExactlyInAnyOrder(true, false);
    }
}
