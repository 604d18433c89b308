package uturn.figure.chart;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import uturn.engine.solver.Curve;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Ticks;
import uturn.number.ball.DoubleBall;

/** Quantities against one parameter, in panels that share their horizontal axis. */
public final class PlotPicture {
    /** {@code current} is its value at the worksheet's own parameters. */
    public record Panel(String name, Curve curve, Optional<DoubleBall> current) {}

    /** The size of a panel and of its text, and how far each panel lies from the one before. */
    private record Frame(double width, double height, double text, double across, double down) {}

    private static final Frame STACKED = new Frame(600, 215, 15, 0, 277);
    private static final Frame ABREAST = new Frame(500, 380, 20, 610, 0);
    private static final Ink REAL = Ink.path(1, 2);
    private static final Ink IMAGINARY = Ink.path(2, 2);

    private final Sketch sketch = new Sketch();
    private final double from;
    private final double to;
    private final boolean logarithmic;

    private final double width;
    private final double height;
    private final double size;

    private PlotPicture(Frame frame, double from, double to, boolean logarithmic) {
        width = frame.width();
        height = frame.height();
        size = frame.text();
        this.logarithmic = logarithmic;
        this.from = from;
        this.to = to;
    }

    public static Figure of(List<Panel> panels, String parameter, double from, double to, OptionalDouble current) {
        return of(panels, parameter, from, to, current, false);
    }

    /** A logarithmic scale shows the modulus. */
    public static Figure of(
            List<Panel> panels, String parameter, double from, double to, OptionalDouble current, boolean logarithmic) {
        Function<Frame, Figure> layout = frame -> {
            Sketch all = new Sketch();
            for (int k = 0; k < panels.size(); k++) {
                PlotPicture plot = new PlotPicture(frame, from, to, logarithmic);
                plot.panel(panels.get(k), k * frame.down(), current);
                if (k + 1 == panels.size() || frame.down() == 0) {
                    plot.name(parameter, k * frame.down());
                }
                Figure panel = plot.sketch.figure();
                double shift = k * frame.across();
                all.add(
                        shift == 0
                                ? panel
                                : panel.at(
                                        panel.bounds().getX() + shift,
                                        panel.bounds().getY()));
            }
            return all.figure();
        };
        return layout.apply(STACKED).or(layout.apply(ABREAST));
    }

    private void name(String parameter, double top) {
        sketch.text(parameter, width / 2, top + height + 2.7 * size, 1.3 * size, Mark.Align.CENTER, Ink.TEXT);
    }

    private double x(double at) {
        return (at - from) / (to - from) * width;
    }

    private void panel(Panel panel, double top, OptionalDouble current) {
        PlotScale scale = logarithmic
                ? new LogarithmicScale(panel.curve(), panel.current(), top, height)
                : new LinearScale(panel.curve(), panel.current(), top, height);
        axes(panel.name(), scale, top);
        // The margins keep the picture still while its labels change.
        sketch.cover(new Rectangle2D.Double(-3.7 * size, top - 2.4 * size, width + 5.4 * size, 1))
                .spot(
                        new Rectangle2D.Double(0, top, width, height),
                        new Target.Axis(from, to),
                        "Click or drag to set the parameter.");
        panel.curve().poles().forEach(pole -> pole(pole, top));
        for (PlotScale.Part part : scale.parts()) {
            curve(panel.curve(), part, scale, top);
            if (scale.parts().size() > 1) {
                legend(part, top);
            }
        }
        current.stream().filter(at -> at >= from && at <= to).forEach(at -> marker(at, panel.current(), scale, top));
    }

    private void axes(String name, PlotScale scale, double top) {
        for (BigDecimal tick : scale.ticks()) {
            double level = scale.y(tick.doubleValue());
            sketch.line(0, level, width, level, tick.signum() == 0 ? Ink.MUTED : Ink.GRID.tint(50), 1)
                    .text(scale.label(tick), -8, level, size, Mark.Align.RIGHT, Ink.MUTED);
        }
        for (BigDecimal tick : Ticks.between(from, to, (int) Math.ceil(width / size / 5))) {
            double at = x(tick.doubleValue());
            sketch.line(at, top + height, at, top + height + 5, Ink.MUTED, 1)
                    .text(Ticks.tex(tick), at, top + height + 1.1 * size, size, Mark.Align.CENTER, Ink.MUTED);
        }
        sketch.line(new Rectangle2D.Double(0, top, width, height), Ink.GRID, 1)
                .text(scale.title(name), 0, top - size, 1.15 * size, Mark.Align.LEFT, Ink.TEXT);
    }

    private void pole(double at, double top) {
        sketch.add(new Mark.Line(new Line2D.Double(x(at), top, x(at), top + height), Ink.ALERT.tint(60), 1.4, true, 0));
    }

    private void curve(Curve curve, PlotScale.Part part, PlotScale scale, double top) {
        for (List<Curve.Sample> piece : curve.pieces()) {
            List<Point2D> points = piece.stream()
                    .<Point2D>map(sample -> new Point2D.Double(x(sample.at()), scale.y(sample.value(), part)))
                    .toList();
            trace(points, top, part);
        }
    }

    private void legend(PlotScale.Part part, double top) {
        boolean real = part == PlotScale.Part.REAL;
        double left = width - (real ? 11 : 4.7) * size;
        sketch.add(stroke(new Line2D.Double(left, top - size, left + 34, top - size), part))
                .text(real ? "\\mathrm{Re}" : "\\mathrm{Im}", left + 42, top - size, size, Mark.Align.LEFT, Ink.TEXT);
    }

    /** A line at the worksheet's own parameter, with a ring on each curve. */
    private void marker(double at, Optional<DoubleBall> current, PlotScale scale, double top) {
        sketch.line(x(at), top, x(at), top + height, Ink.TEXT, 1.2);
        current.ifPresent(value -> {
            for (PlotScale.Part part : scale.parts()) {
                sketch.add(new Mark.Disc(x(at), scale.y(value, part), 6, Ink.PAPER, ink(part), 3, 0));
            }
        });
    }

    private static Mark stroke(Shape course, PlotScale.Part part) {
        return new Mark.Line(course, ink(part), 2.4, part == PlotScale.Part.IMAGINARY, 0);
    }

    private static Ink ink(PlotScale.Part part) {
        return part == PlotScale.Part.REAL ? REAL : IMAGINARY;
    }

    /** The part of a polyline that is inside the panel. */
    private void trace(List<Point2D> points, double top, PlotScale.Part part) {
        Path2D path = new Path2D.Double();
        boolean joined = false;
        for (int k = 1; k < points.size(); k++) {
            Point2D a = points.get(k - 1);
            Point2D b = points.get(k);
            if (Math.max(a.getY(), b.getY()) >= top && Math.min(a.getY(), b.getY()) <= top + height) {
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
            sketch.add(stroke(path, part));
        }
    }

    private Point2D inside(Point2D point, Point2D other, double top) {
        double y = Math.max(top, Math.min(top + height, point.getY()));
        return y == point.getY()
                ? point
                : new Point2D.Double(
                        other.getX()
                                + (point.getX() - other.getX()) * (y - other.getY()) / (point.getY() - other.getY()),
                        y);
    }
}
