package uturn.ui.identities;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import uturn.identity.claim.Claim;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.weight.Table;
import uturn.ui.model.Session;
import uturn.ui.model.identities.ClaimModel;
import uturn.ui.model.identities.IdentityModel;
import uturn.ui.model.identities.WeightsModel;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Views;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.WeightExample;

/** The list of claims and statements, and the checks of many cases. */
final class StatementsPanel {
    /** {@code claim} is as in {@link IdentityView}. */
    record Entry(Statement statement, int claim) {}

    @FXML
    private ListView<Entry> statements;

    @FXML
    private Label report;

    @FXML
    private MenuButton newClaim;

    @FXML
    private MenuButton breaker;

    private final Session session;
    private final IdentityModel model;
    private final Consumer<Claim> add;
    private final Parent root;
    private boolean showing;

    /** {@code chosen} runs after a click on the list. */
    StatementsPanel(Session session, IdentityModel model, WeightsModel weights, Consumer<Claim> add, Runnable chosen) {
        this.session = session;
        this.model = model;
        this.add = add;
        root = Views.load("statements", this);
        statements.setCellFactory(list -> new StatementCell(each -> weights.survey
                .fresh()
                .or(() -> model.report.fresh().map(IdentityModel.SweepResult::tallies))
                .map(tallies -> tallies.get(each))));
        weights.survey.stale().addListener((property, old, stale) -> statements.refresh());
        statements.getSelectionModel().selectedItemProperty().addListener((property, old, entry) -> {
            if (!showing && entry != null && !weights.openFailure(entry.statement())) {
                model.show(shown -> entry.claim() > 0
                        ? IdentityView.ofClaim(entry.claim())
                        : IdentityView.of(
                                entry.statement(),
                                shown.mode() == IdentityView.Mode.PROOF
                                                && entry.statement().hasProof()
                                        ? shown.mode()
                                        : IdentityView.Mode.CHECK));
            }
        });
        statements.setOnMouseClicked(event -> chosen.run());
        Claim.EXAMPLES.forEach(example -> newClaim.getItems()
                .add(Views.item(
                        example.title() + (example.isConjecture() ? " (checked, not proved)" : ""),
                        () -> add.accept(example))));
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
        WeightExample.ALL.forEach(
                example -> breaker.getItems().add(Views.item(example.title(), () -> weights.show(example))));
        model.report.onResult(found -> showReport());
        model.report.stale().addListener((property, old, stale) -> showReport());
        model.report.problem().addListener((property, old, problem) -> showReport());
    }

    Parent root() {
        return root;
    }

    void refresh() {
        Worksheet sheet = session.sheet();
        List<Entry> entries = Stream.concat(
                        IntStream.range(0, sheet.claims().size())
                                .mapToObj(k -> new Entry(
                                        sheet.claims()
                                                .get(k)
                                                .statement(sheet.inputs().letters()),
                                        k + 1)),
                        PaperStatements.ALL.stream().map(statement -> new Entry(statement, 0)))
                .toList();
        Entry chosen = new Entry(
                sheet.statement(), sheet.claim().isPresent() ? sheet.identity().claim() : 0);
        showing = true;
        if (!entries.equals(statements.getItems())) {
            statements.getItems().setAll(entries);
        }
        if (!sheet.identity().mode().hasStatement()) {
            statements.getSelectionModel().clearSelection();
        } else if (!chosen.equals(statements.getSelectionModel().getSelectedItem())) {
            statements.getSelectionModel().select(chosen);
            statements.scrollTo(Math.max(0, entries.indexOf(chosen) - 2));
        }
        showing = false;
    }

    @FXML
    void newClaim() {
        add.accept(ClaimModel.NEW);
    }

    @FXML
    void checkAll() {
        model.sweep(false, false);
    }

    @FXML
    void checkEvery() {
        model.sweep(true, false);
    }

    @FXML
    void prove() {
        model.prove();
    }

    @FXML
    void proveAll() {
        model.sweep(false, true);
    }

    private void showReport() {
        Optional<IdentityModel.SweepResult> found = model.report.fresh();
        Dim.say(
                report,
                found.map(each -> each.title() + ". " + each.total().sentence(each.digits()))
                        .orElse(model.report.problem().get()));
        Views.tone(
                report,
                found.map(each -> IdentitiesPage.tone(each.total().outcome())).orElse("warn"));
        statements.refresh();
    }
}
