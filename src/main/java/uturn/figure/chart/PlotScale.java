package uturn.figure.chart;

import java.math.BigDecimal;
import java.util.List;
import uturn.number.ball.DoubleBall;

/** The vertical scale of one panel of a plot. It has units of its own, in which its ticks are given. */
interface PlotScale {
    enum Part {
        REAL,
        IMAGINARY
    }

    /** What the panel shows of the quantity with this name, in TeX. */
    String title(String name);

    /** Those worth drawing. */
    List<Part> parts();

    List<BigDecimal> ticks();

    String label(BigDecimal tick);

    double y(double units);

    double y(DoubleBall value, Part part);
}
