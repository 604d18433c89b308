package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.figure.Target;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.WeightExample;

class WeightsWindowTest extends WindowCase {
    @BeforeEach
    void openTheEditor() {
        load(Worksheet.of(Inputs.of(Fixtures.boundary(2, "1,-2", "2,1"))));
        click("#tab-identities", "#breaker", "Edit the weights");
    }

    @Test
    void aCellIsTypedMarkedRestoredAndUndone() {
        Cell cell = Table.GAMMA.cells().get(1);
        click(spot(new Target.TableCell(cell)::equals));
        enter("#cell-formula", "paper +");
        assertThat(text("#cell-message")).doesNotStartWith("Use x");
        enter("#cell-formula", "1/(x - 1/4)");
        assertThat(text("#cell-message")).contains("pole");
        enter("#cell-formula", "a paper");
        enter("#a", "3");
        assertThat(sheet().inputs().get("a")).isEqualTo("3");
        assertThat(text("#broken")).contains(cell.title());
        assertThat(texts("#statements")).contains("fails", "holds");
        click("#restore-cell");
        assertThat(sheet().inputs().weights()).isEmpty();
        assertThat(texts("#statements")).doesNotContain("fails");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(sheet().inputs().get("a")).isEqualTo("3");
        click("#done");
        assertThat(sheet().identity().mode()).isEqualTo(IdentityView.Mode.CHECK);
        click("#edit-weights");
        assertThat(text("#cell-formula")).isEqualTo("a paper");
    }

    @Test
    void anExampleIsSolvedAndTheSolutionAdopted() {
        click("#breaker", WeightExample.POLYNOMIAL.title());
        click("#mode-solve");
        assertThat(text("#headline")).isEqualTo("A solution");
        click("Use this table");
        assertThat(sheet().cell().table()).isEqualTo(Table.GAMMA_GAMMA);
        assertThat(sheet().inputs().weights()).isEqualTo(WeightExample.POLYNOMIAL.weights());
    }

    @Test
    void theLimitIsNamedAndCopied() {
        click("#tab-explore", "#view-formula", "#form-limit", "#type-b");
        assertThat(pictured().toString() + text("#remark")).contains("type B");
        click("#type-c");
        assertThat(pictured().toString() + text("#remark")).contains("type C");
        click("#copyFormula", "f as Sage");
        assertThat(clipboard()).contains("x1^(-1)");
    }

    @Test
    void aPlotTakesALogarithmicScale() {
        click("#tab-explore", "#view-plot");
        List<String> linear = pictured();
        click("#logarithmic");
        assertThat(sheet().axis().logarithmic()).isTrue();
        assertThat(pictured()).isNotEqualTo(linear);
    }
}
