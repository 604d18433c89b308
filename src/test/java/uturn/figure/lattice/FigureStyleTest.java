package uturn.figure.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.figure.Figure;
import uturn.figure.Mark;
import uturn.model.state.State;

class FigureStyleTest {
    private final State state = State.direct(Fixtures.boundary(4, "2,1", "4,-2"));

    /** The labels at one height, from the left. */
    private static List<String> line(Figure figure, double from, double to) {
        return figure.marks().stream()
                .filter(mark -> mark instanceof Mark.Text
                        && mark.bounds().getCenterY() > 56 * from
                        && mark.bounds().getCenterY() < 56 * to)
                .sorted(Comparator.comparingDouble(mark -> mark.bounds().getX()))
                .map(mark -> ((Mark.Text) mark).tex().replaceAll("\\\\mathbf|\\\\textrm|[{}]", ""))
                .toList();
    }

    @Test
    void theBoundaryInThePapersStyleIsFigure4() {
        Figure figure = new FigureStyle(FigureStyle.Kind.PAPER, true, false, false).draw(state);
        assertThat(line(figure, -1, 0)).containsExactly("column", "4", "3", "2", "1");
        assertThat(line(figure, 0, 0.5)).containsExactly("e_1", "e_0", "e_\\overline2", "e_0");
        assertThat(line(figure, 1.9, 2.1)).containsExactly("2", "2");
        assertThat(line(figure, 3.9, 4.1)).containsExactly("row", "4", "1");
        assertThat(figure.marks()).filteredOn(Mark.Disc.class::isInstance).hasSize(18);
    }

    @Test
    void monochromeHasOnlyGrays() {
        assertThat(new FigureStyle(FigureStyle.Kind.MONO, false, true, false)
                        .draw(state)
                        .marks())
                .hasSizeGreaterThan(FigureStyle.USUAL.draw(state).marks().size())
                .allMatch(mark -> mark.ink().light() % 0x010101 == 0);
    }

    @Test
    void theBoundaryAloneHasNoPath() {
        assertThat(new FigureStyle(FigureStyle.Kind.COLOR, true, false, false)
                        .draw(state)
                        .marks())
                .anyMatch(mark -> mark.hue() != 0)
                .noneMatch(mark -> mark instanceof Mark.Line && mark.hue() != 0);
    }

    @Test
    void aLongLatticeIsRefusedInThePapersStyle() {
        State far = State.direct(Fixtures.boundary(1000, "1", "1000"));
        assertThatThrownBy(() -> new FigureStyle(FigureStyle.Kind.PAPER, false, false, false).draw(far))
                .hasMessageContaining("700 vertices");
    }
}
