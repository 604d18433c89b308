package uturn.ui.diagram;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.fxml.FXML;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.PopOver;
import uturn.figure.Figure;
import uturn.figure.Glossary;
import uturn.figure.Target;
import uturn.identity.claim.Claim;
import uturn.identity.claim.Classics;
import uturn.model.diagram.Diagram;
import uturn.ui.explore.DetailsPanel;
import uturn.ui.explore.PartitionPanel;
import uturn.ui.explore.StateTable;
import uturn.ui.identities.Action;
import uturn.ui.identities.ClaimEditor;
import uturn.ui.identities.VerdictBox;
import uturn.ui.model.Session;
import uturn.ui.model.Words;
import uturn.ui.model.diagram.DiagramDisplay;
import uturn.ui.model.diagram.DiagramModel;
import uturn.ui.model.diagram.Openings;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.page.ExportActions;
import uturn.ui.page.Page;
import uturn.ui.widget.Dim;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;
import uturn.worksheet.DiagramView;
import uturn.worksheet.Worksheet;

/** The Diagram tab. */
public final class DiagramPage extends Page {
    @FXML
    private Label title;

    @FXML
    private Label subtitle;

    @FXML
    private MathView presented;

    @FXML
    private Hyperlink showText;

    @FXML
    private VBox writing;

    @FXML
    private VBox below;

    @FXML
    private ToggleGroup kinds;

    @FXML
    private ToggleButton wholeChain;

    @FXML
    private MenuButton add;

    @FXML
    private Button readOff;

    @FXML
    private MenuButton examples;

    @FXML
    private VBox side;

    @FXML
    private VBox states;

    @FXML
    private CheckBox nonzero;

    @FXML
    private Label statesProblem;

    private final Look look;
    private final DiagramModel model;
    private final ClaimEditor editor;
    private final VerdictBox verdict;
    private final ContextMenu menu = new ContextMenu();
    private Optional<Boolean> wantsText = Optional.empty();
    private Optional<DiagramDisplay> last = Optional.empty();

    public DiagramPage(Session session, Look look, ExportActions exports) {
        super("diagram", session, look, exports);
        this.look = look;
        model = new DiagramModel(session);
        editor = new ClaimEditor(
                session,
                model,
                "This is the diagram before any move. Type here, or edit the picture.",
                Optional.empty());
        writing.getChildren().add(editor.root());
        Dim.show(editor.root(), false);
        verdict = new VerdictBox(model.display, look, view::requestFocus);
        below.getChildren().add(0, verdict.root());
        StateTable table = new StateTable(model.panels);
        states.getChildren().add(table);
        VBox.setVgrow(table, Priority.ALWAYS);
        side.getChildren().add(0, new PartitionPanel(model.panels, Glossary.Z, exports, this::showFormula).root());
        side.getChildren().add(new DetailsPanel(session, look, model.panels, Glossary.Z).root());
        view.watch(model.display);
        view.setGestures(new Pointer());
        Views.choose(kinds, DiagramView.Kind.class, kind -> {
            model.look(shown -> shown.with(kind));
            view.requestFocus();
        });
        fillExamples();
        model.display.onResult(this::show);
        model.draft().onResult(draft -> {
            wantsText = draft.fault().isPresent() || editor.isTyping() ? Optional.of(true) : wantsText;
            showText();
        });
        model.panels.partition().onResult(z -> presented.setTex(z.tex()));
        model.panels
                .partition()
                .status()
                .addListener((property, old, now) -> Platform.runLater(() -> status.set(model.panels
                        .partition()
                        .fresh()
                        .map(ExploreModel.Partition::status)
                        .orElse(""))));
        model.panels.page().problem().addListener((property, old, problem) -> {
            Dim.say(statesProblem, problem);
            table.setVisible(problem.isEmpty());
        });
        look.presenting.addListener((property, old, on) -> last.ifPresent(this::show));
        Stream.of(add, readOff).forEach(control -> control.disableProperty().bind(model.display.stale()));
        Dim.whileStale(model.display, title, subtitle);
        Dim.whileStale(model.panels.partition(), presented);
    }

    @Override
    public void refresh() {
        DiagramView shown = session.sheet().diagram();
        menu.hide();
        Views.select(
                kinds,
                shown.kind() == DiagramView.Kind.CHAIN && shown.moves().isEmpty()
                        ? DiagramView.Kind.PATHS
                        : shown.kind());

        wholeChain.setDisable(shown.moves().isEmpty());
        nonzero.setSelected(shown.hidesZeros());
        editor.refresh();
        model.refresh();
    }

    @Override
    public void suspend() {
        menu.hide();
        model.suspend();
    }

    @Override
    public void step(int direction) {
        model.step(direction);
    }

    @Override
    public boolean key(KeyEvent event) {
        switch (event.getCode()) {
            case HOME -> model.look(shown -> shown.atStep(0));
            case END -> model.look(shown -> shown.atStep(shown.moves().size()));
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public Optional<Figure> figure() {
        return model.display.fresh().map(DiagramDisplay::figure);
    }

    @FXML
    void toggleText() {
        wantsText = Optional.of(!editor.root().isVisible());
        showText();
    }

    /** Unless the user has said otherwise, the picture has the room of a text that says nothing more. */
    private void showText() {
        boolean saysMore = session.sheet()
                .diagram()
                .text()
                .filter(text -> !text.startsWith("diagram["))
                .isPresent();
        boolean shown = wantsText.orElse(saysMore);
        Dim.show(editor.root(), shown);
        showText.setText(shown ? "Hide the text" : "Show the text");
    }

    @FXML
    void toggleZeros() {
        model.look(shown -> shown.hidingZeros(nonzero.isSelected()));
    }

    @FXML
    void readOff() {
        model.readOff();
    }

    /** The Identities tab pages through the formula of any expression. */
    private void showFormula() {
        model.shown().ifPresent(text -> session.edit(sheet -> sheet.adding(new Claim("A diagram", text.text()))));
    }

    private void fillExamples() {
        examples.getItems().add(Views.item("The worksheet’s lattice", () -> session.edit(Openings::lattice)));
        Openings.EXAMPLES.forEach(example ->
                examples.getItems().add(Views.item(example.title(), () -> session.edit(example::in))));
        Menu claims = new Menu("As claims, in the Identities tab");
        Classics.CLAIMS.forEach(claim ->
                claims.getItems().add(Views.item(claim.title(), () -> session.edit(sheet -> sheet.adding(claim)))));
        examples.getItems().addAll(new SeparatorMenuItem(), claims);
    }

    private void show(DiagramDisplay display) {
        boolean isNextMove = last.filter(
                        old -> old.view().moves().equals(display.view().moves())
                                && Math.abs(old.view().step() - display.view().step()) == 1)
                .isPresent();
        last = Optional.of(display);
        if (isNextMove) {
            view.glideTo(display.figure());
        } else {
            view.show(display.figure());
        }
        // Before an audience the handles would be clutter, though they still work.
        view.setOverlay(Stream.concat(
                        display.handles().stream().filter(any -> !look.presenting.get()), display.selection().stream())
                .toList());
        Dim.show(presented, look.presenting.get());
        title.setText(display.title());
        subtitle.setText(display.subtitle());
        verdict.show(
                display.caption(),
                display.failing().stream()
                        .filter(step ->
                                step != display.view().step() || display.view().kind() == DiagramView.Kind.CHAIN)
                        .mapToObj(step -> new Action(
                                "Go to move " + step + ", which fails",
                                () -> model.look(shown ->
                                        shown.with(DiagramView.Kind.PATHS).atStep(step))))
                        .toList());
        Dim.show(
                verdict.root(),
                !look.presenting.get()
                        || !(display.caption().headline()
                                        + Words.withoutHints(display.caption().reason()))
                                .isBlank());
        add.getItems().setAll(menus(display).additions());
    }

    private WiringMenus menus(DiagramDisplay display) {
        return new WiringMenus(model, display.drawing(), this::ask);
    }

    /** A field over the picture. What was typed stays in it if it is refused, and the notice says why. */
    private void ask(String name, String start, Consumer<String> typed) {
        TextField field = new TextField(start);
        field.setId("diagram-formula");
        field.setAccessibleText(name);
        HBox line = new HBox(8, new Label(name), field);
        line.setAlignment(Pos.CENTER_LEFT);
        line.setPadding(new Insets(10));
        PopOver over = new PopOver(line);
        over.setDetachable(false);
        over.setAnimated(false);
        Worksheet before = session.sheet();
        InvalidationListener accepted = any -> {
            if (!session.sheet().equals(before)) {
                over.hide(Duration.ZERO);
            }
        };
        model.display.status().addListener(accepted);
        over.setOnHidden(event -> model.display.status().removeListener(accepted));
        field.setOnAction(event -> {
            if (field.getText().equals(start)) {
                over.hide(Duration.ZERO);
            } else {
                typed.accept(field.getText());
            }
        });
        over.show(view, menu.getAnchorX(), menu.getAnchorY(), Duration.ZERO);
        field.selectAll();
    }

    private final class Pointer implements FigureView.Gestures {
        @Override
        public void click(Point2D at, MouseEvent event) {
            menu.hide();
            // The first click of a double click has asked for a new picture of the same diagram.
            Optional<DiagramDisplay> shown =
                    last.filter(display -> display.drawing().equals(model.drawing()));
            shown.ifPresent(display -> view.figure()
                    .targetAt(at)
                    .ifPresentOrElse(target -> click(display, target, event), () -> model.selectVertex(List.of())));
        }

        private void click(DiagramDisplay display, Target target, MouseEvent event) {
            List<MenuItem> items = List.of();
            boolean isPlain = event.getButton() == MouseButton.PRIMARY && !event.isControlDown();
            if (target instanceof Target.OuterEdge edge) {
                items = menus(display).edge(edge.index());
            } else if (target instanceof Target.Wire part && isPlain && part.kind() == Target.Wire.Kind.ATTACH) {
                model.rewire(rewiring -> rewiring.add(0, new Diagram.Crossing(part.row())));
            } else if (target instanceof Target.Wire part && isPlain && part.kind() == Target.Wire.Kind.VERTEX) {
                model.hold(part.piece())
                        .filter(any -> event.getClickCount() == 2)
                        .ifPresentOrElse(
                                held -> model.keep(held.allTheWay().chain()),
                                () -> model.selectVertex(List.of(part.row(), part.piece())));
            } else if (target instanceof Target.Wire part) {
                items = menus(display).of(part);
            }
            if (!items.isEmpty()) {
                menu.getItems().setAll(items);
                menu.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            }
        }

        @Override
        public Optional<FigureView.Drag> drag(Point2D from) {
            menu.hide();
            return last.filter(display -> display.drawing().equals(model.drawing()))
                    .flatMap(any -> view.figure().targetAt(from))
                    .flatMap(target -> target instanceof Target.Wire part && part.kind() == Target.Wire.Kind.VERTEX
                            ? model.hold(part.piece())
                            : Optional.empty())
                    .map(held -> new CrossingDrag(view, held, model.drawing().n(), session.hint()::set, chain -> {
                        model.keep(chain);
                        model.display.fresh().ifPresent(DiagramPage.this::show);
                    }));
        }
    }
}
