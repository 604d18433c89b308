package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import uturn.figure.Target;
import uturn.ui.model.identities.ClaimModel;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.file.PublicNames;

class DrawersWindowTest extends WindowCase {
    @Test
    void aPresentationIsChangedFromItsDrawerAndByItsMarkers() {
        keys(KeyCode.F5);
        assertThat(sees("#sigma")).isFalse();
        assertThat(text("#inputsLine")).contains("t = 3/2");
        drag(top(2), top(1));
        assertThat(text("#inputsLine")).contains("μ = (4, −4, −4)");
        click("#open-drawer");
        awaitSlide("#t");
        enter("#t", "5/4");
        click("#view-weights");
        assertThat(text("#inputsLine")).contains("t = 5/4");
        assertThat(sheet().view()).isEqualTo(Worksheet.View.WEIGHTS);
        keys(KeyCode.ESCAPE);
        assertThat(sees("#inputsLine")).isTrue();
        await(() -> stage.getScene().lookup("#t").localToScene(0, 0).getX() < 0);
        keys(KeyCode.I);
        awaitSlide("#t");
        click("#tab-random", "#drawer-next");
        assertThat(sees("What can happen next")).isTrue();
        click("#drawer-leave");
        assertThat(List.of("#sigma", "#tab-explore", "#view-run", "#play")).allMatch(this::sees);
    }

    @Test
    void whateverAStepPointsAtIsPresented() {
        Worksheet claim = sheet().adding(ClaimModel.NEW);
        List<Lesson.Step> steps = Stream.of(Lesson.Part.values())
                .map(part -> Lesson.Step.of(claim.with(Stream.of(Worksheet.Tab.values())
                                .filter(part::isIn)
                                .findFirst()
                                .orElseThrow()))
                        .pointingAt(Optional.of(part)))
                .toList();
        chosen = folder.resolve("parts.json");
        Disk.save(new Lesson("Parts", steps), chosen);
        click("_Lessons", "Open a lesson…");
        keys(KeyCode.F5);
        for (Lesson.Part part : Lesson.Part.values()) {
            assertThat(sees("." + PublicNames.of(part) + ".spotlight"))
                    .as(part.title())
                    .isTrue();
            // The robot holds a key until the window has answered, and on a busy machine it would repeat.
            run(() -> stage.getScene()
                    .getRoot()
                    .fireEvent(
                            new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.PAGE_DOWN, false, false, false, false)));
            settle();
        }
        keys(KeyCode.ESCAPE);
        click("#lesson-leave");
        assertThat(List.of(".side .details", ".side .states", ".inputs .parameters", ".stage .tools"))
                .allMatch(this::sees);
    }

    @Test
    void aSmallWindowFoldsItsPanelsAndKeepsItsTextLegible() {
        run(() -> {
            stage.setWidth(720);
            stage.setHeight(480);
        });
        click("#unfold-inputs");
        awaitSlide("#t");
        enter("#t", "5/4");
        assertThat(sheet().inputs().get("t")).isEqualTo("5/4");
        assertThat(read(() -> window.page().root().getLocalToSceneTransform().getMxx()))
                .isGreaterThan(0.9);
        click("#unfold-side");
        awaitSlide("#random-state");
        click("#show-product");
        assertThat(sheet().details()).isEqualTo(Worksheet.Details.PRODUCT);
        run(() -> stage.setWidth(1280));
        node(".main .side", Node.class);
        assertThat(sees(".main #sigma") && !sees("#unfold-inputs")).isTrue();
    }

    @Test
    void figure4SaysWhyItsSigmaIsASwap() {
        click("E_xamples", "Figure 4 of the paper");
        assertThat(text(".aside-note")).contains("σ = (1,2) is a cycle");
        click("#view-weights");
        assertThat(sheet().view()).isEqualTo(Worksheet.View.WEIGHTS);
        assertThat(sees(".aside-note")).isFalse();
    }

    private javafx.geometry.Point2D top(int hue) {
        return spot(target -> target instanceof Target.Top top && top.hue() == hue);
    }

    /** Until the drawer that holds this control has come to rest inside the window. */
    private void awaitSlide(String query) {
        Node node = node(query, Node.class);
        await(() -> {
            Node drawer = node;
            while (!drawer.getStyleClass().contains("drawer")) {
                drawer = drawer.getParent();
            }
            Bounds box = drawer.localToScene(drawer.getLayoutBounds());
            return box.getMinX() > -1 && box.getMaxX() < stage.getScene().getWidth() + 1;
        });
    }
}
