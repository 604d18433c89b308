package uturn.ui.model.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.ui.model.Desk;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Format;
import uturn.worksheet.input.Inputs;

class ExploreModelTest {
    private final Desk desk = new Desk("{'sigma': [2, 1], 'mu': [4, -2]}");
    private final ExploreModel model = new ExploreModel(desk.session);
    private final CanvasModel canvas = new CanvasModel(desk.session);

    @BeforeEach
    void follow() {
        desk.follow(model::refresh);
        desk.follow(canvas::refresh);
    }

    @Test
    void whileAFractionIsHalfTypedAllResultsBelongToTheSameInputs() {
        List<String> shown = new ArrayList<>(List.of("", ""));
        model.selection.onResult(selection -> shown.set(0, selection.subtitle()));
        model.page.onResult(page -> shown.set(1, page.rows().get(0).weight()));
        desk.session.type("q", "2");
        // The heading is done with q = 2, and the list is not, when the next key comes.
        while (model.selection.fresh().isEmpty()) {
            desk.queue.pop().run();
        }
        assertThat(model.page.fresh()).isEmpty();
        desk.session.type("q", "2/");
        desk.settle();
        assertThat(shown.get(1)).isNotEmpty();
        assertThat(shown.get(0)).contains("weight " + shown.get(1));
        assertThat(model.page.fresh()).isEmpty();
    }

    @Test
    void theDigitsShowInExactArithmeticToo() {
        desk.type("digits", "50");
        assertThat(desk.result(model.partition).remark().replace(".", ""))
                .contains(Fixtures.referenceCase("Figure 4").get("re").asText().substring(2, 51));
    }

    @Test
    void aBarIsItsShareOfFWhicheverRowsAreInView() {
        model.scrollTo(BigInteger.ONE, 3);
        ExploreModel.ListedState second = desk.result(model.page).rows().get(0);
        assertThat(second.share()).isEqualTo("1.7%");
        assertThat(second.bar()).isBetween(0.0165, 0.0175);
        assertThat(second.part()).isTrue();
        desk.type("x1", "1/4+i");
        assertThat(desk.result(model.page).rows()).allMatch(row -> row.bar() <= 1 && !row.part());
    }

    @Test
    void onlyASingleStateIsAHundredPercentOfF() {
        // Of its two states, one passes a column, which nearly never happens with x near s.
        desk.session.editInputs(any -> Inputs.of(Fixtures.boundary(1, "1", "1")).with("x1", "0.4999"));
        assertThat(desk.result(model.selection).subtitle()).matches(".* · 99\\.9\\d+% of f");
        desk.type("x1", "1/2 - 1e-30");
        assertThat(desk.result(model.selection).subtitle()).endsWith(" · ≈100% of f");
        desk.session.editInputs(any -> Assets.EXAMPLES.get(2).open().inputs());
        assertThat(desk.result(model.selection).subtitle()).endsWith(" · 100% of f");
    }

    @Test
    void stepsAddUpWhileTheyAreComputedAndStopAtTheEnd() {
        model.step(1);
        model.step(2);
        assertThat(desk.result(model.selection).title()).isEqualTo("State 4 of 12");
        model.step(100);
        assertThat(desk.result(model.selection).title()).isEqualTo("State 12 of 12");
        model.goTo("13");
        desk.settle();
        assertThat(desk.session.notice().get()).contains("no state 13");
    }

    @ParameterizedTest
    @CsvSource({"1e-400, too close to 0", "-1e400, too large", "1/4+1e-400*i, real values"})
    void thePlotSaysWhyAValueIsNotOnIt(String x, String cause) {
        desk.session.look(sheet -> sheet.with(Worksheet.View.PLOT));
        desk.type("x1", x);
        assertThat(desk.result(canvas.picture).remark()).contains(cause);
    }

    @Test
    void aZoomedPlotAndKeptNumbersSurviveSaving() {
        desk.session.look(sheet -> sheet.with(Worksheet.View.PLOT));
        canvas.plot.zoom(0.5);
        Worksheet.KEEPABLE.subList(0, 4).forEach(name -> canvas.formula.keep(name, true));
        Desk later = new Desk(Format.read(Format.write(desk.session.sheet())));
        CanvasModel reopened = new CanvasModel(later.session);
        later.follow(reopened::refresh);
        assertThat(later.result(reopened.picture).figure().spots().get(0).target())
                .isEqualTo(new Target.Axis(0.125, 0.375));
        later.session.look(sheet -> sheet.with(Worksheet.View.FORMULA).with(Worksheet.Form.EXPANDED));
        assertThat(later.result(reopened.picture).figure().marks().stream()
                        .filter(Mark.Text.class::isInstance)
                        .map(mark -> ((Mark.Text) mark).tex())
                        .collect(Collectors.joining()))
                .contains("x_{1}", "x_{2}")
                .doesNotContain("\\nu");
    }
}
