package uturn.ui.identities;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.input.MouseEvent;
import uturn.figure.Target;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.ui.model.Words;
import uturn.ui.model.identities.Display;
import uturn.worksheet.IdentityView;

/** A view of one case of a statement or a claim. */
abstract class StatementScreen extends Screen {
    private static final int MOST_CASES = 60;

    StatementScreen(Models models) {
        super(models);
    }

    @Override
    String status() {
        return "Both sides are sums over states.";
    }

    @Override
    Choices choices(Display display) {
        if (!(display.extra() instanceof Display.Extra.Cases cases)
                || display.at().isEmpty()) {
            return Choices.NONE;
        }
        Law law = display.sheet().statement().law();
        return new Choices(
                Words.shorten(law.describe(display.at().get().index()), 24),
                cases.all().stream()
                        .limit(MOST_CASES)
                        .map(each -> new Action(law.describe(each), () -> model.show(shown -> shown.at(each))))
                        .toList());
    }

    @Override
    List<Action> actions(Display display) {
        return display.caption().offer().stream()
                .map(boundary -> new Action(
                        Words.shorten(describe(boundary, display), 70),
                        () -> session.edit(sheet -> sheet.with(boundary))))
                .toList();
    }

    /** A lattice opens with its states. The worksheet's inputs stay as they are. */
    @Override
    void click(Target target, Display display, MouseEvent event) {
        if (target instanceof Target.Lattice lattice
                && display.extra() instanceof Display.Extra.Cases cases
                && cases.lattices().contains(lattice)) {
            model.show(shown -> shown.at(display.at().orElseThrow())
                    .in(IdentityView.Mode.STATES)
                    .with(new IdentityView.States(cases.lattices().indexOf(lattice) + 1, true, List.of())));
        }
    }

    final CheckBox numbers() {
        CheckBox numbers = new CheckBox("Numbers");
        numbers.setId("state-numbers");
        numbers.setMaxHeight(Double.MAX_VALUE);
        numbers.setOnAction(event -> model.show(shown -> shown.withNumbers(numbers.isSelected())));
        return numbers;
    }

    final Action failingStep() {
        return new Action("Find the step that fails", model::showFailingStep);
    }

    private static String describe(Boundary offered, Display display) {
        Optional<Boundary> own = display.at().map(Case::boundary);
        return "Use σ = [" + offered.sigma() + "]"
                + (own.filter(boundary -> boundary.mu().equals(offered.mu())).isPresent()
                        ? ""
                        : ", μ = [" + Colors.list(offered.mu()) + "]")
                + (own.filter(boundary -> boundary.columns() != offered.columns())
                                .isPresent()
                        ? ", L = " + offered.columns()
                        : "");
    }
}
