package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.figure.Glossary;
import uturn.figure.Mark;
import uturn.figure.lattice.Grid;
import uturn.identity.claim.Claim;
import uturn.identity.paper.PaperStatements;
import uturn.model.state.Pins;
import uturn.model.weight.Cell;
import uturn.ui.explore.ExplorePage;
import uturn.ui.model.Manual;
import uturn.ui.widget.MarkdownView;
import uturn.ui.widget.Notes;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;

/** What a newcomer can learn from the window alone. */
class ExplainingWindowTest extends WindowCase {
    private static final Grid GRID = new Grid(3, 5);

    private void assertSaysOnHover(Node node, String words) {
        moveTo(node).moveBy(1, 0);
        await(() -> Window.getWindows().stream()
                .anyMatch(each -> each instanceof Tooltip tip && tip.getText().contains(words)));
    }

    private ExplorePage explore() {
        return (ExplorePage) read(window::page);
    }

    @Test
    void eachInputSaysWhatItDoes() {
        Map.of(
                        "n", Glossary.N,
                        "L", Glossary.L,
                        "σ", Glossary.SIGMA,
                        "μ", Glossary.MU,
                        "q", Glossary.Q,
                        "s", Glossary.S,
                        "ν", Glossary.NU,
                        "t", Glossary.T)
                .forEach((name, entry) -> assertSaysOnHover(
                        read(() -> stage.getScene().getRoot().lookupAll(".inputs .key").stream()
                                .filter(label -> ((Label) label).getText().equals(name))
                                .findFirst()
                                .orElseThrow()),
                        entry.sentence()));
        assertSaysOnHover(node("#x2", Node.class), "x₂ belongs to rows 3 and 4");
    }

    @Test
    void fAStateItsNumbersAndItsWeightAreExplained() {
        assertThat(text("#place")).contains("A state is", "their product", "f is the sum");
        assertSaysOnHover(node("#decimal", Node.class), Glossary.F.sentence());
        assertSaysOnHover(node("#subtitle", Node.class), Glossary.WEIGHT.sentence());
        enter("#goTo", "4");
        keys(KeyCode.ENTER);
        assertThat(text("#subtitle")).startsWith("weight").doesNotContain("index");
        assertSaysOnHover(node("#title", Node.class), "number 4 from the heaviest down, and 614 by index");
        click("#show-product");
        assertThat(text("#about-weight")).contains("A state is", "Its weight is");
    }

    @Test
    void zExplainsItselfUnderADiagram() {
        load(sheet().with(Worksheet.Tab.IDENTITIES)
                .with(IdentityView.of(PaperStatements.EXCHANGE, IdentityView.Mode.PROOF)
                        .atStep(2)));
        assertThat(text("#badge")).contains("R", "negative");
        assertThat(node("#badge", Node.class).getPseudoClassStates())
                .doesNotContain(PseudoClass.getPseudoClass("good"));
        Rectangle2D z = read(() -> window.page().view().figure()).marks().stream()
                .filter(mark -> mark instanceof Mark.Text text && text.tex().startsWith("Z"))
                .findFirst()
                .orElseThrow()
                .bounds();
        moveTo(screen(new java.awt.geom.Point2D.Double(z.getX() + 4, z.getCenterY())));
        await(() -> window.session().hint().get().equals(Glossary.Z.sentence()));
    }

    @Test
    void aVertexLeadsToItsCell() {
        click(screen(GRID.at(6, 5)));
        click("#toCell");
        assertThat(sheet().tab()).isEqualTo(Worksheet.Tab.IDENTITIES);
        assertThat(sheet().identity().mode()).isEqualTo(IdentityView.Mode.WEIGHTS);
        assertThat(sheet().cell()).isEqualTo(Cell.GAMMA_SAME_POSITIVE);
        click("#tab-explore");
        click(screen(GRID.at(1, 5)));
        click("#toCell");
        assertThat(sheet().cell()).isEqualTo(Cell.DELTA_SAME_ZERO);
    }

    @Test
    void thePictureHasAFrameWhileItHasTheKeys() {
        Region frame = node(".figure > .frame", Region.class);
        await(() -> frame.getBorder() != null);
        click("#q");
        await(() -> frame.getBorder() == null);
        click(screen(GRID.at(3, 3)));
        assertThat(read(frame::getBorder)).isNotNull();
    }

    @Test
    void theGlossaryHasEveryWord() {
        click("_Help", "Glossary");
        assertThat(texts("#glossary"))
                .contains(
                        Arrays.stream(Glossary.values()).map(Glossary::sentence).toList());
    }

    @Test
    void theManualShowsEveryPageAndFollowsALink() {
        click("_Help", "Manual");
        ScrollPane pane = node("#manual", ScrollPane.class);
        ListView<?> chapters = node("#chapters", ListView.class);
        for (Manual.Chapter chapter : new Manual().chapters()) {
            clickOn(read(() -> from(chapters).lookup(chapter.title()).<Node>query()));
            settle();
            assertThat(read(() -> ((MarkdownView) pane.getContent())
                            .heading(Manual.anchor(chapter.read().getFirstChild()))))
                    .isPresent();
        }
        clickOn(read(() -> from(chapters).lookup("Explore").<Node>query()));
        settle();
        Hyperlink link = read(() -> from(pane).lookup("this limit").<Hyperlink>query());
        run(link::requestFocus);
        keys(KeyCode.SPACE);
        assertThat(read(() -> (Object) chapters.getSelectionModel().getSelectedItem()))
                .isEqualTo("Weights");
        Node heading = read(() -> ((MarkdownView) pane.getContent()).heading("the-polynomial-limit"))
                .orElseThrow();
        assertThat(read(() -> pane.localToScene(pane.getLayoutBounds()).contains(heading.localToScene(5, 5))))
                .isTrue();
    }

    @Test
    void theCommandsForMenusWorkFromAnotherView() {
        ExplorePage page = explore();
        click("#view-gallery");
        run(page::pin);
        assertThat(text(".prompt")).contains("pin");
        settle();
        click(screen(GRID.middle(new Pins.Edge(6, 4))));
        click("Color 3");
        assertThat(sheet().pins().at(6, 4)).hasValue(3);
        assertThat(sees(".prompt")).isFalse();
        run(page::drawPath);
        assertThat(text(".prompt")).contains("drag");
        keys(KeyCode.ESCAPE);
        assertThat(sees(".prompt")).isFalse();
        click("#tab-random");
        run(page::toggleHold);
        await(() -> !window.session().sheet().held().isEmpty());
        run(page::toggleHold);
        assertThat(sheet().held()).isEmpty();
        run(page::showLimit);
        settle();
        assertThat(text("#remark")).contains("lowest power of s");
    }

    @Test
    void noMessageMovesAControlOrCoversOne() {
        List<Node> controls = Stream.of("#mu", "#q", "#x3", "#digits")
                .map(id -> node(id, Node.class))
                .toList();
        Callable<List<Bounds>> places = () -> controls.stream()
                .map(control -> control.localToScene(control.getLayoutBounds()))
                .toList();
        List<Bounds> before = read(places);
        enter("#x1", "3/5");
        assertThat(text("#badge")).startsWith("Not all");
        enter("#sigma", "1, 1, 3");
        enter("#s", "?");
        enter("#nu", "?");
        assertThat(read(places)).isEqualTo(before);
        List<Bounds> taken = new ArrayList<>(before);
        for (String id : List.of("#sigmaMessage", "#sMessage", "#nuMessage")) {
            Node message = node(id, Node.class);
            Bounds box = read(() -> message.localToScene(message.getLayoutBounds()));
            assertThat(taken).noneMatch(box::intersects);
            taken.add(box);
        }
        enter("#sigma", "1, 2, 3");
        assertThat(sees("#sigmaMessage")).isFalse();
    }

    @Test
    void theNoteOnFigure4PointsAtSigmaAndCoversNoField() {
        loadFigure4();
        Node boundary = node(".boundary", Node.class);
        run(() -> Notes.beside(boundary, Assets.EXAMPLES.get(1).aboutSigma()));
        Node note = node(".aside-note", Node.class);
        Node sigma = node("#sigma", Node.class);
        settle();
        Bounds field = read(() -> sigma.localToScreen(sigma.getLayoutBounds()));
        Bounds text = read(() -> note.localToScreen(note.getLayoutBounds()));
        assertThat(text.getMinX()).isGreaterThan(field.getMaxX());
        assertThat(text.getCenterY()).isBetween(field.getMinY(), field.getMaxY());
    }

    @Test
    void aSliderSaysWhenItsScaleIsNotTheUsualOneAndKeepsItsOwn() {
        assertThat(sees("#q-to")).isFalse();
        enter("#q", "5");
        assertThat(List.of(text("#q-from"), text("#q-to"))).containsExactly("0", "8");
        Point2D thumb = point(node("#q-slider .thumb", Node.class)).query();
        drag(thumb, thumb.add(-40, 0));
        enter("#t", "2");
        assertThat(Fixtures.exact(text("#q"))).isNotEqualTo(Fixtures.exact("5"));
        assertThat(text("#q-to")).isEqualTo("8");
    }

    @Test
    void theLargestSizesFitTheirFields() {
        enter("#mu", "?");
        Map.of("#columns", "10000", "#n", "1000").forEach((id, most) -> {
            TextField field = node(id + " .text-field", TextField.class);
            Text digits = new Text(most);
            digits.setFont(read(field::getFont));
            assertThat(digits.getLayoutBounds().getWidth() + 2)
                    .isLessThan(read(() -> field.getWidth()
                            - field.getInsets().getLeft()
                            - field.getInsets().getRight()));
        });
    }

    @Test
    void aTabWithTheFocusIsNotBlurred() {
        Node tab = node("#tab-explore", Node.class);
        click("#n .text-field");
        for (int tries = 0; tries < 80 && !read(tab::isFocusVisible); tries++) {
            push(KeyCode.SHIFT, KeyCode.TAB);
        }
        settle();
        assertThat(read(tab::isFocusVisible)).isTrue();
        assertThat(read(tab::getEffect)).isNull();
        assertThat(read(() -> ((Region) tab).getBackground().getFills())).hasSize(2);
    }

    @Test
    void theCompletionListNeedsNoColorThatTheThemeLacks() {
        Logger css = Logger.getLogger("javafx.css");
        List<String> warnings = new CopyOnWriteArrayList<>();
        css.setFilter(entry -> warnings.add(entry.getMessage()));
        try {
            load(sheet().adding(new Claim("Mine", "f = f")));
            enter("#claim-text", "f = f[si");
            moveTo(node(".completions .list-cell", Node.class));
            keys(KeyCode.DOWN);
            keys(KeyCode.ENTER);
            enter("#claim-text", "f = f[si");
            node(".completions .list-cell", Node.class);
            assertThat(warnings).isEmpty();
        } finally {
            css.setFilter(null);
        }
    }
}
