package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.figure.Figure;
import uturn.figure.Geometry;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.model.weight.Cell;
import uturn.number.expression.Expr;
import uturn.ui.widget.FigureView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.file.Format;

class ProofWindowTest extends WindowCase {
    private void open(String keys) {
        load(Format.read(("{'tab': 'identities', 'L': 2, " + keys + "}").replace('\'', '"')));
    }

    private List<Target> offered() {
        return figure().spots().stream()
                .map(Figure.Spot::target)
                .filter(Target.Picks.class::isInstance)
                .toList();
    }

    @Test
    void aClickedStateIsCarriedOnAndIsSaved() {
        open("'mu': [1, -1], 'identity': {'mode': 'proof', 'step': 4}");
        assertThat(text("#reason")).startsWith("The reflection equation");
        enter("#proof-state", "9");
        keys(KeyCode.ENTER);
        assertThat(pictured()).anyMatch(tex -> tex.contains("state 9 of 12"));
        // The whole state, one piece before the move, and three after it.
        assertThat(offered()).hasSize(5);
        Target.Picks last = (Target.Picks) offered().get(4);
        click(spot(last::equals));
        assertThat(sheet().identity().states().picks()).isEqualTo(last.picks()).hasSize(2);
        assertThat(pictured())
                .anyMatch(tex -> tex.contains("state " + last.picks().get(1).number() + " of 12"));
        keys(KeyCode.RIGHT);
        assertThat(text("#reason")).startsWith("Yang–Baxter: the Γ–Γ vertex passes column 1");
        assertThat(offered())
                .anyMatch(each ->
                        ((Target.Picks) each).picks().get(0).equals(last.picks().get(1)));
        assertThat(Format.read(Format.write(sheet()))).isEqualTo(sheet());
    }

    @Test
    void aClickOnTheWholeStateGoesToTheNextAndABadNumberIsNamed() {
        open("'mu': [1, -1], 'identity': {'mode': 'proof', 'follow': ['0:2']}");
        click(spot(Target.Picks.class::isInstance));
        assertThat(pictured()).anyMatch(tex -> tex.contains("state 3 of"));
        enter("#proof-state", "1000");
        keys(KeyCode.ENTER);
        assertThat(read(() -> window.session().notice().get())).startsWith("There is no state “1000”");
    }

    @Test
    void aChangedWeightLeadsToTheStepAndTheCellThatFail() {
        open("'mu': [2, -1], 'weights': {'delta-more-zero': '2 paper'}");
        click("Find the step that fails");
        assertThat(text("#headline")).isEqualTo("Step 3 of 13 · Fails");
        assertThat(text("#reason")).contains("do not balance", Cell.DELTA_MORE_ZERO.title());
        assertThat(pictured()).contains("\\neq");
        assertThat(Geometry.marks(figure(), Mark.Disc.class))
                .anyMatch(disc -> disc.rim().equals(Ink.CHANGE));
    }

    @Test
    void aFactorLightsItsVerticesAndAVertexItsFactors() {
        open("'mu': [-1, -2], 'identity': {'mode': 'states'}");
        Expr turn = Expr.of(1).plus(new Expr.Symbol("r"));
        for (boolean fromFactor : List.of(true, false)) {
            moveTo(spot(target -> target instanceof Target.Linked linked
                    && linked.isFactor() == fromFactor
                    && linked.card() == 2
                    && linked.factors().contains(turn)));
            await(() -> window.page().view().lit().size() > 1);
            assertThat(read(() -> window.session().hint().get())).contains(fromFactor ? "lit" : "weighs");
            moveTo(node("#headline", Node.class));
            await(() -> window.page().view().lit().isEmpty());
        }
    }

    @Test
    void aGroupAStatementAndAFoundRelationAreCopiedAsLatex() {
        open(
                "'mu': [-1, -2], 'identity': {'mode': 'states'}, 'claims': [{'text': 'f[sigma s_1] = ? f + ? f[s_1 x] + ? f[s_2 x]'}]");
        click("#export-menu", "Copy this group as LaTeX");
        await(() -> window.session().hint().get().equals("Copied."));
        Case at = new Case(Fixtures.boundary(1, "1,2", "1,1"), Case.Index.NONE, List.of());
        assertThat(Comparison.of(new ClaimLaw(clipboard()).equation(at), Fixtures.generic(2), new StateSums())
                        .outcome()
                        .isGood())
                .isTrue();
        click("#export-menu", "Copy the statement as LaTeX");
        assertThat(clipboard()).startsWith("\\begin{aligned}").contains("f_{\\mu }^{\\sigma\\,s_{i}}");
        load(sheet().with(IdentityView.ofClaim(1)));
        click("#export-menu", "Copy the statement as LaTeX");
        assertThat(clipboard()).contains("1 - q", "(s_{1}\\,x)").doesNotContain("?", "s_{2}");
    }

    @Test
    void anIdentityIsPreviewedInThePapersStyleWithoutNumbers() {
        open("'mu': [2, -1]");
        click("#export-menu", "Figure with a style…", "#style-paper", "#bare");
        CheckBox bare = node("#bare", CheckBox.class);
        assertThat(read(bare::getWidth)).isGreaterThanOrEqualTo(read(() -> bare.prefWidth(-1)));
        FigureView preview = node("#figure-preview", FigureView.class);
        assertThat(Geometry.marks(read(preview::figure), Mark.Text.class))
                .allMatch(text -> text.hue() == 0)
                .map(Mark.Text::tex)
                .contains("=", "e_{1}", "q^{2}")
                .noneMatch(tex -> tex.contains("state") || tex.contains("coefficient") || tex.contains("approx"));
        click("Cancel");
    }

    @Test
    void theWeightsViewShowsFormulas() {
        click("#view-weights", "#vertexFormulas");
        assertThat(pictured()).anyMatch(tex -> tex.contains("\\phi")).noneMatch(tex -> tex.contains("0."));
        assertThat(Format.read(Format.write(sheet())).formulas()).isTrue();
    }
}
