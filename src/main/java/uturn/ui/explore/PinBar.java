package uturn.ui.explore;

import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import uturn.model.state.Pins;
import uturn.number.text.NumberText;
import uturn.ui.model.Session;
import uturn.ui.model.explore.PinsModel;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.Views;

/** The pins and the sum over their states. It takes no room until there is a pin. */
final class PinBar {
    private static final int MOST_LISTED = 6;

    @FXML
    private Label pinSummary;

    @FXML
    private Label pinWarning;

    @FXML
    private Label pinProblem;

    @FXML
    private Pane pinList;

    private final Session session;
    private final PinsModel model;
    private final Parent root;
    private Pins listed = Pins.NONE;

    PinBar(Session session, Look look, PinsModel model) {
        this.session = session;
        this.model = model;
        root = Views.load("pins", this);
        Dim.hideAtFirst(root);
        model.summary.onResult(summary -> {
            pinSummary.setText(summary.text());
            Dim.say(pinWarning, summary.warning());
        });
        model.summary.problem().addListener((property, old, problem) -> Dim.say(pinProblem, problem));
        Dim.whileStale(model.summary, pinSummary, pinWarning);
        look.presenting.addListener((property, old, on) -> Dim.show(pinList, !on));
    }

    Parent root() {
        return root;
    }

    void refresh() {
        Pins pins = session.sheet().pins();
        Dim.show(root, !pins.isEmpty());
        if (!pins.equals(listed)) {
            listed = pins;
            pinSummary.setText("");
            Dim.say(pinWarning, "");
            pinList.getChildren()
                    .setAll(pins.colors().entrySet().stream()
                            .limit(MOST_LISTED)
                            .map(pin -> chip(pin.getKey(), pin.getValue()))
                            .toList());
        }
        model.refresh();
    }

    @FXML
    void unpinAll() {
        model.unpinAll();
    }

    private Button chip(Pins.Edge edge, int color) {
        String text = (color == 0 ? "empty" : NumberText.signed(color))
                + (edge.gap() == 0 ? " " : " in ")
                + PinsModel.name(edge);
        Button chip = new Button(text + "  ×");
        chip.setId("unpin-" + edge.row() + "-" + edge.gap());
        chip.getStyleClass().add("chip");
        chip.setAccessibleText("Remove the pin: " + text);
        chip.setOnAction(event -> model.unpin(edge));
        return chip;
    }
}
