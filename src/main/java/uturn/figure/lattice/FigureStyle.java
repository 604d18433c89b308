package uturn.figure.lattice;

import uturn.figure.Figure;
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
        if (kind == Kind.PAPER) {
            return recolor(PaperPicture.of(state, !boundaryOnly));
        }
        LatticePicture picture = LatticePicture.labelled(state.n(), state.columns());
        if (!boundaryOnly) {
            picture = labels ? picture.paths(state).edgeLabels(state) : picture.paths(state);
        }
        return recolor(picture.ends(state).figure());
    }

    /** Whether it can be had for any picture, and not only for a state. */
    public boolean onlyRecolors() {
        return kind != Kind.PAPER && !boundaryOnly && !labels;
    }

    public Figure recolor(Figure figure) {
        return kind == Kind.COLOR ? figure : figure.monochrome();
    }
}
