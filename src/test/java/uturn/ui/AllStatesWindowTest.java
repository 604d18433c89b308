package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.model.weight.Cell;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

class AllStatesWindowTest extends WindowCase {
    @BeforeEach
    void openTheView() {
        load(Worksheet.of(Inputs.of(Fixtures.boundary(4, "1,2,3", "4,-2,-4"))));
        click("#tab-identities", "Boundary relation", "#mode-states");
    }

    @Test
    void stepsThroughTheGroupsFromTheSmallest() {
        assertThat(text("#headline")).startsWith("Group 1 of 549");
        assertThat(text("#reason")).contains("outside rows 5 to 6", "Every group balances");
        click("#next");
        assertThat(text("#headline")).startsWith("Group 2 of 549");
        click("#previous", "#previous");
        assertThat(text("#headline")).startsWith("Group 1 of 549");
    }

    @Test
    void fiveStatesAreOnOnePage() {
        load(sheet().with(Fixtures.boundary(2, "1,2", "-1,-2")));
        click("Exchange relation");
        assertThat(text("#headline")).isEqualTo("All states: this state equals these 4");
    }

    @Test
    void weightsAreFormulasOrNumbers() {
        assertThat(texts("#values")).contains("divided");
        List<String> formulas = pictured();
        click("#state-numbers");
        assertThat(sheet().identity().states().numbers()).isTrue();
        assertThat(pictured()).isNotEqualTo(formulas);
        assertThat(texts("#values")).doesNotContain("divided");
    }

    @Test
    void theSmallestCaseIsOneStepToUndo() {
        Inputs before = sheet().inputs();
        click("Exchange relation");
        click("Smallest case");
        assertThat(text("#mu")).isEqualTo("−1, −1");
        assertThat(text("#headline")).isEqualTo("All states: this state equals these 2");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(sheet().inputs()).isEqualTo(before);
    }

    @Test
    void aFailureLeadsToAGroupThatDoesNotBalance() {
        load(sheet().with(sheet().inputs().withBroken(Cell.CAP_POSITIVE_FLIPS)));
        click("#mode-check");
        click("Find the culprit");
        assertThat(text("#headline")).startsWith("Group 1 of").contains("not");
        assertThat(text("#reason")).contains("not balance");
    }

    @Test
    void aLongLatticeSaysThatItHasTooManyStatesAndOffersTheSmallestCase() {
        enter("#columns", "60");
        enter("#mu", "60, -30, -50");
        assertThat(texts("#verdictBox")).contains("100,000");
        click("Smallest case");
        assertThat(text("#headline")).startsWith("All states");
    }
}
