package uturn.ui.explore;

import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import uturn.ui.model.Session;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.widget.Dim;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;
import uturn.worksheet.Worksheet;

/** The selected vertex, or the whole state's weight as a product. */
final class DetailsPanel {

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
    private Worksheet.Details shown;
    private List<String> tex = List.of();

    DetailsPanel(Session session, ExploreModel model) {
        root = Views.load("details", this);
        shown = session.sheet().details();
        Views.choose(choice, Worksheet.Details.class, chosen -> session.look(sheet -> sheet.with(chosen)));
        session.onChange(() -> {
            if (shown != session.sheet().details()) {
                show(session.sheet().details());
            }
        });
        model.details.onResult(details -> {
            Optional<ExploreModel.VertexFacts> facts = details.vertex();
            place.setText(
                    facts.map(ExploreModel.VertexFacts::place).orElse("Click a vertex or a cap to see its weight."));
            edges.setTex(facts.map(ExploreModel.VertexFacts::edges).orElse(""));
            condition.setTex(facts.map(ExploreModel.VertexFacts::condition).orElse(""));
            formula.setTex(facts.map(ExploreModel.VertexFacts::formula).orElse(""));
            tex = details.factors();
            show(shown);
        });
        Dim.whileStale(model.details, vertex, product);
        show(shown);
    }

    Parent root() {
        return root;
    }

    private void show(Worksheet.Details which) {
        shown = which;
        Views.select(choice, which);
        Dim.show(vertex, which == Worksheet.Details.VERTEX);
        Dim.show(product, which == Worksheet.Details.PRODUCT);
        factors.getChildren()
                .setAll(
                        which == Worksheet.Details.VERTEX
                                ? List.of()
                                : tex.stream()
                                        .map(factor -> MathView.of(factor, 14))
                                        .toList());
    }
}
