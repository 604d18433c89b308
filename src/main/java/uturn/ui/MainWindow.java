package uturn.ui;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.controlsfx.control.PopOver;
import uturn.desktop.Desktop;
import uturn.desktop.Habits;
import uturn.ui.explore.ExplorePage;
import uturn.ui.identities.IdentitiesPage;
import uturn.ui.lecture.LectureFiles;
import uturn.ui.model.Jobs;
import uturn.ui.model.Recovery;
import uturn.ui.model.Session;
import uturn.ui.model.Settings;
import uturn.ui.model.Words;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.model.identities.WeightsModel;
import uturn.ui.model.lecture.Lecture;
import uturn.ui.model.lecture.Slides;
import uturn.ui.page.Choosers;
import uturn.ui.page.ExportActions;
import uturn.ui.page.HelpWindow;
import uturn.ui.page.Page;
import uturn.ui.random.RandomPage;
import uturn.ui.widget.Dim;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Look;
import uturn.ui.widget.Notes;
import uturn.ui.widget.Shrinker;
import uturn.ui.widget.Views;
import uturn.work.Progress;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Format;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.input.Inputs;

/** The window: menus, tabs, banners and the status bar around the three pages. */
final class MainWindow {
    @FXML
    private MenuItem undo;

    @FXML
    private MenuItem redo;

    @FXML
    private MenuItem quit;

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
    private Menu examples;

    @FXML
    private Menu export;

    @FXML
    private Menu lessons;

    @FXML
    private ToggleGroup tabs;

    @FXML
    private BorderPane body;

    @FXML
    private Node noticeBar;

    @FXML
    private Label notice;

    @FXML
    private Node recoveryBar;

    @FXML
    private Node brokenBar;

    @FXML
    private Label broken;

    @FXML
    private Label status;

    @FXML
    private Label hint;

    @FXML
    private Node progressBox;

    @FXML
    private Label progressText;

    @FXML
    private ProgressBar progress;

    @FXML
    private Button resume;

    @FXML
    private Label recoveryText;

    @FXML
    private Node inputsBar;

    @FXML
    private Label inputsLine;

    @FXML
    private Pane lectureShelf;

    private final Stage stage;
    private final Settings settings;
    private final Recovery<Worksheet> recovery;
    private final Recovery<Lesson> lectureRecovery;
    private final Session session = new Session(Assets.EXAMPLES.get(0).open(), new Jobs(Platform::runLater));
    private final Look look = new Look();
    private final ExploreModel explore = new ExploreModel(session);
    private final Map<Worksheet.Tab, Page> pages = new EnumMap<>(Worksheet.Tab.class);
    private final InputsPanel inputs;
    private final FileActions files;
    private final ExportActions exports;
    private final LessonBar lessonBar;
    private final Lecture lecture = new Lecture(session);
    private final LectureFiles lectureFiles;
    private final Teaching teaching;
    private final Presenter presenter;
    private final Parent root;
    private final Timeline clock = new Timeline(new KeyFrame(Duration.millis(100), event -> showProgress()));
    private Optional<PopOver> sigmaNote = Optional.empty();
    private boolean askingToClose;

    /** {@code folder} is for the settings and the recovery copy. */
    MainWindow(Stage stage, Path folder, Choosers choosers) {
        this.stage = stage;
        settings = new Settings(folder);
        recovery = Recovery.ofWorksheet(folder);
        lectureRecovery = Recovery.ofLecture(folder);
        lessonBar = new LessonBar(session, lecture);
        files = new FileActions(session, settings, choosers, stage, lesson -> lessonBar.start(lesson, body));
        exports = new ExportActions(session, look, choosers, stage, () -> page().figure());
        lectureFiles = new LectureFiles(session, lecture, choosers, stage, exports, lectureRecovery);
        look.dark.set(settings.isDark());
        // Before the first control is made, or JavaFX would load its own theme too.
        Views.theme(look.dark.get());
        inputs = new InputsPanel(session);
        root = Views.load("main", this);
        body.setLeft(inputs.root());
        teaching = new Teaching(session, look, body, lectureShelf, lessonBar, lecture, lectureFiles);
        presenter = new Presenter(stage, look, this::page, lessonBar, new Shrinker((Region) root, look));
        Views.fill(stage, presenter.drawers().root(), 1280, 720);
        stage.getIcons().add(new Image(Assets.url("assets/icon.png").toExternalForm()));
        stage.setMinWidth(720);
        stage.setMinHeight(440);
        fillMenus();
        assignKeys(Desktop.current());
        listen();
        refresh();
        offerRecovery();
        // The drawers' pane puts its content into the scene only once it has a skin.
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> page().view().requestFocus());
    }

    Session session() {
        return session;
    }

    void open(String name) {
        files.open(name);
    }

    Page page() {
        return pages.computeIfAbsent(session.sheet().tab(), tab -> switch (tab) {
            case EXPLORE -> new ExplorePage(session, look, explore, exports);
            case IDENTITIES -> new IdentitiesPage(session, look, exports);
            case RANDOM -> new RandomPage(session, look, explore, exports);
        });
    }

    private void fillMenus() {
        Assets.EXAMPLES.forEach(example -> examples.getItems().add(Views.item(example.title(), () -> {
            files.replace(example.open());
            page().view().fit();
            explainSigma(example);
        })));
        export.getItems().setAll(exports.items());
        Menu file = recent.getParentMenu();
        file.setOnShowing(event -> {
            recent.getItems()
                    .setAll(settings.recent().stream()
                            .map(name -> Views.item(Words.shorten(name, 70), () -> files.open(name)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        teaching.fill(lessons, exports);
    }

    private void explainSigma(Assets.Example example) {
        if (!example.aboutSigma().isEmpty() && session.sheet().equals(example.open())) {
            sigmaNote = Notes.under(inputs.root().lookup(".boundary"), example.aboutSigma());
            if (sigmaNote.isEmpty()) {
                session.notice().set(example.aboutSigma());
            }
        }
    }

    private void offerRecovery() {
        Dim.show(recoveryBar, recovery.hasOrphan() || lectureRecovery.hasOrphan());
        recoveryText.setText("The program did not close normally last time. "
                + (!lectureRecovery.hasOrphan()
                        ? "Its last worksheet was kept."
                        : recovery.hasOrphan()
                                ? "Its last worksheet and your lecture were kept."
                                : "Your lecture was kept."));
    }

    private void assignKeys(Desktop desktop) {
        present.setAccelerator(KeyCombination.valueOf(Habits.presentKey(desktop)));
        redo.setAccelerator(KeyCombination.valueOf(Habits.redoKey(desktop)));
        Habits.quitKey(desktop).map(KeyCombination::valueOf).ifPresent(quit::setAccelerator);
    }

    /** macOS's Quit reaches the window even while the question is open. */
    private boolean mayClose() {
        if (askingToClose) {
            return false;
        }
        askingToClose = true;
        try {
            return lectureFiles.mayDiscard() && files.mayDiscard();
        } finally {
            askingToClose = false;
        }
    }

    private void listen() {
        session.onChange(this::refresh);
        session.onChange(() -> recovery.keep(session.ownSheet(), session.file()));
        Views.choose(tabs, Worksheet.Tab.class, this::showTab);
        dark.selectedProperty().bindBidirectional(look.dark);
        look.dark.addListener((property, old, on) -> {
            Views.theme(on);
            settings.setDark(on);
        });
        notice.textProperty().bind(session.notice());
        session.notice().addListener((property, old, text) -> Dim.show(noticeBar, !text.isEmpty()));
        hint.textProperty().bind(session.hint());
        presenter.attach(root);
        new Arranger(session, look, body, presenter.drawers(), lessonBar);
        look.presenting.addListener((property, old, on) -> Dim.show(inputsBar, on));
        lecture.onChange(this::enableUndo);
        files.acceptDrops(stage.getScene());
        stage.setOnCloseRequest(event -> {
            if (!mayClose()) {
                event.consume();
            }
        });
        stage.setOnHidden(event -> {
            clock.stop();
            pages.values().forEach(Page::suspend);
            session.jobs().close();
            settings.close();
            recovery.close();
            lectureRecovery.close();
        });
        clock.setCycleCount(Animation.INDEFINITE);
        clock.play();
    }

    private void refresh() {
        Worksheet sheet = session.sheet();
        Page page = page();
        if (!page.root().equals(body.getCenter())) {
            pages.values().stream().filter(other -> !other.equals(page)).forEach(Page::suspend);
            boolean typing = stage.getScene().getFocusOwner() instanceof TextInputControl;
            body.setCenter(page.root());
            status.textProperty().bind(page.status());
            if (!typing) {
                page.view().requestFocus();
            }
        }
        Views.select(tabs, sheet.tab());
        inputs.refresh();
        page.refresh();
        enableUndo();
        inputsLine.setText(Slides.inputs(sheet));
        sigmaNote.ifPresent(PopOver::hide);
        rootGiven.setSelected(sheet.inputs().rootGiven());
        oneX.setSelected(sheet.inputs().hasOneX());
        oneX.setDisable(sheet.inputs().x().size() < 2);
        Dim.show(brokenBar, !sheet.inputs().weights().isEmpty());
        broken.setText(WeightsModel.banner(sheet.inputs()));
        stage.setTitle(files.name() + (session.isUnsaved() ? " •" : "") + " – " + Assets.NAME);
    }

    private void enableUndo() {
        undo.setDisable(!session.canUndo() && !(lecture.isLatest() && lecture.canUndo()));
        redo.setDisable(!session.canRedo() && !(lecture.isLatest() && lecture.canRedo()));
    }

    private void showProgress() {
        Optional<Progress.Report> slow = session.jobs().slow();
        Dim.show(progressBox, slow.isPresent());
        Dim.show(resume, slow.isEmpty() && session.jobs().canResume());
        progress.setProgress(slow.map(Progress.Report::done).orElse(0.0));
        progressText.setText(slow.map(Progress.Report::stage).orElse(""));
    }

    private void showTab(Worksheet.Tab tab) {
        session.look(sheet -> sheet.with(tab));
        page().view().requestFocus();
    }

    @FXML
    void showTab(ActionEvent event) {
        showTab(Worksheet.Tab.valueOf((String) ((MenuItem) event.getSource()).getUserData()));
    }

    @FXML
    void openFile() {

        files.open();
    }

    @FXML
    void save() {
        if (teaching.isInHand() && lecture.size() > 0) {
            lectureFiles.save();
        } else {
            files.save();
        }
    }

    @FXML
    void saveAs() {
        files.saveAs();
    }

    @FXML
    void quit() {
        stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    @FXML
    void undo() {
        if (teaching.isInHand() && lecture.canUndo()) {
            lecture.undo();
        } else {
            session.undo();
        }
    }

    @FXML
    void redo() {
        if (teaching.isInHand() && lecture.canRedo()) {
            lecture.redo();
        } else {
            session.redo();
        }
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
    void zoomIn() {
        page().view().zoom(FigureView.ZOOM_STEP);
    }

    @FXML
    void zoomOut() {
        page().view().zoom(1 / FigureView.ZOOM_STEP);
    }

    @FXML
    void fit() {
        page().view().fit();
    }

    @FXML
    void present() {
        look.presenting.set(!look.presenting.get());
    }

    @FXML
    void openLesson() {
        files.chooseLesson();
    }

    @FXML
    void showTables() {
        new HelpWindow(session, look, stage).showTables();
    }

    @FXML
    void showShortcuts() {
        new HelpWindow(session, look, stage).showShortcuts();
    }

    @FXML
    void showAbout() {
        new HelpWindow(session, look, stage).showAbout();
    }

    @FXML
    void dismissNotice() {
        session.notice().set("");
    }

    @FXML
    void recover() {
        if (recovery.hasOrphan()) {
            files.restore(recovery);
        }
        if (lectureRecovery.hasOrphan() && lectureFiles.restore()) {
            teaching.reveal();
        }
        offerRecovery();
    }

    @FXML
    void discardRecovery() {
        recovery.discard();
        lectureRecovery.discard();
        offerRecovery();
    }

    @FXML
    void unfoldInputs() {
        presenter.drawers().toggle(Side.LEFT);
    }

    @FXML
    void unfoldSide() {
        presenter.drawers().toggle(Side.RIGHT);
    }

    @FXML
    void repair() {
        session.editInputs(Inputs::withPaperWeights);
    }

    @FXML
    void editWeights() {
        session.look(sheet ->
                sheet.with(Worksheet.Tab.IDENTITIES).with(sheet.identity().in(IdentityView.Mode.WEIGHTS)));
    }

    @FXML
    void cancel() {
        session.jobs().cancel();
    }

    @FXML
    void resume() {
        session.jobs().resume();
    }
}
