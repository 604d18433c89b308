package uturn.ui.model.explore;

import java.util.List;
import java.util.Optional;
import uturn.figure.Figure;
import uturn.figure.lattice.FigureStyle;
import uturn.model.state.State;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.model.StateChoice;
import uturn.worksheet.Worksheet;

/**
 * The picture on show, in a style for a paper.
 *
 * @param paths present in the Paths view, which alone has all the styles. Any other picture can lose its color.
 */
public record StyledFigure(FigureStyle style, Figure shown, Optional<StateChoice> paths, List<List<Integer>> held)
        implements Request<Figure> {
    public static StyledFigure of(Session session, Figure shown) {
        Worksheet sheet = session.sheet();
        return new StyledFigure(
                FigureStyle.USUAL,
                shown,
                Optional.of(StateChoice.of(session))
                        .filter(any -> sheet.tab() == Worksheet.Tab.EXPLORE && sheet.view() == Worksheet.View.LATTICE),
                sheet.held());
    }

    public StyledFigure in(FigureStyle other) {
        return new StyledFigure(other, shown, paths, held);
    }

    @Override
    public Figure compute() {
        if (paths.isEmpty() || style.onlyRecolors()) {
            return style.recolor(shown);
        }
        StateChoice choice = paths.get();
        if (!style.boundaryOnly()) {
            choice.kept().requireAState();
        }
        return style.draw(
                choice.state(),
                choice.kept().pins(),
                State.read(held, choice.context().boundary()));
    }
}
