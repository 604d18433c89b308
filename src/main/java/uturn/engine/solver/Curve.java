package uturn.engine.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.number.ball.DoubleBall;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;
import uturn.number.input.TypedNumber;
import uturn.work.Progress;
import uturn.work.SideBySide;

/**
 * A quantity along a stretch of one real parameter, in double precision.
 *
 * @param pieces runs of samples with no pole between them
 * @param poles roughly where the lattice's denominators vanish
 */
public record Curve(List<List<Sample>> pieces, List<Double> poles) {
    public record Sample(double at, DoubleBall value) {}

    /** Steps enough for a first look, which a curve with {@link #FINE} steps then replaces. */
    public static final int COARSE = 12;

    public static final int FINE = 240;

    /** What is known at one value of the parameter. The value is empty at a pole. */
    private record Probe(double at, List<DoubleBall> denominators, Optional<DoubleBall> value) {}

    private static final int GOOD_DIGITS = 4;

    /** {@code quantity} is used in double precision, and in apfloat where that cancels too much. Two threads share it. */
    public interface Quantity {
        <T> T at(ParameterValues<T> point);
    }

    public static Curve of(Quantity quantity, Parameters parameters, String name, double from, double to, int steps) {
        Probe[] points = new Probe[steps + 1];
        SideBySide.forEach(steps + 1, k -> {
            Progress.report("Plotting", (double) k / steps);
            // Off the round numbers, where the poles and the exact zeros usually are.
            double at = from + (to - from) * Math.max(1e-4, Math.min(steps - 1e-4, k + 1e-4)) / steps;
            Calculator calculator = new Calculator(
                    parameters.with(name, TypedNumber.of(Rational.of(new BigDecimal(at, new MathContext(12))))),
                    GOOD_DIGITS,
                    true);
            points[k] = new Probe(at, denominators(calculator), Progress.quietly(() -> at(quantity, calculator)));
        });

        List<List<Sample>> pieces = new ArrayList<>(List.of(new ArrayList<>()));
        List<Double> poles = new ArrayList<>();
        List<DoubleBall> before = List.of();
        for (Probe point : points) {
            if (crossesZero(before, point.denominators())) {
                poles.add(point.at() - (to - from) / steps / 2);
                pieces.add(new ArrayList<>());
            }
            before = point.denominators();
            point.value()
                    .ifPresentOrElse(
                            value -> pieces.get(pieces.size() - 1).add(new Sample(point.at(), value)),
                            () -> pieces.add(new ArrayList<>()));
        }
        return new Curve(pieces.stream().filter(piece -> !piece.isEmpty()).toList(), poles);
    }

    /** Empty at a pole. */
    public static Optional<DoubleBall> at(Quantity quantity, Calculator calculator) {
        try {
            return Calculator.quickly(() -> quantity.at(calculator.rough()), GOOD_DIGITS)
                    .or(() -> Optional.of(
                            calculator.decimal(GOOD_DIGITS).value(quantity::at).estimate()));
        } catch (Pole pole) {
            return Optional.empty();
        }
    }

    private static List<DoubleBall> denominators(Calculator calculator) {
        return Spectral.upTo(calculator.parameters().x().size()).stream()
                .flatMap(x -> calculator.weights().divisors().stream()
                        .map(formula -> calculator.rough().value(formula.substitute(Map.of("x", x.expr())))))
                .toList();
    }

    /** Between two close samples, a complex number that turns by a right angle or more has passed zero. */
    private static boolean crossesZero(List<DoubleBall> before, List<DoubleBall> now) {
        return IntStream.range(0, before.size())
                .anyMatch(k -> before.get(k).re() * now.get(k).re()
                                + before.get(k).im() * now.get(k).im()
                        <= 0);
    }
}
