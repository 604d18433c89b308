package uturn.ui.identities;

import java.util.List;
import uturn.model.weight.Table;
import uturn.ui.model.identities.Display;
import uturn.ui.model.identities.WeightsModel;

/** The R table that the Yang–Baxter equation asks for, and the equations that fix it. */
final class SolveScreen extends WeightsScreen {
    SolveScreen(Models models) {
        super(models);
    }

    @Override
    Choices choices(Display display) {
        return tables(WeightsModel.crossing(display.sheet()), Table.CROSSINGS);
    }

    @Override
    List<Action> actions(Display display) {
        return display.extra() instanceof Display.Extra.Solution solution
                ? List.of(new Action("Use this table", () -> weights.adopt(solution.cells())))
                : List.of();
    }
}
