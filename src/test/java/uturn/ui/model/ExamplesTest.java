package uturn.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.figure.Target;
import uturn.ui.model.explore.CanvasModel;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;

class ExamplesTest {
    static Stream<Assets.Example> examples() {
        return Assets.EXAMPLES.stream();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void hasStatesAndAPictureInEveryViewOfItsLattice(Assets.Example example) {
        Desk desk = new Desk(example.open());
        CanvasModel canvas = new CanvasModel(desk.session);
        desk.follow(canvas::refresh);
        for (Worksheet.View view : List.of(
                Worksheet.View.LATTICE, Worksheet.View.WEIGHTS, Worksheet.View.OCCUPATION, Worksheet.View.GALLERY)) {
            desk.session.look(sheet -> sheet.with(view));
            Class<? extends Target> handle = view == Worksheet.View.GALLERY ? Target.Thumbnail.class : Target.Top.class;
            assertThat(desk.result(canvas.picture).figure().spots())
                    .as("%s", view)
                    .anyMatch(spot -> handle.isInstance(spot.target()));
        }
    }
}
