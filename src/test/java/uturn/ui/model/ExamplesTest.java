package uturn.ui.model;

import uturn.worksheet.file.Assets;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.ParameterizedTest;
import java.util.stream.Stream;
import uturn.figure.Target;
import uturn.worksheet.Worksheet;
import static org.assertj.core.api.Assertions.assertThat;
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
