package uturn.ui.identities;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import uturn.figure.Target;
import uturn.model.weight.Table;
import uturn.ui.model.identities.Display;

/** One table of weights, whose cells can be retyped. */
final class CellsScreen extends WeightsScreen {
    private final CellEditor editor;

    CellsScreen(Models models) {
        super(models);
        editor = new CellEditor(session, weights);
    }

    @Override
    void step(int direction, Display last) {
        weights.nextCell(direction);
    }

    @Override
    Optional<Node> panel() {
        return Optional.of(editor.root());
    }

    @Override
    void refresh() {
        editor.refresh();
    }

    @Override
    void show(Display display) {
        if (display.extra() instanceof Display.Extra.Faults faults) {
            editor.show(faults.byCell());
        }
    }

    @Override
    Choices choices(Display display) {
        return tables(display.sheet().cell().table(), List.of(Table.values()));
    }

    @Override
    void click(Target target, Display display, MouseEvent event) {
        if (target instanceof Target.TableCell cell) {
            weights.select(cell.cell());
            editor.focus();
        }
    }
}
