package uturn.ui.identities;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.input.MouseEvent;
import uturn.figure.Target;
import uturn.identity.claim.Claim;
import uturn.number.syntax.Lines;
import uturn.ui.model.identities.Check;
import uturn.ui.model.identities.Display;
import uturn.ui.widget.Dim;
import uturn.worksheet.IdentityView;

/** The two sides of one case, each term by its heaviest state. A local identity has its outer edges to set. */
final class BothSidesScreen extends StatementScreen {
    private final Models models;
    private final MenuButton edges = new MenuButton("Edges");

    BothSidesScreen(Models models) {
        super(models);
        this.models = models;
        edges.setId("edge-menu");
        edges.setPopupSide(Side.TOP);
        Dim.show(edges, false);
    }

    @Override
    void step(int direction, Display last) {
        if (last.isEquation()) {
            model.nextCase(direction);
        } else {
            model.turn(direction, last);
        }
    }

    @Override
    List<Node> tools() {
        return List.of(edges);
    }

    @Override
    void show(Display display) {
        Optional<EdgeMenus> menus = edgeMenus(display);
        Dim.show(edges, menus.isPresent());
        edges.getItems().setAll(menus.map(EdgeMenus::all).orElse(List.of()));
    }

    @Override
    List<Action> actions(Display display) {
        List<Action> actions = new ArrayList<>(super.actions(display));
        if (display.extra() instanceof Display.Extra.Cases cases) {
            cases.found().ifPresent(relation -> {
                Consumer<String> keep = text -> models.claims()
                        .add(new Claim("Found: " + session.sheet().statement().title(), text));
                actions.add(new Action("Keep it as a claim", () -> keep.accept(relation.claim())));
                actions.add(new Action("Test it for every L", () -> {
                    keep.accept(relation.forEveryL());
                    model.check(Check.Reach.EVERY_LENGTH);
                }));
            });
            if (cases.kind() == Lines.Kind.EXPRESSION && display.steps() > 0) {
                boolean isFirst = display.sheet().identity().step() <= 0;
                actions.add(new Action(
                        isFirst ? "Show its formula" : "Show its terms",
                        () -> model.show(shown -> shown.atStep(isFirst ? 1 : 0))));
            }
            actions.addAll(models.tying(cases.untied()));
            if (display.at().filter(at -> at.labels().isEmpty()).isPresent()
                    && !display.hasFound()
                    && display.hasFailed()
                    && !display.caption().values().isEmpty()) {
                actions.add(
                        new Action("Find the culprit", () -> model.show(shown -> shown.in(IdentityView.Mode.STATES))));
            }
            if (display.hasFailed() && display.sheet().statement().hasProof()) {
                actions.add(failingStep());
            }
        }
        return actions;
    }

    @Override
    void click(Target target, Display display, MouseEvent event) {
        if (target instanceof Target.OuterEdge edge) {
            edgeMenus(display).ifPresent(menus -> {
                ContextMenu menu = new ContextMenu();
                menu.getItems().setAll(menus.of(edge.index()));
                menu.show(((Node) event.getSource()).getScene().getWindow(), event.getScreenX(), event.getScreenY());
            });
        } else {
            super.click(target, display, event);
        }
    }

    private Optional<EdgeMenus> edgeMenus(Display display) {
        return display.at()
                .flatMap(at -> !at.labels().isEmpty()
                        ? Optional.of(new EdgeMenus(
                                display.sheet().statement().law().frame(at),
                                at,
                                changed -> model.show(shown -> shown.at(changed))))
                        : Optional.empty());
    }
}
