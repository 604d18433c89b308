package uturn.ui.explore;

import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import uturn.ui.model.Session;
import uturn.ui.model.explore.HeldModel;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;

/** The ratio of the selected state's weight to the held one's. It takes no room until a state is held. */
final class HeldBar {
    @FXML
    private MathView ratio;

    @FXML
    private Label differences;

    private final Session session;
    private final HeldModel model;
    private final Parent root;

    HeldBar(Session session, Look look, HeldModel model) {
        this.session = session;
        this.model = model;
        root = Views.load("held", this);
        Dim.hideAtFirst(root);
        model.contrast.onResult(contrast -> show(contrast.tex(), contrast.text()));
        model.contrast.problem().addListener((property, old, problem) -> show("", problem));
        look.presenting.addListener((property, old, on) -> ratio.setSize(on ? 26 : 16));
        Dim.fadeWhileStale(model.contrast, ratio, differences);
    }

    Parent root() {
        return root;
    }

    void refresh() {
        boolean holding = !session.sheet().held().isEmpty();
        Dim.show(root, holding);
        if (!holding) {
            show("", "");
        }
        model.refresh();
    }

    @FXML
    void release() {
        model.release();
    }

    private void show(String tex, String text) {
        ratio.setTex(tex);
        Dim.show(ratio, !tex.isEmpty());
        differences.setText(text);
    }
}
