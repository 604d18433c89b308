package uturn.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import uturn.engine.solver.Curve;
import uturn.figure.Figure;
import uturn.figure.Geometry;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.number.ball.DoubleBall;

/** Every plot here runs from 1 to 5, and the parameter stands at 2. */
class PlotPictureTest {
    @Test
    void theCurveAndItsMarkerAgreeWithTheTicks() {
        Figure figure = plot(panel(x -> new DoubleBall(x * x - 5, 0, 0, 0)));
        double zero = level(figure, "0");
        double unit = (level(figure, "10") - zero) / 10;
        assertThat(unit).isNegative();
        assertThat(curves(figure))
                .singleElement()
                .satisfies(curve -> assertThat(Geometry.corners(curve.shape()))
                        .hasSize(41)
                        .allSatisfy(point -> assertThat((point.getY() - zero) / unit)
                                .isCloseTo(Math.pow(parameter(figure, point.getX()), 2) - 5, within(1e-6))));
        assertThat(Geometry.marks(figure, Mark.Disc.class)).singleElement().satisfies(ring -> {
            assertThat(parameter(figure, ring.x())).isCloseTo(2, within(1e-9));
            assertThat((ring.y() - zero) / unit).isCloseTo(-1, within(1e-6));
        });
        assertInsidePanels(figure, 1);
    }

    @Test
    void aLogarithmicScaleMakesAnExponentialStraight() {
        // −10^(−200x), far below the range of a double.
        PlotPicture.Panel panel = panel(x ->
                DoubleBall.FIELD.negate(DoubleBall.FIELD.power(new DoubleBall(10, 0, 0, 0), -Math.round(200 * x))));
        Figure figure = PlotPicture.of(List.of(panel), "x", 1, 5, OptionalDouble.of(2), true);
        double level = level(figure, "10^{-400}");
        double decade = (level(figure, "10^{-200}") - level) / 200;
        assertThat(Geometry.corners(curves(figure).get(0).shape()))
                .hasSize(41)
                .allSatisfy(point -> assertThat((point.getY() - level) / decade - 400)
                        .isCloseTo(-200 * parameter(figure, point.getX()), within(1e-6)));
        assertThat(Geometry.marks(figure, Mark.Text.class).map(Mark.Text::tex)).contains("\\left|f\\right|");
    }

    @Test
    void aPoleIsMarkedAndItsBranchesStopAtTheFrame() {
        DoubleFunction<DoubleBall> f = x -> new DoubleBall(1 / (x - 3.01), 0, 0, 0);
        Curve curve = new Curve(List.of(samples(f, 0, 20), samples(f, 21, 40)), List.of(3.01));
        Figure figure = plot(new PlotPicture.Panel("f", curve, Optional.of(f.apply(2))));
        Rectangle2D frame = frames(figure).get(0);
        assertThat(curves(figure)).hasSize(2);
        assertThat(curves(figure).get(0).shape().getBounds2D().getMaxY()).isCloseTo(frame.getMaxY(), within(1e-9));
        assertThat(curves(figure).get(1).shape().getBounds2D().getMinY()).isCloseTo(frame.getMinY(), within(1e-9));
        assertThat(Geometry.marks(figure, Mark.Line.class).filter(Mark.Line::dashed))
                .singleElement()
                .satisfies(pole -> assertThat(parameter(figure, pole.bounds().getCenterX()))
                        .isCloseTo(3.01, within(1e-9)));
        assertInsidePanels(figure, 2);
    }

    @Test
    void valuesBeyondDoublesAreScaledAndAnImaginaryPartIsDashed() {
        Figure figure = plot(panel(x -> new DoubleBall(x, 0, 0, -4000)), panel(x -> new DoubleBall(x, -x * x, 0, 0)));
        assertThat(Geometry.marks(figure, Mark.Text.class).map(Mark.Text::tex))
                .contains("f\\;/\\;10^{-1204}", "f", "\\mathrm{Re}", "\\mathrm{Im}");
        assertThat(curves(figure)).extracting(Mark.Line::dashed).containsExactly(false, false, true);
        List<Mark.Disc> rings = Geometry.marks(figure, Mark.Disc.class).toList();
        assertThat(rings).hasSize(3);
        for (int k = 0; k < 3; k++) {
            Mark.Line curve = curves(figure).get(k);
            assertThat(curve.passes(
                            new Point2D.Double(rings.get(k).x(), rings.get(k).y()), 0))
                    .isTrue();
            assertThat(frames(figure)
                            .get(Math.min(k, 1))
                            .contains(rings.get(k).x(), rings.get(k).y()))
                    .isTrue();
            assertThat(curve.bounds().getHeight()).isGreaterThan(20);
        }
        assertInsidePanels(figure, 3);
    }

    @Test
    void aParameterOffTheAxisHasNoMarker() {
        Figure figure = PlotPicture.of(List.of(panel(x -> DoubleBall.ZERO)), "t", 1, 5, OptionalDouble.of(7));
        assertThat(Geometry.marks(figure, Mark.Disc.class)).isEmpty();
        assertInsidePanels(figure, 1);
    }

    private static void assertInsidePanels(Figure figure, int curves) {
        assertThat(curves(figure))
                .hasSize(curves)
                .allSatisfy(curve -> assertThat(frames(figure))
                        .anyMatch(frame ->
                                Geometry.corners(curve.shape()).stream().allMatch(point -> frame.outcode(point) == 0)));
        Geometry.assertApart(frames(figure));
        Geometry.assertLegible(figure);
    }

    /** What a click at this x would set. */
    private static double parameter(Figure figure, double x) {
        Figure.Spot spot = Geometry.spots(figure, Target.Axis.class).get(0);
        Target.Axis axis = (Target.Axis) spot.target();
        return axis.from()
                + (axis.to() - axis.from())
                        * (x - Geometry.box(spot).getX())
                        / Geometry.box(spot).getWidth();
    }

    /** The height of the grid line that has this label on the left. */
    private static double level(Figure figure, String tick) {
        Mark label = Geometry.marks(figure, Mark.Text.class)
                .filter(text -> text.x() < 0 && text.tex().equals(tick))
                .findFirst()
                .orElseThrow();
        return Geometry.marks(figure, Mark.Line.class)
                .map(line -> line.shape().getBounds2D())
                .filter(box -> box.getHeight() == 0
                        && Math.abs(box.getY() - label.bounds().getCenterY()) < 3)
                .findFirst()
                .orElseThrow()
                .getY();
    }

    private static List<Mark.Line> curves(Figure figure) {
        return Geometry.marks(figure, Mark.Line.class)
                .filter(line -> line.shape() instanceof Path2D)
                .toList();
    }

    private static List<Rectangle2D> frames(Figure figure) {
        return Geometry.marks(figure, Mark.Line.class)
                .map(Mark::shape)
                .filter(Rectangle2D.class::isInstance)
                .map(Rectangle2D.class::cast)
                .toList();
    }

    private static Figure plot(PlotPicture.Panel... panels) {
        return PlotPicture.of(List.of(panels), "t", 1, 5, OptionalDouble.of(2));
    }

    private static PlotPicture.Panel panel(DoubleFunction<DoubleBall> f) {
        return new PlotPicture.Panel("f", new Curve(List.of(samples(f, 0, 40)), List.of()), Optional.of(f.apply(2)));
    }

    private static List<Curve.Sample> samples(DoubleFunction<DoubleBall> f, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(k -> new Curve.Sample(1 + k / 10.0, f.apply(1 + k / 10.0)))
                .toList();
    }
}
