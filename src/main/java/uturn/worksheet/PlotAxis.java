package uturn.worksheet;

import java.util.Optional;
import java.util.OptionalDouble;
import uturn.worksheet.input.Inputs;

/** The parameter along a plot's axis, and the stretch of it that the user chose, if any. */
public record PlotAxis(String name, Optional<Range> range) {
    public static PlotAxis of(String name) {
        return new PlotAxis(name, Optional.empty());
    }

    public PlotAxis over(Range other) {
        return new PlotAxis(name, Optional.of(other));
    }

    /** The chosen stretch, unless the parameter's value has left it. */
    public Range rangeFor(OptionalDouble value) {
        return range.filter(chosen -> chosen.holds(value.orElse(chosen.to())))
                .orElseGet(() -> Range.around(name, value.orElse(0)));
    }

    /** With x₁ in place of a parameter that these inputs do not have. */
    public PlotAxis within(Inputs inputs) {
        return inputs.parameterKeys().contains(name) ? this : of("x1");
    }
}
