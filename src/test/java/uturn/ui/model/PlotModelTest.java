package uturn.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlotModelTest {
    @Test
    void aCoarseCurveComesFirstAndIsRefinedOnce() {
        Desk desk = new Desk("{'mu': [2, -1], 'view': 'plot'}");
        CanvasModel canvas = new CanvasModel(desk.session);
        List<Integer> sizes = new ArrayList<>();
        canvas.picture.onResult(
                picture -> sizes.add(picture.figure().marks().toString().length()));
        desk.follow(canvas::refresh);
        assertThat(sizes).hasSize(2).isSorted().doesNotHaveDuplicates();
        desk.type("x1", "1/3");
        desk.settle();
        assertThat(sizes).hasSize(3);
    }
}
