package uturn.ui.identities;

import uturn.identity.check.Outcome;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.law.Statement;
import uturn.ui.widget.Views;
import uturn.worksheet.file.PublicNames;

/** A statement in the list: its name, and its place in the paper or the verdict of the last check. */
final class StatementCell extends ListCell<StatementsPanel.Entry> {
    private final Label name = new Label();
    private final Label note = new Label();
    private final BorderPane line = new BorderPane(name, null, note, null, null);
    private final Function<Statement, Optional<Tally>> tallies;

    StatementCell(Function<Statement, Optional<Tally>> tallies) {
        this.tallies = tallies;
        note.getStyleClass().add("note");
        BorderPane.setAlignment(name, Pos.CENTER_LEFT);
        BorderPane.setAlignment(note, Pos.CENTER_RIGHT);
        note.setMinWidth(USE_PREF_SIZE);
        name.setMnemonicParsing(false);
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(StatementsPanel.@Nullable Entry entry, boolean empty) {
        super.updateItem(entry, empty);
        setGraphic(entry == null ? null : line);
        if (entry != null) {
            Statement statement = entry.statement();
            Optional<Outcome> verdict = tallies.apply(statement).map(Tally::outcome);
            name.setText(statement.title());
            note.setText(verdict.map(Outcome::mark).orElse(statement.reference()));
            Views.tone(note, verdict.map(IdentitiesPage::tone).orElse("plain"));
            setAccessibleText(statement.title());
        }
    }
}
