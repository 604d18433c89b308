package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import uturn.figure.Target;
import uturn.ui.model.identities.ClaimModel;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.file.PublicNames;
import uturn.worksheet.input.WeightExample;

class DrawersWindowTest extends WindowCase {
    @Test
    void aPresentationIsChangedFromItsDrawerAndByItsMarkers() {
        keys(KeyCode.F5);
        assertThat(sees("#sigma")).isFalse();
        assertThat(text("#inputsLine")).contains("σ = [1, 2, 3]", "t = 3/2");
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
    void afterEnterOrAClickTheKeyIClosesTheDrawer() {
        keys(KeyCode.F5);
        keys(KeyCode.I);
        awaitSlide("#q");
        enter("#q", "2");
        keys(KeyCode.ENTER);
        keys(KeyCode.I);
        await(() -> stage.getScene().lookup("#q").localToScene(0, 0).getX() < 0);
        assertThat(sheet().inputs().get("q")).isEqualTo("2");
        keys(KeyCode.I);
        awaitSlide("#q");
        click("#drawer-inputs");
        keys(KeyCode.I);
        await(() -> stage.getScene().lookup("#q").localToScene(0, 0).getX() < 0);
    }

    @Test
    void aPresenterReachesTheStatementsAndTheWeightsAndResetsTheStep() {
        click("_Lessons", "#lesson-paths");
        Worksheet given = sheet();
        keys(KeyCode.F5);
        keys(KeyCode.I);
        awaitSlide("#t");
        click("#tab-identities", "#drawer-panels");
        assertThat(List.of(".drawer #statements", ".drawer .breaker")).allMatch(this::sees);
        click(".drawer .breaker", WeightExample.ALL.get(0).title());
        assertThat(sheet().inputs().weights()).isNotEmpty();
        assertThat(sees("#lesson-changed")).isTrue();
        click("#drawer-reset");
        assertThat(sheet()).isEqualTo(given);
    }

    @Test
    void aPresentedFStandsWithTheInputsAndBesideNoCopyButton() {
        keys(KeyCode.F5);
        assertThat(sees(".inputs-line #presented")).isTrue();
        keys(KeyCode.ESCAPE);
        keys(KeyCode.SHORTCUT, KeyCode.L);
        click("#lecture-step", "Point at", "The partition function");
        keys(KeyCode.F5);
        assertThat(sees(".wing #decimal")).isTrue();
        assertThat(List.of("#presented", "Copy", "Show all digits")).noneMatch(this::sees);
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
        click("_Lessons", "Follow a lesson from a file…");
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
        assertThat(text("#folded-f")).contains("6.87064819121");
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
        assertThat(sees(".main #sigma") && !sees("#unfold-inputs") && !sees("#folded-f"))
                .isTrue();
    }

    @Test
    void theHeadingOfOneLatticeIsNotLeftBesideTheNext() {
        click("E_xamples", "679 billion states");
        Label title = node("#title", Label.class);
        String old = read(title::getText);
        clickOnly("E_xamples", "A long lattice, L = 1,000");
        await(() -> title.getOpacity() < 1);
        assertThat(read(() -> !title.getText().equals(old) || title.getOpacity() == 0))
                .isTrue();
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
