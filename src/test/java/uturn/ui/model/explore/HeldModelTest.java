package uturn.ui.model.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.engine.states.Enumerator;
import uturn.export.Slide;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.ui.model.Desk;
import uturn.ui.model.lecture.Slides;
import uturn.worksheet.file.Format;
import uturn.worksheet.file.Lesson;

class HeldModelTest {
    private final Desk desk = new Desk("{'sigma': [2, 1], 'mu': [4, -2]}");
    private final HeldModel model = new HeldModel(desk.session);
    private final CanvasModel canvas = new CanvasModel(desk.session);
    private final List<State> states = new ArrayList<>();

    @BeforeEach
    void holdOne() {
        desk.follow(model::refresh);
        desk.follow(canvas::refresh);
        Enumerator.forEach(desk.session.context().boundary(), states::add);
        model.hold(states.get(0));
    }

    private Scalar weight(State state) {
        return desk.session
                .context()
                .calculator()
                .value(point -> point.product(state.factors()))
                .number();
    }

    @Test
    void theRatioLeadsFromOneWeightToTheOtherAndBothPicturesMarkWhatDiffers() {
        State held = states.get(0);
        for (State state : states.subList(1, states.size())) {
            desk.session.look(sheet -> sheet.withState(state.rows()));
            HeldModel.Contrast contrast = desk.result(model.contrast);
            assertThat(ScalarField.EXACT.multiply(contrast.ratio().orElseThrow().number(), weight(held)))
                    .isEqualTo(weight(state));
            int count = 0;
            for (int row = 1; row <= 4; row++) {
                for (int column = row % 2; column <= 4; column++) {
                    count += state.vertex(row, column).equals(held.vertex(row, column)) ? 0 : 1;
                }
            }
            assertThat(contrast.text()).isEqualTo(count + " vertices differ");
            assertThat(desk.result(canvas.picture).figure().marks())
                    .filteredOn(mark ->
                            mark instanceof Mark.Disc disc && disc.ink().name().startsWith(Ink.CHANGE.name()))
                    .hasSize(2 * count);
        }
    }

    @Test
    void aHeldStateIsSavedAndSaysWhenItNoLongerFits() {
        assertThat(Format.read(Format.write(desk.session.sheet())).held())
                .isEqualTo(states.get(0).rows());
        desk.type("mu", "3, -2");
        assertThat(desk.result(model.contrast).text()).contains("another boundary");
        assertThat(desk.result(canvas.picture).figure().marks())
                .noneMatch(mark -> mark instanceof Mark.Text text && text.tex().contains("held"));
    }

    @Test
    void aHeldWeightOfZeroGivesNoRatio() {
        // Its lower path goes straight along row 4, which has a factor s − x₂.
        State direct = State.direct(desk.session.context().boundary());
        model.hold(direct);
        desk.session.look(sheet -> sheet.withState(states.get(0).rows()));
        desk.type("x2", desk.session.sheet().inputs().get("s"));
        assertThat(weight(direct)).isEqualTo(Rational.ZERO);
        assertThat(desk.result(model.contrast).text()).contains("no ratio");
    }

    @Test
    void aSlideCarriesTheRatioAndThePinnedSum() {
        desk.session.look(sheet -> sheet.withState(states.get(1).rows())
                .with(Pins.NONE.with(1, 0, states.get(1).edge(1, 0))));
        long meeting =
                states.stream().filter(desk.session.sheet().pins()::admits).count();
        Slide slide = Slides.of(desk.session.sheet());
        assertThat(slide.below()).contains(desk.result(model.contrast).tex());
        assertThat(slide.saying(Lesson.Step.of(slide.sheet()).withText("Look.")).subheading())
                .startsWith("Pinned: " + meeting + " of 12 states");
    }
}
