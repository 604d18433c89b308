package uturn.ui.identities;

import uturn.identity.check.Outcome;
import java.awt.geom.Point2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import uturn.figure.Figure;
import uturn.figure.Target;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Claim;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.weight.Table;
import uturn.number.text.NumberText;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.Words;
import uturn.ui.model.identities.ClaimModel;
import uturn.ui.model.identities.Display;
import uturn.ui.model.identities.Heading;
import uturn.ui.model.identities.IdentityModel;
import uturn.ui.model.identities.WeightsModel;
import uturn.ui.page.ExportActions;
import uturn.ui.page.Page;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;
import uturn.worksheet.GroupView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;

/** The Identities tab. */
public final class IdentitiesPage extends Page {
    /** What is on show belongs to another statement, so it is hidden and not just dimmed. */
    private static final PseudoClass OTHER = PseudoClass.getPseudoClass("other");

    private static final PseudoClass WRITING = PseudoClass.getPseudoClass("writing");
    private static final int MOST_ITEMS = 60;

    @FXML
    private Label title;

    @FXML
    private Label reference;

    @FXML
    private Node editCopy;

    @FXML
    private VBox typed;

    @FXML
    private VBox statement;

    @FXML
    private VBox verdictBox;

    @FXML
    private Label headline;

    @FXML
    private Label reason;

    @FXML
    private FlowPane values;

    @FXML
    private Button offer;

    @FXML
    private Button adopt;

    @FXML
    private ToggleGroup modes;

    @FXML
    private Node steps;

    @FXML
    private MenuButton index;

    @FXML
    private MenuButton edges;

    @FXML
    private Node csv;

    @FXML
    private VBox side;

    @FXML
    private VBox below;

    @FXML
    private Node weightModes;

    @FXML
    private Node statementModes;

    @FXML
    private Node done;

    private final Look look;
    private final ExportActions exports;
    private final IdentityModel model;
    private final ClaimModel claims;
    private final WeightsModel weights;
    private final CellEditor cellEditor;
    private final ClaimEditor editor;
    private final StatementsPanel statements;
    private final SigmaTableView table;
    private Optional<Display> last = Optional.empty();
    private List<String> typedLines = List.of();
    private int typedClaim;

    public IdentitiesPage(Session session, Look look, ExportActions exports) {
        super("identities", session, look, exports);
        this.look = look;
        this.exports = exports;
        model = new IdentityModel(session);
        claims = new ClaimModel(session);
        editor = new ClaimEditor(session, claims);
        weights = new WeightsModel(session);
        cellEditor = new CellEditor(session, weights);
        below.getChildren().add(0, cellEditor.root());
        statements = new StatementsPanel(session, model, weights, this::write, view::requestFocus);
        table = new SigmaTableView(model);
        side.getChildren().setAll(List.of(editor.root(), statements.root()));
        view.watch(model.display);
        view.setGestures(this::click);
        Dim.whileStale(model.display, statement, verdictBox, table.root());
        Stream.of(offer, adopt).forEach(button -> button.disableProperty().bind(model.display.stale()));
        model.display.onResult(this::show);
        model.display.status().addListener((property, old, status) -> showTableOrPicture());
        claims.draft.onResult(draft -> {
            // While it cannot be read, its last readable form stays, dimmed.
            typedLines = draft.tex().isEmpty() ? typedLines : draft.tex();
            typed.setOpacity(draft.tex().isEmpty() ? 0.3 : 1);
            typeset(typed, typedLines, 14);
        });
        look.presenting.addListener((property, old, on) -> {
            showHeading();
            last.ifPresent(this::show);
            typeset(typed, typedLines, 14);
        });
        Views.choose(modes, IdentityView.Mode.class, mode -> {
            model.show(shown -> shown.in(mode));
            view.requestFocus();
        });
    }

    @Override
    public void refresh() {
        Worksheet sheet = session.sheet();
        IdentityView.Mode mode = sheet.identity().mode();
        boolean writing = sheet.claim().isPresent() && mode.hasStatement();
        Views.select(modes, mode);
        showHeading();
        boolean changing = WeightsModel.isOnShow(sheet);
        Stream.of(weightModes, done).forEach(node -> Dim.show(node, changing));
        Dim.show(statementModes, !changing);
        Dim.show(cellEditor.root(), mode == IdentityView.Mode.WEIGHTS);
        Dim.show(verdictBox, mode != IdentityView.Mode.WEIGHTS);
        cellEditor.refresh();
        weights.refresh();
        status.set(
                changing
                        ? "The list checks each statement on every small boundary, at these parameters."
                        : mode == IdentityView.Mode.DERIVE
                                ? "Each step is compared with a sum over states."
                                : mode.hasStatement()
                                        ? "Both sides are sums over states."
                                        : "Each f is a sum over states.");
        steps.setDisable(mode == IdentityView.Mode.GROUP || mode == IdentityView.Mode.TABLE);
        Dim.show(csv, mode == IdentityView.Mode.TABLE);
        Dim.show(
                editCopy,
                mode.hasStatement()
                        && !writing
                        && sheet.statement().law().asClaim().isPresent());
        Dim.show(editor.root(), writing);
        Dim.show(typed, writing);
        side.pseudoClassStateChanged(WRITING, writing);
        stage.pseudoClassStateChanged(
                OTHER,
                last.filter(display -> isAboutOther(display.sheet(), sheet)).isPresent());
        if (typedClaim != sheet.identity().claim()) {
            typedClaim = sheet.identity().claim();
            typedLines = List.of();
            typeset(typed, typedLines, 14);
            claims.draft.suspend();
        }
        editor.refresh();
        statements.refresh();
        claims.refresh();
        model.refresh();
        showTableOrPicture();
    }

    @Override
    public void suspend() {
        Stream.of(model.display, model.report, claims.draft, weights.survey).forEach(Job::suspend);
    }

    @Override
    public void step(int direction) {
        last.ifPresent(display -> model.step(direction, display));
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
    void takeOffer() {
        model.display
                .fresh()
                .flatMap(display -> display.caption().offer())
                .ifPresent(boundary -> session.edit(sheet -> sheet.with(boundary)));
        view.requestFocus();
    }

    @FXML
    void editCopy() {
        Claim.copyOf(session.sheet().statement()).ifPresent(this::write);
    }

    @FXML
    void adopt() {
        Display.Extra extra = model.display.fresh().map(Display::extra).orElseGet(Display.Extra.None::new);
        if (extra instanceof Display.Extra.Found found) {
            claims.add(new Claim("Found: " + session.sheet().statement().title(), found.claim()));
        } else if (extra instanceof Display.Extra.Solution solution) {
            weights.adopt(solution.cells());
        }
    }

    @FXML
    void leaveWeights() {
        model.show(shown -> shown.in(IdentityView.Mode.CHECK));
    }

    @FXML
    void saveTable() {
        exports.saveSigmas();
    }

    static String tone(Outcome outcome) {
        return outcome.isGood() ? "good" : outcome.verdict() == Verdict.FAILS ? "bad" : "warn";
    }

    private void showHeading() {
        Heading heading = Heading.of(session.sheet());
        title.setText(heading.title());
        reference.setText(spoken(heading.reference()));
    }

    private String spoken(String text) {
        return look.presenting.get() ? Words.withoutHints(text) : text;
    }

    /** Before an audience the verdict and the values share a line, which leaves the picture more room. */
    private void showVerdict(Display.Caption caption) {
        boolean presenting = look.presenting.get();
        values.getChildren()
                .setAll(caption.values().stream()
                        .map(line -> MathView.of(line, presenting ? 25 : 15))
                        .toList());
        Pane home = presenting ? values : verdictBox;
        if (!home.getChildren().contains(headline)) {
            home.getChildren().add(0, headline);
        }
        Dim.say(headline, spoken(caption.headline()));
        Dim.show(values, !caption.values().isEmpty() || (presenting && headline.isVisible()));
        Dim.say(reason, spoken(caption.reason()));
        Views.tone(verdictBox, caption.outcome().map(IdentitiesPage::tone).orElse("plain"));
    }

    private void write(Claim claim) {
        claims.add(claim);
        editor.focus();
    }

    private static boolean isAboutOther(Worksheet before, Worksheet now) {
        return !before.identity().statement().equals(now.identity().statement())
                || before.identity().claim() != now.identity().claim()
                || WeightsModel.isOnShow(before) != WeightsModel.isOnShow(now);
    }

    /** A room reads the table as a picture. A refusal is shown where the picture would be. */
    private void showTableOrPicture() {
        boolean rows = session.sheet().identity().mode() == IdentityView.Mode.TABLE
                && !look.presenting.get()
                && model.display.status().get() != Job.Status.REFUSED
                && model.display.status().get() != Job.Status.CANCELLED
                && last.map(Display::extra)
                        .filter(Display.Extra.Rows.class::isInstance)
                        .isPresent();
        Node center = rows ? table.root() : view;
        if (!center.equals(stage.getCenter())) {
            stage.setCenter(center);
        }
    }

    private void typeset(VBox box, List<String> lines, double laterSize) {
        double scale = look.presenting.get() ? 1.6 : 1;
        box.getChildren()
                .setAll(IntStream.range(0, lines.size())
                        .mapToObj(k -> MathView.of(lines.get(k), (k == 0 ? 17 : laterSize) * scale))
                        .toList());
    }

    private void show(Display display) {
        IdentityView now = display.sheet().identity();
        boolean stepped = now.mode() == IdentityView.Mode.PROOF
                && last.map(before -> before.sheet().identity())
                        .filter(before -> Math.abs(before.step() - now.step()) == 1
                                && before.atStep(now.step()).equals(now))
                        .isPresent();
        last = Optional.of(display);
        stage.pseudoClassStateChanged(OTHER, false);
        Display.Caption caption = display.caption();
        boolean found = display.extra() instanceof Display.Extra.Found;
        if (stepped) {
            view.glideTo(display.figure());
        } else {
            view.show(display.figure());
        }
        // A claim is typeset as it is typed, without waiting for its sums.
        boolean claim = display.sheet().claim().isPresent()
                && display.sheet().identity().mode().hasStatement();
        typeset(statement, claim && !found ? List.of() : display.statement(), 17);
        Dim.show(statement, !statement.getChildren().isEmpty());
        showVerdict(caption);
        Dim.show(adopt, found || display.extra() instanceof Display.Extra.Solution);
        adopt.setText(found ? "Keep it as a claim" : "Use this table");
        if (display.extra() instanceof Display.Extra.Faults faults) {
            cellEditor.show(faults.byCell());
        }
        Dim.show(offer, caption.offer().isPresent());
        caption.offer().ifPresent(boundary -> offer.setText(Words.shorten(describe(boundary, display), 70)));
        if (display.extra() instanceof Display.Extra.Rows rows) {

            table.show(rows.entries(), display.sheet().group(), rows.own());
        }
        showTableOrPicture();
        fillChoices(display);
        Optional<EdgeMenus> menus = edgeMenus(display);
        Dim.show(edges, menus.isPresent());
        edges.getItems().setAll(menus.map(EdgeMenus::all).orElse(List.of()));
    }

    private static String describe(Boundary offered, Display display) {
        Optional<Boundary> own = display.at().map(Case::boundary);
        return "Use σ = [" + offered.sigma() + "]"
                + (own.filter(boundary -> boundary.mu().equals(offered.mu())).isPresent()
                        ? ""
                        : ", μ = [" + Colors.list(offered.mu()) + "]")
                + (own.filter(boundary -> boundary.columns() != offered.columns())
                                .isPresent()
                        ? ", L = " + offered.columns()
                        : "");
    }

    /** One menu serves whatever the mode lets one choose: a case, a reduced word or a shade. */
    private void fillChoices(Display display) {
        Map<String, Runnable> choices = new LinkedHashMap<>();
        if (display.extra() instanceof Display.Extra.Indices indices
                && display.at().isPresent()) {
            Law law = display.sheet().statement().law();
            index.setText(Words.shorten(law.describe(display.at().get().index()), 24));
            indices.all().stream()
                    .limit(MOST_ITEMS)
                    .forEach(each -> choices.put(law.describe(each), () -> model.show(shown -> shown.at(each))));
        } else if (display.extra() instanceof Display.Extra.Words words) {
            index.setText("Another word");
            words.all()
                    .forEach(word -> choices.put(
                            word.stream()
                                            .map(i -> "s" + NumberText.subscript(i))
                                            .collect(Collectors.joining(" "))
                                    + (word.equals(words.chosen()) ? "   (this one)" : ""),
                            () -> model.showGroup(group -> group.withWord(word))));
        } else if (WeightsModel.isOnShow(display.sheet())) {
            boolean solving = display.sheet().identity().mode() == IdentityView.Mode.SOLVE;
            index.setText("Table: "
                    + (solving
                                    ? WeightsModel.crossing(display.sheet())
                                    : display.sheet().cell().table())
                            .title());
            (solving ? Table.CROSSINGS : List.of(Table.values()))
                    .forEach(each -> choices.put(
                            each.title() + " (" + each.reference() + ")",
                            () -> weights.select(each.cells().get(0))));
        } else if (display.sheet().identity().mode() == IdentityView.Mode.GROUP) {
            index.setText(display.sheet().group().shade() == GroupView.Measure.F ? "Shade: f" : "Shade: states");
            choices.put("By f", () -> model.showGroup(group -> group.shadedBy(GroupView.Measure.F)));
            choices.put(
                    "By the number of states",
                    () -> model.showGroup(group -> group.shadedBy(GroupView.Measure.STATES)));
        }
        Dim.show(index, choices.size() > 1);
        index.getItems()
                .setAll(choices.entrySet().stream()
                        .map(choice -> Views.item(choice.getKey(), () -> {
                            choice.getValue().run();
                            view.requestFocus();
                        }))
                        .toList());
    }

    private Optional<EdgeMenus> edgeMenus(Display display) {
        return display.at()
                .flatMap(at -> display.sheet().statement().law() instanceof LocalLaw law
                        ? Optional.of(new EdgeMenus(law, at, changed -> model.show(shown -> shown.at(changed))))
                        : Optional.empty());
    }

    private void click(Point2D at, MouseEvent event) {
        model.display
                .fresh()
                .ifPresent(display -> view.figure()
                        .spotAt(at)
                        .map(Figure.Spot::target)
                        .ifPresent(target -> {
                            if (target instanceof Target.TableCell cell) {
                                weights.select(cell.cell());
                                cellEditor.focus();
                                return;
                            }
                            Boundary boundary = session.context().boundary();
                            if (target instanceof Target.Lattice lattice) {
                                model.explore(lattice);
                            } else if (target instanceof Target.RouteStep stop) {
                                model.show(shown -> shown.atStep(stop.step()));
                            } else if (target instanceof Target.Element element
                                    && element.sigma().equals(boundary.sigma())) {
                                model.explore(element.sigma());
                            } else if (target instanceof Target.Element element) {
                                session.edit(sheet -> sheet.with(boundary.withSigma(element.sigma())));
                            } else if (target instanceof Target.Generator edge) {
                                Statement theorem =
                                        edge.i() < boundary.n() ? PaperStatements.EXCHANGE : PaperStatements.BOUNDARY;
                                session.edit(sheet -> sheet.with(boundary.withSigma(edge.sigma()))
                                        .with(IdentityView.of(theorem, IdentityView.Mode.CHECK)
                                                .at(Case.Index.of(edge.i()))));
                            } else if (target instanceof Target.OuterEdge edge) {
                                edgeMenus(display).ifPresent(menus -> {
                                    ContextMenu menu = new ContextMenu();
                                    menu.getItems().setAll(menus.of(edge.index()));
                                    menu.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
                                });
                            }
                        }));
    }
}
