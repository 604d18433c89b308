package uturn.identity.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import uturn.identity.law.Equation;
import uturn.model.parameter.ParameterValues;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Field;
import uturn.work.Lazy;

/**
 * An oracle that sums the equation modulo a prime, and only when it is asked: at a random point first, and then at the given
 * values if exact arithmetic could hold them. If it could not, it can hold them rounded, and that shows how large a side
 * would be if nothing but a coincidence made it zero.
 */
final class Zeros implements Oracle {

    private record Summed(Field<Long> field, Map<List<?>, SideSums.Row<Long>> rows) {
        boolean isZero(List<?> key, Of what) {
            SideSums.Row<Long> row = rows.get(key);
            return row == null
                    || field.isZero(
                            switch (what) {
                                case LEFT -> row.left();
                                case RIGHT -> row.right();
                                case DIFFERENCE -> row.difference(field);
                            });
        }
    }

    private final Lazy<Optional<Summed>> generic;
    private final Lazy<Optional<Summed>> given;
    private final Lazy<Optional<Comparison.Sides>> nearby;

    Zeros(Equation equation, Cases cases, SideSums sides, Points points, Supplier<Optional<Comparison.Sides>> rounded) {
        nearby = new Lazy<>(rounded);
        boolean hasResidues = points.haveResidues(equation);
        Function<ParameterValues<Long>, Summed> sum =
                point -> new Summed(point.field(), sides.of(equation, cases, point));
        generic = new Lazy<>(
                () -> Optional.of(points.generic()).filter(any -> hasResidues).map(sum));
        given = new Lazy<>(() -> points.given().filter(any -> hasResidues).map(sum));
    }

    @Override
    public Known ask(List<?> key, Of what) {
        if (always(key, what).orElse(false)) {
            return Known.ZERO;
        }
        return given.get()
                .map(summed -> summed.isZero(key, what) ? Known.ZERO : Known.NOT_ZERO)
                .orElse(Known.UNKNOWN);
    }

    /** Whether it is zero for all values. Empty if there is a constant such as π, which has no residue. */
    Optional<Boolean> always(List<?> key, Of what) {
        return generic.get().map(summed -> summed.isZero(key, what));
    }

    @Override
    public OptionalDouble logSizeNearby(Of what) {
        return nearby.get().stream()
                .map(sides -> switch (what) {
                    case LEFT -> sides.left();
                    case RIGHT -> sides.right();
                    case DIFFERENCE -> sides.difference();
                })
                .filter(value -> !value.vanishes())
                .mapToDouble(CertifiedValue::logSize)
                .findAny();
    }

    @Override
    public boolean isCertainlyDefined() {
        return generic.get().isPresent() && given.get().isPresent();
    }
}
