package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.identity.claim.Claim;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Format;
import uturn.worksheet.input.Inputs;

class ResearchWindowTest extends WindowCase {
    private void open(String... claims) {
        load(Stream.of(claims)
                .reduce(
                        Worksheet.of(Inputs.of(Fixtures.boundary(2, "1,2", "2,-1"))),
                        (sheet, text) -> sheet.adding(new Claim("Mine", text)),
                        (a, b) -> b));
    }

    @Test
    void everyLHoldsOrOpensItsCounterexample() {
        open("f prod(j in 1..6: q^L - q^j) = 0");
        click("#check", "Every L");
        assertThat(text("#report")).contains("Fails at L = 7");
        assertThat(List.of(sheet().inputs().get("L"), text("#headline"))).containsExactly("7", "Fails");
        click("Exchange relation");
        click("#check", "Every L");
        assertThat(text("#report")).contains("Holds for every L and μ at n = 2").doesNotContain("roved");
    }

    @Test
    void aFoundRelationIsOfferedForEveryL() {
        open("f[sigma s_1] = ? f + ? f[s_1 x]");
        click("Test it for every L");
        assertThat(text("#report")).contains("Holds for every L");
        assertThat(text("#claim-text")).contains("if sigma").doesNotContain("if L");
    }

    @Test
    void anExpressionShowsItsValueItsStatesAndItsFormulaInPages() {
        open("sum(m in Mu: f[mu = m])");
        assertThat(text("#headline")).isEqualTo("An expression");
        assertThat(sees("#check")).isFalse();
        click("#mode-states");
        assertThat(text("#headline")).contains("states, page 1 of");
        click("#mode-check");
        enter("#claim-text", "f");
        click("Show its formula");
        assertThat(text("#headline")).startsWith("Its formula, page 1 of");
        keys(KeyCode.RIGHT);
        assertThat(text("#headline")).startsWith("Its formula, page 2 of");
        assertThat(Format.read(Format.write(sheet()))).isEqualTo(sheet());
    }

    @Test
    void yGetsItsFieldsOnceItIsUsedAndUndoTakesThemAway() {
        open("1");
        assertThat(sees("#y_1")).isFalse();
        enter("#claim-text", "y_1 + y_2");
        enter("#y_2", "10/3");
        assertThat(texts("#values")).contains("value}=4");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(sees("#y_1")).isFalse();
    }

    @Test
    void sharedDefinitionsAreAClaimOfLetsAlone() {
        open("u(u(x_1)) f = x_1 f", "let u(z) = (s - z)/(1 - s z)");
        assertThat(text("#headline")).isEqualTo("Shared definitions");
        load(sheet().with(IdentityView.ofClaim(1)));
        assertThat(text("#headline")).isEqualTo("Exactly equal here");
        assertThat(texts("#typed")).contains("u(z)");
    }
}
