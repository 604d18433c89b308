package uturn.ui.identities;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import uturn.identity.length.EveryLength;
import uturn.ui.model.Job;
import uturn.ui.model.identities.Check;
import uturn.ui.model.identities.Report;
import uturn.ui.widget.Dim;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;
import uturn.worksheet.Worksheet;

/** The one control that says how far to look, and its report. The case on show is always checked. */
final class CheckControl {
    private final Models models;
    private final MenuButton menu = new MenuButton("Check");
    private final Label sentence = new Label();
    private final VBox report = new VBox(5);
    private boolean applies;
    private boolean isEquation = true;

    CheckControl(Models models) {
        this.models = models;
        menu.setId("check");
        menu.setPopupSide(Side.TOP);
        sentence.setId("report");
        sentence.setWrapText(true);
        sentence.setMnemonicParsing(false);
        sentence.setMinHeight(Region.USE_PREF_SIZE);
        report.setId("reportBox");
        report.getStyleClass().addAll("report", "toned");
        models.identity().display.onResult(display -> {
            isEquation = display.isEquation();
            showMenu();
        });
        Job<Report> job = models.identity().report;
        job.onResult(found -> showReport());
        job.stale().addListener((property, old, stale) -> showReport());
        job.problem().addListener((property, old, problem) -> showReport());
        showReport();
    }

    Node menu() {
        return menu;
    }

    Node report() {
        return report;
    }

    void refresh() {
        Worksheet sheet = models.session().sheet();
        applies = sheet.identity().mode().hasStatement();
        showMenu();
        boolean local = sheet.statement().law().isLocal();
        List<MenuItem> items = new ArrayList<>();
        items.add(item(local ? "All labellings" : "All boundaries of this size", Check.Reach.BOUNDARIES));
        if (EveryLength.appliesTo(sheet.statement())) {
            items.add(item("Every L", Check.Reach.EVERY_LENGTH));
        }
        if (!local) {
            items.add(item("This case, as formulas", Check.Reach.FORMULA));
        }
        items.add(item(local ? "All labellings, as formulas" : "All boundaries, as formulas", Check.Reach.FORMULAS));
        items.add(new SeparatorMenuItem());
        items.add(item("Every statement of the paper", Check.Reach.PAPER));
        if (items.size() != menu.getItems().size()) {
            menu.getItems().setAll(items);
        }
        showReport();
    }

    /** An expression and shared definitions have nothing to check. */
    private void showMenu() {
        Dim.show(menu, applies && (models.session().sheet().claim().isEmpty() || isEquation));
    }

    private MenuItem item(String text, Check.Reach reach) {
        return Views.item(text, () -> models.identity().check(reach));
    }

    private void showReport() {
        Job<Report> job = models.identity().report;
        Optional<Report> found = job.fresh();
        sentence.setText(found.map(Report::sentence).orElse(job.problem().get()));
        report.getChildren().setAll(List.of(sentence));
        found.flatMap(Report::difference).ifPresent(tex -> report.getChildren().add(MathView.of(tex, 14)));
        found.filter(each -> !each.total().outcome().isGood())
                .ifPresent(each -> models.tying(each.passedOver())
                        .forEach(action -> report.getChildren().add(VerdictBox.button(action, () -> {}))));
        Dim.show(report, applies && !sentence.getText().isEmpty());
        Views.tone(
                report,
                found.map(each -> VerdictBox.tone(each.total().outcome())).orElse("warn"));
    }
}
