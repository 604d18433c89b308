package uturn.ui.model.explore;

import java.util.Map;
import java.util.Optional;
import uturn.engine.solver.Curve;
import uturn.model.parameter.ParameterValues;
import uturn.model.state.State;
import uturn.model.weight.Weight;
import uturn.ui.model.Context;
import uturn.ui.model.Request;
import uturn.worksheet.Range;
import uturn.worksheet.input.Inputs;

/**
 * f and a state's weight along a plot. They do not depend on the plotted parameter's own value, so they last while it is
 * dragged.
 *
 * @param finer what gives them from more points, if they are coarse
 */
record Curves(Stretch stretch, Curve f, State state, Curve weight, Optional<Tracing> finer) {
    /** {@code others} are the inputs with the plotted one left blank. */
    record Stretch(Inputs others, String name, Range range) {}

    /** Both curves, from this many points. */
    record Tracing(Context context, Stretch stretch, State state, int steps) implements Request<Curves> {
        @Override
        public Curves compute() {
            return new Curves(
                    stretch,
                    trace(context.solver()::sum),
                    state,
                    trace(weightOf(state)),
                    steps < Curve.FINE
                            ? Optional.of(new Tracing(context, stretch, state, Curve.FINE))
                            : Optional.empty());
        }

        private Curve trace(Curve.Quantity quantity) {
            Range range = stretch.range();
            return Curve.of(quantity, context.setup().parameters(), stretch.name(), range.from(), range.to(), steps);
        }
    }

    static Curve.Quantity weightOf(State state) {
        Map<Weight, Integer> factors = state.factors();
        return new Curve.Quantity() {
            @Override
            public <T> T at(ParameterValues<T> point) {
                return point.product(factors);
            }
        };
    }

    /** One state's curve is quick, so it is fine at once. */
    Curves forState(Context context, State other) {
        return new Curves(
                stretch, f, other, new Tracing(context, stretch, other, Curve.FINE).trace(weightOf(other)), finer);
    }

    /** Another state may have been selected while they were refined, and then its curve is fine already. */
    Curves refinedBy(Curves fine) {
        return state.equals(fine.state) ? fine : new Curves(stretch, fine.f, state, weight, Optional.empty());
    }
}
