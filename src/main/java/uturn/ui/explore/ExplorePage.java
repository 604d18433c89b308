package uturn.ui.explore;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import uturn.figure.Figure;
import uturn.figure.Glossary;
import uturn.model.state.State;
import uturn.number.expression.Notation;
import uturn.number.text.NumberText;
import uturn.ui.model.Job;
import uturn.ui.model.KeptStates;
import uturn.ui.model.Session;
import uturn.ui.model.explore.CanvasModel;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.model.explore.FormulaModel;
import uturn.ui.model.explore.HeldModel;
import uturn.ui.model.explore.PinsModel;
import uturn.ui.page.ExportActions;
import uturn.ui.page.Page;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Hints;
import uturn.ui.widget.Look;
import uturn.ui.widget.Views;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

/** The Explore tab. */
public final class ExplorePage extends Page {
    private static final List<Worksheet.Order> ORDERS = List.of(Worksheet.Order.WEIGHT, Worksheet.Order.INDEX);

    @FXML
    private Node statesName;

    @FXML
    private Node weightName;

    @FXML
    private Node shareName;

    @FXML
    private Node draw;

    @FXML
    private Label remark;

    @FXML
    private ToggleGroup views;

    @FXML
    private CheckBox vertexFormulas;

    @FXML
    private Node plotTools;

    @FXML
    private ChoiceBox<String> plotted;

    @FXML
    private CheckBox logarithmic;

    @FXML
    private Node formulaTools;

    @FXML
    private ToggleGroup forms;

    @FXML
    private Node keepTools;

    @FXML
    private Node limitTools;

    @FXML
    private ToggleButton character;

    @FXML
    private HBox kept;

    @FXML
    private MenuButton copyFormula;

    @FXML
    private VBox side;

    @FXML
    private VBox states;

    @FXML
    private ChoiceBox<String> order;

    @FXML
    private TextField goTo;

    @FXML
    private Label statesProblem;

    @FXML
    private VBox headings;

    private final PinsModel pins;
    private final PinBar pinBar;
    private final HeldModel held;
    private final HeldBar heldBar;
    private final ExploreModel model;
    private final CanvasModel canvas;
    private final LatticeEditor editor;
    private final StateTable table;
    private List<String> plottable = List.of();
    private boolean showing;

    /** What a menu item asked for, while the state that it needs is being drawn. */
    private Optional<Consumer<State>> waiting = Optional.empty();

    public ExplorePage(Session session, Look look, ExploreModel model, ExportActions exports) {
        super("explore", session, look, exports);
        this.model = model;
        Dim.hideAtFirst(plotTools, formulaTools);
        canvas = new CanvasModel(session);
        pins = new PinsModel(session);
        pinBar = new PinBar(session, look, pins);
        held = new HeldModel(session);
        heldBar = new HeldBar(session, look, held);
        headings.getChildren().addAll(0, List.of(new StateHeading(look, model).root(), pinBar.root(), heldBar.root()));
        editor = new LatticeEditor(session, view, canvas.picture, pins, held);
        table = new StateTable(model);
        states.getChildren().add(table);
        VBox.setVgrow(table, Priority.ALWAYS);
        side.getChildren()
                .add(
                        0,
                        new PartitionPanel(
                                        model,
                                        Glossary.F,
                                        exports,
                                        () -> session.look(sheet -> sheet.with(Worksheet.View.FORMULA)))
                                .root());
        side.getChildren().add(new DetailsPanel(session, look, model, Glossary.F).root());
        view.watch(canvas.picture);
        view.setGestures(editor);
        listen();
        explain();
        fillFormulaTools(exports);
    }

    private void listen() {
        Views.choose(views, Worksheet.View.class, chosen -> {
            session.look(sheet -> sheet.with(chosen));
            view.requestFocus();
        });
        order.getItems().setAll(List.of("heaviest", "by index"));
        order.setOnAction(event ->
                look(sheet -> sheet.with(ORDERS.get(order.getSelectionModel().getSelectedIndex()))));
        plotted.setOnAction(event -> look(sheet -> sheet.with(
                sheet.axis().against(plottable.get(plotted.getSelectionModel().getSelectedIndex())))));
        canvas.picture.onResult(picture -> {
            view.show(picture.figure());
            Dim.say(remark, picture.remark());
            editor.show(picture);
            serveWaiting();
        });
        model.page.problem().addListener((property, old, problem) -> {
            Dim.say(
                    statesProblem,
                    model.page.status().get() != Job.Status.REFUSED
                                    || model.page.wasRefusedFor(KeptStates.NoState.class)
                            ? problem
                            : "The states cannot be counted or listed. " + problem);
            table.setVisible(problem.isEmpty());
        });
        Stream.of(model.selection, model.partition).forEach(job -> {
            job.onResult(result -> showStatus());
            job.stale().addListener((property, old, stale) -> showStatus());
        });
        Dim.whileStale(canvas.picture, remark);
    }

    private void explain() {
        Hints.explain(Glossary.STATE.sentence(), statesName);
        Hints.explain(Glossary.INDEX.sentence(), order);
        Hints.explain(Glossary.WEIGHT.sentence(), weightName);
        Hints.explain(Glossary.SHARE.sentence() + " A full bar is all of f.", shareName);
        Hints.explain("Draw a state with probability weight / f.", draw);
    }

    private void fillFormulaTools(ExportActions exports) {
        for (String name : Worksheet.KEEPABLE) {
            ToggleButton toggle = new ToggleButton(Inputs.label(name));
            toggle.setId("keep-" + name);
            toggle.setOnAction(event -> canvas.formula.keep(name, toggle.isSelected()));
            kept.getChildren().add(toggle);
        }
        Views.roundEnds(kept);
        Map<Notation, String> names = new EnumMap<>(
                Map.of(Notation.LATEX, "LaTeX", Notation.SAGE, "Sage", Notation.MATHEMATICA, "Mathematica"));
        for (boolean ofState : List.of(false, true)) {
            names.forEach((notation, name) -> copyFormula
                    .getItems()
                    .add(Views.item(
                            (ofState ? "w as " : "f as ") + name,
                            () -> exports.copy(canvas.formula.text(ofState, notation)))));
        }
        Views.choose(forms, Worksheet.Form.class, chosen -> session.look(sheet -> sheet.with(chosen)));
    }

    @Override
    public void refresh() {
        Worksheet sheet = session.sheet();
        waiting = Optional.empty();
        editor.dismissPrompt();
        showing = true;
        Views.select(views, sheet.view());
        order.getSelectionModel().select(ORDERS.indexOf(sheet.order()));
        Dim.show(vertexFormulas, sheet.view() == Worksheet.View.WEIGHTS);
        vertexFormulas.setSelected(sheet.formulas());
        Dim.show(plotTools, sheet.view() == Worksheet.View.PLOT);
        Dim.show(formulaTools, sheet.view() == Worksheet.View.FORMULA);
        Views.select(forms, CanvasModel.isLimit(sheet) ? Worksheet.Form.LIMIT : FormulaModel.form(sheet));
        Dim.show(limitTools, CanvasModel.isLimit(sheet));
        character.setSelected(sheet.form() == Worksheet.Form.CHARACTER);
        Dim.show(keepTools, FormulaModel.form(sheet) != Worksheet.Form.SHORT);
        if (sheet.view() == Worksheet.View.PLOT) {
            List<String> names = sheet.inputs().parameterKeys();
            if (!names.equals(plottable)) {
                plottable = names;
                plotted.getItems().setAll(names.stream().map(Inputs::label).toList());
            }
            plotted.getSelectionModel()
                    .select(names.indexOf(CanvasModel.axis(sheet).name()));
            logarithmic.setSelected(sheet.axis().logarithmic());
        }
        for (int k = 0; k < Worksheet.KEEPABLE.size(); k++) {
            String name = Worksheet.KEEPABLE.get(k);
            ToggleButton toggle = (ToggleButton) kept.getChildren().get(k);
            toggle.setSelected(sheet.kept().contains(name));
            toggle.setDisable(CanvasModel.isLimit(sheet) && (name.equals("s") || name.equals("x")));
            Dim.show(toggle, !name.equals("own") || !sheet.inputs().letters().isEmpty());
        }
        showing = false;
        canvas.refresh();
        model.refresh();
        pinBar.refresh();
        heldBar.refresh();
        editor.showSelection();
    }

    @Override
    public void suspend() {
        waiting = Optional.empty();
        editor.dismissPrompt();
        model.suspend();
        canvas.suspend();
        pins.summary.suspend();
        held.contrast.suspend();
    }

    @Override
    public void step(int direction) {
        model.step(direction);
    }

    @Override
    public boolean key(KeyEvent event) {
        if (editor.key(event)) {
            return true;
        }
        switch (event.getCode()) {
            case HOME -> model.goTo("1");
            case END ->
                model.selection
                        .fresh()
                        .ifPresent(selection -> model.goTo(selection.count().toString()));
            case G -> Platform.runLater(goTo::requestFocus);
            case R -> model.drawAtRandom();
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public Optional<Figure> figure() {
        return canvas.picture.fresh().map(CanvasModel.Picture::figure);
    }

    /** Shows the paths, and says how to draw one anew. Like the next three, it is for a menu and works from any view. */
    public void drawPath() {
        withState(editor::promptToDraw);
    }

    /** Asks for the edge to pin. */
    public void pin() {
        withState(state -> editor.promptToPin());
    }

    /** Holds the selected state, or releases the one that the worksheet holds. */
    public void toggleHold() {
        if (session.sheet().held().isEmpty()) {
            withState(held::hold);
        } else {
            held.release();
        }
    }

    /** The polynomial that f gives as s → 0. */
    public void showLimit() {
        session.look(sheet ->
                sheet.with(Worksheet.Tab.EXPLORE).with(Worksheet.View.FORMULA).with(Worksheet.Form.LIMIT));
    }

    private void withState(Consumer<State> action) {
        session.look(sheet -> sheet.with(Worksheet.Tab.EXPLORE)
                .with(sheet.view() == Worksheet.View.WEIGHTS ? sheet.view() : Worksheet.View.LATTICE));
        view.requestFocus();
        waiting = Optional.of(action);
        serveWaiting();
    }

    private void serveWaiting() {
        canvas.picture.fresh().ifPresent(picture -> {
            Optional<Consumer<State>> action = waiting;
            waiting = Optional.empty();
            action.ifPresent(each ->
                    picture.state().ifPresentOrElse(each, () -> session.notice().set(KeptStates.NO_STATE)));
        });
    }

    @FXML
    void random() {
        model.drawAtRandom();
    }

    @FXML
    void goTo() {
        model.goTo(goTo.getText());
        goTo.clear();
        table.requestFocus();
    }

    @FXML
    void chooseTypeB() {
        canvas.formula.chooseType("1/sqrt(q)");
    }

    @FXML
    void chooseTypeC() {
        canvas.formula.chooseType("1");
    }

    @FXML
    void toggleCharacter() {
        session.look(sheet -> sheet.with(character.isSelected() ? Worksheet.Form.CHARACTER : Worksheet.Form.LIMIT));
    }

    @FXML
    void toggleFormulas() {
        look(sheet -> sheet.withFormulas(vertexFormulas.isSelected()));
    }

    @FXML
    void wider() {
        canvas.plot.zoom(2);
    }

    @FXML
    void narrower() {
        canvas.plot.zoom(0.5);
    }

    @FXML
    void rescale() {
        look(sheet -> sheet.with(sheet.axis().scaled(logarithmic.isSelected())));
    }

    private void look(UnaryOperator<Worksheet> change) {
        if (!showing) {
            session.look(change);
        }
    }

    private void showStatus() {
        status.set(Stream.of(
                        model.selection
                                .fresh()
                                .map(selection -> NumberText.count(
                                        selection.count(),
                                        session.sheet().pins().isEmpty() ? "state" : "pinned state")),
                        model.partition.fresh().map(ExploreModel.Partition::status))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" · ")));
    }
}
