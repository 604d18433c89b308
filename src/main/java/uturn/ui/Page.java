package uturn.ui;

import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableStringValue;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import uturn.figure.Figure;
import uturn.ui.model.Session;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Look;

/** One tab of the window: a picture on a stage, with an Export menu. */
abstract class Page {
    @FXML
    BorderPane stage;

    @FXML
    private MenuButton export;

    final Session session;
    final FigureView view;
    final StringProperty status = new SimpleStringProperty("");
    private final Parent root;

    /** This also fills the subclass's FXML fields, so those must have no initializer. */
    Page(String fxml, Session session, Look look, ExportActions exports) {
        this.session = session;
        view = new FigureView(session, look);
        root = Views.load(fxml, this);
        stage.setCenter(view);
        export.getItems().setAll(exports.items());
        Presenter.hideWhilePresenting(look, root);
    }

    Parent root() {
        return root;
    }

    FigureView view() {
        return view;
    }

    ObservableStringValue status() {
        return status;
    }

    /** Follows the worksheet, while this tab is on show. */
    abstract void refresh();

    /** Another tab is on show. */
    abstract void suspend();

    /** What the arrow keys and a presenter's clicker do. */
    abstract void step(int direction);

    /** Returns whether the key meant something here. */
    abstract boolean key(KeyEvent event);

    /** The picture on show, if it belongs to the current inputs. */
    abstract Optional<Figure> figure();

    @FXML
    void previous() {
        step(-1);
    }

    @FXML
    void next() {
        step(1);
    }
}
