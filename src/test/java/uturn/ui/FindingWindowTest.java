package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.figure.lattice.Grid;
import uturn.model.state.Pins;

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
}
