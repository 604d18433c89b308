package uturn.number.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;

/** Whatever points are taken from the inputs' discs, the true result at those points lies in the output's disc. */
class DoubleBallTest {
    private static final Field<DoubleBall> FIELD = DoubleBall.FIELD;
    private static final int TRIES = 1000;
    /** Points of the unit circle that decimals give exactly. */
    private static final String[][] DIRECTIONS = {{"1", "0"}, {"0", "1"}, {"0.6", "0.8"}, {"0.8", "-0.6"}};

    private record Operation(String name, BinaryOperator<DoubleBall> estimate, BinaryOperator<Precise> truth) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Operation> operations() {
        return Stream.of(
                new Operation("add", FIELD::add, Precise::add),
                new Operation("negate", (a, b) -> FIELD.negate(a), (a, b) -> a.negate()),
                new Operation("subtract", FIELD::subtract, (a, b) -> a.add(b.negate())),
                new Operation("multiply", FIELD::multiply, Precise::multiply),
                new Operation("inverse", (a, b) -> FIELD.inverse(a), (a, b) -> a.inverse()),
                new Operation("divide", FIELD::divide, (a, b) -> a.multiply(b.inverse())),
                new Operation(
                        "power",
                        (a, b) -> FIELD.power(a, -3),
                        (a, b) -> a.multiply(a).multiply(a).inverse()));
    }

    @ParameterizedTest
    @MethodSource("operations")
    void theOutputContainsTheResultAtTheEdgesOfTheInputs(Operation operation) {
        Random random = new Random(operation.name().hashCode());
        int sharp = 0;
        for (int k = 0; k < TRIES; k++) {
            DoubleBall a = input(random);
            DoubleBall b = k % 8 == 0 ? FIELD.negate(a) : input(random);
            DoubleBall result;
            try {
                result = operation.estimate().apply(a, b);
            } catch (Pole tooWide) {
                continue;
            }
            sharp += result.goodDigits() > 14 ? 1 : 0;
            assertContains(result, operation.truth().apply(edge(a, random), edge(b, random)), a + " and " + b);
        }
        // Giving up, or a disc that holds everything, would otherwise pass.
        assertThat(sharp).isGreaterThan(TRIES / 20);
    }

    @Test
    void enclosesFractionsOfAnySize() {
        Random random = new Random(1);
        for (int k = 0; k < TRIES; k++) {
            int bits = k % 2 == 0 ? 60 : 3000;
            Rational fraction = Rational.of(
                    new BigInteger(1 + random.nextInt(bits), random),
                    new BigInteger(random.nextInt(bits), random).add(BigInteger.ONE));
            DoubleBall estimate = FIELD.of(fraction);
            assertContains(estimate, Precise.of(fraction), fraction.toString());
            assertThat(estimate.goodDigits()).isGreaterThan(11);
        }
    }

    @Test
    void convertsToAndFromBalls() {
        Random random = new Random(2);
        for (int k = 0; k < 200; k++) {
            DoubleBall estimate = input(random);
            // An estimate with no imaginary part stands for a real number.
            Precise point = edge(estimate, random);
            ComplexBall ball = (ComplexBall) estimate.value(10).number();
            BallTest.assertContains(ball.re, point.re(), estimate.toString());
            BallTest.assertContains(ball.im, estimate.im() == 0 ? BigDecimal.ZERO : point.im(), estimate.toString());

            ComplexBall narrow =
                    new ComplexBall(Ball.of(Rational.of(point.re()), 30), Ball.of(Rational.of(point.im()), 30));
            assertContains(new CertifiedValue(narrow, false, 15).estimate(), point, point.toString());
        }
    }

    @Test
    void neitherOverflowsNorUnderflows() {
        DoubleBall tiny = FIELD.power(FIELD.of(Rational.of(1, 3)), 1_000_000);
        assertThat(tiny.logModulus()).isCloseTo(-1e6 * Math.log(3), within(1e-6));
        assertThat(FIELD.multiply(tiny, FIELD.power(FIELD.of(Rational.of(3)), 1_000_000))
                        .real())
                .isCloseTo(1, within(1e-8));
    }

    @Test
    void doesNotDivideByWhatHasCancelled() {
        DoubleBall third = FIELD.of(Rational.of(1, 3));
        assertThatThrownBy(() -> FIELD.inverse(FIELD.subtract(third, third)))
                .isInstanceOfSatisfying(
                        Pole.class, pole -> assertThat(pole.isCertain()).isFalse());
    }

    private static void assertContains(DoubleBall estimate, Precise truth, String what) {
        Precise scaled = truth.multiply(unit(-estimate.exponent()));
        // The bound is itself a rounded double, and the reference is rounded too.
        BigDecimal reach = new BigDecimal(estimate.error() * (1 + 1e-14));
        Precise miss = scaled.add(Precise.of(-estimate.re(), -estimate.im()));
        assertThat(miss.norm())
                .as("the squared distance from %s, for %s", estimate, what)
                .isLessThanOrEqualTo(reach.pow(2).add(scaled.norm().movePointLeft(300)));
    }

    /** Mantissas over their whole range, with no error, a small one, or about the largest that can be inverted. */
    private static DoubleBall input(Random random) {
        double scale = Math.scalb(1.0, random.nextBoolean() ? 0 : random.nextInt(-190, 190));
        double re = random.nextGaussian() * scale;
        double im = random.nextBoolean() ? 0 : random.nextGaussian() * scale;
        double share = switch (random.nextInt(6)) {
            case 0, 1, 2 -> 0;
            case 3 -> 0.6 * random.nextDouble();
            default -> Math.pow(10, -17 * random.nextDouble());
        };
        return new DoubleBall(
                re, im, share * Math.hypot(re, im), random.nextBoolean() ? 0 : 200L * random.nextInt(-7, 8));
    }

    private static Precise edge(DoubleBall estimate, Random random) {
        String[] direction = DIRECTIONS[random.nextInt(DIRECTIONS.length)];
        Precise offset = new Precise(new BigDecimal(direction[0]), new BigDecimal(direction[1]))
                .multiply(Precise.of(random.nextBoolean() ? estimate.error() : -estimate.error(), 0));
        return Precise.of(estimate.re(), estimate.im()).add(offset).multiply(unit(estimate.exponent()));
    }

    private static Precise unit(long exponent) {
        return Precise.real(BigDecimal.valueOf(2).pow((int) exponent, Precise.DIGITS));
    }
}
