package uturn.number.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;

/** Whatever points are taken from the inputs, the true result at those points lies in the output. */
class BallTest {
    private static final int TRIES = 120;

    private interface Enclosure {
        ComplexBall apply(ComplexBall a, ComplexBall b, int precision);
    }

    private interface RealEnclosure {
        Ball apply(Ball a, Ball b, int precision);
    }

    private enum Domain {
        POSITIVE,
        REAL,
        COMPLEX
    }

    /** Inputs have up to {@code largest} digits before the point. */
    private record Operation(String name, Domain domain, int largest, Enclosure ball, BinaryOperator<Precise> truth) {
        @Override
        public String toString() {
            return domain + " " + name;
        }
    }

    static Stream<Operation> operations() {
        return Stream.of(
                real("add", Domain.REAL, 400, Ball::add, Precise::add),
                real("negate", Domain.REAL, 400, (a, b, p) -> a.negate(), (a, b) -> a.negate()),
                real("multiply", Domain.REAL, 400, Ball::multiply, Precise::multiply),
                real("inverse", Domain.REAL, 400, (a, b, p) -> a.inverse(p), (a, b) -> a.inverse()),
                real("sqrt", Domain.POSITIVE, 400, (a, b, p) -> a.sqrt(p), (a, b) -> a.sqrt()),
                real("exp", Domain.REAL, 4, (a, b, p) -> a.exp(p), (a, b) -> a.exp()),
                real("log", Domain.POSITIVE, 100, (a, b, p) -> a.log(p), (a, b) -> a.log()),
                real("sin", Domain.REAL, 40, (a, b, p) -> a.sin(p), (a, b) -> a.sin()),
                real("cos", Domain.REAL, 40, (a, b, p) -> a.cos(p), (a, b) -> a.cos()),
                real(
                        "angle",
                        Domain.REAL,
                        2,
                        Ball::angle,
                        (a, b) -> Precise.real(new Precise(a.re(), b.re()).log().im())),
                complex("add", 30, ComplexBall::add, Precise::add),
                complex("negate", 30, (a, b, p) -> a.negate(), (a, b) -> a.negate()),
                complex("multiply", 30, ComplexBall::multiply, Precise::multiply),
                complex("inverse", 5, (a, b, p) -> a.inverse(p), (a, b) -> a.inverse()),
                complex("sqrt", 5, (a, b, p) -> a.sqrt(p), (a, b) -> a.sqrt()),
                complex("exp", 2, (a, b, p) -> a.exp(p), (a, b) -> a.exp()),
                complex("log", 5, (a, b, p) -> a.log(p), (a, b) -> a.log()),
                complex("sin", 2, (a, b, p) -> a.sin(p), (a, b) -> a.sin()),
                complex("cos", 2, (a, b, p) -> a.cos(p), (a, b) -> a.cos()));
    }

    @ParameterizedTest
    @MethodSource("operations")
    void theOutputContainsTheResultAtTheEdgesOfTheInputs(Operation operation) {
        Random random = new Random(operation.toString().hashCode());
        int answered = 0;
        int sharp = 0;
        for (int k = 0; k < TRIES; k++) {
            int precision = 10 + random.nextInt(50);
            ComplexBall a = input(operation, precision, random);
            // Nearly opposite numbers, so that sums cancel.
            ComplexBall b = k % 8 == 0 ? a.negate() : input(operation, precision, random);
            ComplexBall result;
            try {
                result = operation.ball().apply(a, b, precision);
            } catch (Unresolved | Pole tooWide) {
                continue;
            }
            answered++;
            sharp += Math.max(result.re.radius(), result.im.radius()) < result.bound() - 8 ? 1 : 0;
            for (int side : new int[] {-1, 1}) {
                Precise truth = operation.truth().apply(edge(a, side, random), edge(b, sign(random), random));
                String what = a.re + " " + a.im + " and " + b.re + " " + b.im + " at " + precision + " digits";
                assertContains(result.re, truth.re(), what);
                assertContains(result.im, truth.im(), what);
            }
        }
        // Giving up, or a ball that holds everything, would otherwise pass.
        assertThat(answered).isGreaterThan(TRIES / 2);
        assertThat(sharp).isGreaterThan(TRIES / 20);
    }

    @Test
    void fractionsAndPiAreEnclosedToThePrecisionAskedFor() {
        Random random = new Random(1);
        BigDecimal pi = Precise.of(-1, 0).log().im();
        for (int precision = 5; precision < 90; precision++) {
            Rational fraction = Rational.of(
                    new BigInteger(1 + random.nextInt(2000), random).add(BigInteger.ONE),
                    new BigInteger(1 + random.nextInt(2000), random).add(BigInteger.ONE));
            Ball ball = Ball.of(fraction, precision);
            assertContains(ball, Precise.of(fraction).re(), fraction.toString());
            assertThat(ball.size() - ball.radius()).isGreaterThan(precision - 0.01);
            assertContains(Ball.pi(precision), pi, "π");
            assertThat(Ball.pi(precision).radius()).isLessThan(1.0 - precision);
        }
    }

    @Test
    void aBallAroundZeroHasNoSignNoInverseAndNoLogarithm() {
        Ball third = Ball.of(Rational.of(1, 3), 20);
        Ball nearZero = third.add(third.negate(), 20);
        assertThat(nearZero.isZero()).isFalse();
        assertThatThrownBy(nearZero::signum).isInstanceOf(Unresolved.class);
        assertThatThrownBy(() -> nearZero.log(20)).isInstanceOf(Unresolved.class);
        assertThatThrownBy(() -> Ball.angle(third.negate(), nearZero, 20)).isInstanceOf(Unresolved.class);
        assertThatThrownBy(() -> nearZero.inverse(20))
                .isInstanceOfSatisfying(
                        Pole.class, pole -> assertThat(pole.isCertain()).isFalse());
    }

    static void assertContains(Ball ball, BigDecimal truth, String what) {
        // The reference leaves dust where the result is exactly 0 or 1.
        BigDecimal reach = Double.isInfinite(ball.radius()) ? new BigDecimal("1e-100") : radius(ball);
        assertThat(truth.subtract(mid(ball)).abs())
                .as("the distance from %s, for %s", ball, what)
                .isLessThanOrEqualTo(reach);
    }

    private static Operation real(
            String name, Domain domain, int largest, RealEnclosure ball, BinaryOperator<Precise> truth) {
        return new Operation(
                name, domain, largest, (a, b, p) -> new ComplexBall(ball.apply(a.re, b.re, p), Ball.ZERO), truth);
    }

    private static Operation complex(String name, int largest, Enclosure ball, BinaryOperator<Precise> truth) {
        return new Operation(name, Domain.COMPLEX, largest, ball, truth);
    }

    private static ComplexBall input(Operation operation, int precision, Random random) {
        Ball re = ball(operation, precision, random);
        if (operation.domain() != Domain.COMPLEX) {
            return new ComplexBall(re, Ball.ZERO);
        }
        return switch (random.nextInt(8)) {
            case 0 -> new ComplexBall(re, Ball.ZERO);
            case 1 -> new ComplexBall(Ball.ZERO, re);
            default -> new ComplexBall(re, ball(operation, precision, random));
        };
    }

    /** Some are far narrower than the precision, and some as wide as a ball with a sign can be. */
    private static Ball ball(Operation operation, int precision, Random random) {
        BigInteger digits = new BigInteger(300, random).setBit(299);
        int size = random.nextBoolean()
                ? random.nextInt(2)
                : random.nextInt(-operation.largest(), operation.largest() + 1);
        BigDecimal mid = new BigDecimal(digits, new BigDecimal(digits).precision() - size);
        Ball point = Ball.of(
                Rational.of(operation.domain() != Domain.POSITIVE && random.nextBoolean() ? mid.negate() : mid), 90);
        double radius = switch (random.nextInt(12)) {
            case 0, 1 -> point.size() - 1.001;
            case 2 -> Math.min(point.size(), 0) - 1.001;
            case 3 -> point.size() + 0.3;
            case 4, 5, 6 -> point.radius();
            default -> point.size() - 1 - random.nextDouble() * precision;
        };
        return random.nextInt(25) == 0
                ? new Ball(Apfloat.ZERO, Double.NEGATIVE_INFINITY, Math.min(radius, -2))
                : new Ball(point.mid(), point.size(), radius);
    }

    private static Precise edge(ComplexBall z, int side, Random random) {
        return new Precise(edge(z.re, side), edge(z.im, sign(random)));
    }

    /** A hair inside, since the radius is a rounded logarithm. */
    private static BigDecimal edge(Ball ball, int side) {
        return mid(ball).add(radius(ball).multiply(BigDecimal.valueOf(side * (1 - 1e-12))));
    }

    private static int sign(Random random) {
        return random.nextBoolean() ? 1 : -1;
    }

    private static BigDecimal mid(Ball ball) {
        return new BigDecimal(ball.mid().toString());
    }

    private static BigDecimal radius(Ball ball) {
        if (ball.radius() == Double.NEGATIVE_INFINITY) {
            return BigDecimal.ZERO;
        }
        int whole = (int) Math.floor(ball.radius());
        return BigDecimal.valueOf(Math.pow(10, ball.radius() - whole)).scaleByPowerOfTen(whole);
    }
}
