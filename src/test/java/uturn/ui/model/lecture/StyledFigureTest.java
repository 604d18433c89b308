package uturn.ui.model.lecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.figure.Figure;
import uturn.figure.Mark;
import uturn.figure.lattice.FigureStyle;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.ui.model.Desk;
import uturn.ui.model.KeptStates;
import uturn.ui.model.StateChoice;
import uturn.ui.model.explore.CanvasModel;
import uturn.ui.model.explore.HeldModel;
import uturn.ui.model.explore.PinsModel;

class StyledFigureTest {
    private final Desk desk = new Desk("{'sigma': [2, 1], 'mu': [4, -2]}");
    private final CanvasModel canvas = new CanvasModel(desk.session);

    private Figure styled(FigureStyle style) {
        canvas.refresh();
        return StyledFigure.of(desk.session, desk.result(canvas.picture).figure())
                .in(style)
                .compute();
    }

    @ParameterizedTest
    @CsvSource({"COLOR, false", "COLOR, true", "MONO, false", "MONO, true", "PAPER, false"})
    void everyStyleShowsThePinsAndTheHeldState(FigureStyle.Kind kind, boolean labels) {
        FigureStyle style = new FigureStyle(kind, false, labels, false);
        State state = StateChoice.of(desk.session).state();
        int plain = styled(style).marks().size();
        new PinsModel(desk.session).pin(new Pins.Edge(2, 1), state.edge(2, 1));
        assertThat(styled(style).marks()).hasSizeGreaterThan(plain);
        new HeldModel(desk.session).hold(state);
        assertThat(styled(style).marks())
                .filteredOn(Mark.Text.class::isInstance)
                .extracting(mark -> ((Mark.Text) mark).tex())
                .contains("\\textrm{held}", "\\textrm{selected}");
    }

    @Test
    void noStateIsDrawnIfThePinsLeaveNone() {
        new PinsModel(desk.session).pin(new Pins.Edge(4, 1), -1);
        assertThat(styled(FigureStyle.USUAL))
                .isEqualTo(desk.result(canvas.picture).figure());
        assertThatThrownBy(() -> styled(new FigureStyle(FigureStyle.Kind.PAPER, false, false, false)))
                .hasMessage(KeptStates.NO_STATE);
    }
}
