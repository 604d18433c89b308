package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.export.Export;
import uturn.export.Svg;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.ui.model.random.Preset;
import uturn.worksheet.Worksheet;

class RandomWindowTest extends WindowCase {
    @BeforeEach
    void openTheTab() {
        keys(KeyCode.SHORTCUT, KeyCode.DIGIT4);
    }

    @Test
    void stepsPlaysAndPauses() {
        click("#step");
        assertThat(texts("#outputs")).contains("goes right", "72.7%", "27.3%");
        keys(KeyCode.RIGHT);
        assertThat(text("#subtitle")).isEqualTo("vertex 2 of 33");
        drag(node("#speed .thumb", Node.class)).dropBy(-200, 0);
        clickOnly("#play", "Pause");
        settle();
        assertThat(text("#subtitle")).startsWith("vertex");
        click("#restart");
        assertThat(text("#subtitle")).isEqualTo("vertex 1 of 33");
        drag(node("#speed .thumb", Node.class)).dropBy(200, 0);
        clickOnly("#play");
        Label subtitle = node("#subtitle", Label.class);
        await(() -> subtitle.getText().startsWith("μ = "));
        click("#restart", "#finish");
        assertThat(text("#subtitle")).startsWith("μ = ");
    }

    @Test
    void theSameSeedGivesTheSamePicture() {
        String first = new Svg().text(Export.of(figure(), sheet()));
        click("#new-run");
        assertThat(text("#seed")).isEqualTo("2");
        assertThat(new Svg().text(Export.of(figure(), sheet().withSeed(1)))).isNotEqualTo(first);
        enter("#seed", "one");
        assertThat(text("#seedMessage")).contains("whole number");
        enter("#seed", "1");
        assertThat(new Svg().text(Export.of(figure(), sheet()))).isEqualTo(first);
    }

    @Test
    void aRunOpensInExploreWithItsMu() {
        String mu = text("#subtitle");
        click("#explore-run");
        assertThat(sheet().tab()).isEqualTo(Worksheet.Tab.EXPLORE);
        assertThat("μ = " + text("#mu")).isEqualTo(mu);
        click("#tab-random", "#sample-given");
        assertThat(List.of(sheet().tab(), sheet().seed())).containsExactly(Worksheet.Tab.EXPLORE, 2L);
    }

    @Test
    void theHistogramShowsExactValuesAndItsBarsOpen() {
        clickOnly("#view-histogram", "Pause");
        click("#finish");
        assertThat(pictured()).contains("0.112", "0.0203");
        click("#view-exits");
        assertThat(pictured()).anyMatch(tex -> tex.matches("4\\d\\.\\d\\\\%"));
        click("#view-histogram");
        click(spot(target -> target instanceof Target.Mu));
        assertThat(text("#mu")).isEqualTo("5, 5, 1");
        assertThat(text("#decimal")).contains("0.020");
    }

    @Test
    void aBarOpensWhileTheRunsAreStillCounted() {
        clickOnly("#view-histogram");
        await(() -> window.session().sheet().random().runs() > 50_000);
        click(spot(target -> target instanceof Target.Mu));
        assertThat(text("#mu")).isEqualTo("5, 5, 1");
    }

    @Test
    void theHeadingFollowsTheViewWhileNothingCanBeDrawn() {
        enter("#q", "1/2+i");
        click("#view-exits");
        assertThat(text("#title")).isEqualTo("Where each color ends");
    }

    @Test
    void everyPresetRuns() {
        for (Preset preset : Preset.ALL) {
            click("#presets", preset.title());
            assertThat(figure().marks().stream()
                            .map(Mark::hue)
                            .filter(hue -> hue > 0)
                            .distinct())
                    .hasSize(preset.n());
        }
    }

    @Test
    void signedWeightsAreNamedAndNeverSampled() {
        enter("#x1", "3/5");
        assertThat(text(".figure-message")).contains("not all weights are probabilities", "x₁");
        assertThat(read(() -> window.page().figure())).isEmpty();
        Node picture = node(".figure .result", Node.class);
        await(() -> picture.getOpacity() == 0);
        assertThat(read(node("#explore-run", Node.class)::isDisabled)).isTrue();
        click("#random-offer");
        assertThat(figure().marks()).isNotEmpty();
    }
}
