package uturn.figure.chart;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import uturn.engine.solver.Curve;
import uturn.figure.Ticks;
import uturn.number.ball.DoubleBall;

/**
 * A scale that always shows zero and the current value. Values may lie far outside the
 * range of a double, so they are compared by their natural logarithms, and drawn in units of a power of ten.
 */
final class LinearScale implements PlotScale {
    /** A curve whose top tenth rises by a factor of e³ = 20 is treated like one with a pole. */
    private static final double SPIKE = 3;
    /** Near a pole, the scale ends e^0.4 = 1.5 times above three quarters of the samples. */
    private static final double HEADROOM = 0.4;
    /** A relative difference that is only rounding. */
    private static final double NOISE = 1e-9;
    /** From 0.01 to 999, ticks are short enough without a power of ten. */
    private static final int PLAIN_DECADES = 2;
    /** e⁵⁰ units is far off the panel, and still finite. */
    private static final double FAR_OFF = 50;
    /** The share of the range that is left free above and below. */
    private static final double MARGIN = 0.07;

    private final double top;
    private final double height;

    /** The unit is 10 to this power. */
    private final long power;

    private final List<Part> parts;
    private final double low;
    private final double high;

    LinearScale(Curve curve, Optional<DoubleBall> current, double top, double height) {
        this.top = top;
        this.height = height;
        double limit = logLimit(curve, current);
        long decades = (long) Math.floor(limit / Math.log(10));
        power = Math.abs(decades) <= PLAIN_DECADES ? 0 : decades;
        List<DoubleBall> shown = Stream.concat(values(curve), current.stream())
                .filter(value -> value.logModulus() <= limit)
                .toList();
        parts = shown.stream().anyMatch(LinearScale::isComplex) ? List.of(Part.values()) : List.of(Part.REAL);
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        range.accept(0);
        for (Part part : parts) {
            shown.forEach(value -> range.accept(inUnits(value, part)));
        }
        double margin = range.getMax() == range.getMin() ? 1 : MARGIN * (range.getMax() - range.getMin());
        low = range.getMin() - margin;
        high = range.getMax() + margin;
    }

    @Override
    public String title(String name) {
        return name + (power == 0 ? "" : "\\;/\\;10^{" + power + "}");
    }

    @Override
    public List<Part> parts() {
        return parts;
    }

    @Override
    public List<BigDecimal> ticks() {
        return Ticks.between(low, high, 6);
    }

    @Override
    public String label(BigDecimal tick) {
        return Ticks.tex(tick);
    }

    @Override
    public double y(double units) {
        return top + (high - units) / (high - low) * height;
    }

    @Override
    public double y(DoubleBall value, Part part) {
        return y(inUnits(value, part));
    }

    private double inUnits(DoubleBall value, Part part) {
        if (value.re() == 0 && value.im() == 0) {
            return 0;
        }
        double share = (part == Part.REAL ? value.re() : value.im()) / Math.hypot(value.re(), value.im());
        return share * Math.exp(Math.min(FAR_OFF, value.logModulus() - power * Math.log(10)));
    }

    /** The logarithm of the largest modulus to show. Near a pole the values have no bound, so the largest are left off. */
    private static double logLimit(Curve curve, Optional<DoubleBall> current) {
        double[] sizes = values(curve)
                .mapToDouble(DoubleBall::logModulus)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        boolean unbounded = !curve.poles().isEmpty()
                || (sizes.length > 0 && sizes[sizes.length - 1] - sizes[sizes.length * 9 / 10] > SPIKE);
        double ceiling = sizes.length == 0 ? 0 : sizes[unbounded ? sizes.length * 3 / 4 : sizes.length - 1];
        return Math.max(ceiling, current.map(DoubleBall::logModulus).orElse(ceiling)) + (unbounded ? HEADROOM : NOISE);
    }

    static boolean isComplex(DoubleBall value) {
        return Math.abs(value.im()) > Math.max(value.error(), NOISE * Math.abs(value.re()));
    }

    static Stream<DoubleBall> values(Curve curve) {
        return curve.pieces().stream().flatMap(List::stream).map(Curve.Sample::value);
    }
}
