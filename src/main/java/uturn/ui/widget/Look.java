package uturn.ui.widget;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import uturn.export.Talk;

/** How the whole window is drawn, and the slides that are made from it. */
public final class Look {
    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final BooleanProperty presenting = new SimpleBooleanProperty();
    public final ObjectProperty<Talk.Options> slides = new SimpleObjectProperty<>(Talk.Options.USUAL);
}
