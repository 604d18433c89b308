package uturn.ui.explore;

import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import uturn.figure.Glossary;
import uturn.model.boundary.Boundary;
import uturn.ui.model.KeptStates;
import uturn.ui.model.Session;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Hints;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;
import uturn.worksheet.input.ValidInputs;

/** The line above the picture: which state is selected and what it weighs, and before an audience f as well. */
final class StateHeading {
    private static final String UNNUMBERED = "A state of this lattice";

    @FXML
    private Label title;

    @FXML
    private Label subtitle;

    @FXML
    private MathView presented;

    private final Parent root;
    private final Session session;
    private final ExploreModel model;

    /** The boundary that the heading is about, and nothing while it is about none. */
    private Optional<Boundary> about = Optional.empty();

    StateHeading(Session session, Look look, ExploreModel model) {
        this.session = session;
        this.model = model;
        root = Views.load("heading", this);
        Hints.explain(Glossary.WEIGHT.sentence(), subtitle);
        Hints.explain(Glossary.F.sentence(), presented);
        model.selection.onResult(selection -> {
            show(selection.title(), selection.subtitle(), selection.numbering());
            about = selection.state().boundary();
        });
        model.selection.problem().addListener((property, old, problem) -> {
            if (!problem.isEmpty()) {
                show(model.selection.wasRefusedFor(KeptStates.NoState.class) ? "No state" : UNNUMBERED, "", "");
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

    /** A new lattice may be drawn long before its states are numbered, and the last one's heading must not stay over it. */
    void pictureChanged() {
        if (model.selection.fresh().isEmpty()
                && about.isPresent()
                && session.context()
                        .reading()
                        .setup()
                        .map(ValidInputs::boundary)
                        .filter(now -> !now.equals(about.get()))
                        .isPresent()) {
            show(UNNUMBERED, "", "");
        }
    }

    private void show(String name, String weight, String numbering) {
        about = Optional.empty();
        title.setText(name);
        subtitle.setText(weight);
        Hints.explain((Glossary.STATE.sentence() + " " + numbering).strip(), title);
    }
}
