package uturn.ui;

import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import uturn.ui.model.ExploreModel;
import uturn.ui.model.Session;
import uturn.ui.widget.Dim;
import uturn.ui.widget.MathView;

/** The selected vertex, or the whole state's weight as a product. */
final class DetailsPanel {
    private enum Shown {
        VERTEX,
        PRODUCT
    }

    @FXML
    private ToggleGroup choice;

    @FXML
    private Node vertex;

    @FXML
    private Label place;

    @FXML
    private MathView edges;

    @FXML
    private MathView condition;

    @FXML
    private MathView formula;

    @FXML
    private Node product;

    @FXML
    private FlowPane factors;

    private final Parent root;
    private List<Integer> selected;
    private Shown shown = Shown.VERTEX;
    private List<String> tex = List.of();

    DetailsPanel(Session session, ExploreModel model) {
        root = Views.load("details", this);
        selected = session.sheet().vertex();
        Views.choose(choice, Shown.class, this::show);
        model.details.onResult(details -> {
            Optional<ExploreModel.VertexFacts> facts = details.vertex();
            place.setText(
                    facts.map(ExploreModel.VertexFacts::place).orElse("Click a vertex or a cap to see its weight."));
            edges.setTex(facts.map(ExploreModel.VertexFacts::edges).orElse(""));
            condition.setTex(facts.map(ExploreModel.VertexFacts::condition).orElse(""));
            formula.setTex(facts.map(ExploreModel.VertexFacts::formula).orElse(""));
            tex = details.factors();
            boolean moved = !selected.equals(session.sheet().vertex());
            selected = session.sheet().vertex();
            show(!moved ? shown : facts.isPresent() ? Shown.VERTEX : Shown.PRODUCT);
        });
        Dim.whileStale(model.details, vertex, product);
        show(shown);
    }

    Parent root() {
        return root;
    }

    private void show(Shown which) {
        shown = which;
        Views.select(choice, which);
        Dim.show(vertex, which == Shown.VERTEX);
        Dim.show(product, which == Shown.PRODUCT);
        factors.getChildren()
                .setAll(
                        which == Shown.VERTEX
                                ? List.of()
                                : tex.stream()
                                        .map(factor -> MathView.of(factor, 14))
                                        .toList());
    }
}
