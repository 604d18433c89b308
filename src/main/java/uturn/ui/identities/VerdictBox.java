package uturn.ui.identities;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import uturn.identity.check.Outcome;
import uturn.identity.check.Verdict;
import uturn.ui.model.Job;
import uturn.ui.model.Words;
import uturn.ui.model.identities.Display;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;

/** What stands under the picture: the verdict, the values, the reason, and what can be done about it. */
public final class VerdictBox {
    private final Look look;
    private final Runnable afterAction;
    private final Label headline = new Label();
    private final FlowPane values = new FlowPane(28, 4);
    private final Label reason = new Label();
    private final HBox buttons = new HBox(8);
    private final HBox last = new HBox(12, reason, buttons);
    private final VBox root = new VBox(headline, values, last);

    public VerdictBox(Job<?> job, Look look, Runnable afterAction) {
        this.look = look;
        this.afterAction = afterAction;
        Map.of("verdictBox", root, "headline", headline, "values", values, "reason", reason)
                .forEach((id, node) -> node.setId(id));
        root.getStyleClass().addAll("verdict", "toned");
        headline.getStyleClass().add("headline");
        values.setRowValignment(VPos.BASELINE);
        values.setMinWidth(0);
        reason.setWrapText(true);
        reason.setMnemonicParsing(false);
        reason.setMinHeight(Region.USE_PREF_SIZE);
        // Not on the label itself, whose height JavaFX 25 would then work out for that width.
        last.setPrefWidth(60);
        buttons.setMinWidth(Region.USE_PREF_SIZE);
        reason.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(reason, Priority.ALWAYS);
        last.setAlignment(Pos.CENTER_LEFT);
        buttons.disableProperty().bind(job.stale());
        Dim.whileStale(job, root);
    }

    static String tone(Outcome outcome) {
        return outcome.isGood() ? "good" : outcome.verdict() == Verdict.FAILS ? "bad" : "warn";
    }

    static Button button(Action action, Runnable after) {
        Button button = new Button(action.text());
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getStyleClass().add("action");
        button.setOnAction(event -> {
            action.run().run();
            after.run();
        });
        return button;
    }

    private MathView fitted(MathView formula) {
        formula.maxWidthProperty().bind(values.widthProperty());
        return formula;
    }

    public Node root() {
        return root;
    }

    /** Before an audience the verdict and the values share a line, which leaves the picture more room. */
    public void show(Display.Caption caption, List<Action> actions) {
        boolean presenting = look.presenting.get();
        UnaryOperator<String> spoken = text -> presenting ? Words.withoutHints(text) : text;
        values.getChildren()
                .setAll(caption.values().stream()
                        .map(line -> fitted(MathView.of(line, presenting ? 25 : 15)))
                        .toList());
        Pane home = presenting ? values : root;
        if (!home.getChildren().contains(headline)) {
            home.getChildren().add(0, headline);
        }
        Dim.say(headline, spoken.apply(caption.headline()));
        Dim.show(values, !caption.values().isEmpty() || (presenting && headline.isVisible()));
        Dim.say(reason, spoken.apply(caption.reason()));
        buttons.getChildren()
                .setAll(actions.stream()
                        .map(action -> button(action, afterAction))
                        .toList());
        Dim.show(buttons, !actions.isEmpty() && (!presenting || caption.offer().isPresent()));
        Dim.show(last, reason.isVisible() || buttons.isVisible());
        Views.tone(root, caption.outcome().map(VerdictBox::tone).orElse("plain"));
    }
}
