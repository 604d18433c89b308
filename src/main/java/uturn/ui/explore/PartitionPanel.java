package uturn.ui.explore;

import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import uturn.figure.Glossary;
import uturn.number.ball.CertifiedValue;
import uturn.ui.model.Words;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.model.explore.StateSource;
import uturn.ui.page.ExportActions;
import uturn.ui.page.HelpWindow;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Hints;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;
import uturn.work.Refusal;

/** f or Z, as a decimal and exactly. */
public final class PartitionPanel {
    /** A text area lays out all its text at once. */
    private static final int MOST_SHOWN = 60_000;

    @FXML
    private Node heading;

    @FXML
    private Node values;

    @FXML
    private MathView decimal;

    @FXML
    private MathView exact;

    @FXML
    private Label remark;

    @FXML
    private Label problem;

    @FXML
    private MenuButton copy;

    @FXML
    private Node allDigits;

    private final Runnable showFormula;
    private final StateSource model;
    private final ExportActions exports;
    private final Parent root;

    public PartitionPanel(StateSource model, Glossary sum, ExportActions exports, Runnable showFormula) {
        this.showFormula = showFormula;
        this.model = model;
        this.exports = exports;
        root = Views.load("partition", this);
        Hints.explain(sum.sentence(), heading, decimal);
        model.partition().onResult(partition -> {
            decimal.setTex(partition.tex());
            exact.setTex(partition.detail());
            Dim.show(exact, !partition.detail().isEmpty());
            Dim.say(remark, partition.remark());
        });
        model.partition().problem().addListener((property, old, text) -> {
            Dim.say(problem, text);
            Dim.show(values, text.isEmpty());
        });
        Dim.whileStale(model.partition(), values);
        copy.disableProperty().bind(model.partition().stale());
        allDigits.disableProperty().bind(model.partition().stale());
    }

    public Parent root() {
        return root;
    }

    @FXML
    void copyDecimal() {
        f().ifPresent(f -> exports.copy(f::decimalText));
    }

    @FXML
    void copyExact() {
        f().ifPresent(f -> exports.copy(() -> f.exactText()
                .orElseThrow(() -> new Refusal("It is not known exactly here. Copy its decimal value instead."))));
    }

    @FXML
    void copyLatex() {
        f().ifPresent(f -> exports.copy(() -> f.exactTex(Integer.MAX_VALUE).orElseGet(() -> f.tex(f.digits()))));
    }

    @FXML
    void showWhole() {
        f().ifPresent(f -> exports.run(() -> {
            String text = f.decimalText()
                    + f.exactText()
                            .map(whole -> "\n\n" + Words.shorten(whole, MOST_SHOWN))
                            .orElse("");
            return () -> HelpWindow.showPlain(
                    "The partition function", text, root.getScene().getWindow());
        }));
    }

    @FXML
    void showFormula() {
        showFormula.run();
    }

    private Optional<CertifiedValue> f() {
        return model.partition().fresh().flatMap(ExploreModel.Partition::f);
    }
}
