package uturn.ui.explore;

import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import uturn.figure.Glossary;
import uturn.ui.model.KeptStates;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Hints;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;

/** The line above the picture: which state is selected and what it weighs, and before an audience f as well. */
final class StateHeading {
    @FXML
    private Label title;

    @FXML
    private Label subtitle;

    @FXML
    private MathView presented;

    private final Parent root;

    StateHeading(Look look, ExploreModel model) {
        root = Views.load("heading", this);
        Hints.explain(Glossary.WEIGHT.sentence(), subtitle);
        Hints.explain(Glossary.F.sentence(), presented);
        model.selection.onResult(selection -> show(selection.title(), selection.subtitle(), selection.numbering()));
        model.selection.problem().addListener((property, old, problem) -> {
            if (!problem.isEmpty()) {
                show(
                        model.selection.wasRefusedFor(KeptStates.NoState.class)
                                ? "No state"
                                : "A state of this lattice",
                        "",
                        "");
            }
        });
        model.partition.onResult(partition -> presented.setTex(partition.tex()));
        look.presenting.addListener((property, old, on) -> Dim.show(presented, on));
        Dim.show(presented, look.presenting.get());
        Dim.whileStale(model.partition, presented);
        Dim.fadeWhileStale(model.selection, title, subtitle);
    }

    Parent root() {
        return root;
    }

    private void show(String name, String weight, String numbering) {
        title.setText(name);
        subtitle.setText(weight);
        Hints.explain((Glossary.STATE.sentence() + " " + numbering).strip(), title);
    }
}
