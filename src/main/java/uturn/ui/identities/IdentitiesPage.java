package uturn.ui.identities;

import java.awt.geom.Point2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import uturn.figure.Figure;
import uturn.identity.claim.Claim;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.Words;
import uturn.ui.model.identities.Display;
import uturn.ui.model.identities.Heading;
import uturn.ui.model.identities.IdentityModel;
import uturn.ui.model.identities.WeightsModel;
import uturn.ui.page.ExportActions;
import uturn.ui.page.Page;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.Views;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;

/** The frame of the Identities tab: the heading, the statement, the picture and the bar. A {@link Screen} adds the rest. */
public final class IdentitiesPage extends Page {
    /** What is on show belongs to another statement, so it is hidden and not just dimmed. */
    private static final PseudoClass OTHER = PseudoClass.getPseudoClass("other");

    /** The formulas shrink to leave the picture this share of what the two have together. After that it gives way. */
    private static final double LEAST_FOR_PICTURE = 0.45;

    @FXML
    private Label title;

    @FXML
    private Label reference;

    @FXML
    private Node editCopy;

    @FXML
    private Hyperlink showText;

    @FXML
    private Pane writing;

    @FXML
    private ScrollPane formulas;

    @FXML
    private Pane lines;

    @FXML
    private Pane heading;

    @FXML
    private Pane below;

    @FXML
    private Pane panel;

    @FXML
    private Pane reports;

    @FXML
    private ToggleGroup modes;

    @FXML
    private Node steps;

    @FXML
    private Node weightModes;

    @FXML
    private Node statementModes;

    @FXML
    private ToggleButton proof;

    @FXML
    private MenuButton index;

    @FXML
    private Pane own;

    @FXML
    private VBox side;

    private final StatementView typed = new StatementView("typed");
    private final StatementView statement = new StatementView("statement");
    private final Look look;
    private final Models models;
    private final IdentityModel model;
    private final Map<IdentityView.Mode, Screen> screens = new EnumMap<>(IdentityView.Mode.class);
    private final ClaimEditor editor;
    private final StatementsPanel statements;
    private final VerdictBox verdict;
    private final CheckControl check;
    private final MenuItem copyStatement;
    private final MenuItem copyGroup;
    private Optional<Display> last = Optional.empty();
    private List<String> typedLines = List.of();
    private int typedClaim;
    private boolean textHidden;

    public IdentitiesPage(Session session, Look look, ExportActions exports) {
        super("identities", session, look, exports);
        this.look = look;
        models = new Models(session);
        model = models.identity();
        for (IdentityView.Mode mode : IdentityView.Mode.values()) {
            screens.put(
                    mode,
                    switch (mode) {
                        case CHECK -> new BothSidesScreen(models);
                        case STATES -> new AllStatesScreen(models);
                        case PROOF -> new ProofScreen(models);
                        case DERIVE -> new DeriveScreen(models);
                        case GROUP -> new GroupScreen(models);
                        case TABLE -> new TableScreen(models, exports);
                        case WEIGHTS -> new CellsScreen(models);
                        case SOLVE -> new SolveScreen(models);
                    });
        }
        editor = new ClaimEditor(session, models.claims(), ClaimEditor.HINT, Optional.of(models.claims()::delete));
        statements = new StatementsPanel(models, this::write, view::requestFocus);
        verdict = new VerdictBox(model.display, look, view::requestFocus);
        check = new CheckControl(models);
        copyGroup =
                Views.item("Copy this group as LaTeX", () -> model.groupLatex().ifPresent(exports::copy));
        copyStatement = Views.item(
                "Copy the statement as LaTeX", () -> model.statementLatex().ifPresent(exports::copy));
        offerToCopy(copyStatement, copyGroup);
        model.display.stale().addListener((property, old, stale) -> enableCopies());
        writing.getChildren().add(editor.root());
        reports.getChildren().add(check.report());
        side.getChildren().add(statements.root());
        lines.getChildren().setAll(typed, statement);
        Stream.of(stage.heightProperty(), formulas.widthProperty(), writing.heightProperty(), below.heightProperty())
                .forEach(size -> size.addListener((property, old, now) -> Platform.runLater(this::fitFormulas)));
        view.watch(model.display);
        view.setGestures(this::click);
        Dim.whileStale(model.display, statement);
        model.display.onResult(this::show);
        model.display.status().addListener((property, old, status) -> showTableOrPicture());
        models.claims().draft.onResult(draft -> {
            // While it cannot be read, its last readable form stays, dimmed.
            typedLines = draft.tex().isEmpty() ? typedLines : draft.tex();
            typed.setOpacity(draft.tex().isEmpty() ? 0.3 : 1);
            typeset(typed, typedLines);
        });
        look.presenting.addListener((property, old, on) -> {
            showHeading();
            last.ifPresent(this::show);
            typeset(typed, typedLines);
        });
        Views.choose(modes, IdentityView.Mode.class, mode -> {
            model.show(shown -> shown.in(mode));
            view.requestFocus();
        });
    }

    @Override
    public void refresh() {
        Worksheet sheet = session.sheet();
        Screen screen = screen(sheet);
        showHeading();
        showBar(sheet, screen);
        showClaim(sheet);
        fill(panel, List.of(screen.panel().orElse(verdict.root())));
        status.set(screen.status());
        stage.pseudoClassStateChanged(
                OTHER,
                last.filter(display -> isAboutOther(display.sheet(), sheet)).isPresent());
        screen.refresh();
        models.weights().refresh();
        models.claims().refresh();
        model.refresh();
        check.refresh();
        statements.refresh();
        showTableOrPicture();
    }

    @Override
    public void suspend() {
        Stream.of(model.display, model.report, models.claims().draft, models.weights().survey)
                .forEach(Job::suspend);
    }

    @Override
    public void step(int direction) {
        Screen screen = screen(session.sheet());
        last.filter(any -> screen.hasSteps()).ifPresent(display -> screen.step(direction, display));
    }

    @Override
    public boolean key(KeyEvent event) {
        String name = event.getCode().getName();
        int i = event.getCode().isDigitKey() ? name.charAt(name.length() - 1) - '0' : 0;
        if (i > 0) {
            model.applyGenerator(i);
        }
        return i > 0;
    }

    @Override
    public Optional<Figure> figure() {
        return model.display.fresh().map(display -> display.figure().fitting(view.getWidth(), view.getHeight(), 0));
    }

    @FXML
    void editCopy() {
        Claim.copyOf(session.sheet().statement()).ifPresent(this::write);
    }

    @FXML
    void toggleText() {
        textHidden = !textHidden;
        showClaim(session.sheet());
    }

    private Screen screen(Worksheet sheet) {
        return Objects.requireNonNull(screens.get(sheet.identity().mode()));
    }

    private void showHeading() {
        Heading named = Heading.of(session.sheet());
        title.setText(named.title());
        reference.setText(look.presenting.get() ? Words.withoutHints(named.reference()) : named.reference());
    }

    private void showBar(Worksheet sheet, Screen screen) {
        Views.select(modes, sheet.identity().mode());
        Dim.show(weightModes, WeightsModel.isOnShow(sheet));
        Dim.show(statementModes, sheet.identity().mode().hasStatement());
        proof.setDisable(!sheet.statement().hasProof());
        Dim.show(steps, screen.hasSteps());
        fill(
                own,
                Stream.concat(screen.tools().stream(), Stream.of(check.menu())).toList());
    }

    private void showClaim(Worksheet sheet) {
        boolean hasStatement = sheet.identity().mode().hasStatement();
        boolean claim = hasStatement && sheet.claim().isPresent();
        Dim.show(
                editCopy,
                hasStatement && !claim && sheet.statement().law().asClaim().isPresent());
        Dim.show(showText, claim);
        showText.setText(textHidden ? "Edit the text" : "Hide the text");
        Dim.show(editor.root(), claim && !textHidden);
        Dim.show(typed, claim);
        if (typedClaim != sheet.identity().claim()) {
            typedClaim = sheet.identity().claim();
            typedLines = List.of();
            typeset(typed, typedLines);
            models.claims().draft.suspend();
        }
        editor.refresh();
        fitFormulas();
    }

    private void write(Claim claim) {
        textHidden = false;
        models.claims().add(claim);
        editor.focus();
    }

    private static boolean isAboutOther(Worksheet before, Worksheet now) {
        return !before.identity().statement().equals(now.identity().statement())
                || before.identity().claim() != now.identity().claim()
                || WeightsModel.isOnShow(before) != WeightsModel.isOnShow(now);
    }

    /** A room reads a table as a picture. A refusal is shown where the picture would be. */
    private void showTableOrPicture() {
        Screen screen = screen(session.sheet());
        Job.Status now = model.display.status().get();
        boolean answered = now != Job.Status.REFUSED
                && now != Job.Status.CANCELLED
                && last.filter(display -> screen(display.sheet()).equals(screen))
                        .isPresent();
        Node center =
                screen.table().filter(any -> answered && !look.presenting.get()).orElse(view);
        if (!center.equals(stage.getCenter())) {
            stage.setCenter(center);
        }
    }

    private void typeset(StatementView box, List<String> tex) {
        box.show(
                tex,
                box.equals(typed) || session.sheet().identity().mode().hasStatement(),
                look.presenting.get() ? 1.6 : 1);
        Dim.show(statement, !statement.getChildren().isEmpty());
        fitFormulas();
    }

    /** A room must be able to read them, so before an audience they keep their size. */
    private void fitFormulas() {
        double room = Math.max(
                0,
                stage.getHeight()
                        - stage.getInsets().getTop()
                        - stage.getInsets().getBottom()
                        - heading.getHeight()
                        - writing.getHeight()
                        - below.getHeight()
                        - 12);
        formulas.setMaxHeight(room);
        formulas.setPrefHeight(
                formulas.getWidth() == 0
                        ? Region.USE_COMPUTED_SIZE
                        : StatementView.fit(
                                List.of(typed, statement),
                                formulas.getWidth(),
                                look.presenting.get() ? Double.MAX_VALUE : (1 - LEAST_FOR_PICTURE) * room));
    }

    private void show(Display display) {
        Screen screen = screen(display.sheet());
        boolean glides = last.filter(before ->
                        screen.glides(before.sheet().identity(), display.sheet().identity()))
                .isPresent();
        last = Optional.of(display);
        stage.pseudoClassStateChanged(OTHER, false);
        if (glides) {
            view.glideTo(display.figure());
        } else {
            view.show(display.figure());
        }
        // A claim is typeset as it is typed, without waiting for its sums.
        typeset(statement, typed.isVisible() && !display.hasFound() ? List.of() : display.statement());
        enableCopies();
        verdict.show(display.caption(), screen.actions(display));
        screen.show(display);
        showTableOrPicture();
        Screen.Choices choices = screen.choices(display);
        index.setText(choices.title());
        Dim.show(index, choices.items().size() > 1);
        index.getItems()
                .setAll(choices.items().stream()
                        .map(choice -> Views.item(choice.text(), () -> {
                            choice.run().run();
                            view.requestFocus();
                        }))
                        .toList());
    }

    private void enableCopies() {
        copyStatement.setDisable(model.statementLatex().isEmpty());
        copyGroup.setDisable(model.groupLatex().isEmpty());
    }

    private void click(Point2D at, MouseEvent event) {
        model.display
                .fresh()
                .ifPresent(display -> view.figure()
                        .targetAt(at)
                        .ifPresent(target -> screen(display.sheet()).click(target, display, event)));
    }

    /** Setting the same children again would take the focus from one of them. */
    private static void fill(Pane pane, List<Node> children) {
        if (!pane.getChildren().equals(children)) {
            pane.getChildren().setAll(children);
        }
    }
}
