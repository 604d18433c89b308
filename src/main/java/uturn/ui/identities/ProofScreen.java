package uturn.ui.identities;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import uturn.figure.Target;
import uturn.ui.model.identities.Display;
import uturn.worksheet.IdentityView;

/** The steps of a proof, with one state carried through them. The R vertices slide from one step to the next. */
final class ProofScreen extends StatementScreen {
    private final CheckBox numbers = numbers();
    private final TextField state = new TextField();

    ProofScreen(Models models) {
        super(models);
        state.setId("proof-state");
        state.setPromptText("State #");
        state.setAccessibleText("Go to a state of this step by its number");
        state.setPrefColumnCount(4);
        state.setOnAction(event -> {
            if (model.pick(state.getText())) {
                state.clear();
                state.getScene().lookup(".figure").requestFocus();
            }
        });
    }

    @Override
    String status() {
        return "The pieces before the move equal those after it. Click one to take it, and press → to carry it on.";
    }

    @Override
    List<Node> tools() {
        return List.of(state, numbers);
    }

    @Override
    void refresh() {
        numbers.setSelected(session.sheet().identity().states().numbers());
    }

    @Override
    void show(Display display) {
        boolean hasStates = display.extra() instanceof Display.Extra.Cases cases
                && cases.states().signum() > 0;
        Stream.of(state, numbers).forEach(control -> control.setDisable(!hasStates));
    }

    @Override
    List<Action> actions(Display display) {
        return display.hasFailed()
                        && display.sheet().identity().states().picks().isEmpty()
                ? List.of(failingStep())
                : super.actions(display);
    }

    @Override
    void click(Target target, Display display, MouseEvent event) {
        if (target instanceof Target.Picks chosen) {
            model.show(shown -> shown.picking(chosen.picks()));
        } else {
            super.click(target, display, event);
        }
    }

    @Override
    boolean glides(IdentityView before, IdentityView now) {
        return Math.abs(before.step() - now.step()) == 1
                && before.atStep(now.step()).equals(now);
    }
}
