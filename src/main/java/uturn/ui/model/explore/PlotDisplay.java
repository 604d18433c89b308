package uturn.ui.model.explore;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import uturn.engine.solver.Curve;
import uturn.figure.Figure;
import uturn.figure.Typeset;
import uturn.figure.chart.PlotPicture;
import uturn.model.parameter.Parameters;
import uturn.model.state.State;
import uturn.number.ball.DoubleBall;
import uturn.number.expression.Expr;
import uturn.number.input.TypedNumber;
import uturn.ui.model.Context;
import uturn.ui.model.StateChoice;
import uturn.worksheet.PlotAxis;
import uturn.worksheet.Range;

/**
 * f and the selected state's weight against one parameter.
 *
 * @param last the curves that were traced last, which are used again if they fit
 * @param refinements changes whenever the same worksheet would be drawn better
 */
record PlotDisplay(StateChoice choice, PlotAxis axis, AtomicReference<Curves> last, int refinements)
        implements CanvasDisplay {
    @Override
    public CanvasModel.Picture compute() {
        Context context = choice.context();
        String name = axis.name();
        Parameters parameters = context.setup().parameters();
        OptionalDouble now = Range.real(parameters.get(name));
        Range range = axis.rangeFor(now);
        State state = choice.state();
        Curves curves = curves(new Curves.Stretch(context.inputs().with(name, ""), name, range), state);
        Function<Curve.Quantity, Optional<DoubleBall>> here =
                quantity -> now.isEmpty() ? Optional.empty() : Curve.at(quantity, context.calculator());
        Figure figure = PlotPicture.of(
                List.of(
                        new PlotPicture.Panel("f", curves.f(), here.apply(context.solver()::sum)),
                        new PlotPicture.Panel(
                                Typeset.words("weight of the state"),
                                curves.weight(),
                                here.apply(Curves.weightOf(state)))),
                name.equals("q") && parameters.rootGiven() ? "\\sqrt{q}" : new Expr.Symbol(name).tex(),
                range.from(),
                range.to(),
                now,
                axis.logarithmic());
        return CanvasModel.Picture.of(figure, offThePlot(parameters.get(name)));
    }

    @Override
    public Sliding whileSliding(boolean instant) {
        return Sliding.FOLLOWS;
    }

    private Curves curves(Curves.Stretch stretch, State state) {
        Optional<Curves> known = Optional.ofNullable(last.get())
                .filter(curves -> curves.stretch().equals(stretch));
        if (known.isPresent() && known.get().state().equals(state)) {
            // Putting these back could undo a refinement that arrived meanwhile.
            return known.get();
        }
        Curves traced = known.map(curves -> curves.forState(choice.context(), state))
                .orElseGet(new Curves.Tracing(choice.context(), stretch, state, Curve.COARSE)::compute);
        last.set(traced);
        return traced;
    }

    /** Why the worksheet's own value is not marked on the plot, or empty. */
    private static String offThePlot(TypedNumber value) {
        if (Range.real(value).isPresent()) {
            return "";
        }
        return !Range.isReal(value)
                ? "The plot runs over real values, so the worksheet’s own is not on it."
                : "The worksheet’s own value, " + value.value(3).plain(3) + ", is too "
                        + (value.value(3).re(3).exponent() < 0 ? "close to 0" : "large") + " to be marked on the plot.";
    }
}
