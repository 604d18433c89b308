package uturn.figure.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.Fixtures;
import uturn.engine.states.Listing;
import uturn.engine.states.StateGraph;
import uturn.figure.Figure;
import uturn.figure.Geometry;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.state.State;

class LatticePictureTest {
    private static final Boundary FIGURE_4 = Fixtures.boundary(4, "2,1", "4,-2");

    static Stream<State> states() {
        Random random = new Random(1);
        return IntStream.range(0, 25).mapToObj(k -> {
            StateGraph graph = new StateGraph(Fixtures.randomBoundary(random, 3, 5));
            return graph.state(
                    BigInteger.valueOf(1 + random.nextInt(graph.count().intValueExact())));
        });
    }

    @ParameterizedTest
    @MethodSource("states")
    void pathsRunOverExactlyTheStatesEdgesAndAreDashedWhereNegative(State state) {
        Figure figure = LatticePicture.of(state);
        Grid grid = new Grid(state.n(), state.columns());
        for (int row = 1; row <= 2 * state.n(); row++) {
            for (int gap = 0; gap <= state.columns(); gap++) {
                double x = grid.x(gap + 1) + Grid.COLUMN * (gap == state.columns() ? 0.25 : 0.5);
                int color = state.edge(row, gap);
                assertThat(Geometry.pathsAt(figure, new Point2D.Double(x, grid.y(row)), 1))
                        .as("row %d, gap %d", row, gap)
                        .isEqualTo(color == 0 ? List.of() : List.of(color));
            }
            for (int column = 1; column <= state.columns(); column++) {
                // Paths that share a vertical edge run side by side.
                Point2D above = new Point2D.Double(grid.x(column), grid.y(row) - grid.rowPitch() / 2);
                assertThat(Geometry.pathsAt(figure, above, 20))
                        .as("above row %d, column %d", row, column)
                        .containsExactlyInAnyOrderElementsOf(
                                state.vertex(row, column).above().colors());
            }
        }
        for (int column = 1; column <= state.columns(); column++) {
            Point2D below = new Point2D.Double(grid.x(column), grid.y(2 * state.n()) + grid.rowPitch() / 2);
            assertThat(Geometry.pathsAt(figure, below, 20)).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("states")
    void markersAndTheirSpotsStandWhereThePathsEnterAndEnd(State state) {
        Figure figure = LatticePicture.of(state);
        Grid grid = new Grid(state.n(), state.columns());
        assertThat(figure.spots()).hasSize(2 * state.n());
        for (int i = 1; i <= state.n(); i++) {
            Point2D entry = new Point2D.Double(0, grid.y(2 * i));
            assertThat(Geometry.markersAt(figure, entry))
                    .containsExactly(state.sigma().at(i));
            assertThat(figure.spotAt(entry).map(Figure.Spot::target)).contains(new Target.Left(i));
        }
        assertThat(Geometry.spots(figure, Target.Top.class)).hasSize(state.n()).allSatisfy(spot -> {
            int hue = ((Target.Top) spot.target()).hue();
            int mu = state.exits().get(hue - 1);
            Point2D end = Geometry.middle(spot);
            assertThat(Geometry.markersAt(figure, end)).containsExactly(hue * Integer.signum(mu));
            assertThat(end.getX()).isCloseTo(grid.x(Math.abs(mu)), within(Grid.COLUMN / 2));
            assertThat(end.getY()).isLessThan(grid.top());
        });
        Geometry.assertLegible(figure);
    }

    @Test
    void columnsCountFromTheRightAndRowsFromTheTop() {
        Figure figure = LatticePicture.labelled(2, 5).figure();
        Grid grid = new Grid(2, 5);
        List<Mark.Text> numbers = Geometry.marks(figure, Mark.Text.class)
                .filter(text -> text.tex().matches("\\d"))
                .toList();
        assertThat(numbers.stream().filter(text -> text.x() > 0).sorted(Comparator.comparingDouble(Mark.Text::x)))
                .allMatch(text -> grid.nearestColumn(text.x()) == Integer.parseInt(text.tex()))
                .extracting(Mark.Text::tex)
                .containsExactly("5", "4", "3", "2", "1");
        assertThat(numbers.stream().filter(text -> text.x() < 0).sorted(Comparator.comparingDouble(Mark.Text::y)))
                .allMatch(text -> grid.nearestRow(text.y()) == Integer.parseInt(text.tex()))
                .extracting(Mark.Text::tex)
                .containsExactly("1", "2", "3", "4");
    }

    @Test
    void aCrowdedLatticeStaysLegible() {
        Geometry.assertLegible(LatticePicture.of(State.direct(new Boundary(
                200,
                SignedPermutation.identity(30),
                IntStream.rangeClosed(1, 30).mapToObj(k -> 6 * k).toList()))));
    }

    @Test
    void theGalleryShowsEachStateOnceInReadingOrderAndFramesTheSelectedOne() {
        Listing listing = new Listing(new StateGraph(FIGURE_4), Fixtures.standard(2), true);
        List<Listing.Entry> entries = IntStream.rangeClosed(1, GalleryPicture.PAGE)
                .mapToObj(place -> listing.entry(BigInteger.valueOf(place)))
                .toList();
        Figure figure = GalleryPicture.of(entries, entries.get(7).state());
        List<Rectangle2D> boxes = figure.spots().stream().map(Geometry::box).toList();
        assertThat(figure.spots())
                .extracting(spot -> ((Target.Thumbnail) spot.target()).state())
                .isEqualTo(entries.stream().map(Listing.Entry::state).toList());
        assertThat(boxes)
                .isSortedAccordingTo(Comparator.<Rectangle2D>comparingLong(box -> Math.round(box.getY()))
                        .thenComparingDouble(Rectangle2D::getX));
        assertThat(Geometry.marks(figure, Mark.Line.class)
                        .filter(line -> line.ink().equals(Ink.ACCENT)))
                .singleElement()
                .satisfies(frame ->
                        assertThat(boxes).filteredOn(frame.bounds()::intersects).containsExactly(boxes.get(7)));
        Geometry.assertApart(boxes);
        Geometry.assertLegible(figure);
    }
}
