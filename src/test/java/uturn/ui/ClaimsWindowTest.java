package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.identity.claim.Claim;
import uturn.model.boundary.SignedPermutation;
import uturn.worksheet.GroupView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.WeightExample;

class ClaimsWindowTest extends WindowCase {
    @BeforeEach
    void openTheTab() {
        load(Worksheet.of(Inputs.of(Fixtures.boundary(2, "1,2", "2,-1"))));
        click("#tab-identities");
    }

    @Test
    void aClaimIsTypesetMarkedAndCompletedAsItIsTyped() {
        click("#newClaim .label");
        assertThat(text("#headline")).isEqualTo("Fails");
        enter("#claim-text", "f = x_7 f");
        assertThat(text("#claim-fault")).contains("column 7", "out of range");
        assertThat(texts("#typed")).contains("x_{7}");
        Node mark = node("#claim-mark", Node.class);
        assertThat(read(() -> mark.getBoundsInParent().getWidth())).isBetween(4.0, 12.0);
        enter("#claim-text", "f = f[sig");
        node(".completions .list-view", Node.class);
        keys(KeyCode.ENTER);
        write("]");
        enter("#claim-title", "Mine");
        assertThat(sheet().claims()).containsExactly(new Claim("Mine", "f = f[sigma]"));
        assertThat(List.of(text("#title"), text("#headline"))).containsExactly("Mine", "Exactly equal here");
        click("#claim-help");
        assertThat(texts(".language")).contains("T_i(F)");
        keys(KeyCode.ESCAPE);
        click("#claim-delete");
        assertThat(sheet().claims()).isEmpty();
    }

    @Test
    void aCopyIsEditedCheckedProvedAndExported() {
        click("Edit a copy");
        assertThat(text("#claim-text")).startsWith("for i in 1..n-1");
        click("#check", "All boundaries of this size");
        assertThat(text("#report")).contains("Exactly equal", "64 cases");
        click("#check", "This case, as formulas");
        assertThat(text("#report")).contains("Proved");
        chosen = folder.resolve("claim.svg");
        click("#export-menu", "SVG…");
        assertThat(Disk.open(chosen)).isEqualTo(sheet());
        click("#newClaim .arrow-button", "One more column (checked, not proved)");
        assertThat(text("#reference")).isEqualTo("Checked, not proved");
        click("Exchange relation, a copy");
        assertThat(sheet().identity().claim()).isOne();
    }

    @Test
    void aCoincidenceIsAmberUntilItsValuesAreTied() {
        enter("#x2", "q*x1");
        run(() -> window.session().edit(sheet -> sheet.adding(new Claim("Mine", "f[sigma s_1] = f"))));
        settle();
        assertThat(text("#headline")).isEqualTo("Equal at these values only");
        assertThat(node("#verdictBox", Node.class).getPseudoClassStates())
                .map(PseudoClass::getPseudoClassName)
                .contains("warn");
        click("#check", "This case, as formulas");
        assertThat(texts("#reportBox"))
                .contains("Fails", "the left side is", "generic values", "too long for this box");
        enter("#mu", "-2, -1");
        click("#check", "This case, as formulas");
        assertThat(texts("#reportBox")).contains("Fails", Typeset.words("left") + "-");
        click("#verdictBox .action");
        assertThat(text("#claim-text")).startsWith("with x_2 = q x_1\n");
        assertThat(text("#headline")).isEqualTo("Exactly equal here");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text("#claim-text")).isEqualTo("f[sigma s_1] = f");
    }

    @Test
    void tenLongLinesAreAllInSight() {
        String definitions = "ABCDEGHK"
                .chars()
                .mapToObj(name -> "let " + (char) name
                        + " = ((q x_1 - x_2)/(x_1 - x_2)) prod(j in 1..n: (1 - s x_j)/(s - x_j))\n")
                .collect(Collectors.joining());
        run(() -> window.session()
                .edit(sheet -> sheet.adding(new Claim("Long", definitions + "if L > 1\nA B C D f = E G H K f"))));
        settle();
        ScrollPane formulas = node("#formulas", ScrollPane.class);
        for (String button : List.of("Hide the text", "Edit the text")) {
            click(button);
            assertThat(texts("#typed")).contains("A=", "K=");
            assertThat(read(() -> formulas.getContent().getLayoutBounds().getHeight()))
                    .isLessThanOrEqualTo(read(formulas::getHeight) + 1);
        }
    }

    @Test
    void newClaimsGetNamesOfTheirOwn() {
        click("#newClaim .label");
        click("#newClaim .label");
        assertThat(sheet().claims()).map(Claim::title).containsExactly("My claim", "My claim 2");
    }

    @Test
    void typingReplacesTheSampleOfANewClaim() {
        click("#newClaim .label");
        write("f = f");
        settle();
        assertThat(sheet().claim().orElseThrow().text()).isEqualTo("f = f");
    }

    private String listed() {
        return texts("#statements").replaceAll(" +", " ");
    }

    @Test
    void aClaimKeepsItsLastVerdictInTheList() {
        click("#newClaim .label", "Closed form");
        assertThat(listed()).contains("My claim fails");
        click("Exchange relation", "Edit a copy");
        click("#check", "All boundaries, as formulas");
        click("Closed form");
        assertThat(listed()).contains("My claim fails", "a copy proved");
        click("#breaker", WeightExample.COIN.title());
        assertThat(listed()).contains("a copy fails");
    }

    @Test
    void theEditorTakesTheWidthAndCanBeResizedAndHidden() {
        click("#newClaim .arrow-button", "An invariant sum over σ (checked, not proved)");
        Region text = node("#claim-text", Region.class);
        assertThat(read(text::getWidth)).isGreaterThan(0.9 * read(window.page().view()::getWidth));
        assertThat(texts("#typed")).contains("\\mathrm{neg}=", "\\mathrm{twist}=", "H=", "K=");
        double before = read(text::getHeight);
        Point2D grip = point(node("#claim-grip", Node.class)).query();
        drag(grip, grip.subtract(0, 40));
        assertThat(read(text::getHeight)).isBetween(before - 50, before - 30);
        click("Hide the text");
        assertThat(sees("#claim-text")).isFalse();
        click("Edit the text");
        assertThat(sees("#claim-text")).isTrue();
    }

    @Test
    void aRelationIsFoundAndKept() {
        click("#newClaim .arrow-button", "Find a recursion for s₁");
        assertThat(text("#headline")).isEqualTo("A relation · Exactly equal here");
        click("Keep it as a claim");
        assertThat(text("#claim-text")).startsWith("if sigma = [1, 2]").doesNotContain("?");
        assertThat(text("#headline")).isEqualTo("Exactly equal here");
    }

    @Test
    void fIsDerivedAlongTwoWords() {
        enter("#sigma", "1, -2");
        click("Derive f");
        for (int step = 1; step <= 4; step++) {
            keys(KeyCode.RIGHT);
            assertThat(text("#headline")).isEqualTo("Step " + step + " of 4 · Exactly equal here");
        }
        String before = texts("#values");
        click("#index", "s₂ s₁ s₂ s₁");
        assertThat(texts("#values")).isNotEqualTo(before).endsWith(before.substring(before.indexOf("\\textrm{sum")));
        click(spot(new Target.RouteStep(0)::equals));
        assertThat(text("#headline")).startsWith("The start");
    }

    @Test
    void everySigmaIsShadedSortedSavedAndOpened() throws IOException {
        click("The group");
        click("#index", "By the number of states");
        moveTo(spot(new Target.Element(SignedPermutation.of(-1, 2))::equals));
        assertThat(text("#hint")).contains("f ≈", "from 1 state");
        click("f for every σ", "#column-states");
        assertThat(sheet().group().sort()).isEqualTo(GroupView.Column.STATES);
        chosen = folder.resolve("all.csv");
        click("CSV…");
        assertThat(Files.readAllLines(chosen)).hasSize(9);
        click("−1, 2");
        assertThat(List.of(text("#sigma"), text("#title"))).containsExactly("−1, 2", "State 1 of 1");
    }

    @Test
    void theFormulaOpensShortAndExpandsInOneClick() {
        click("#tab-explore", "#view-formula");
        assertThat(pictured()).anyMatch(tex -> tex.contains("T_{1}"));
        click("#copyFormula", "f as LaTeX");
        assertThat(clipboard()).contains("F_\\mu^{\\sigma_0}");
        click("#form-expanded");
        assertThat(pictured()).contains("f=", "w=");
    }
}
