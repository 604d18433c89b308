package uturn.identity.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import uturn.identity.law.Equation;
import uturn.model.parameter.ParameterValues;
import uturn.number.exact.Field;
import uturn.work.Lazy;

/**
 * An oracle that sums the equation modulo a prime, and
 * only when it is asked: at a random point first, and then at the given values if exact arithmetic could hold them.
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

    Zeros(Equation equation, Cases cases, SideSums sides, Points points) {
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
    public boolean isCertainlyDefined() {
        return generic.get().isPresent() && given.get().isPresent();
    }
}
