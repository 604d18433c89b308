package uturn.ui.identities;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import uturn.model.weight.Table;
import uturn.ui.model.identities.WeightsModel;
import uturn.worksheet.IdentityView;

/** A screen about the tables of weights, with a way back to the statements. */
abstract class WeightsScreen extends Screen {
    final WeightsModel weights;
    private final Button done = new Button("Done");

    WeightsScreen(Models models) {
        super(models);
        weights = models.weights();
        done.setId("done");
        done.setOnAction(event -> model.show(shown -> shown.in(IdentityView.Mode.CHECK)));
    }

    @Override
    final String status() {
        return "The list checks each statement on every small boundary, at these parameters and at a random point.";
    }

    @Override
    final List<Node> tools() {
        return List.of(done);
    }

    final Choices tables(Table chosen, List<Table> all) {
        return new Choices(
                "Table: " + chosen.title(),
                all.stream()
                        .map(each -> new Action(
                                each.title() + " (" + each.reference() + ")",
                                () -> weights.select(each.cells().get(0))))
                        .toList());
    }
}
