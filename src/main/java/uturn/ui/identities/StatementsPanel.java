package uturn.ui.identities;

import java.util.List;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import uturn.identity.claim.Claim;
import uturn.identity.claim.Classics;
import uturn.model.weight.Table;
import uturn.ui.model.identities.ClaimModel;
import uturn.ui.model.identities.IdentityModel;
import uturn.ui.widget.Views;
import uturn.worksheet.IdentityView;
import uturn.worksheet.input.WeightExample;

/** The side of the tab: the list, and the menus that start a claim or change the weights. */
final class StatementsPanel {
    @FXML
    private MenuButton newClaim;

    @FXML
    private MenuButton breaker;

    private final StatementTree list;
    private final Consumer<Claim> add;
    private final Parent root;

    /** {@code chosen} runs after a click on the list. */
    StatementsPanel(Models models, Consumer<Claim> add, Runnable chosen) {
        this.add = add;
        IdentityModel model = models.identity();
        list = new StatementTree(models, chosen);
        root = Views.load("statements", this);
        ((Pane) root).getChildren().add(0, list.root());
        list.root().setPrefHeight(60);
        VBox.setVgrow(list.root(), Priority.ALWAYS);
        Claim.EXAMPLES.forEach(example -> newClaim.getItems()
                .add(Views.item(
                        example.title() + (example.isConjecture() ? " (checked, not proved)" : ""),
                        () -> add.accept(example))));
        Menu classics = new Menu("Diagrams");
        Classics.CLAIMS.forEach(
                example -> classics.getItems().add(Views.item(example.title(), () -> add.accept(example))));
        newClaim.getItems().add(classics);
        Menu doubling = new Menu("Break a weight");
        for (Table table : Table.values()) {
            Menu menu = new Menu(table.title() + " (" + table.reference() + ")");
            table.cells().forEach(cell -> menu.getItems().add(Views.item(cell.title(), () -> model.breakCell(cell))));
            doubling.getItems().add(menu);
        }
        breaker.getItems()
                .addAll(List.of(
                        Views.item("Edit the weights", () -> model.show(shown -> shown.in(IdentityView.Mode.WEIGHTS))),
                        Views.item("Solve for R", () -> model.show(shown -> shown.in(IdentityView.Mode.SOLVE))),
                        doubling,
                        new SeparatorMenuItem()));
        WeightExample.ALL.forEach(example -> breaker.getItems()
                .add(Views.item(example.title(), () -> models.weights().show(example))));
    }

    Parent root() {
        return root;
    }

    void refresh() {
        list.refresh();
    }

    @FXML
    void newClaim() {
        add.accept(ClaimModel.NEW);
    }
}
