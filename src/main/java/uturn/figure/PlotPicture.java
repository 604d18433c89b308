package uturn.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import uturn.engine.Curve;
import uturn.number.Estimate;

/** Quantities against one parameter, in panels that share their horizontal axis. */
public final class PlotPicture {
    /** {@code current} is its value at the worksheet's own parameters. */
    public record Panel(String name, Curve curve, Optional<Estimate> current) {}

    private static final double WIDTH = 600;
    private static final double HEIGHT = 215;
    private static final double PITCH = HEIGHT + 62;
    private static final double SIZE = 15;
    private static final Ink REAL = Ink.path(1, 2);
    private static final Ink IMAGINARY = Ink.path(2, 2);

    private final Sketch sketch = new Sketch();
    private final double from;
    private final double to;

    private PlotPicture(double from, double to) {
        this.from = from;
        this.to = to;
    }

    public static Figure of(List<Panel> panels, String parameter, double from, double to, OptionalDouble current) {
        PlotPicture plot = new PlotPicture(from, to);
        for (int k = 0; k < panels.size(); k++) {
            plot.panel(panels.get(k), k * PITCH, current);
        }
        double bottom = (panels.size() - 1) * PITCH + HEIGHT;
        plot.sketch
                .text(parameter, WIDTH / 2, bottom + 40, 1.3 * SIZE, Mark.Align.CENTER, Ink.TEXT)
                .cover(new Rectangle2D.Double(-55, -36, WIDTH + 80, 1))
                .spot(
                        new Rectangle2D.Double(0, 0, WIDTH, bottom),
                        new Target.Axis(from, to),
                        "Click or drag to set the parameter.");
        return plot.sketch.figure();
    }

    private double x(double at) {
        return (at - from) / (to - from) * WIDTH;
    }

    private void panel(Panel panel, double top, OptionalDouble current) {
        Curve curve = panel.curve();
        double[] sizes = curve.pieces().stream()
                .flatMap(List::stream)
                .mapToDouble(sample -> sample.value().logModulus())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        // Near a pole the values have no bound, so the largest are left off the scale.
        boolean unbounded = !curve.poles().isEmpty()
                || (sizes.length > 0 && sizes[sizes.length - 1] - sizes[sizes.length * 9 / 10] > 3);
        double ceiling = sizes.length == 0 ? 0 : sizes[unbounded ? sizes.length * 3 / 4 : sizes.length - 1];
        double limit =
                Math.max(ceiling, panel.current().map(Estimate::logModulus).orElse(ceiling)) + (unbounded ? 0.4 : 1e-9);
        long decades = (long) Math.floor(limit / Math.log(10));
        long power = Math.abs(decades) <= 2 ? 0 : decades;
        ToDoubleBiFunction<Estimate, Boolean> part = (value, real) -> value.re() == 0 && value.im() == 0
                ? 0
                : (real ? value.re() : value.im())
                        / Math.hypot(value.re(), value.im())
                        * Math.exp(Math.min(50, value.logModulus() - power * Math.log(10)));
        List<Estimate> shown = Stream.concat(
                        curve.pieces().stream().flatMap(List::stream).map(Curve.Sample::value),
                        panel.current().stream())
                .filter(value -> value.logModulus() <= limit)
                .toList();
        boolean complex = shown.stream()
                .anyMatch(value -> Math.abs(value.im()) > Math.max(value.error(), 1e-9 * Math.abs(value.re())));
        List<Boolean> parts = complex ? List.of(true, false) : List.of(true);
        DoubleSummaryStatistics range = shown.stream()
                .flatMapToDouble(value -> parts.stream().mapToDouble(real -> part.applyAsDouble(value, real)))
                .summaryStatistics();
        range.accept(0);
        double margin = range.getMax() == range.getMin() ? 1 : 0.07 * (range.getMax() - range.getMin());
        double low = range.getMin() - margin;
        double high = range.getMax() + margin;
        DoubleUnaryOperator y = value -> top + (high - value) / (high - low) * HEIGHT;

        for (BigDecimal tick : Ticks.between(low, high, 6)) {
            double level = y.applyAsDouble(tick.doubleValue());
            sketch.line(0, level, WIDTH, level, tick.signum() == 0 ? Ink.MUTED : Ink.GRID.tint(50), 1)
                    .text(Ticks.tex(tick), -8, level, SIZE, Mark.Align.RIGHT, Ink.MUTED);
        }
        for (BigDecimal tick : Ticks.between(from, to, 8)) {
            double at = x(tick.doubleValue());
            sketch.line(at, top + HEIGHT, at, top + HEIGHT + 5, Ink.MUTED, 1)
                    .text(Ticks.tex(tick), at, top + HEIGHT + 16, SIZE, Mark.Align.CENTER, Ink.MUTED);
        }
        sketch.line(new Rectangle2D.Double(0, top, WIDTH, HEIGHT), Ink.GRID, 1)
                .text(
                        panel.name() + (power == 0 ? "" : "\\;/\\;10^{" + power + "}"),
                        0,
                        top - 15,
                        1.15 * SIZE,
                        Mark.Align.LEFT,
                        Ink.TEXT);
        curve.poles()
                .forEach(pole -> sketch.add(new Mark.Line(
                        new Line2D.Double(x(pole), top, x(pole), top + HEIGHT), Ink.ALERT.tint(60), 1.4, true, 0)));
        for (boolean real : parts) {
            Ink ink = real ? REAL : IMAGINARY;
            curve.pieces()
                    .forEach(piece -> trace(
                            piece.stream()
                                    .<Point2D>map(s -> new Point2D.Double(
                                            x(s.at()), y.applyAsDouble(part.applyAsDouble(s.value(), real))))
                                    .toList(),
                            top,
                            ink,
                            !real));
            if (complex) {
                double left = WIDTH - (real ? 160 : 70);
                sketch.add(new Mark.Line(new Line2D.Double(left, top - 15, left + 34, top - 15), ink, 2.4, !real, 0))
                        .text(
                                real ? "\\mathrm{Re}" : "\\mathrm{Im}",
                                left + 42,
                                top - 15,
                                SIZE,
                                Mark.Align.LEFT,
                                Ink.TEXT);
            }
        }
        current.stream().filter(at -> at >= from && at <= to).forEach(at -> {
            sketch.line(x(at), top, x(at), top + HEIGHT, Ink.TEXT, 1.2);
            panel.current()
                    .ifPresent(value -> parts.forEach(real -> sketch.add(new Mark.Disc(
                            x(at),
                            y.applyAsDouble(part.applyAsDouble(value, real)),
                            6,
                            Ink.PAPER,
                            real ? REAL : IMAGINARY,
                            3,
                            0))));
        });
    }

    /** The part of a polyline that is inside the panel. */
    private void trace(List<Point2D> points, double top, Ink ink, boolean dashed) {
        Path2D path = new Path2D.Double();
        boolean joined = false;
        for (int k = 1; k < points.size(); k++) {
            Point2D a = points.get(k - 1);
            Point2D b = points.get(k);
            if (Math.max(a.getY(), b.getY()) >= top && Math.min(a.getY(), b.getY()) <= top + HEIGHT) {
                Point2D start = inside(a, b, top);
                Point2D end = inside(b, a, top);
                if (!joined) {
                    path.moveTo(start.getX(), start.getY());
                }
                path.lineTo(end.getX(), end.getY());
                joined = end.equals(b);
            }
        }
        if (path.getCurrentPoint() != null) {
            sketch.add(new Mark.Line(path, ink, 2.4, dashed, 0));
        }
    }

    private static Point2D inside(Point2D point, Point2D other, double top) {
        double y = Math.max(top, Math.min(top + HEIGHT, point.getY()));
        return y == point.getY()
                ? point
                : new Point2D.Double(
                        other.getX()
                                + (point.getX() - other.getX()) * (y - other.getY()) / (point.getY() - other.getY()),
                        y);
    }
}
