package uturn.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.engine.states.StateGraph;
import uturn.figure.Figure;
import uturn.figure.Geometry;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;

class GroupPictureTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"-1; 2; 2; 1", "2,1; 3,-2; 8; 8", "2,-3,1; 3,-2,1; 48; 72", "2,-4,1,3; 3,-2,1,1; 5; 4"})
    void elementsStandByLengthAndEachEdgeJoinsItsTwo(String sigma, String mu, int elements, int edges) {
        Boundary boundary = Fixtures.boundary(3, sigma, mu);
        Figure figure = GroupPicture.of(boundary, Map.of());
        Map<SignedPermutation, Rectangle2D> pills = Geometry.spots(figure, Target.Element.class).stream()
                .collect(Collectors.toMap(spot -> ((Target.Element) spot.target()).sigma(), Geometry::box));
        assertThat(pills).hasSize(elements);
        Geometry.assertApart(List.copyOf(pills.values()));
        pills.forEach((a, first) -> pills.forEach((b, second) -> assertThat(Double.compare(first.getX(), second.getX()))
                .isEqualTo(Integer.compare(a.length(), b.length()))));

        assertThat(Geometry.spots(figure, Target.Generator.class))
                .hasSize(edges)
                .allSatisfy(spot -> {
                    Target.Generator edge = (Target.Generator) spot.target();
                    Rectangle2D from = pills.get(edge.sigma());
                    Rectangle2D to = pills.get(edge.sigma().times(edge.i()));
                    assertThat(spot.area().contains(from.getMaxX(), from.getCenterY()))
                            .isTrue();
                    assertThat(spot.area().contains(to.getMinX(), to.getCenterY()))
                            .isTrue();
                });

        assertThat(Geometry.marks(figure, Mark.Line.class)
                        .filter(ring -> ring.ink().equals(Ink.TEXT))
                        .map(ring -> ring.shape().getBounds2D()))
                .containsExactly(pills.get(boundary.sigma()));
        pills.forEach((element, pill) -> assertThat(Geometry.marks(figure, Mark.Text.class)
                        .anyMatch(text -> text.tex().equals("\\star") && pill.contains(text.x(), text.y() + 20)))
                .as("a star over %s", element)
                .isEqualTo(new StateGraph(boundary.withSigma(element)).count().equals(BigInteger.ONE)));
        Geometry.assertLegible(figure);
    }
}
