package uturn.ui.model.lecture;

import uturn.figure.Figure;
import uturn.figure.lattice.FigureStyle;
import uturn.model.state.State;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.model.StateChoice;
import uturn.ui.model.diagram.DiagramDisplay;
import uturn.ui.model.identities.Display;
import uturn.worksheet.Worksheet;

/** The picture on show, in a style for a paper. A state, an identity and a diagram have all the styles. Any picture can lose its color. */
public record StyledFigure(FigureStyle style, Figure shown, StateChoice choice, Worksheet sheet)
        implements Request<Figure> {

    public static StyledFigure of(Session session, Figure shown) {
        return new StyledFigure(FigureStyle.USUAL, shown, StateChoice.of(session), session.sheet());
    }

    public static boolean isState(Worksheet sheet) {
        return sheet.tab() == Worksheet.Tab.EXPLORE && sheet.view() == Worksheet.View.LATTICE;
    }

    /** An identity or a diagram is drawn anew in each style. */
    public static boolean isRedrawn(Worksheet sheet) {
        return sheet.tab() == Worksheet.Tab.DIAGRAM
                || (sheet.tab() == Worksheet.Tab.IDENTITIES
                        && sheet.identity().mode().hasStatement());
    }

    public StyledFigure in(FigureStyle other) {
        return new StyledFigure(other, shown, choice, sheet);
    }

    @Override
    public Figure compute() {
        if (isRedrawn(sheet) && !style.equals(FigureStyle.USUAL)) {
            return style.recolor(
                    sheet.tab() == Worksheet.Tab.DIAGRAM
                            ? DiagramDisplay.of(choice.context(), sheet, style).figure()
                            : Display.of(choice.context(), sheet, style).figure());
        } else if (!isState(sheet) || style.onlyRecolors()) {
            return style.recolor(shown);
        } else if (!style.boundaryOnly()) {
            choice.kept().requireAState();
        }
        return style.draw(
                choice.state(),
                choice.kept().pins(),
                State.read(sheet.held(), choice.context().boundary()));
    }
}
