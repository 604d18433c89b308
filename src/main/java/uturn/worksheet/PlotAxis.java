package uturn.worksheet;

import java.util.Optional;
import java.util.OptionalDouble;
import uturn.worksheet.input.Inputs;

/** The parameter along a plot's axis, and the stretch of it that the user chose, if any. A logarithmic plot shows sizes. */
public record PlotAxis(String name, Optional<Range> range, boolean logarithmic) {
    public static PlotAxis of(String name) {
        return new PlotAxis(name, Optional.empty(), false);
    }

    public PlotAxis over(Range other) {
        return new PlotAxis(name, Optional.of(other), logarithmic);
    }

    public PlotAxis against(String other) {
        return new PlotAxis(other, Optional.empty(), logarithmic);
    }

    public PlotAxis scaled(boolean byLogarithm) {
        return new PlotAxis(name, range, byLogarithm);
    }

    /** The chosen stretch, unless the parameter's value has left it. */
    public Range rangeFor(OptionalDouble value) {
        return range.filter(chosen -> chosen.holds(value.orElse(chosen.to())))
                .orElseGet(() -> Range.around(name, value.orElse(0)));
    }

    /** With x₁ in place of a parameter that these inputs do not have. */
    public PlotAxis within(Inputs inputs) {
        return inputs.parameterKeys().contains(name) ? this : against("x1");
    }
}
