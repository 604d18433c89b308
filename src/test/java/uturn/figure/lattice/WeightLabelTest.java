package uturn.figure.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.engine.states.StateGraph;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.model.parameter.Calculator;
import uturn.model.state.State;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.ValidInputs;

class WeightLabelTest {
    @ParameterizedTest
    @ValueSource(strings = {"1/2", "1/2+i/3", "-3+i/1000000"})
    void weightsTouchNeitherAPathNorEachOther(String s) {
        ValidInputs setup = ParsedInputs.of(
                        Inputs.of(Fixtures.boundary(5, "1,2,3", "4,-2,-4")).with("s", s))
                .require();
        StateGraph graph = new StateGraph(setup.boundary());
        Calculator calculator = setup.calculator();
        for (int index = 1; index <= 682; index += 40) {
            State state = graph.state(BigInteger.valueOf(index));
            List<Rectangle2D> labels = new LatticePicture(3, 5)
                    .weights(state, calculator).figure().marks().stream()
                            .filter(Mark.Text.class::isInstance)
                            .map(Mark::bounds)
                            .toList();
            List<Shape> paths = new LatticePicture(3, 5)
                    .paths(state).figure().marks().stream()
                            .filter(mark -> mark.hue() != 0 && !mark.ink().equals(Ink.PAPER))
                            .map(mark -> new java.awt.BasicStroke((float) ((Mark.Line) mark).width())
                                    .createStrokedShape(mark.shape()))
                            .toList();
            assertThat(labels).hasSizeGreaterThanOrEqualTo(33);
            for (Rectangle2D label : labels) {
                assertThat(paths).noneMatch(path -> path.intersects(label));
                assertThat(labels).filteredOn(label::intersects).hasSize(1);
            }
        }
    }
}
