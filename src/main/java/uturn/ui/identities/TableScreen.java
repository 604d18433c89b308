package uturn.ui.identities;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import uturn.ui.model.identities.Display;
import uturn.ui.page.ExportActions;
import uturn.ui.widget.Dim;

/** f for every σ, as a table that can be sorted and saved. */
final class TableScreen extends Screen {
    private final SigmaTableView table;
    private final Button csv = new Button("CSV…");

    TableScreen(Models models, ExportActions exports) {
        super(models);
        table = new SigmaTableView(model);
        csv.setOnAction(event -> exports.saveSigmas());
        Dim.whileStale(model.display, table.root());
    }

    @Override
    String status() {
        return "Each f is a sum over states.";
    }

    @Override
    boolean hasSteps() {
        return false;
    }

    @Override
    List<Node> tools() {
        return List.of(csv);
    }

    @Override
    Optional<Node> table() {
        return Optional.of(table.root());
    }

    @Override
    void show(Display display) {
        if (display.extra() instanceof Display.Extra.Rows rows) {
            table.show(rows.entries(), display.sheet().group(), rows.own());
        }
    }
}
