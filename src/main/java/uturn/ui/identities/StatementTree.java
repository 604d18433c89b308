package uturn.ui.identities;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import uturn.identity.check.Verdict;
import uturn.ui.model.identities.Catalog;
import uturn.ui.model.identities.LastVerdicts;
import uturn.ui.widget.Views;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

/** The list of claims and statements, in groups that fold. Each line has its place in the paper, or its verdict. */
final class StatementTree {
    /** A group, or one of its entries. */
    private record Line(Catalog.Group group, Optional<Catalog.Entry> entry) {}

    private final Models models;
    private final TreeItem<Line> top = new TreeItem<>();
    private final TreeView<Line> tree = new TreeView<>(top);
    private final Map<String, Boolean> unfolded = new HashMap<>();
    private List<Catalog.Group> groups = List.of();
    private Optional<IdentityView> onShow = Optional.empty();
    private boolean showing;

    /** {@code chosen} runs after a click on an entry. */
    StatementTree(Models models, Runnable chosen) {
        this.models = models;
        tree.setId("statements");
        tree.setShowRoot(false);
        tree.setAccessibleText("Your claims, and the statements of the paper");
        tree.setCellFactory(any -> new LineCell(chosen));
        tree.getSelectionModel().selectedItemProperty().addListener((property, old, item) -> {
            if (!showing && item != null && item.getValue() != null) {
                item.getValue().entry().ifPresent(this::choose);
            }
        });
        Stream.of(models.weights().survey, models.identity().report, models.identity().display)
                .forEach(job -> job.stale().addListener((property, old, stale) -> Platform.runLater(this::showMarks)));
    }

    Region root() {
        return tree;
    }

    void refresh() {
        Worksheet sheet = models.session().sheet();
        showing = true;
        List<Catalog.Group> now = Catalog.of(sheet);
        if (!now.equals(groups)) {
            groups = now;
            top.getChildren().setAll(groups.stream().map(this::item).toList());
        }
        Optional<TreeItem<Line>> item = top.getChildren().stream()
                .flatMap(group -> group.getChildren().stream())
                .filter(each -> each.getValue().entry().orElseThrow().isOnShow(sheet))
                .findFirst();
        Optional<IdentityView> view =
                item.flatMap(each -> each.getValue().entry()).map(Catalog.Entry::view);
        // A group that the user has folded stays so, until something else in it comes on show.
        if (!view.equals(onShow)) {
            onShow = view;
            item.ifPresent(each -> each.getParent().setExpanded(true));
        }
        item.filter(each -> each.getParent().isExpanded())
                .ifPresentOrElse(this::select, tree.getSelectionModel()::clearSelection);
        showing = false;
        showMarks();
    }

    private void select(TreeItem<Line> item) {
        if (!item.equals(tree.getSelectionModel().getSelectedItem())) {
            tree.getSelectionModel().select(item);
            tree.scrollTo(Math.max(0, tree.getRow(item) - 6));
        }
    }

    private TreeItem<Line> item(Catalog.Group group) {
        TreeItem<Line> item = new TreeItem<>(new Line(group, Optional.empty()));
        group.entries().forEach(entry -> item.getChildren().add(new TreeItem<>(new Line(group, Optional.of(entry)))));
        item.setExpanded(unfolded.getOrDefault(group.title(), group.open()));
        item.expandedProperty().addListener((property, old, open) -> {
            unfolded.put(group.title(), open);
            Platform.runLater(this::showMarks);
        });
        return item;
    }

    private void choose(Catalog.Entry entry) {
        if (!entry.isOnShow(models.session().sheet())
                && entry.statement().filter(models.weights()::openFailure).isEmpty()) {
            models.identity().show(entry::from);
        }
    }

    /** The cells stay as they are, since a click may be under way on one. */
    private void showMarks() {
        tree.lookupAll(".tree-cell").forEach(cell -> ((LineCell) cell).showMark());
    }

    private Optional<LastVerdicts.Noted> verdict(Catalog.Entry entry) {
        Inputs inputs = models.session().sheet().inputs();
        return entry.statement()
                .flatMap(statement -> models.weights()
                        .survey
                        .fresh()
                        .map(all -> all.get(statement))
                        .map(tally -> new LastVerdicts.Noted(
                                tally.outcome(), "On every boundary of a small lattice", false, inputs))
                        .or(() -> models.identity()
                                .report
                                .fresh()
                                .flatMap(report -> Optional.ofNullable(
                                                report.tallies().get(statement))
                                        .map(tally -> new LastVerdicts.Noted(
                                                tally.outcome(), report.title(), false, inputs))))
                        .or(() -> models.identity().verdicts.of(statement, inputs)));
    }

    /** A folded group speaks for its entries once all have a verdict, by the worst of them. */
    private Optional<LastVerdicts.Noted> verdict(Catalog.Group group) {
        List<LastVerdicts.Noted> all = group.entries().stream()
                .flatMap(entry -> verdict(entry).stream())
                .toList();
        return all.stream()
                .filter(last ->
                        all.size() == group.entries().size() && last.outcome().verdict() != Verdict.NOT_APPLICABLE)
                .min(Comparator.comparing(
                                (LastVerdicts.Noted last) -> last.outcome().verdict() != Verdict.FAILS)
                        .thenComparing(last -> last.outcome().isGood()));
    }

    private final class LineCell extends TreeCell<Line> {
        private final Label name = new Label();
        private final Label note = new Label();
        private final Tooltip scope = new Tooltip();
        private final BorderPane line = new BorderPane(name, null, note, null, null);

        LineCell(Runnable chosen) {
            note.getStyleClass().add("note");
            BorderPane.setAlignment(name, Pos.CENTER_LEFT);
            BorderPane.setAlignment(note, Pos.CENTER_RIGHT);
            note.setMinWidth(USE_PREF_SIZE);
            name.setMnemonicParsing(false);
            setPrefWidth(0);
            // The whole line of a group folds it, with one click.
            addEventFilter(MouseEvent.ANY, event -> {
                boolean group = getItem() != null && getItem().entry().isEmpty();
                if (group && event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                    showing = true;
                    getTreeItem().setExpanded(!getTreeItem().isExpanded());
                    refresh();
                } else if (!group && event.getEventType() == MouseEvent.MOUSE_CLICKED) {
                    chosen.run();
                }
                if (group
                        && (event.getEventType() == MouseEvent.MOUSE_PRESSED
                                || event.getEventType() == MouseEvent.MOUSE_RELEASED)) {
                    event.consume();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Line item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(item == null ? null : line);
            if (item != null) {
                name.setText(item.entry()
                        .map(Catalog.Entry::title)
                        .orElse(item.group().title()));
                setAccessibleText(name.getText());
                pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("group"), item.entry().isEmpty());
                showMark();
            }
        }

        void showMark() {
            Line item = getItem();
            if (item != null && getTreeItem() != null) {
                Optional<LastVerdicts.Noted> last = item.entry().isPresent()
                        ? verdict(item.entry().get())
                        : verdict(item.group()).filter(any -> !getTreeItem().isExpanded());
                note.setText(last.map(each -> each.outcome().mark()
                                + (each.isOneCase() && each.outcome().isGood() ? " in one case" : ""))
                        .or(() -> item.entry().map(Catalog.Entry::reference))
                        .orElse(""));
                Views.tone(
                        note, last.map(each -> VerdictBox.tone(each.outcome())).orElse("plain"));
                last.ifPresent(each -> scope.setText(each.scope()));
                note.setTooltip(last.isPresent() ? scope : null);
            }
        }
    }
}
