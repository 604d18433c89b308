package uturn.figure.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.Fixtures;
import uturn.engine.states.StateGraph;
import uturn.figure.Figure;
import uturn.figure.Geometry;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.model.boundary.Boundary;
import uturn.model.state.Corner;
import uturn.model.state.State;

class LongPictureTest {
    private static final Boundary LONG = Fixtures.boundary(1000, "-2,3,4,1,-5", "200,-900,750,400,-30");
    private static final Boundary THREE = Fixtures.boundary(1000, "1,2,3", "300,-1000,301");

    static Stream<State> states() {
        StateGraph graph = new StateGraph(THREE);
        return Stream.of(State.direct(LONG), graph.state(graph.count().shiftRight(1)), graph.state(graph.count()));
    }

    @ParameterizedTest
    @MethodSource("states")
    void everyColumnIsShownOrCountedInABreak(State state) {
        Grid grid = Grid.of(state);
        assertThat(grid.isCrowded()).isFalse();
        assertThat(grid.shown().size()
                        + grid.breaks().stream().mapToInt(Grid.Break::length).sum())
                .isEqualTo(1000);
        assertThat(Corner.of(state)).allMatch(corner -> grid.shows(corner.column()));
        assertThat(LatticePicture.of(state).marks().stream()
                        .filter(Mark.Text.class::isInstance)
                        .map(mark -> ((Mark.Text) mark).tex()))
                .containsAll(grid.shown().stream().map(String::valueOf).toList())
                .containsAll(grid.breaks().stream()
                        .map(stretch -> "" + stretch.length())
                        .toList());
        Geometry.assertLegible(LatticePicture.of(state));
    }

    @ParameterizedTest
    @MethodSource("states")
    void everyColumnCanBePointedAtAndEveryMarkerIsOverItsOwn(State state) {
        Grid grid = Grid.of(state);
        for (int column = 0; column <= 1000; column++) {
            assertThat(grid.x(column + 1)).isLessThan(grid.x(column));
            assertThat(grid.nearestColumn(grid.x(column))).isEqualTo(column);
        }
        Figure figure = LatticePicture.of(state);
        for (int hue = 1; hue <= state.n(); hue++) {
            Point2D above = new Point2D.Double(grid.x(Math.abs(state.exits().get(hue - 1))), grid.top() - 5);
            assertThat(figure.spotAt(above).map(Figure.Spot::target)).contains(new Target.Top(hue));
        }
    }

    @Test
    void aCornerCanBeDroppedFarAway() {
        State state = State.direct(Fixtures.boundary(1000, "1", "200"));
        Corner atTheCap = Corner.of(state).get(0);
        assertThat(atTheCap.drops(state, List.of(150)))
                .isNotEmpty()
                .allSatisfy(
                        drop -> assertThat(drop.result().get().trails().get(0).leaves(2))
                                .isEqualTo(150));
    }

    @Test
    void aBreakCarriesTheWeightOfAllThatItHides() {
        State state = State.direct(Fixtures.boundary(1000, "1", "-200"));
        Figure figure =
                new LatticePicture(1, 1000).weights(state, Fixtures.standard(1)).figure();
        // In Γ, a positive path that goes straight on weighs (s − x) / (s (1 − s x)) = 4/7.
        assertThat(figure.marks().stream().filter(Mark.Text.class::isInstance).map(mark -> ((Mark.Text) mark).tex()))
                .contains("0.571^{799}", "0.571^{198}");
    }
}
