package uturn.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LimbsTest {
    @Test
    void readsBackWhatWasWritten() {
        Random random = new Random(3);
        for (int round = 0; round < 2000; round++) {
            int width = 1 + random.nextInt(9);
            BigInteger size = new BigInteger(random.nextInt(Limbs.BITS * width), random);
            BigInteger number = random.nextBoolean() ? size : size.negate();
            long[] padded = random.longs(width + 2).toArray();
            System.arraycopy(Limbs.of(number, width), 0, padded, 1, width);
            assertThat(Limbs.read(padded, 1, width)).isEqualTo(number);
        }
    }
}
