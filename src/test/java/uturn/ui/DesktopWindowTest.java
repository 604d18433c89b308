package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Screens and keys of a PC. */
class DesktopWindowTest extends WindowCase {
    @Test
    void thePictureIsPaintedAgainOnAScreenOfAnotherScale() {
        ImageView image = read(() -> (ImageView) window.page().view().lookup("ImageView"));
        double pixels = read(() -> image.getImage().getWidth());
        double width = read(() -> image.getBoundsInParent().getWidth());
        run(() -> stage.setRenderScaleX(2 * stage.getRenderScaleX()));
        settle();
        assertThat(read(() -> image.getImage().getWidth())).isCloseTo(2 * pixels, within(4.0));
        assertThat(read(() -> image.getBoundsInParent().getWidth())).isCloseTo(width, within(2.0));
    }

    @Test
    void aLessonsBarIsOnlyAsHighAsItsText() {
        click("_Lessons", "#lesson-weights", "#lesson-next");
        Region bar = node(".lesson", Region.class);
        assertThat(read(bar::getHeight)).isLessThan(read(stage::getHeight) / 5);
    }

    @Test
    @DisabledOnOs(OS.MAC)
    void presentsRedoesAndQuitsByKey() {
        enter("#t", "2");
        click("_Edit", "Undo");
        run(() -> window.page().view().requestFocus());
        keys(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(text("#t")).isEqualTo("2");
        keys(KeyCode.SHORTCUT, KeyCode.Q);
        click("Cancel");
        run(stage::requestFocus);
        keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        assertThat(sees("#tab-explore")).isFalse();
    }
}
