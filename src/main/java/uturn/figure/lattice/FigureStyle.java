package uturn.figure.lattice;

import java.util.Optional;
import uturn.figure.Figure;
import uturn.model.state.Pins;
import uturn.model.state.State;

/**
 * How a state or an identity is drawn for a paper.
 *
 * @param labels whether each inner edge that carries a path says which. The paper's style always labels them.
 * @param bare whether an identity leaves out its numbers and counts
 */
public record FigureStyle(Kind kind, boolean boundaryOnly, boolean labels, boolean bare) {
    public enum Kind {
        COLOR,
        MONO,
        PAPER
    }

    public static final FigureStyle USUAL = new FigureStyle(Kind.COLOR, false, false, false);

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
        return recolor(ComparisonPicture.of(other, state, pins, this::layers));
    }

    void layers(LatticePicture lattice, State state) {
        if (!boundaryOnly) {
            lattice.paths(state);
        }
        if (labels && !boundaryOnly) {
            lattice.edgeLabels(state);
        }
        lattice.ends(state);
    }

    /** Whether it can be had for any picture, and not only for a state or an identity. */
    public boolean onlyRecolors() {
        return kind != Kind.PAPER && !boundaryOnly && !labels;
    }

    public Figure recolor(Figure figure) {
        return kind == Kind.COLOR ? figure : figure.monochrome();
    }
}
