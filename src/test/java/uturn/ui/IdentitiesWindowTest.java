package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Cell;
import uturn.ui.model.identities.Catalog;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

class IdentitiesWindowTest extends WindowCase {
    @BeforeEach
    void openTheTab() {
        load(Worksheet.of(Inputs.of(Fixtures.boundary(2, "1,2", "-2,-1"))));
        click("#tab-identities");
    }

    @Test
    void everyStatementHoldsWithAPicture() {
        enter("#n", "3");
        for (Statement statement : PaperStatements.ALL) {
            choose(statement);
            assertThat(text("#reference")).isEqualTo(statement.reference());
            assertThat(text("#headline")).as(statement.title()).isEqualTo("Exactly equal here");
            // Its geometry is tested without a window. Here it must be the one that can be clicked.
            Class<? extends Target> clickable =
                    statement.law().isLocal() ? Target.OuterEdge.class : Target.Lattice.class;
            assertThat(figure().spots()).as(statement.title()).anyMatch(spot -> clickable.isInstance(spot.target()));
        }
    }

    @Test
    void outerEdgesChangeByClickByMenuAndByStepping() {
        click("Local moves", "Yang–Baxter Γ–Γ");
        click(spot(new Target.OuterEdge(0)::equals));
        click("Color −2");
        assertThat(sheet().identity().labels().get(0)).isEqualTo(ColorVector.of(-2));
        click("#edge-menu", "Below", "Add 2");
        List<ColorVector> labels = sheet().identity().labels();
        assertThat(labels.get(4)).isEqualTo(ColorVector.of(2, -1));
        click("#next");
        assertThat(sheet().identity().labels()).isNotEqualTo(labels);
        assertThat(pictured()).noneMatch(tex -> tex.contains("no state"));
        assertThat(text("#headline")).isEqualTo("Exactly equal here");
    }

    @Test
    void verdictsAreToldApart() {
        enter("#s", "1/pi");
        assertThat(text("#headline")).isEqualTo("Equal to 30 digits");
        enter("#x2", "1/4");
        assertThat(texts("#verdictBox")).contains("Undefined here", "x₂ − x₁ = 0");
        enter("#sigma", "2, 1");
        assertThat(texts("#verdictBox")).contains("Hypothesis not met", "σ(2) = 1");
        click("#verdictBox .action");
        assertThat(text("#sigma")).isEqualTo("1, 2");
    }

    @Test
    void aLatticeShowsItsStatesAndLeavesTheInputsAlone() {
        Inputs before = sheet().inputs();
        click(spot(IdentitiesWindowTest::hasSwappedRows));
        assertThat(text("#headline")).startsWith("One term");
        assertThat(sheet().inputs()).isEqualTo(before);
        click("Back to both sides");
        assertThat(text("#headline")).isEqualTo("Exactly equal here");
        assertThat(sheet().inputs()).isEqualTo(before);
    }

    @Test
    void aTermBecomesTheWorksheetsLatticeOnRequest() {
        click(spot(IdentitiesWindowTest::hasSwappedRows));
        click("Make it the worksheet’s lattice");
        assertThat(sheet().tab()).isEqualTo(Worksheet.Tab.EXPLORE);
        assertThat(sheet().inputs().x()).containsExactly("1/5", "1/4");
    }

    private static boolean hasSwappedRows(Target target) {
        return target instanceof Target.Lattice lattice
                && lattice.x().get(0).equals(Spectral.of(2).expr());
    }

    @Test
    void theGeneratorCanBeChosen() {
        click("Noumi operators", "#index", "i = 2");
        assertThat(texts("#statement")).contains("T_ng=");
    }

    @Test
    void walksTheGroup() {
        click("The group");
        assertThat(figure().spots()).hasSize(8 + 8);
        keys(KeyCode.DIGIT2);
        assertThat(text("#sigma")).isEqualTo("1, −2");
        click(spot(new Target.Element(SignedPermutation.of(-2, 1))::equals));
        assertThat(text("#sigma")).isEqualTo("−2, 1");
        click(spot(new Target.Generator(SignedPermutation.of(2, 1), 2)::equals));
        assertThat(List.of(text("#sigma"), text("#reference"))).containsExactly("2, 1", "Theorem 3.3");
    }

    @Test
    void replaysBothProofs() {
        click("#mode-proof");
        replay(13);
        click("Boundary relation");
        replay(8);
        click("#previous");
        assertThat(text("#headline")).startsWith("Step 7 of 8");
        click("#mode-check");
        assertThat(text("#headline")).isEqualTo("Exactly equal here");
    }

    @Test
    void anRVertexSlidesFromOneStepToTheNext() {
        click("#mode-proof", "#next");
        await(() -> window.page()
                .view()
                .marks()
                .equals(window.page().view().figure().marks()));
        double before = read(this::placeOfR);
        List<Double> way = new CopyOnWriteArrayList<>();
        AnimationTimer watch = new AnimationTimer() {
            @Override
            public void handle(long now) {
                way.add(placeOfR());
            }
        };
        run(watch::start);
        click("#next");
        await(() -> window.page()
                .view()
                .marks()
                .equals(window.page().view().figure().marks()));
        run(watch::stop);
        double after = read(this::placeOfR);
        assertThat(way).isSorted().anyMatch(x -> before < x && x < after);
    }

    private double placeOfR() {
        return window.page().view().marks().stream()
                .filter(mark -> mark instanceof Mark.Text text && text.tex().startsWith("R_"))
                // The second is the Δ–Γ vertex of the whole state, which moves first.
                .skip(1)
                .mapToDouble(mark -> mark.bounds().getCenterX())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void checksAndProves() {
        click("#check", "All boundaries of this size");
        assertThat(text("#report")).contains("All boundaries at n = 2, L = 2", "64 cases");
        click("#check", "This case, as formulas");
        assertThat(text("#report")).contains("Proved", "1 case");
        click("#check", "All boundaries, as formulas");
        assertThat(text("#report")).contains("Proved", "64 cases");
        click("#check", "Every statement of the paper");
        assertThat(text("#report")).contains("Every identity", "Exactly equal");
        enter("#s", "1/3");
        assertThat(sees("#report")).isFalse();
    }

    @Test
    void aSweepCanBeCancelled() {
        enter("#n", "4");
        enter("#columns", "4");
        clickOnly("#check", "All boundaries of this size", "#cancel");
        settle();
        assertThat(text("#report")).isEqualTo("Cancelled.");
    }

    @Test
    void aBrokenWeightIsObviousAndOpensACounterexample() {
        click("#breaker", "Break a weight", "Δ (Table 2)", Cell.DELTA_MORE_ZERO.title());
        assertThat(text("#broken")).contains(Cell.DELTA_MORE_ZERO.title());
        assertThat(text("#report")).startsWith("First counterexample");
        assertThat(text("#headline")).isEqualTo("Fails");
        click("Restore all");
        assertThat(text("#headline")).isEqualTo("Exactly equal here");
        assertThat(sees("#broken")).isFalse();
        keys(KeyCode.DIGIT1);
        assertThat(List.of(text("#n .text-field"), text("#sigma"))).containsExactly("2", "2, 1");
    }

    /** It unfolds the statement's group, and folds the others so that all of it is in sight. */
    private void choose(Statement statement) {
        for (Catalog.Group group : Catalog.of(sheet())) {
            boolean wanted =
                    group.entries().stream().anyMatch(entry -> entry.title().equals(statement.title()));
            if (wanted != sees(group.entries().get(0).title())) {
                click(group.title());
            }
        }
        click(statement.title());
    }

    @Test
    void aStatementWithNoProofDoesNotOfferOne() {
        click("#mode-proof", "Noumi operators");
        assertThat(List.of(text("#title"), text("#headline"))).containsExactly("Noumi operators", "Exactly equal here");
        assertThat(read(node("#mode-proof", Node.class)::isDisabled)).isTrue();
    }

    private void replay(int steps) {
        for (int step = 2; step <= steps; step++) {
            keys(KeyCode.RIGHT);
            assertThat(text("#headline")).isEqualTo("Step " + step + " of " + steps + " · Exactly equal here");
        }
    }
}
