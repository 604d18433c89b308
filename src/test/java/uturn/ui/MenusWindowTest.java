package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import uturn.figure.lattice.Grid;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Format;

class MenusWindowTest extends WindowCase {
    @Test
    void everyMenuAndItemHasAMnemonicOfItsOwn() {
        MenuBar bar = node(".menu-bar", MenuBar.class);
        assertMnemonics(read(() -> List.copyOf(bar.getMenus())));
        click("_Lessons");
        assertMnemonics(read(() -> List.copyOf(bar.getMenus())));
    }

    @Test
    @DisabledOnOs(OS.MAC)
    void altAndTwoLettersChooseAnItem() {
        press(KeyCode.ALT).type(KeyCode.T);
        node("Hold this state", Node.class);
        type(KeyCode.H).release(KeyCode.ALT);
        settle();
        assertThat(sheet().held()).isNotEmpty();
    }

    @Test
    void theToolsDrawPinAndHold() {
        click("_Tools", "Draw a path");
        assertThat(text(".prompt")).startsWith("Press on a path");
        click("_Tools", "Pin an edge");
        Grid grid = new Grid(3, 5);
        click(screen(grid.at(6, 2)).midpoint(screen(grid.at(6, 3))));
        click("Color 3");
        assertThat(sheet().pins().texts()).containsExactly("6,2=3");
        click("_Tools", "Remove all pins");
        assertThat(sheet().pins().isEmpty()).isTrue();
        click("_Tools", "Hold this state");
        assertThat(sheet().held()).isNotEmpty();
        assertThat(isDisabled("_Tools", "Hold this state")).isTrue();
        click("_Tools", "Release the held state");
        assertThat(sheet().held()).isEmpty();
    }

    @Test
    void theToolsReachTheWeightsAndTheLimit() {
        loadFigure4();
        click("_Tools", "Solve for R");
        assertThat(sheet().identity().mode()).isEqualTo(IdentityView.Mode.SOLVE);
        click("_Tools", "Edit the weights");
        assertThat(sheet().identity().mode()).isEqualTo(IdentityView.Mode.WEIGHTS);
        click("_Tools", "The limit s → 0");
        assertThat(List.of(sheet().tab(), sheet().view(), sheet().form()))
                .containsExactly(Worksheet.Tab.EXPLORE, Worksheet.View.FORMULA, Worksheet.Form.LIMIT);
        load(Format.read("{\"mu\": [1], \"broken\": \"gamma-same-positive\"}"));
        assertThat(isDisabled("_Tools", "The limit s → 0")).isTrue();
        click("_Tools", "Back to the paper’s weights");
        assertThat(sheet().inputs().weights()).isEmpty();
    }

    @Test
    void whatDoesNotApplyIsDisabled() {
        assertThat(List.of("Undo", "Cancel the computation")).allMatch(item -> isDisabled("_Edit", item));
        assertThat(List.of("Reset this step", "This lesson as PDF slides…"))
                .allMatch(item -> isDisabled("_Lessons", item));
        assertThat(isDisabled("_Tools", "Remove all pins")).isTrue();
        assertThat(isDisabled("_Tools", "Draw a path")).isFalse();
    }

    @Test
    void helpHasTheGlossaryAndTheManual() {
        click("_Help", "Glossary");
        assertThat(texts("#glossary")).contains("weight");
        click("#glossary");
        keys(KeyCode.ESCAPE);
        click("_Help", "Manual");
        assertThat(sees("Worksheets")).isTrue();
    }

    private boolean isDisabled(String menu, String item) {
        click(menu);
        MenuBar bar = node(".menu-bar", MenuBar.class);
        boolean disabled = read(() -> bar.getMenus().stream()
                .filter(Menu::isShowing)
                .flatMap(open -> open.getItems().stream())
                .filter(each -> each.getText() != null
                        && each.getText().replace("_", "").equals(item))
                .findFirst()
                .orElseThrow()
                .isDisable());
        keys(KeyCode.ESCAPE);
        return disabled;
    }

    private static void assertMnemonics(List<? extends MenuItem> items) {
        List<? extends MenuItem> named = items.stream()
                .filter(item -> !(item instanceof SeparatorMenuItem))
                .toList();
        assertThat(named)
                .allMatch(item -> item.isMnemonicParsing() && item.getText().contains("_"));
        assertThat(named.stream()
                        .map(item ->
                                item.getText().replaceFirst(".*?_(.).*", "$1").toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates();
        named.stream()
                .filter(item -> item instanceof Menu menu && !menu.getItems().isEmpty())
                .forEach(menu -> assertMnemonics(read(() -> List.copyOf(((Menu) menu).getItems()))));
    }
}
