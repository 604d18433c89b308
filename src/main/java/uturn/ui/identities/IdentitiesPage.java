package uturn.ui.identities;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import uturn.figure.Figure;
import uturn.figure.Target;
import uturn.identity.check.Verdict;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.weight.Table;
import uturn.ui.model.Display;
import uturn.ui.model.IdentityModel;
import uturn.ui.model.Session;
import uturn.ui.model.Words;
import uturn.ui.page.ExportActions;
import uturn.ui.page.Page;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;
import uturn.worksheet.Worksheet;

/** The Identities tab. */
public final class IdentitiesPage extends Page {
    /** What is on show belongs to another statement, so it is hidden and not just dimmed. */
    private static final PseudoClass OTHER = PseudoClass.getPseudoClass("other");

    @FXML
    private Label title;

    @FXML
    private Label reference;

    @FXML
    private VBox statement;

    @FXML
    private Node verdictBox;

    @FXML
    private Label headline;

    @FXML
    private Label reason;

    @FXML
    private FlowPane values;

    @FXML
    private Button offer;

    @FXML
    private ToggleGroup modes;

    @FXML
    private Node steps;

    @FXML
    private MenuButton index;

    @FXML
    private MenuButton edges;

    @FXML
    private ListView<Statement> statements;

    @FXML
    private Label report;

    @FXML
    private MenuButton breaker;

    private final Look look;
    private final IdentityModel model;
    private Optional<Display> last = Optional.empty();
    private boolean showing;

    public IdentitiesPage(Session session, Look look, ExportActions exports) {
        super("identities", session, look, exports);
        status.set("Both sides are sums over states.");
        this.look = look;
        model = new IdentityModel(session);
        view.watch(model.display);
        view.setGestures(this::click);
        Dim.whileStale(model.display, statement, verdictBox);
        model.display.onResult(this::show);
        offer.disableProperty().bind(model.display.stale());
        look.presenting.addListener((property, old, on) -> last.ifPresent(this::show));
        Views.choose(modes, Worksheet.Mode.class, mode -> {
            model.show(
                    shown -> mode != Worksheet.Mode.PROOF || shown.statement().hasProof()
                            ? new Worksheet.Shown(shown.statement(), mode, shown.index(), shown.labels(), 0)
                            : Worksheet.Shown.of(PaperStatements.EXCHANGE, mode));
            view.requestFocus();
        });
        listStatements();
        for (Table table : Table.values()) {
            Menu menu = new Menu(table.title() + " (" + table.reference() + ")");
            table.cells()
                    .forEach(cell ->
                            menu.getItems().add(Views.item(cell.title(), () -> model.breakCell(Optional.of(cell)))));
            breaker.getItems().add(menu);
        }
        model.report.onResult(found -> showReport());
        model.report.stale().addListener((property, old, stale) -> showReport());
        model.report.problem().addListener((property, old, problem) -> showReport());
    }

    private void listStatements() {
        statements.getItems().setAll(PaperStatements.ALL);
        statements.setCellFactory(list -> new StatementCell(
                each -> model.report.fresh().map(found -> found.tallies().get(each))));
        statements.getSelectionModel().selectedItemProperty().addListener((property, old, chosen) -> {
            if (!showing && chosen != null) {
                model.show(shown -> Worksheet.Shown.of(
                        chosen,
                        shown.mode() == Worksheet.Mode.PROOF && chosen.hasProof()
                                ? Worksheet.Mode.PROOF
                                : Worksheet.Mode.CHECK));
            }
        });
        statements.setOnMouseClicked(event -> {
            model.show(shown -> shown.mode() == Worksheet.Mode.GROUP
                    ? Worksheet.Shown.of(shown.statement(), Worksheet.Mode.CHECK)
                    : shown);
            view.requestFocus();
        });
    }

    @Override
    public void refresh() {
        Worksheet.Shown shown = session.sheet().identity();
        boolean group = shown.mode() == Worksheet.Mode.GROUP;
        showing = true;
        if (!shown.statement().equals(statements.getSelectionModel().getSelectedItem())) {
            statements.getSelectionModel().select(shown.statement());
            statements.scrollTo(shown.statement());
        }
        showing = false;
        Views.select(modes, shown.mode());
        title.setText(
                group ? "The group of signed permutations" : shown.statement().title());
        reference.setText(
                group
                        ? "by length"
                        : (shown.mode() == Worksheet.Mode.PROOF ? "The proof of " : "")
                                + shown.statement().reference());
        steps.setDisable(group);
        stage.pseudoClassStateChanged(
                OTHER,
                last.filter(display -> !display.shown().statement().equals(shown.statement()))
                        .isPresent());
        model.refresh();
    }

    @Override
    public void suspend() {
        model.display.suspend();
        model.report.suspend();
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
        return model.display.fresh().map(Display::figure);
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
    void checkAll() {
        model.sweep(false, false);
    }

    @FXML
    void checkEvery() {
        model.sweep(true, false);
    }

    @FXML
    void prove() {
        model.prove();
    }

    @FXML
    void proveAll() {
        model.sweep(false, true);
    }

    private void show(Display display) {
        last = Optional.of(display);
        stage.pseudoClassStateChanged(OTHER, false);
        double scale = look.presenting.get() ? 1.6 : 1;
        view.show(display.figure());
        statement
                .getChildren()
                .setAll(display.statement().stream()
                        .map(line -> MathView.of(line, 17 * scale))
                        .toList());
        values.getChildren()
                .setAll(display.caption().values().stream()
                        .map(line -> MathView.of(line, 15 * scale))
                        .toList());
        Dim.show(values, !display.caption().values().isEmpty());
        headline.setText(display.caption().headline());
        reason.setText(display.caption().reason());
        Views.tone(
                verdictBox,
                display.caption().verdict().map(IdentitiesPage::tone).orElse("plain"));
        Dim.show(offer, display.caption().offer().isPresent());
        display.caption()
                .offer()
                .ifPresent(boundary -> offer.setText(Words.shorten(
                        "Use σ = [" + boundary.sigma() + "]"
                                + (display.at()
                                                .filter(at -> at.boundary().mu().equals(boundary.mu()))
                                                .isPresent()
                                        ? ""
                                        : ", μ = [" + Colors.list(boundary.mu()) + "]"),
                        70)));
        Law law = display.shown().statement().law();
        List<Case.Index> indices =
                display.at().map(at -> law.indices(at.boundary().n())).orElse(List.of());

        Dim.show(index, indices.size() > 1);
        display.at().ifPresent(at -> index.setText(law.describe(at.index())));
        index.getItems()
                .setAll(indices.stream()
                        .limit(60)
                        .map(each -> Views.item(
                                law.describe(each),
                                () -> model.show(shown -> new Worksheet.Shown(
                                        shown.statement(), shown.mode(), each, List.of(), shown.step()))))
                        .toList());
        Optional<EdgeMenus> menus = edgeMenus(display);
        Dim.show(edges, menus.isPresent());
        edges.getItems().setAll(menus.map(EdgeMenus::all).orElse(List.of()));
    }

    private Optional<EdgeMenus> edgeMenus(Display display) {
        return display.at()
                .flatMap(at -> display.shown().statement().law() instanceof LocalLaw law
                        ? Optional.of(new EdgeMenus(law, at, changed -> model.show(shown -> shown.at(changed))))
                        : Optional.empty());
    }

    private void showReport() {
        Optional<IdentityModel.SweepResult> found = model.report.fresh();
        Dim.say(
                report,
                found.map(each -> each.title() + ". " + each.total().sentence(each.digits()))
                        .orElse(model.report.problem().get()));
        Views.tone(report, found.map(each -> tone(each.total().verdict())).orElse("warn"));
        statements.refresh();
    }

    private void click(Point2D at, MouseEvent event) {
        model.display
                .fresh()
                .ifPresent(display -> display.figure()
                        .spotAt(at)
                        .map(Figure.Spot::target)
                        .ifPresent(target -> {
                            Boundary boundary = session.context().boundary();
                            if (target instanceof Target.Lattice lattice) {
                                model.explore(lattice);
                            } else if (target instanceof Target.Element element) {
                                session.edit(sheet -> sheet.with(boundary.withSigma(element.sigma())));
                            } else if (target instanceof Target.Generator edge) {
                                session.edit(sheet -> sheet.with(boundary.withSigma(edge.sigma()))
                                        .with(new Worksheet.Shown(
                                                edge.i() < boundary.n()
                                                        ? PaperStatements.EXCHANGE
                                                        : PaperStatements.BOUNDARY,
                                                Worksheet.Mode.CHECK,
                                                Case.Index.of(edge.i()),
                                                List.of(),
                                                0)));
                            } else if (target instanceof Target.OuterEdge edge) {
                                edgeMenus(display).ifPresent(menus -> {
                                    ContextMenu menu = new ContextMenu();
                                    menu.getItems().setAll(menus.of(edge.index()));
                                    menu.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
                                });
                            }
                        }));
    }

    static String tone(Verdict verdict) {
        return verdict.holds() ? "good" : verdict == Verdict.FAILS ? "bad" : "warn";
    }
}
