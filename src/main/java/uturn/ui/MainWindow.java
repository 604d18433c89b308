package uturn.ui;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import uturn.ui.diagram.DiagramPage;
import uturn.ui.explore.ExplorePage;
import uturn.ui.identities.IdentitiesPage;
import uturn.ui.lecture.LectureStrip;
import uturn.ui.model.Documents;
import uturn.ui.model.Jobs;
import uturn.ui.model.OtherLattice;
import uturn.ui.model.Session;
import uturn.ui.model.Settings;
import uturn.ui.model.diagram.Openings;
import uturn.ui.model.document.Lecture;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.model.identities.WeightsModel;
import uturn.ui.model.lecture.Slides;
import uturn.ui.page.Choosers;
import uturn.ui.page.ExportActions;
import uturn.ui.page.Page;
import uturn.ui.random.RandomPage;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.Shrinker;
import uturn.ui.widget.Views;
import uturn.work.Forecast;
import uturn.work.Lazy;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;

/** The window: it puts the parts together, and has the tabs, the banners and the status bar around the pages. */
final class MainWindow {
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
    private Pane beside;

    @FXML
    private Pane room;

    @FXML
    private Pane lessonShelf;

    @FXML
    private Pane lectureShelf;

    private final Stage stage;
    private final Settings settings;
    private final Session session = new Session(Assets.EXAMPLES.get(0).open(), new Jobs(Platform::runLater));
    private final OtherLattice otherLattice = new OtherLattice(session);
    private final Look look = new Look();
    private final ExploreModel explore = new ExploreModel(session);
    private final Map<Worksheet.Tab, Page> pages = new EnumMap<>(Worksheet.Tab.class);
    private final Offer repeated;
    private final InputsPanel inputs;
    private final FileActions files;
    private final Documents documents;
    private final ExportActions exports;
    private final Tools tools;
    private final Lazy<LectureStrip> strip;
    private final Presenter presenter;
    private final Pane root;
    private final Timeline clock = new Timeline(new KeyFrame(Duration.millis(100), event -> showProgress()));
    private boolean askingToClose;

    /** The σ for which the offer of a diagram was dismissed. */
    private String declined = "";

    /** {@code folder} is for the settings, the recovery copy and the changed lessons. */
    MainWindow(Stage stage, Path folder, Choosers choosers) {
        this.stage = stage;
        settings = new Settings(folder);
        // First, because the parts below look for nodes of the page on show.
        session.onChange(this::refresh);
        files = new FileActions(session, settings, folder, choosers, stage);
        documents = files.documents();
        exports = new ExportActions(session, look, choosers, stage, () -> page().figure());
        look.dark.set(settings.isDark());
        // Before the first control is made, or JavaFX would load its own theme too.
        Views.theme(look.dark.get());
        inputs = new InputsPanel(session);
        repeated = new Offer("repeated");
        root = (Pane) Views.load("main", this);
        Dim.hideAtFirst(recoveryBar, noticeBar, brokenBar, progressBox);
        body.setLeft(inputs.root());
        Menus menus = new Menus(session, look, settings, files, exports, this::page);
        root.getChildren().add(0, menus.root());
        Offer offer = new Offer("offer");
        beside.getChildren().addAll(List.of(offer.root(), repeated.root(), FoldedValue.of(explore)));
        tools = new Tools(menus.tools(), session, () -> (ExplorePage) page(Worksheet.Tab.EXPLORE));
        Teaching teaching = new Teaching(session, look, settings, documents, exports, offer);
        Homework homework = new Homework(session, documents, exports, choosers, stage);
        teaching.fill(menus.lessons(), files, homework);
        strip = new Lazy<>(() -> new LectureStrip(session, look, documents, teaching::export, homework::saveHandout));

        new LessonBar(session, look, documents, teaching, lessonShelf, room);
        presenter = new Presenter(stage, session, look, this::page, new Shrinker(root, look));
        Views.fill(stage, presenter.drawers().root(), 1280, 720);
        if (stage.getScene().getHeight() < 720) {
            // It fills a low screen, where centering would push the status line off the bottom.
            stage.setY(Screen.getPrimary().getVisualBounds().getMinY());
        }
        stage.getIcons().add(new Image(Assets.url("assets/icon.png").toExternalForm()));
        stage.setMinWidth(720);
        stage.setMinHeight(440);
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
        documents.open(name);
    }

    Page page() {
        return page(session.sheet().tab());
    }

    private Page page(Worksheet.Tab wanted) {
        return pages.computeIfAbsent(wanted, tab -> switch (tab) {
            case EXPLORE -> new ExplorePage(session, look, explore, exports);
            case IDENTITIES -> new IdentitiesPage(session, look, exports);
            case DIAGRAM -> new DiagramPage(session, look, exports);
            case RANDOM -> new RandomPage(session, look, explore, exports);
        });
    }

    private void offerRecovery() {
        Dim.show(recoveryBar, documents.orphan().isPresent());
        documents
                .orphan()
                .ifPresent(kind -> recoveryText.setText(
                        "The program did not close normally last time. Its " + kind + " was kept."));
    }

    /** macOS's Quit reaches the window even while the question is open. */
    private boolean mayClose() {
        if (askingToClose) {
            return false;
        }
        askingToClose = true;
        try {
            return documents.mayQuit();
        } finally {
            askingToClose = false;
        }
    }

    private void listen() {
        Views.choose(tabs, Worksheet.Tab.class, this::showTab);
        look.dark.addListener((property, old, on) -> {
            Views.theme(on);
            settings.setDark(on);
        });
        notice.textProperty().bind(session.notice());
        session.notice().addListener((property, old, text) -> Dim.show(noticeBar, !text.isEmpty()));
        hint.textProperty().bind(session.hint());
        otherLattice
                .applies()
                .addListener((property, old, other) -> presenter
                        .drawers()
                        .root()
                        .pseudoClassStateChanged(PseudoClass.getPseudoClass("other-lattice"), other));
        presenter.attach(root);
        new Arranger(session, look, body, presenter.drawers());
        // After the arranger, which brings back the panels that the last step hid.
        new StepFace(session, look, room, body);
        look.presenting.addListener((property, old, on) -> {
            Dim.show(inputsBar, on);
            showInputsLine();
        });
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
            documents.close();
            settings.close();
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
        tabs.getToggles().forEach(tab -> ((Node) tab).setDisable(session.isTextAlone()));
        status.setVisible(!session.isTextAlone());
        showInputsLine();
        Dim.show(brokenBar, !sheet.inputs().weights().isEmpty() && !session.isTextAlone());
        broken.setText(WeightsModel.banner(sheet.inputs()));
        showStrip();
        offerDiagram();
        stage.setTitle(documents.title() + " – " + Assets.NAME);
    }

    private void showInputsLine() {
        inputsLine.setText(look.presenting.get() && !session.isTextAlone() ? Slides.inputs(session.sheet()) : "");
    }

    private void offerDiagram() {
        // Only a σ that is refused can have a color twice, and the first screen need not ask.
        String sigma = session.sheet().inputs().get("sigma");
        Optional<Worksheet> diagram = !sigma.equals(declined)
                        && session.context().reading().problems().containsKey("sigma")
                ? Openings.repeatedColors(session.sheet())
                : Optional.empty();
        diagram.ifPresentOrElse(
                sheet -> repeated.make(
                        "A diagram may have a color twice.",
                        "Open as a diagram",
                        () -> session.edit(old -> sheet),
                        () -> declined = sigma),
                repeated::withdraw);
    }

    private void showStrip() {
        Optional<Lecture> lecture = session.lecture();
        if (lecture.isPresent() && lectureShelf.getChildren().isEmpty()) {
            lectureShelf.getChildren().add(strip.get().root());
            beside.getChildren().add(strip.get().header());
        } else if (lecture.isEmpty() && !lectureShelf.getChildren().isEmpty()) {
            lectureShelf.getChildren().clear();
            beside.getChildren().remove(strip.get().header());
        }
        lecture.ifPresent(open -> strip.get().refresh(open));
    }

    private void showProgress() {
        Optional<Forecast.Outlook> slow = session.jobs().slow();
        Dim.show(progressBox, slow.isPresent());
        Dim.show(resume, slow.isEmpty() && session.jobs().canResume());
        progress.setProgress(slow.map(Forecast.Outlook::done).orElse(0.0));
        progressText.setText(slow.map(Forecast.Outlook::text).orElse(""));
    }

    private void showTab(Worksheet.Tab tab) {
        session.look(sheet -> sheet.with(tab));
        page().view().requestFocus();
    }

    @FXML
    void dismissNotice() {
        session.notice().set("");
    }

    @FXML
    void recover() {
        documents.restore();
        offerRecovery();
    }

    @FXML
    void discardRecovery() {
        documents.discardOrphan();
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
        tools.restoreWeights();
    }

    @FXML
    void editWeights() {
        tools.show(IdentityView.Mode.WEIGHTS);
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
