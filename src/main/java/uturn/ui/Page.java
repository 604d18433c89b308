package uturn.ui;

import java.util.Optional;
import javafx.beans.value.ObservableStringValue;
import javafx.scene.Parent;
import javafx.scene.input.KeyEvent;
import uturn.figure.Figure;
import uturn.ui.widget.FigureView;

/** One tab of the window. */
interface Page {
    Parent root();

    FigureView view();

    /** Follows the worksheet, while this tab is on show. */
    void refresh();

    /** Another tab is on show. */
    void suspend();

    /** What the arrow keys and a presenter's clicker do. */
    void step(int direction);

    /** Returns whether the key meant something here. */
    boolean key(KeyEvent event);

    /** The picture on show, if it belongs to the current inputs. */
    Optional<Figure> figure();

    ObservableStringValue status();
}
