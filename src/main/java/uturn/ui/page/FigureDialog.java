package uturn.ui.page;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import uturn.export.Export;
import uturn.export.FigureFormat;
import uturn.figure.Figure;
import uturn.figure.lattice.FigureStyle;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.lecture.StyledFigure;
import uturn.ui.widget.Dim;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Look;
import uturn.ui.widget.Views;

/** Chooses a figure's style and format, with a preview of what will be saved. */
final class FigureDialog {
    record Choice(Figure figure, FigureFormat format) {}

    @FXML
    private ToggleGroup kinds;

    @FXML
    private ToggleButton paper;

    @FXML
    private CheckBox boundaryOnly;

    @FXML
    private CheckBox labels;

    @FXML
    private CheckBox bare;

    @FXML
    private StackPane frame;

    @FXML
    private ChoiceBox<String> format;

    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final Job<Figure> styled;
    private final StyledFigure usual;

    FigureDialog(Session session, Look look, Figure shown) {
        usual = StyledFigure.of(session, shown);
        styled = session.jobs().create();
        Parent root = Views.load("figure", this);
        FigureView preview = new FigureView(session, look);
        preview.setId("figure-preview");
        preview.watch(styled);
        // Without the versions for small rooms, which the file will not have.
        styled.onResult(figure -> preview.show(figure.withoutAlternatives()));
        frame.getChildren().add(preview);
        format.getItems()
                .setAll(Export.FORMATS.stream().map(FigureFormat::title).toList());
        format.getSelectionModel().selectFirst();
        kinds.selectedToggleProperty().addListener((property, old, now) -> {
            if (now == null) {
                kinds.selectToggle(old);
            }
            refresh();
        });
        Stream.of(boundaryOnly, labels, bare).forEach(box -> box.setOnAction(event -> refresh()));
        ButtonType save = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().setContent(root);
        dialog.getDialogPane().getButtonTypes().setAll(save, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(save).setId("figure-save");
        dialog.getDialogPane().lookupButton(save).disableProperty().bind(styled.stale());
        refresh();
    }

    Optional<Choice> ask(Window owner) {
        Optional<Choice> choice = Views.ask(dialog, owner, "Figure")
                .filter(button -> !button.equals(ButtonType.CANCEL))
                .flatMap(any -> styled.fresh())
                .map(figure -> new Choice(
                        figure, Export.FORMATS.get(format.getSelectionModel().getSelectedIndex())));
        styled.suspend();
        return choice;
    }

    private void refresh() {
        FigureStyle style = new FigureStyle(
                FigureStyle.Kind.valueOf((String) kinds.getSelectedToggle().getUserData()),
                boundaryOnly.isSelected(),
                labels.isSelected(),
                bare.isSelected());
        Dim.show(bare, StyledFigure.isRedrawn(usual.sheet()));
        boolean ofState = StyledFigure.isState(usual.sheet()) || StyledFigure.isRedrawn(usual.sheet());
        paper.setDisable(!ofState);
        boundaryOnly.setDisable(!ofState);
        labels.setDisable(!ofState || style.boundaryOnly() || style.kind() == FigureStyle.Kind.PAPER);
        styled.request(usual.in(style));
    }
}
