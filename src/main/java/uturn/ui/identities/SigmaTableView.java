package uturn.ui.identities;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import uturn.engine.derive.SigmaTable;
import uturn.model.boundary.SignedPermutation;
import uturn.number.text.NumberText;
import uturn.ui.model.identities.IdentityModel;
import uturn.worksheet.GroupView;
import uturn.worksheet.file.PublicNames;

/** The table of every σ. The worksheet holds its order, so the table itself never sorts. */
final class SigmaTableView {
    private final TableView<SigmaTable.Entry> table = new TableView<>();
    private final Map<GroupView.Column, TableColumn<SigmaTable.Entry, String>> columns =
            new EnumMap<>(GroupView.Column.class);
    private boolean showing;

    @SuppressWarnings("deprecation") // What replaces this policy is not in JavaFX 17.
    private static void fillWidth(TableView<?> table) {
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY);
    }

    SigmaTableView(IdentityModel model) {
        table.setId("sigmas");
        table.getStyleClass().add("dense");
        fillWidth(table);
        column(GroupView.Column.SIGMA, "σ", 160, entry -> entry.sigma().toString());
        column(
                GroupView.Column.LENGTH,
                "length",
                80,
                entry -> Integer.toString(entry.sigma().length()));
        column(GroupView.Column.STATES, "states", 170, entry -> NumberText.count(entry.states()));
        column(
                GroupView.Column.F,
                "f",
                260,
                entry -> entry.f().plain(entry.f().im(1).isZero() ? 12 : 5));
        table.setSortPolicy(any -> {
            if (!showing) {
                GroupView wish = columns.entrySet().stream()
                        .filter(column -> table.getSortOrder().indexOf(column.getValue()) == 0)
                        .findFirst()
                        .map(column -> GroupView.USUAL.sortedBy(
                                column.getKey(), column.getValue().getSortType() == TableColumn.SortType.DESCENDING))
                        .orElse(GroupView.USUAL);
                if (table.getScene() != null) {
                    model.showGroup(view -> view.sortedBy(wish.sort(), wish.descending()));
                }
            }
            return true;
        });
        table.setRowFactory(any -> {
            TableRow<SigmaTable.Entry> row = new TableRow<>();
            row.setOnMouseClicked(event -> open(model, row.getItem()));
            return row;
        });
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                open(model, table.getSelectionModel().getSelectedItem());
            }
        });
    }

    Node root() {
        return table;
    }

    void show(List<SigmaTable.Entry> entries, GroupView view, SignedPermutation own) {
        showing = true;
        table.getItems().setAll(entries);
        TableColumn<SigmaTable.Entry, String> sorted = Objects.requireNonNull(columns.get(view.sort()));
        sorted.setSortType(view.descending() ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
        table.getSortOrder().setAll(List.of(sorted));
        entries.stream().filter(entry -> entry.sigma().equals(own)).forEach(table.getSelectionModel()::select);
        showing = false;
    }

    private static void open(IdentityModel model, SigmaTable.@Nullable Entry entry) {
        if (entry != null && model.display.fresh().isPresent()) {
            model.explore(entry.sigma());
        }
    }

    private void column(GroupView.Column key, String title, double width, Function<SigmaTable.Entry, String> text) {
        TableColumn<SigmaTable.Entry, String> column = new TableColumn<>(title);
        column.setId("column-" + PublicNames.of(key));
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.getStyleClass().add(key == GroupView.Column.SIGMA ? "left" : "right");
        columns.put(key, column);
        table.getColumns().add(column);
    }
}
