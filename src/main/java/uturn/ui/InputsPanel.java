package uturn.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import uturn.figure.Glossary;
import uturn.ui.model.InputsModel;
import uturn.ui.model.Session;
import uturn.ui.widget.Callouts;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Hints;
import uturn.ui.widget.ParameterRow;
import uturn.ui.widget.Views;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.ParsedInputs;

/** The fields on the left, which all tabs share. */
final class InputsPanel {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    @FXML
    private Spinner<Integer> n;

    @FXML
    private Spinner<Integer> columns;

    @FXML
    private TextField sigma;

    @FXML
    private TextField mu;

    @FXML
    private TextField digits;

    @FXML
    private Label nName;

    @FXML
    private Label columnsName;

    @FXML
    private Label sigmaName;

    @FXML
    private Label muName;

    @FXML
    private Node sizeLine;

    @FXML
    private Node sigmaLine;

    @FXML
    private Node muLine;

    @FXML
    private Node digitsLine;

    @FXML
    private VBox parameters;

    @FXML
    private Label badge;

    @FXML
    private Node offer;

    @FXML
    private ChoiceBox<String> arithmetic;

    private final Session session;
    private final InputsModel model;
    private final Map<String, TextField> fields = new HashMap<>();
    private final Map<String, ParameterRow> rows = new HashMap<>();

    private final Callouts callouts = new Callouts();
    private final Map<String, Callouts.Callout> messages = new HashMap<>();
    private final Parent root;
    private Optional<InputsModel.Badge> weighed = Optional.empty();
    private Map<String, String> problems = Map.of();
    private List<String> keys = List.of();
    private boolean showing;
    private String typing = "";

    InputsPanel(Session session) {
        this.session = session;
        model = new InputsModel(session);
        root = Views.load("inputs", this);

        spin(n, "n", ParsedInputs.LARGEST_N);
        spin(columns, "L", ParsedInputs.LARGEST_L);
        register("sigma", sigma);
        register("mu", mu);
        register("digits", digits);
        Map.of("size", sizeLine, "sigma", sigmaLine, "mu", muLine, "digits", digitsLine)
                .forEach(this::addMessage);
        explain();
        arithmetic.getItems().setAll(List.of("Exact", "Decimal"));
        arithmetic.setOnAction(event -> {
            if (!showing) {
                session.editInputs(inputs ->
                        inputs.withDecimal(arithmetic.getSelectionModel().getSelectedIndex() == 1));
            }
        });
        model.findings.onResult(this::show);
        model.badge.onResult(found -> {
            weighed = Optional.of(found);
            showBadge();
        });
        Dim.whileStale(model.badge, badge);
    }

    Parent root() {
        return root;
    }

    void refresh() {

        Inputs inputs = session.sheet().inputs();
        boolean listed = inputs.x().size() > InputsModel.MOST_ROWS
                || (!inputs.get("n").strip().equals(Integer.toString(inputs.x().size())) && problems.containsKey("x"));
        List<String> wanted = typing.equals("x")
                ? keys
                : listed
                        ? Stream.of(
                                        List.of("q", "s", "nu", "t", "x"),
                                        inputs.yKeys().stream()
                                                .limit(InputsModel.MOST_ROWS)
                                                .toList(),
                                        inputs.letters())
                                .flatMap(List::stream)
                                .toList()
                        : inputs.parameterKeys();
        if (!wanted.equals(keys)) {
            keys = wanted;
            parameters.getChildren().setAll(wanted.stream().map(this::row).toList());
        }
        row("q").name.setText(inputs.rootGiven() ? "√q" : "q");
        showing = true;
        fields.forEach((key, field) -> {
            field.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("ignored"), session.sheet().ignores(key));
            if (!key.equals(typing) && !field.getText().equals(inputs.get(key))) {
                field.setText(inputs.get(key));
            }
        });
        arithmetic.getSelectionModel().select(inputs.decimal() ? 1 : 0);
        showing = false;
        model.refresh();
        showBadge();
    }

    @FXML
    void useProbabilities() {
        session.editInputs(Inputs::withProbabilities);
    }

    private void explain() {
        Hints.explain(Glossary.N.sentence(), nName, n);
        Hints.explain(Glossary.L.sentence(), columnsName, columns);
        Hints.explain(Glossary.SIGMA.sentence() + " You may also type id, or a word such as s1 s2.", sigmaName, sigma);
        Hints.explain(Glossary.MU.sentence(), muName, mu);
        Hints.explain(
                "If no weight of a vertex or cap is negative, and those for one input sum to 1, the paths can be run as a random process.",
                badge);
        Hints.explain("Exact is used whenever the parameters allow it.", arithmetic);
    }

    private void showBadge() {
        weighed.map(found -> found.in(session.sheet().tab())).ifPresent(found -> {
            badge.setText(found.sentence());
            Views.tone(badge, found.tone().name().toLowerCase(Locale.ROOT));
            Dim.show(offer, found.curable());
        });
    }

    private void addMessage(String key, Node line) {
        messages.put(key, callouts.beside(line, key + "Message"));
    }

    private ParameterRow row(String key) {
        return rows.computeIfAbsent(key, name -> {
            ParameterRow row = new ParameterRow(name, session);
            register(name, row.field);
            addMessage(name, row);
            return row;
        });
    }

    private void register(String key, TextField field) {
        fields.put(key, field);
        mark(key, field);
        field.textProperty().addListener((property, old, text) -> {
            if (!showing) {
                typing = key;
                session.type(key, text);
                typing = "";
            }
        });
        field.focusedProperty().addListener((property, old, focused) -> session.endGesture());
        field.setOnAction(event -> session.endGesture());
        Views.undoWith(session, field);
    }

    /** The arrows only ever type a number into the field, so the text stays the one source of truth. */
    private void spin(Spinner<Integer> spinner, String key, int most) {
        TextField editor = spinner.getEditor();
        SpinnerValueFactory<Integer> factory = new SpinnerValueFactory<>() {
            @Override
            public void decrement(int steps) {
                increment(-steps);
            }

            @Override
            public void increment(int steps) {
                String text = editor.getText().strip();
                editor.setText(Integer.toString(
                        Math.max(1, Math.min(most, text.matches("\\d{1,6}") ? Integer.parseInt(text) + steps : 1))));
            }
        };
        spinner.setValueFactory(factory);
        register(key, editor);
        spinner.focusedProperty().addListener((property, old, focused) -> session.endGesture());
    }

    private String problem(String key) {
        if (!key.equals("x")) {
            return problems.getOrDefault(key, "");
        }
        return problems.entrySet().stream()
                .filter(each -> each.getKey().startsWith("x"))
                .findFirst()
                .map(each -> (each.getKey().equals("x") ? "" : Inputs.label(each.getKey()) + ": ") + each.getValue())
                .orElse("");
    }

    private void show(InputsModel.Findings findings) {
        boolean lengthsChanged =
                problems.containsKey("x") != findings.problems().containsKey("x");
        problems = findings.problems();
        if (lengthsChanged) {
            refresh();
        }
        fields.forEach(this::mark);
        messages.forEach((key, callout) -> {
            // The one field for all the xᵢ speaks for the first.
            String note = findings.notes().getOrDefault(key.equals("x") ? "x1" : key, "");
            String problem = key.equals("size") ? (problem("n") + " " + problem("L")).strip() : problem(key);
            callout.say(problem.isEmpty() ? note : problem, problem.isEmpty());
        });
        for (String key : keys) {
            row(key).showValue(
                            Optional.ofNullable(findings.reals().get(key)),
                            findings.follows().getOrDefault(key, ""),
                            problem(key).isEmpty());
        }
    }

    private void mark(String key, TextField field) {
        (key.equals("n") ? n : key.equals("L") ? columns : field)
                .pseudoClassStateChanged(DANGER, !problem(key).isEmpty());
    }
}
