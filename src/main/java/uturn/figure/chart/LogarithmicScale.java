package uturn.figure.chart;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import uturn.engine.solver.Curve;
import uturn.figure.Ticks;
import uturn.number.ball.DoubleBall;

/** A scale in decades of the modulus. On a long lattice f changes by hundreds of them. */
final class LogarithmicScale implements PlotScale {
    /** The share of the range that is left free above and below. */
    private static final double MARGIN = 0.07;

    /** Over a range this long, all ticks are whole powers of ten. */
    private static final double LEAST_DECADES = 3.2;

    private final double top;
    private final double height;
    private final double low;
    private final double high;
    private final boolean positive;

    LogarithmicScale(Curve curve, Optional<DoubleBall> current, double top, double height) {
        this.top = top;
        this.height = height;
        List<DoubleBall> values =
                Stream.concat(LinearScale.values(curve), current.stream()).toList();
        positive = values.stream().allMatch(value -> value.re() >= 0 && !LinearScale.isComplex(value));
        DoubleSummaryStatistics range = values.stream()
                .mapToDouble(LogarithmicScale::decades)
                .filter(Double::isFinite)
                .summaryStatistics();
        double middle = range.getCount() == 0 ? 0 : (range.getMin() + range.getMax()) / 2;
        double span = Math.max(LEAST_DECADES, (1 + 2 * MARGIN) * (range.getMax() - range.getMin()));
        low = middle - span / 2;
        high = middle + span / 2;
    }

    @Override
    public String title(String name) {
        return positive ? name : "\\left|" + name + "\\right|";
    }

    @Override
    public List<Part> parts() {
        return List.of(Part.REAL);
    }

    @Override
    public List<BigDecimal> ticks() {
        return Ticks.between(low, high, 6);
    }

    @Override
    public String label(BigDecimal tick) {
        return "10^{" + tick.toBigInteger() + "}";
    }

    @Override
    public double y(double units) {
        return top + (high - units) / (high - low) * height;
    }

    /** Zero lies on the lower edge. */
    @Override
    public double y(DoubleBall value, Part part) {
        return y(Math.max(low, decades(value)));
    }

    private static double decades(DoubleBall value) {
        return value.logModulus() / Math.log(10);
    }
}
