package uturn.ui.model.explore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import uturn.engine.solver.Curve;
import uturn.engine.solver.Solver;
import uturn.figure.Figure;
import uturn.figure.Typeset;
import uturn.figure.chart.PlotPicture;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.state.State;
import uturn.model.weight.Weight;
import uturn.number.ball.DoubleBall;
import uturn.number.expression.Expr;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Jobs;
import uturn.worksheet.PlotAxis;
import uturn.worksheet.Range;

/** The curves of the Plot view. They come from few points first, and are refined while they are on show. */
final class PlotModel {
    /** Curves do not depend on the plotted parameter's own value, so they last while it is dragged. */
    private record Curves(Object key, Curve f, State state, Curve weight, Optional<Supplier<Curves>> finer) {}

    private final AtomicReference<Curves> curves = new AtomicReference<>();
    private final Job<Curves> refining;
    private int refinements;

    PlotModel(Jobs jobs, Runnable redraw) {
        refining = jobs.create();
        refining.onResult(refined -> {
            Optional<Curves> coarse = latest().filter(last -> last.key().equals(refined.key()));
            if (coarse.isPresent()) {
                Curves last = coarse.get();
                // Another state may have been selected meanwhile, and then its curve is fine already.
                curves.compareAndSet(
                        last,
                        last.state().equals(refined.state())
                                ? refined
                                : new Curves(last.key(), refined.f(), last.state(), last.weight(), Optional.empty()));
                refinements++;
                redraw.run();
            }
        });
    }

    /** Changes whenever the same worksheet would be drawn better. */
    int refinements() {
        return refinements;
    }

    /** Starts on the fine curve, if the last one drawn was coarse. */
    void refine() {
        latest().ifPresent(last ->
                last.finer().ifPresentOrElse(finer -> refining.request(last.key(), finer), refining::suspend));
    }

    void suspend() {
        refining.suspend();
    }

    Figure draw(Context context, PlotAxis axis, State state) {
        String name = axis.name();
        Parameters parameters = context.setup().parameters();
        OptionalDouble now = Range.real(parameters.get(name));
        Range range = axis.rangeFor(now);
        Solver solver = context.solver();
        Curve.Quantity f = solver::sum;
        Map<Weight, Integer> factors = state.factors();
        Curve.Quantity weight = new Curve.Quantity() {
            @Override
            public <T> T at(ParameterValues<T> point) {
                return point.product(factors);
            }
        };
        BiFunction<Curve.Quantity, Integer, Curve> trace =
                (quantity, steps) -> Curve.of(quantity, parameters, name, range.from(), range.to(), steps);

        Object key = List.of(context.inputs().with(name, ""), name, range);
        Optional<Curves> known = latest().filter(last -> last.key().equals(key));
        Supplier<Curves> fine = () ->
                new Curves(key, trace.apply(f, Curve.FINE), state, trace.apply(weight, Curve.FINE), Optional.empty());
        Curves drawn = known.map(last -> last.state().equals(state)
                        ? last
                        : new Curves(key, last.f(), state, trace.apply(weight, Curve.FINE), last.finer()))
                .orElseGet(() -> new Curves(
                        key,
                        trace.apply(f, Curve.COARSE),
                        state,
                        trace.apply(weight, Curve.COARSE),
                        Optional.of(fine)));
        // Putting back what was known could undo a refinement that arrived meanwhile.
        if (known.filter(last -> last.state().equals(state)).isEmpty()) {
            curves.set(drawn);
        }
        Function<Curve.Quantity, Optional<DoubleBall>> here =
                quantity -> now.isEmpty() ? Optional.empty() : Curve.at(quantity, context.calculator());
        return PlotPicture.of(
                List.of(
                        new PlotPicture.Panel("f", drawn.f(), here.apply(f)),
                        new PlotPicture.Panel(
                                Typeset.words("weight of the state"), drawn.weight(), here.apply(weight))),
                name.equals("q") && parameters.rootGiven() ? "\\sqrt{q}" : new Expr.Symbol(name).tex(),
                range.from(),
                range.to(),
                now,
                axis.logarithmic());
    }

    private Optional<Curves> latest() {
        return Optional.ofNullable(curves.get());
    }
}
