package uturn.ui.identities;

import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import uturn.model.weight.Cell;
import uturn.ui.model.Session;
import uturn.ui.model.identities.WeightsModel;
import uturn.ui.widget.Views;

/** The field for the formula of the selected cell. */
final class CellEditor {
    private static final String HELP =
            "Use x, q, r, s, nu, t, phi(…), counts such as I[<=l], and paper for the paper’s formula. A new letter is a parameter.";

    @FXML
    private Label name;

    @FXML
    private TextField formula;

    @FXML
    private Button restore;

    @FXML
    private Label message;

    private final Session session;
    private final WeightsModel model;
    private final Parent root;
    private boolean showing;
    private boolean typing;

    CellEditor(Session session, WeightsModel model) {
        this.session = session;
        this.model = model;
        root = Views.load("cell", this);
        formula.textProperty().addListener((property, old, text) -> {
            if (!showing) {
                typing = true;
                model.type(text);
                typing = false;
            }
        });
        formula.focusedProperty().addListener((property, old, focused) -> session.endGesture());
        formula.setOnAction(event -> session.endGesture());
        show(Map.of());
    }

    Parent root() {
        return root;
    }

    void refresh() {
        Cell cell = session.sheet().cell();
        Map<Cell, String> typed = session.sheet().inputs().weights();
        name.setText(cell.title());
        restore.setDisable(!typed.containsKey(cell));
        String text = typed.getOrDefault(cell, cell.paperText());
        if (!typing && !text.equals(formula.getText())) {
            showing = true;
            formula.setText(text);
            showing = false;
        }
    }

    void show(Map<Cell, String> faults) {
        Optional<String> fault = Optional.ofNullable(faults.get(session.sheet().cell()));
        message.setText(fault.orElse(HELP));
        message.pseudoClassStateChanged(PseudoClass.getPseudoClass("note"), fault.isEmpty());
        formula.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), fault.isPresent());
    }

    void focus() {
        formula.requestFocus();
        formula.selectAll();
    }

    @FXML
    void restore() {
        model.restore();
    }
}
