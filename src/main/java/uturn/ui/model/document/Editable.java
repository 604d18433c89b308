package uturn.ui.model.document;

import java.util.function.UnaryOperator;
import uturn.worksheet.Revisions;
import uturn.worksheet.Worksheet;

/** The owner of the worksheet on show. Every change to that worksheet goes here, and so does Undo. */
public interface Editable {
    Worksheet sheet();

    /** Edits in a row with the same nonempty {@code gesture} are one step to undo. */
    void edit(String gesture, UnaryOperator<Worksheet> change);

    /** Changes only what is looked at. */
    void look(UnaryOperator<Worksheet> change);

    Revisions<?> history();
}
