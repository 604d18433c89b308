package uturn.ui.widget;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** How the whole window is drawn. */
public final class Look {
    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final BooleanProperty presenting = new SimpleBooleanProperty();
}
