package uturn.ui.page;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableStringValue;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import uturn.figure.Figure;
import uturn.ui.model.Session;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Look;
import uturn.ui.widget.Views;

/** One tab of the window: a picture on a stage, with an Export menu. */
public abstract class Page {
    @FXML
    protected BorderPane stage;

    @FXML
    private MenuButton export;

    protected final Session session;
    protected final FigureView view;
    protected final StringProperty status = new SimpleStringProperty("");
    private final Parent root;

    /** This also fills the subclass's FXML fields, so those must have no initializer. */
    protected Page(String fxml, Session session, Look look, ExportActions exports) {
        this.session = session;
        view = new FigureView(session, look);
        root = Views.load(fxml, this);
        stage.setCenter(view);
        export.getItems().setAll(exports.items());
        Views.hideWhilePresenting(look, root);
    }

    /** Puts its own items at the top of the Export menu. */
    protected final void offerToCopy(MenuItem... items) {
        export.getItems().add(0, new SeparatorMenuItem());
        export.getItems().addAll(0, List.of(items));
    }

    public Parent root() {
        return root;
    }

    public FigureView view() {
        return view;
    }

    public ObservableStringValue status() {
        return status;
    }

    /** Follows the worksheet, while this tab is on show. */
    public abstract void refresh();

    /** Another tab is on show. */
    public abstract void suspend();

    /** What the arrow keys and a presenter's clicker do. */
    public abstract void step(int direction);

    /** Returns whether the key meant something here. */
    public abstract boolean key(KeyEvent event);

    /** The picture on show, if it belongs to the current inputs. */
    public abstract Optional<Figure> figure();

    @FXML
    void previous() {
        step(-1);
    }

    @FXML
    void next() {
        step(1);
    }
}
