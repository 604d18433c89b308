package uturn.ui.model.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import uturn.engine.solver.Curve;
import uturn.figure.Figure;
import uturn.figure.Mark;
import uturn.ui.model.Desk;

class PlotModelTest {
    @Test
    void aCoarseCurveComesFirstAndIsRefinedOnce() {
        Desk desk = new Desk("{'mu': [2, -1], 'view': 'plot'}");
        CanvasModel canvas = new CanvasModel(desk.session);
        List<Integer> segments = new ArrayList<>();
        canvas.picture.onResult(picture -> segments.add(segments(picture.figure())));
        desk.follow(canvas::refresh);
        assertThat(segments).hasSize(2);
        assertThat(segments.get(1) - segments.get(0)).isGreaterThan((Curve.FINE - Curve.COARSE) / 2);
        desk.type("x1", "1/3");
        desk.settle();
        assertThat(segments).as("the fine curve is kept").hasSize(3).endsWith(segments.get(1));
    }

    private static int segments(Figure figure) {
        List<Character> commands = new ArrayList<>();
        Mark.Pen pen = (command, coordinates) -> commands.add(command);
        figure.marks().stream().filter(Mark.Line.class::isInstance).forEach(line -> pen.trace(line.shape()));
        return commands.size();
    }
}
