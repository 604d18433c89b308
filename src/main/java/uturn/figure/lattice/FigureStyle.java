package uturn.figure.lattice;

import java.util.Optional;
import uturn.figure.Figure;
import uturn.model.state.Pins;
import uturn.model.state.State;

/**
 * How a state is drawn for a paper.
 *
 * @param labels whether each inner edge that carries a path says which. The paper's style always labels them.
 */
public record FigureStyle(Kind kind, boolean boundaryOnly, boolean labels) {
    public enum Kind {
        COLOR,
        MONO,
        PAPER
    }

    public static final FigureStyle USUAL = new FigureStyle(Kind.COLOR, false, false);

    public Figure draw(State state) {
        return draw(state, Pins.NONE, Optional.empty());
    }

    /** The pins must fit the lattice. A held state has the same boundary, so it is left out if only that is drawn. */
    public Figure draw(State state, Pins pins, Optional<State> held) {
        Optional<State> other = held.filter(any -> !boundaryOnly);
        if (kind == Kind.PAPER) {
            return recolor(other.map(each -> PaperPicture.pair(each, state, pins))
                    .orElseGet(() -> PaperPicture.of(state, pins, !boundaryOnly)));
        }
        return recolor(ComparisonPicture.of(other, state, pins, (lattice, each) -> {
            if (!boundaryOnly) {
                lattice.paths(each);
            }
            if (labels && !boundaryOnly) {
                lattice.edgeLabels(each);
            }
            lattice.ends(each);
        }));
    }

    /** Whether it can be had for any picture, and not only for a state. */
    public boolean onlyRecolors() {
        return kind != Kind.PAPER && !boundaryOnly && !labels;
    }

    public Figure recolor(Figure figure) {
        return kind == Kind.COLOR ? figure : figure.monochrome();
    }
}
