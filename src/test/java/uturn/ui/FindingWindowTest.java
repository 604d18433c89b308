package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.figure.lattice.Grid;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.worksheet.Worksheet;

class FindingWindowTest extends WindowCase {
    private static final Grid GRID = new Grid(3, 5);

    private void rightClick(Point2D at) {
        clickOn(screen(at), MouseButton.SECONDARY);
    }

    @Test
    void edgesAndCapsArePinnedAndUnpinned() {
        assertThat(sees("#pins")).isFalse();
        String f = text("#decimal");
        rightClick(GRID.at(2, 0));
        click("Color 2");
        rightClick(GRID.middle(new Pins.Edge(5, 2)));
        click("Empty");
        assertThat(sheet().pins().texts()).containsExactly("2,0=2", "5,2=0");
        assertThat(text("#pinSummary")).matches("\\d+ of 682 states · sum .* of f");
        assertThat(text("#decimal")).isEqualTo(f);
        click(spot(new Target.Pin(new Pins.Edge(5, 2))::equals));
        click("Remove this pin");
        assertThat(sheet().pins().texts()).containsExactly("2,0=2");
        rightClick(GRID.middle(new Pins.Edge(1, 0)));
        click("Color 1");
        assertThat(text("#title")).isEqualTo("No state");
        click("#unpin-1-0");
        assertThat(text("#title")).startsWith("State 1 of");
        click("#unpin-all");
        assertThat(text("#title")).endsWith("of 682");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(sheet().pins().texts()).containsExactly("2,0=2");
    }

    @Test
    void theKeyboardPinsTheEdgeAtTheSelection() {
        click(screen(GRID.at(4, 3)));
        keys(KeyCode.P);
        click("Color 3");
        assertThat(sheet().pins().texts()).containsExactly("4,3=3");
    }

    @Test
    void aStateIsHeldBesideTheNextAndReleased() {
        assertThat(sees("#held")).isFalse();
        rightClick(GRID.at(4, 3));
        click("Hold this state to compare", "#next");
        assertThat(text("#differences")).endsWith("vertices differ");
        assertThat(text("#ratio")).contains("held");
        assertThat(pictured()).contains(Typeset.words("held"), Typeset.words("selected"));
        click("#release");
        assertThat(sheet().held()).isEmpty();
        click(screen(GRID.at(4, 3)));
        keys(KeyCode.H);
        assertThat(sheet().held()).isEqualTo(sheet().state());
        keys(KeyCode.H);
        assertThat(sees("#held")).isFalse();
    }

    private boolean previews(int hue, Point2D at) {
        settle();
        return read(() -> window.page().view().overlay()).stream()
                .anyMatch(mark ->
                        mark instanceof Mark.Line line && line.ink().equals(Ink.path(hue, 3)) && line.passes(at, 6));
    }

    private void loadDirect() {
        load(sheet().withState(
                        State.direct(Fixtures.boundary(5, "1,2,3", "4,-2,-4")).rows()));
    }

    @Test
    void aDraggedCornerShowsItsResultAndRespectsPins() {
        Stream.generate(() -> KeyCode.RIGHT).limit(3).forEach(this::keys);
        Worksheet before = sheet();
        drag(screen(GRID.at(4, 1))).moveTo(screen(GRID.at(4, 2))).moveTo(screen(GRID.at(4, 3)));
        assertThat(previews(2, GRID.middle(new Pins.Edge(2, 2)))).isTrue();
        assertThat(sheet()).isEqualTo(before);
        drop();
        load(before.with(Pins.NONE.with(4, 1, 2)));
        drag(screen(GRID.at(4, 1)), screen(GRID.at(4, 3)));
        assertThat(sheet().state()).isEqualTo(before.state());
    }

    @Test
    void aPathIsDrawnWithAPreviewAndOnlyWhereItMayGo() {
        loadDirect();
        Worksheet before = sheet();
        drag(screen(GRID.middle(new Pins.Edge(6, 2))))
                .moveTo(screen(GRID.at(6, 2)))
                .moveTo(screen(GRID.at(6, 0)))
                .moveTo(screen(GRID.at(5, 2)))
                .moveTo(screen(GRID.at(4, 2)))
                .moveTo(screen(GRID.at(3, 2)))
                .moveTo(screen(GRID.at(3, 3)));
        assertThat(previews(3, GRID.middle(new Pins.Edge(3, 2)))).isTrue();
        moveTo(screen(GRID.at(4, 0)));
        assertThat(text("#hint")).startsWith("Path 3 cannot come here");
        assertThat(sheet()).isEqualTo(before);
        drop();
        settle();
        assertThat(sheet().state().get(4)).containsExactly(0, 0, 0, 0, -3, -3);
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(sheet()).isEqualTo(before);
    }

    @Test
    void theRingOfACapLeavesItsParameterClear() {
        click(screen(GRID.at(2, 0)));
        Mark label = figure().marks().stream()
                .filter(mark -> mark instanceof Mark.Text text && text.tex().equals("x_{1}"))
                .findFirst()
                .orElseThrow();
        assertThat(read(() -> window.page().view().overlay()))
                .hasSize(1)
                .noneMatch(ring -> ring.bounds().intersects(label.bounds()));
    }

    @Test
    void theRingOfAVertexCrossesNoWeight() {
        click("#view-weights");
        click(screen(GRID.at(2, 3)));
        List<Mark> numbers =
                figure().marks().stream().filter(Mark.Text.class::isInstance).toList();
        assertThat(read(() -> window.page().view().overlay()))
                .hasSize(1)
                .noneMatch(
                        ring -> numbers.stream().anyMatch(number -> ring.shape().intersects(number.bounds())));
    }
}
