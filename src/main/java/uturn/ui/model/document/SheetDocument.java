package uturn.ui.model.document;

import java.util.function.UnaryOperator;
import uturn.worksheet.History;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Contents;

/** A document that is one worksheet. */
public final class SheetDocument extends Document {
    private final History history;

    SheetDocument(Worksheet start) {
        history = new History(start);
    }

    @Override
    public Worksheet sheet() {
        return history.current();
    }

    @Override
    public void edit(String gesture, UnaryOperator<Worksheet> change) {
        history.edit(gesture, change);
    }

    @Override
    public void look(UnaryOperator<Worksheet> change) {
        history.look(change);
    }

    @Override
    public History history() {
        return history;
    }

    @Override
    public Contents contents() {
        return new Contents.Sheet(sheet());
    }

    /** Another state, case or seed counts once a file would remember it, or if it may have been made by hand. */
    @Override
    boolean holdsMoreThan(Contents saved) {
        if (!(saved instanceof Contents.Sheet inFile)) {
            return true;
        }
        Worksheet now = sheet();
        Worksheet then = inFile.sheet();
        boolean sameWork = now.inputs().equals(then.inputs())
                && now.claims().equals(then.claims())
                && now.diagram().text().equals(then.diagram().text())
                && now.diagram().moves().equals(then.diagram().moves())
                && now.pins().equals(then.pins())
                && now.held().equals(then.held());
        boolean sameChoice = now.state().equals(then.state())
                && now.identity().equals(then.identity())
                && now.diagram().equals(then.diagram())
                && now.seed() == then.seed();
        return !sameWork || (!sameChoice && (file().isPresent() || wasEditedSinceSaving()));
    }
}
