package uturn.ui.random;

import java.util.List;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import uturn.figure.Figure;
import uturn.figure.Percent;
import uturn.figure.Target;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Probabilities;
import uturn.model.state.Pins;
import uturn.ui.model.Session;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.model.random.Preset;
import uturn.ui.model.random.RandomModel;
import uturn.ui.page.ExportActions;
import uturn.ui.page.Page;
import uturn.ui.widget.Callouts;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;
import uturn.worksheet.RandomView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

/** The Random tab. */
public final class RandomPage extends Page {
    /** The picture is true of the inputs, though more runs are being counted, so it is not dimmed. */
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    @FXML
    private Label title;

    @FXML
    private Label subtitle;

    @FXML
    private ToggleGroup views;

    @FXML
    private TextField seed;

    @FXML
    private Node seedLine;

    @FXML
    private Button play;

    @FXML
    private Slider speed;

    @FXML
    private MenuButton presets;

    @FXML
    private Label vertex;

    @FXML
    private VBox outputs;

    @FXML
    private Button explore;

    @FXML
    private Button offer;

    private final ExploreModel states;
    private final RandomModel model;
    private final AnimationTimer timer = new AnimationTimer() {
        private long last;

        @Override
        public void handle(long now) {
            model.tick(Math.min(0.1, (now - last) / 1e9), speed.getValue());
            last = now;
        }
    };

    public RandomPage(Session session, Look look, ExploreModel states, ExportActions exports) {
        super("random", session, look, exports);
        this.states = states;
        model = new RandomModel(session);
        view.watch(model.frame);
        view.setGestures((at, event) -> model.current()
                .flatMap(frame -> view.figure().spotAt(at))
                .ifPresent(spot -> {
                    if (spot.target() instanceof Target.Mu outcome) {
                        Boundary boundary = session.context().boundary();
                        open(new Boundary(boundary.columns(), boundary.sigma(), outcome.mu()), List.of());
                    }
                }));
        Views.choose(views, RandomView.Kind.class, chosen -> {
            model.show(chosen);
            view.requestFocus();
        });
        Preset.ALL.forEach(preset ->
                presets.getItems().add(Views.item(preset.title(), () -> session.editInputs(old -> preset.inputs()))));
        model.frame.onResult(this::show);
        model.frame
                .problem()
                .addListener((property, old, problem) ->
                        Dim.show(offer, model.frame.wasRefusedFor(Probabilities.NotProbabilities.class)));
        Dim.whileStale(model.frame, subtitle, vertex, outputs);
        model.frame.status().addListener((property, old, status) -> {
            enableExplore();
            stage.pseudoClassStateChanged(CURRENT, model.current().isPresent());
        });
        model.playing().addListener((property, old, playing) -> {
            play.setText(playing ? "Pause" : "Play");
            (playing ? (Runnable) timer::start : (Runnable) timer::stop).run();
        });
        Callouts.Callout seedMessage = new Callouts().beside(seedLine, "seedMessage");
        seed.textProperty().addListener((property, old, text) -> {
            boolean valid = text.strip().matches("-?\\d{1,18}");
            seed.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), !valid);
            seedMessage.say(valid ? "" : "The seed must be a whole number of up to 18 digits.", false);
            if (valid && Long.parseLong(text.strip()) != session.sheet().seed()) {
                session.type("seed", sheet -> sheet.withSeed(Long.parseLong(text.strip())));
            }
        });
        seed.focusedProperty().addListener((property, old, focused) -> session.endGesture());
    }

    @Override
    public void refresh() {
        String text = Long.toString(session.sheet().seed());
        if (!seed.getText().strip().replaceFirst("^0+(?=\\d)", "").equals(text)) {
            seed.setText(text);
        }
        status.set("seed " + text);
        title.setText(RandomModel.title(session.sheet().random().kind()));
        model.refresh();
        stage.pseudoClassStateChanged(CURRENT, model.current().isPresent());
        Views.select(views, session.sheet().random().kind());
    }

    @Override
    public void suspend() {
        model.suspend();
    }

    @Override
    public void step(int direction) {
        model.step(direction);
    }

    @Override
    public boolean key(KeyEvent event) {
        switch (event.getCode()) {
            case P -> model.togglePlaying();
            case N -> newRun();
            case HOME -> model.restart();
            case END -> model.finish();
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public Optional<Figure> figure() {
        return model.frame.fresh().map(RandomModel.Frame::figure);
    }

    @FXML
    void togglePlaying() {
        model.togglePlaying();
    }

    @FXML
    void restart() {
        model.restart();
    }

    @FXML
    void finish() {
        model.finish();
    }

    @FXML
    void newRun() {
        session.edit(sheet -> sheet.withSeed(sheet.seed() + 1));
    }

    @FXML
    void explore() {
        model.frame
                .fresh()
                .flatMap(RandomModel.Frame::run)
                .ifPresent(run -> run.boundary().ifPresent(boundary -> open(boundary, run.rows())));
    }

    @FXML
    void sampleGivenMu() {
        states.drawAtRandom();
    }

    @FXML
    void useProbabilities() {
        session.editInputs(Inputs::withProbabilities);
    }

    private void open(Boundary boundary, List<List<Integer>> state) {
        session.edit(sheet -> sheet.with(boundary)
                .with(Pins.NONE)
                .withState(state)
                .with(Worksheet.Tab.EXPLORE)
                .with(Worksheet.View.LATTICE));
    }

    private void enableExplore() {
        explore.setDisable(model.frame.fresh().filter(RandomModel.Frame::kept).isEmpty());
    }

    private void show(RandomModel.Frame frame) {
        view.show(frame.figure());

        subtitle.setText(frame.subtitle());
        enableExplore();
        vertex.setText(
                !frame.vertex().isEmpty()
                        ? frame.vertex()
                        : frame.view() == RandomView.Kind.RUN
                                ? "Press Play or Step to watch this run grow, one vertex at a time."
                                : "Play adds runs, Step adds one, and End adds many at once.");
        outputs.getChildren()
                .setAll(frame.outputs().stream().map(RandomPage::line).toList());
    }

    private static Node line(RandomModel.Output output) {
        ProgressBar bar = new ProgressBar(output.chance());
        bar.setPrefWidth(64);
        Label chance = new Label(Percent.plain(output.chance(), 1));
        chance.setMinWidth(52);
        chance.setAlignment(Pos.CENTER_RIGHT);
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        HBox line = new HBox(MathView.of(output.tex(), 16), gap, bar, chance);
        line.getStyleClass().add("output");
        line.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), output.drawn());
        return line;
    }
}
