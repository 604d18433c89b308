package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.figure.Target;
import uturn.worksheet.file.Format;

class DiagramWindowTest extends WindowCase {
    private Point2D part(Target.Wire.Kind kind, int row, int piece) {
        return spot(new Target.Wire(kind, row, piece)::equals);
    }

    private String written() {
        return sheet().diagram().text().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1, 2 | sigma_1 before sigma_2", "2, 1 | sigma_2 before sigma_1"})
    void aRecursionIsDerivedWithTheMouseAlone(String sigma, String hypothesis) {
        load(Format.read("{\"sigma\": [" + sigma + "], \"mu\": [2, -1]}"));
        click("Tools", "Open as a diagram");
        click(part(Target.Wire.Kind.ATTACH, 1, 0));
        click(part(Target.Wire.Kind.ATTACH, 0, 0));
        Point2D start = part(Target.Wire.Kind.VERTEX, 0, 0);
        Point2D caps = part(Target.Wire.Kind.VERTEX, 0, 4);
        drag(start).moveTo(start.midpoint(caps)).moveTo(caps);
        await(() -> window.session().hint().get().contains("reflection equation"));
        assertThat(sheet().diagram().moves()).isEmpty();
        dropTo(start);
        settle();
        assertThat(text("#headline")).isEqualTo("Move 9 of 9 · Exactly equal here");
        click("#previous");
        assertThat(text("#headline")).startsWith("Move 8 of 9");
        click("#diagram-chain");
        assertThat(pictured()).containsSequence("=");
        click("#read-off");
        assertThat(text("#claim-text")).contains(hypothesis, "f[sigma s_1] =");
        assertThat(text("#headline")).startsWith("Exactly equal");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(sheet().claims()).isEmpty();
        assertThat(sheet().diagram().moves()).isEmpty();
    }

    @Test
    void theTextAndThePictureFollowEachOther() {
        load(Format.read("{\"mu\": [2, -1]}"));
        keys(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        String z = texts(".partition");
        click("#diagram-add", "Remove the caps");
        assertThat(text("#reason")).contains("Color 2 is unaccounted for");
        click(spot(new Target.OuterEdge(7)::equals));
        click("Any");
        click(part(Target.Wire.Kind.ROW, 0, 0));
        click("Make it a Γ row");
        click(part(Target.Wire.Kind.GAP, 0, 1));
        click("Add a crossing of rows 1 and 2");
        click(part(Target.Wire.Kind.COLUMN, 0, 0));
        click("Rapidity…");
        enter("#diagram-formula", "w");
        keys(KeyCode.ENTER);
        assertThat(text("#notice")).contains("cannot be used");
        enter("#diagram-formula", "2 q");
        keys(KeyCode.ENTER);
        assertThat(written())
                .contains(
                        "rows = (Gamma x_1, Gamma x_1, Delta",
                        "pieces = (column[y = 2 q], cross 1, column)",
                        "right = (0, 0, 0, *)");
        clickOn(part(Target.Wire.Kind.VERTEX, 0, 1), MouseButton.SECONDARY);
        click("Remove this crossing");
        assertThat(written()).doesNotContain("cross");

        click("Show the text");
        enter("#claim-text", "diagram[rows=Gamma 1,pieces=cross 1]");
        assertThat(text("#claim-fault")).contains("has 1 row");
        click("#diagram-examples", "The worksheet’s lattice");
        assertThat(texts(".partition")).isEqualTo(z);
    }

    @Test
    void aRepeatedColorIsOfferedAsADiagramWhosePanelsWork() throws IOException {
        load(Format.read("{\"mu\": [2, -1]}"));
        enter("#sigma", "2, 2");
        click("#repeated-dismiss");
        enter("#t", "2");
        assertThat(read(() -> lookup("#repeated-link").query().getParent().isVisible()))
                .isFalse();
        enter("#sigma", "1, 1");
        click("#repeated-link");
        assertThat(written()).contains("left = (0, 1, 0, 1)");
        click(part(Target.Wire.Kind.ATTACH, 1, 0));
        click(part(Target.Wire.Kind.VERTEX, 1, 0));
        assertThat(texts(".details")).contains("Δ–Γ crossing of rows 2 and 3", "Figure 6");
        doubleClickOn(part(Target.Wire.Kind.VERTEX, 1, 0));
        settle();
        assertThat(sheet().diagram().moves()).containsExactly(0, 1);

        click("#diagram-examples", "Vertically symmetric matrices, by their U-turn form");
        assertThat(text(".title")).isEqualTo("State 1 of 12");
        chosen = folder.resolve("states.csv");
        click("#export-menu", "States as CSV…");
        assertThat(Files.readAllLines(chosen)).hasSize(13);
        click("#next");
        assertThat(text(".title")).isEqualTo("State 2 of 12");
        click("#nonzero");
        assertThat(text(".title")).doesNotEndWith("of 12");
        click("#copy", "Show as a formula");
        assertThat(sheet().claim().orElseThrow().text()).isEqualTo(written());
    }
}
