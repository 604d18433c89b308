package uturn.ui;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.widget.Dim;
import uturn.ui.widget.MathView;

/** f on one line, for a window that has folded its panel away. */
final class FoldedValue {
    private FoldedValue() {}

    static Node of(ExploreModel model) {
        MathView value = MathView.of("", 17);
        value.setId("folded-f");
        Label problem = new Label();
        problem.getStyleClass().add("field-message");
        Dim.say(problem, "");
        model.partition.onResult(partition -> value.setTex(partition.tex()));
        model.partition.problem().addListener((property, old, text) -> {
            Dim.say(problem, text);
            Dim.show(value, text.isEmpty());
        });
        Dim.whileStale(model.partition, value);
        HBox root = new HBox(value, problem);
        root.setMinWidth(190);
        root.setId("folded-value");
        root.getStyleClass().add("line");
        Dim.show(root, false);
        return root;
    }
}
