package uturn.ui.explore;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import uturn.figure.Glossary;
import uturn.ui.model.Session;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.model.explore.StateSource;
import uturn.ui.model.explore.VertexFacts;
import uturn.ui.widget.Dim;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Hints;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;
import uturn.worksheet.Worksheet;

/** The selected vertex, or the whole state's weight as a product. */
public final class DetailsPanel {
    /** A vertex is on show, which needs more room. */
    private static final PseudoClass DRAWN = PseudoClass.getPseudoClass("drawn");

    /** The window opens on this, so it also says what a newcomer needs first. */
    private static final String NO_VERTEX = """
            A state is one way to draw the paths. Each vertex and cap has a weight, and the state’s weight is their \
            product. f is the sum over all states.

            Click a vertex or a cap to see its weight.""";

    @FXML
    private ToggleGroup choice;

    @FXML
    private Node vertex;

    @FXML
    private Label place;

    @FXML
    private Node toCell;

    @FXML
    private VBox facts;

    @FXML
    private MathView condition;

    @FXML
    private MathView formula;

    @FXML
    private Node product;

    @FXML
    private FlowPane factors;

    private final Parent root;
    private final Session session;
    private final StateSource model;
    private final FigureView picture;
    private boolean hasVertex;
    private Worksheet.Details shown;
    private List<String> tex = List.of();

    public DetailsPanel(Session session, Look look, StateSource model, Glossary sum) {
        this.session = session;
        this.model = model;
        root = Views.load("details", this);
        picture = FigureView.inset(session, look, 126);
        picture.setId("vertex-picture");
        picture.setAccessibleText("The vertex, and what else could have happened there");
        facts.getChildren().add(0, picture);
        Hints.explain(Glossary.CELL.sentence(), toCell);
        shown = session.sheet().details();
        Views.choose(choice, Worksheet.Details.class, chosen -> session.look(sheet -> sheet.with(chosen)));
        session.onChange(() -> {
            if (shown != session.sheet().details()) {
                show(session.sheet().details());
            }
        });
        model.details().onResult(details -> {
            hasVertex = details.vertex().isPresent();
            place.setText(details.vertex()
                    .map(VertexFacts::place)
                    .orElse(sum == Glossary.Z ? NO_VERTEX.replace("f is", "Z is") : NO_VERTEX));
            details.vertex().ifPresent(found -> {
                picture.show(found.figure());
                condition.setTex(found.condition());
                formula.setTex(found.formula());
            });
            tex = details.factors();
            show(shown);
        });
        Dim.whileStale(model.details(), vertex, product);
        show(shown);
    }

    public Parent root() {
        return root;
    }

    @FXML
    void showCell() {
        model.details()
                .fresh()
                .flatMap(ExploreModel.Details::vertex)
                .ifPresent(found -> session.look(sheet -> sheet.showing(found.cell())));
    }

    private void show(Worksheet.Details which) {
        shown = which;
        Views.select(choice, which);
        root.pseudoClassStateChanged(DRAWN, hasVertex && which == Worksheet.Details.VERTEX);
        Dim.show(facts, hasVertex);
        Dim.show(toCell, hasVertex);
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
