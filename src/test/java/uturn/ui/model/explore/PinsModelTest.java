package uturn.ui.model.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.engine.states.Enumerator;
import uturn.figure.Figure;
import uturn.figure.Target;
import uturn.figure.lattice.Grid;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.ui.model.Context;
import uturn.ui.model.Desk;
import uturn.ui.model.Words;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Format;

class PinsModelTest {
    private static final Pins.Edge INTO_CAP = new Pins.Edge(2, 0);

    private final Desk desk = new Desk("{'mu': [4, -2, -4], 'L': 5}");
    private final PinsModel pins = new PinsModel(desk.session);
    private final ExploreModel model = new ExploreModel(desk.session);
    private final CanvasModel canvas = new CanvasModel(desk.session);

    @BeforeEach
    void follow() {
        desk.follow(pins::refresh);
        desk.follow(model::refresh);
        desk.follow(canvas::refresh);
    }

    @Test
    void theListTheSumAndSamplesAreThoseOfEnumerationAndFStays() {
        ExploreModel.Partition f = desk.result(model.partition);
        Context context = desk.session.context();
        List<State> expected = new ArrayList<>();
        Enumerator.forEach(context.boundary(), expected::add);
        expected.removeIf(state -> state.edge(2, 0) != 2);
        pins.pin(INTO_CAP, 2);
        model.scrollTo(BigInteger.ZERO, 700);
        assertThat(desk.result(model.page).rows().stream()
                        .map(row -> row.state().orElseThrow()))
                .containsExactlyInAnyOrderElementsOf(expected);
        CertifiedValue sum =
                context.calculator().value(point -> Enumerator.sum(context.boundary(), Pins.NONE.with(2, 0, 2), point));
        PinsModel.Summary summary = desk.result(pins.summary);
        assertThat(summary.sum().orElseThrow().number()).isEqualTo(sum.number());
        assertThat(summary.text())
                .startsWith(expected.size() + " of 682 states")
                .endsWith(Words.percent(DoubleBall.FIELD.divide(
                                sum.estimate(), f.f().orElseThrow().estimate())) + " of f");
        assertThat(desk.result(model.partition)).isEqualTo(f);
        for (int k = 0; k < 10; k++) {
            model.drawAtRandom();
            desk.settle();
            assertThat(expected)
                    .contains(State.read(desk.session.sheet().state(), context.boundary())
                            .orElseThrow());
        }
        desk.session.look(sheet -> sheet.with(Worksheet.View.GALLERY));
        assertThat(desk.result(canvas.picture).figure().spots())
                .hasSize(12)
                .allMatch(spot -> expected.contains(((Target.Thumbnail) spot.target()).state()));
        desk.session.look(sheet -> sheet.with(Worksheet.View.OCCUPATION));
        Point2D edge = new Grid(3, 5).middle(INTO_CAP);
        assertThat(desk.result(canvas.picture).figure().spots().stream()
                        .filter(spot -> spot.area().contains(edge))
                        .map(Figure.Spot::tip))
                .contains("color 2: 100.0%");
    }

    @Test
    void pinsAreSavedAsVersionTwoAndUndone() {
        pins.pin(INTO_CAP, -2);
        String text = Format.write(desk.session.sheet());
        assertThat(text).contains("\"version\": 2", "2,0=-2");
        assertThat(Format.read(text)).isEqualTo(desk.session.sheet());
        assertThat(desk.session.isUnsaved()).isTrue();
        desk.session.undo();
        assertThat(Format.write(desk.session.sheet()))
                .contains("\"version\": 1")
                .doesNotContain("pins");
    }

    @Test
    void pinsThatLeaveNoStateSaySoAndStayInThePicture() {
        pins.pin(INTO_CAP, 2);
        pins.pin(new Pins.Edge(1, 0), 1);
        assertThat(desk.result(pins.summary).text()).startsWith("No state meets");
        assertThat(model.selection.fresh()).isEmpty();
        assertThat(model.details.fresh()).isEmpty();
        assertThat(desk.result(canvas.picture).state()).isEmpty();
        assertThat(desk.result(canvas.picture).figure().spots())
                .anyMatch(spot -> spot.target().equals(new Target.Pin(INTO_CAP)));
        desk.session.look(sheet -> sheet.with(Worksheet.View.PLOT));
        assertThat(desk.result(canvas.picture).figure().marks()).isNotEmpty();
    }

    @Test
    void aPinOutsideTheLatticeWaitsUntilItFitsAgain() {
        pins.pin(new Pins.Edge(6, 0), 0);
        BigInteger count = desk.result(pins.summary).count();
        desk.type("n", "2");
        assertThat(desk.result(pins.summary).warning()).contains("6,0=0 does not fit", "not applied");
        assertThat(desk.result(model.selection).count())
                .isEqualTo(desk.session.context().solver().graph().count());
        desk.session.undo();
        assertThat(desk.result(model.selection).count()).isEqualTo(count).isLessThan(BigInteger.valueOf(682));
    }

    @Test
    void everyEdgeOfALongLatticeIsFoundWhereItIsDrawn() {
        Grid grid = Grid.of(State.direct(Fixtures.boundary(1000, "1,2", "-200,700")));
        for (int gap : List.of(0, 1, 199, 200, 450, 999)) {
            Pins.Edge edge = new Pins.Edge(3, gap);
            assertThat(grid.edgeAt(grid.middle(edge))).contains(edge);
        }
    }
}
