package uturn.ui.identities;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import uturn.ui.model.identities.Display;
import uturn.worksheet.IdentityView;

/** Every state of every term, group by group; or the states of one term, with a way back. */
final class AllStatesScreen extends StatementScreen {
    private final CheckBox numbers = numbers();

    AllStatesScreen(Models models) {
        super(models);
    }

    @Override
    String status() {
        return session.sheet().identity().states().term() > 0
                ? "Under each state stands its weight."
                : "Under each state stand its weight and, in blue, its term’s coefficient. Point at a factor to light its vertices.";
    }

    @Override
    List<Node> tools() {
        return List.of(numbers);
    }

    @Override
    void refresh() {
        numbers.setSelected(session.sheet().identity().states().numbers());
    }

    @Override
    void step(int direction, Display last) {
        if (last.steps() > 1
                || (last.steps() == 1 && !last.sheet().statement().law().isLocal())) {
            model.turn(direction, last);
        } else {
            model.nextCase(direction);
        }
    }

    @Override
    List<Action> actions(Display display) {
        if (display.extra() instanceof Display.Extra.OneTerm term) {
            Action back =
                    new Action("Back to both sides", () -> model.show(shown -> shown.in(IdentityView.Mode.CHECK)));
            return term.lattice()
                    .map(lattice ->
                            List.of(back, new Action("Make it the worksheet’s lattice", () -> model.explore(lattice))))
                    .orElse(List.of(back));
        }
        boolean canShrink = display.caption().offer().isEmpty()
                && display.at()
                        .filter(at -> at.labels().isEmpty()
                                && at.boundary().columns() * at.boundary().n() > 2)
                        .isPresent()
                && !display.hasFound();
        List<Action> actions = new ArrayList<>(super.actions(display));
        if (display.hasFailed() && display.sheet().statement().hasProof()) {
            actions.add(failingStep());
        }
        if (canShrink) {
            actions.add(new Action("Smallest case", model::showSmallestCase));
        }
        return actions;
    }
}
