package uturn.ui;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.controlsfx.control.PopOver;
import uturn.desktop.Desktop;
import uturn.desktop.Habits;
import uturn.ui.model.Documents;
import uturn.ui.model.Session;
import uturn.ui.model.Settings;
import uturn.ui.model.Words;
import uturn.ui.page.ExportActions;
import uturn.ui.page.HelpWindow;
import uturn.ui.page.Page;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Look;
import uturn.ui.widget.Notes;
import uturn.ui.widget.Views;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Format;
import uturn.worksheet.input.Inputs;

/** The menu bar. {@link Tools} and {@link Teaching} fill their own menus. */
final class Menus {
    @FXML
    private MenuItem undo;

    @FXML
    private MenuItem redo;

    @FXML
    private MenuItem quit;

    @FXML
    private MenuItem probabilities;

    @FXML
    private MenuItem cancel;

    @FXML
    private MenuItem exploreTab;

    @FXML
    private MenuItem identitiesTab;

    @FXML
    private MenuItem diagramTab;

    @FXML
    private MenuItem randomTab;

    @FXML
    private MenuItem zoomIn;

    @FXML
    private MenuItem zoomOut;

    @FXML
    private MenuItem fit;

    @FXML
    private MenuItem present;

    @FXML
    private CheckMenuItem rootGiven;

    @FXML
    private CheckMenuItem oneX;

    @FXML
    private CheckMenuItem dark;

    @FXML
    private Menu recent;

    @FXML
    private Menu export;

    @FXML
    private Menu tools;

    @FXML
    private Menu examples;

    @FXML
    private Menu lessons;

    private final Session session;
    private final Look look;
    private final Settings settings;
    private final FileActions files;
    private final Documents documents;
    private final Supplier<Page> page;
    private final Parent root;
    private Optional<PopOver> sigmaNote = Optional.empty();

    Menus(
            Session session,
            Look look,
            Settings settings,
            FileActions files,
            ExportActions exports,
            Supplier<Page> page) {
        this.session = session;
        this.look = look;
        this.settings = settings;
        this.files = files;
        this.page = page;
        documents = files.documents();
        root = Views.load("menus", this);
        examples.getItems()
                .setAll(Mnemonics.assign(Assets.EXAMPLES.stream()
                        .map(example -> Views.item(example.title(), () -> show(example)))
                        .toList()));
        export.getItems().setAll(Mnemonics.assign(exports.items()));
        dark.selectedProperty().bindBidirectional(look.dark);
        Desktop desktop = Desktop.current();
        present.setAccelerator(KeyCombination.valueOf(Habits.presentKey(desktop)));
        redo.setAccelerator(KeyCombination.valueOf(Habits.redoKey(desktop)));
        Habits.quitKey(desktop).map(KeyCombination::valueOf).ifPresent(quit::setAccelerator);
        session.onChange(this::refresh);
        refresh();
    }

    Parent root() {
        return root;
    }

    Menu tools() {
        return tools;
    }

    Menu lessons() {
        return lessons;
    }

    private void refresh() {
        Inputs inputs = session.sheet().inputs();
        undo.setDisable(!session.canUndo());
        redo.setDisable(!session.canRedo());
        rootGiven.setSelected(inputs.rootGiven());
        oneX.setSelected(inputs.hasOneX());
        oneX.setDisable(inputs.x().size() < 2 || session.isTextAlone());
        Stream.of(
                        export,
                        rootGiven,
                        probabilities,
                        exploreTab,
                        identitiesTab,
                        diagramTab,
                        randomTab,
                        zoomIn,
                        zoomOut,
                        fit)
                .forEach(item -> item.setDisable(session.isTextAlone()));
        sigmaNote.ifPresent(PopOver::hide);
    }

    private void show(Assets.Example example) {
        documents.bring(example.open());
        page.get().view().fit();
        if (!example.aboutSigma().isEmpty() && session.sheet().equals(example.open())) {
            sigmaNote = Notes.beside(root.getScene().lookup("#sigma"), example.aboutSigma());
            if (sigmaNote.isEmpty()) {
                session.notice().set(example.aboutSigma());
            }
        }
    }

    private Window window() {
        return root.getScene().getWindow();
    }

    private HelpWindow help() {
        return new HelpWindow(session, look, window());
    }

    @FXML
    void listRecent() {
        recent.getItems()
                .setAll(settings.recent().stream()
                        .map(name -> Views.item(Words.shorten(name, 70), () -> documents.open(name)))
                        .toList());
        recent.setDisable(recent.getItems().isEmpty());
    }

    @FXML
    void newWorksheet() {
        documents.startWorksheet(Assets.EXAMPLES.get(0).open());
    }

    @FXML
    void newLecture() {
        documents.startLecture();
    }

    @FXML
    void open() {
        files.open();
    }

    @FXML
    void save() {
        documents.save();
    }

    @FXML
    void saveAs() {
        documents.saveAs();
    }

    @FXML
    void quit() {
        window().fireEvent(new WindowEvent(window(), WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    @FXML
    void undo() {
        session.undo();
    }

    @FXML
    void redo() {
        session.redo();
    }

    @FXML
    void copyWorksheet() {
        Views.copy(Format.write(session.sheet()));
    }

    @FXML
    void paste() {
        files.paste();
    }

    @FXML
    void giveRoot() {
        session.editInputs(Inputs::togglingRoot);
    }

    @FXML
    void giveOneX() {
        session.editInputs(Inputs::togglingOneX);
    }

    @FXML
    void useProbabilities() {
        session.editInputs(Inputs::withProbabilities);
    }

    @FXML
    void offerCancel() {
        cancel.setDisable(session.jobs().isIdle());
    }

    /** Its key must work whenever work begins. */
    @FXML
    void armCancel() {
        cancel.setDisable(false);
    }

    @FXML
    void cancel() {
        session.jobs().cancel();
    }

    @FXML
    void showTab(ActionEvent event) {
        Worksheet.Tab tab = Worksheet.Tab.valueOf((String) ((MenuItem) event.getSource()).getUserData());
        session.look(sheet -> sheet.with(tab));
        page.get().view().requestFocus();
    }

    @FXML
    void zoomIn() {
        page.get().view().zoom(FigureView.ZOOM_STEP);
    }

    @FXML
    void zoomOut() {
        page.get().view().zoom(1 / FigureView.ZOOM_STEP);
    }

    @FXML
    void fit() {
        page.get().view().fit();
    }

    @FXML
    void present() {
        look.presenting.set(!look.presenting.get());
    }

    @FXML
    void showGlossary() {
        help().showGlossary();
    }

    @FXML
    void showManual() {
        help().showManual();
    }

    @FXML
    void showTables() {
        help().showTables();
    }

    @FXML
    void showShortcuts() {
        help().showShortcuts();
    }

    @FXML
    void showAbout() {
        help().showAbout();
    }
}
