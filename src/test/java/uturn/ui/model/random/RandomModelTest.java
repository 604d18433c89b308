package uturn.ui.model.random;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import uturn.export.Export;
import uturn.export.Svg;
import uturn.ui.model.Desk;
import uturn.worksheet.RandomView;
import uturn.worksheet.file.Format;

class RandomModelTest {
    private final Desk desk = new Desk("{'mu': [2, -1], 'L': 3, 'tab': 'random'}");
    private final RandomModel model = new RandomModel(desk.session);

    @BeforeEach
    void follow() {
        desk.follow(model::refresh);
    }

    @ParameterizedTest
    @EnumSource(RandomView.Kind.class)
    void everyViewSurvivesSaving(RandomView.Kind kind) {
        model.show(kind);
        for (int k = 0; k < 3; k++) {
            desk.settle();
            model.step(1);
        }
        RandomModel.Frame frame = desk.result(model.frame);
        Desk later = new Desk(Format.read(Format.write(desk.session.sheet())));
        RandomModel reopened = new RandomModel(later.session);
        later.follow(reopened::refresh);
        assertThat(later.result(reopened.frame).subtitle())
                .isEqualTo(frame.subtitle())
                .containsPattern("^3 runs|^vertex");
        assertThat(new Svg().text(Export.of(later.result(reopened.frame).figure(), later.session.sheet())))
                .isEqualTo(new Svg().text(Export.of(frame.figure(), desk.session.sheet())));
    }

    @Test
    void playingRunsToTheEndAndANewSeedStartsAfresh() {
        model.togglePlaying();
        for (int ticks = 0; model.playing().get() && ticks < 1000; ticks++) {
            desk.settle();
            model.tick(0.1, 0.5);
        }
        assertThat(desk.result(model.frame).subtitle()).doesNotStartWith("vertex");
        model.show(RandomView.Kind.HISTOGRAM);
        model.step(1);
        desk.session.edit(sheet -> sheet.withSeed(2));
        assertThat(desk.result(model.frame).subtitle()).isEqualTo("0 runs");
        desk.session.undo();
        assertThat(desk.result(model.frame).subtitle()).isEqualTo("1 run");
    }
}
