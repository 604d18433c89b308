package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.figure.lattice.Grid;
import uturn.ui.widget.FigureView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;

class ExploreWindowTest extends WindowCase {
    private static final Grid GRID = new Grid(3, 5);

    /** The fourth state, in which path 2 has corners to move and goes around a cap. */
    @BeforeEach
    void selectAStateAndAVertex() {
        Stream.generate(() -> KeyCode.RIGHT).limit(3).forEach(this::keys);
        click(screen(GRID.at(6, 5)));
    }

    @Test
    void markersEditTheBoundary() {
        drag(spot(new Target.Top(2)::equals), screen(GRID.at(1, 3)));
        assertThat(text("#mu")).isEqualTo("4, −3, −4");
        click(spot(new Target.Top(1)::equals));
        assertThat(text("#mu")).isEqualTo("−4, −3, −4");
        click(spot(new Target.Left(3)::equals));
        assertThat(text("#sigma")).isEqualTo("1, 2, −3");
    }

    @Test
    void draggingACornerShowsItsDropsAndReachesANeighbor() {
        drag(screen(GRID.at(4, 1))).moveTo(screen(GRID.at(4, 2)));
        settle();
        assertThat(read(() -> window.page().view().overlay())).hasSizeGreaterThan(3);
        dropTo(screen(GRID.at(4, 3)));
        settle();
        assertThat(sheet().state().get(3)).containsExactly(2, 2, 2, 0, 0, 0);
        assertThat(sheet().state().get(1)).containsExactly(1, 1, 0, 2, 2, 2);
    }

    @Test
    void theKeyboardSelectsAVertexAndMovesItsCorner() {
        Stream.of(KeyCode.UP, KeyCode.UP, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT)
                .forEach(arrow -> keys(KeyCode.SHIFT, arrow));
        assertThat(text("#place")).startsWith("Γ at row 4, column 1");
        keys(KeyCode.M);
        click("Move path 2 to row 4, column 2");
        assertThat(sheet().state().get(3)).containsExactly(2, 2, 2, 2, 0, 0);
    }

    @Test
    void clickingAVertexOrACapExplainsItsWeight() {
        click(screen(GRID.at(4, 3)));
        assertThat(texts("#vertex")).contains("Table 1", "s - x_{2}", "\\frac{2}{3}");
        FigureView vertex = node("#vertex-picture", FigureView.class);
        assertThat(read(vertex::figure).marks())
                .filteredOn(Mark.Text.class::isInstance)
                .extracting(mark -> ((Mark.Text) mark).tex())
                .contains("I{=}e_0", "j{=}2", "K{=}e_0", "\\ell{=}2", "0.333");
        click(screen(GRID.at(2, 0)));
        assertThat(texts("#vertex")).contains("Cap of rows 1 and 2", "\\phi");
        click("#show-product");
        assertThat(texts("#product")).contains("\\cdot", "2.50946");
    }

    @Test
    void hoveringLiftsAPathAndTheWheelZooms() {
        FigureView view = read(() -> window.page().view());
        moveTo(screen(GRID.at(4, 3)));
        await(() -> view.lifted() == 2);
        double fitted = read(view::scale);
        scroll(4, VerticalDirection.UP);
        await(() -> view.scale() > fitted);
        javafx.geometry.Point2D before = screen(GRID.at(3, 3));
        // Beside the paths, since a drag on one draws it anew.
        drag(before.add(30, 30), before.add(70, 30));
        assertThat(screen(GRID.at(3, 3)).getX()).isCloseTo(before.getX() + 40, within(2.0));
        keys(KeyCode.SHORTCUT, KeyCode.RIGHT);
        assertThat(screen(GRID.at(3, 3)).getX()).isCloseTo(before.getX() - 20, within(2.0));
        click("_View", "Fit the picture");
        assertThat(read(view::scale)).isEqualTo(fitted);
        click("_View", "Zoom in", "_View", "Zoom in", "_View", "Zoom out");
        assertThat(read(view::scale)).isCloseTo(1.4 * fitted, within(1e-9));
    }

    @Test
    void keysButtonsAndTheTableStepThroughStates() {
        Map<KeyCode, Integer> places = new LinkedHashMap<>();
        places.put(KeyCode.RIGHT, 5);
        places.put(KeyCode.END, 682);
        places.put(KeyCode.UP, 681);
        places.put(KeyCode.HOME, 1);
        places.forEach((key, place) -> {
            keys(key);
            assertThat(text("#title")).isEqualTo("State " + place + " of 682");
        });
        click("#next", "#next", "#previous");
        assertThat(text("#title")).isEqualTo("State 2 of 682");
        click("3.05926 × 10⁻⁶");
        assertThat(text("#title")).isEqualTo("State 3 of 682");
        scroll(10, VerticalDirection.DOWN);
        settle();
        assertThat(sees("3.05926 × 10⁻⁶")).isFalse();
        keys(KeyCode.G);
        write("4").push(KeyCode.ENTER);
        click("#order", "by index");
        assertThat(text("#title")).isEqualTo("State 614 of 682");
    }

    @Test
    void jumpsAndScrollsAmongBillionsOfStates() {
        load(Assets.EXAMPLES.get(6).open());
        enter("#goTo", "123,456,789,012");
        keys(KeyCode.ENTER);
        assertThat(text("#title")).isEqualTo("State 123,456,789,012 of 679,476,923,128");
        assertThat(sees("123456789012")).isTrue();
        drag(node(".state-table .thumb", Node.class)).dropBy(0, 300);
        settle();
        assertThat(sees("679476923128")).isTrue();
        enter("#goTo", "999999999999");
        keys(KeyCode.ENTER);
        assertThat(text("#notice")).startsWith("There is no state 999999999999");
        click("Dismiss");
        assertThat(sees("#notice")).isFalse();
    }

    @Test
    void drawsARandomState() {
        Set<Object> states = new HashSet<>();
        for (int k = 0; k < 3; k++) {
            click("#random-state");
            states.add(sheet().state());
            keys(KeyCode.R);
            states.add(sheet().state());
        }
        assertThat(states).hasSizeGreaterThan(2);
        assertThat(sheet().seed()).isEqualTo(7);
    }

    @Test
    void copiesFAndShowsItWhole() {
        String exact = Fixtures.referenceCase("opening worksheet").get("exact").asText();
        click("#copy", "Copy the exact value");
        assertThat(clipboard()).isEqualTo(exact);
        click("#copy", "Copy as LaTeX");
        assertThat(clipboard()).isEqualTo("\\frac{" + exact.replace("/", "}{") + "}");
        click("#copy", "Show all digits");
        assertThat(text(".text-area")).endsWith(exact);
    }

    @Test
    void overlaysAndTheGallery() {
        click("#view-weights");
        assertThat(pictured()).contains("0.727", "0.667");
        click("#view-occupation");
        moveTo(spot(target -> target instanceof Target.Remark));
        assertThat(text("#hint")).matches("color .*%");
        click("#view-gallery");
        Target first = figure().spots().get(0).target();
        click(spot(first::equals));
        assertThat(text("#title")).isEqualTo("State 1 of 682");
        doubleClickOn(spot(figure().spots().get(1).target()::equals));
        settle();
        assertThat(text("#title")).isEqualTo("State 2 of 682");
        assertThat(sheet().view()).isEqualTo(Worksheet.View.LATTICE);
    }

    @Test
    void thePlotFollowsAnyParameterAndSetsIt() {
        click("#view-plot", "#plotted", "t");
        javafx.geometry.Point2D middle = spot(target -> target instanceof Target.Axis);
        drag(middle.add(-60, 0), middle);
        assertThat(text("#t")).isEqualTo("2");
        click("Wider");
        assertThat(figure().spots().get(0).target()).isEqualTo(new Target.Axis(-2, 6));
        click("Narrower");
        assertThat(figure().spots().get(0).target()).isEqualTo(new Target.Axis(0, 4));
        enter("#s", "1/2+i");
        assertThat(pictured()).contains("\\mathrm{Re}", "\\mathrm{Im}");
    }

    @Test
    void formulasCanKeepNumbersAndBeCopied() {
        loadFigure4();
        click("#copy", "Show as a formula", "#form-expanded");
        assertThat(pictured()).contains("f=", "w=");
        click("#copyFormula", "w as LaTeX");
        assertThat(clipboard()).contains("\\frac", "\\phi");
        click("#keep-q", "#keep-s", "#keep-nu", "#keep-t");
        click("#copyFormula", "f as Sage");
        assertThat(Fixtures.exact(clipboard().replace("x1", "(1/4)").replace("x2", "(1/5)")))
                .isEqualTo(Fixtures.exact(
                        Fixtures.referenceCase("Figure 4").get("exact").asText()));
    }
}
