package uturn.number.ball;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import uturn.number.exact.Rational;

/** Turns balls into whole multiples of a power of two, and back. Threads may share it. */
public final class BinaryBalls {
    private final int precision;
    private final Map<Long, Ball> powers = new ConcurrentHashMap<>();

    public BinaryBalls(int precision) {
        this.precision = precision;
    }

    /** The midpoint in units of 2^unit, off by less than one. */
    public static BigInteger midpoint(Ball ball, long unit) {
        if (ball.mid().signum() == 0) {
            return BigInteger.ZERO;
        }
        BigDecimal mantissa = ball.mantissa();
        int decades = Math.toIntExact(ball.mid().scale() - mantissa.scale());
        int bits = Math.toIntExact(-unit);
        return mantissa.unscaledValue()
                .multiply(BigInteger.TEN.pow(Math.max(0, decades)))
                .shiftLeft(Math.max(0, bits))
                .divide(BigInteger.TEN.pow(Math.max(0, -decades)).shiftLeft(Math.max(0, -bits)));
    }

    /** (whole ± 10^radius) × 2^unit. */
    public Ball around(BigInteger whole, double radius, long unit) {
        // A long power loses as many digits as its exponent has.
        Ball power = powers.computeIfAbsent(
                unit,
                key -> ComplexBall.around(ScalarField.withDigits(precision + 20).power(Rational.of(2), key), precision)
                        .re);
        return Ball.of(Rational.of(whole), precision).widened(radius).multiply(power, precision);
    }
}
