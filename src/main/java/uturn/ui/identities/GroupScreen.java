package uturn.ui.identities;

import java.util.List;
import javafx.scene.input.MouseEvent;
import uturn.figure.Target;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.ui.model.identities.Display;
import uturn.worksheet.GroupView;
import uturn.worksheet.IdentityView;

/** The signed permutations as a graph, to walk in. */
final class GroupScreen extends Screen {
    GroupScreen(Models models) {
        super(models);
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
    Choices choices(Display display) {
        return new Choices(
                display.sheet().group().shade() == GroupView.Measure.F ? "Shade: f" : "Shade: states",
                List.of(
                        new Action("By f", () -> model.showGroup(group -> group.shadedBy(GroupView.Measure.F))),
                        new Action(
                                "By the number of states",
                                () -> model.showGroup(group -> group.shadedBy(GroupView.Measure.STATES)))));
    }

    @Override
    void click(Target target, Display display, MouseEvent event) {
        Boundary boundary = session.context().boundary();
        if (target instanceof Target.Element element && element.sigma().equals(boundary.sigma())) {
            model.explore(element.sigma());
        } else if (target instanceof Target.Element element) {
            session.edit(sheet -> sheet.with(boundary.withSigma(element.sigma())));
        } else if (target instanceof Target.Generator edge) {
            Statement theorem = edge.i() < boundary.n() ? PaperStatements.EXCHANGE : PaperStatements.BOUNDARY;
            session.edit(sheet -> sheet.with(boundary.withSigma(edge.sigma()))
                    .with(IdentityView.of(theorem, IdentityView.Mode.CHECK).at(Case.Index.of(edge.i()))));
        }
    }
}
