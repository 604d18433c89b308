/**
 * Numbers that are known to within a bound. A ball is a midpoint and a radius, and each operation returns a ball that
 * holds the true result for every point of its operands.
 *
 * <pre>{@code
 * CertifiedValue root = Precision.raise(30, 0,
 *         digits -> new CertifiedValue(ComplexBall.around(two, digits).sqrt(digits), false, 30),
 *         CertifiedValue::isSettled);
 * }</pre>
 *
 * <p>{@link uturn.number.ball.Precision} repeats a computation with more digits until both ends of the ball round alike,
 * so every digit that is printed is right. {@link uturn.number.ball.DoubleBall} does the same in double precision.
 */
@NullMarked
package uturn.number.ball;

import org.jspecify.annotations.NullMarked;
