package uturn.number.input;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import uturn.number.ball.ScalarField;
import uturn.number.exact.QuadraticNumber;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;

/** The multiples of 30° and of 45°, whose cosines need one square root at most. Angles are in units of π. */
final class ExactAngles {
    /** cos² by the angle in twelfths of π. */
    private static final Map<Integer, Rational> SQUARES =
            Map.of(0, Rational.ONE, 2, Rational.of(3, 4), 3, Rational.HALF, 4, Rational.of(1, 4), 6, Rational.ZERO);

    private ExactAngles() {}

    static Optional<Scalar> cos(Rational angle, ScalarField field) {
        Rational twelfths = angle.multiply(Rational.of(12));
        if (!twelfths.isInteger()) {
            return Optional.empty();
        }
        int around = twelfths.numerator().mod(BigInteger.valueOf(24)).intValue();
        int upper = Math.min(around, 24 - around);
        return Optional.ofNullable(SQUARES.get(Math.min(upper, 12 - upper)))
                .map(square -> upper > 6 ? field.negate(field.sqrt(square)) : field.sqrt(square));
    }

    /** exp(iπ·angle). */
    static Optional<Scalar> unit(Rational angle, ScalarField field) {
        return cos(angle, field)
                .flatMap(re -> cos(angle.subtract(Rational.HALF), field)
                        .map(im -> field.add(re, field.multiply(QuadraticNumber.I, im))));
    }
}
