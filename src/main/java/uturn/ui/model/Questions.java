package uturn.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** What {@link Documents} must ask the user. The window answers with dialogs. */
public interface Questions {
    /** Empty if the user cancels. */
    Optional<Path> whereToSave(String kind, String name, String extension);

    /** Offers to save the changes to something, and returns whether to go on. {@code saver} returns whether it saved. */
    boolean mayDiscard(String what, BooleanSupplier saver);

    /** Offers to put what was changed in these steps into the lecture, and returns whether to go on. */
    boolean mayEndPresentation(String steps, Runnable keeper);
}
