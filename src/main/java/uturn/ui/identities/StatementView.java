package uturn.ui.identities;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import uturn.number.expression.LatexLines;
import uturn.ui.widget.MathView;

/**
 * A statement in type: its equation, and under it its conditions and definitions, as many abreast as fit. They shrink
 * together until all are in sight.
 */
final class StatementView extends VBox {
    private static final double FIRST = 17;
    private static final double OTHERS = 14;
    private static final int SMALLEST_PERCENT = 60;

    private final FlowPane definitions = new FlowPane(30, 5);
    private final Map<MathView, Double> sizes = new HashMap<>();

    StatementView(String id) {
        setId(id);
        getStyleClass().add("statement");
        setSpacing(5);
        setAlignment(Pos.CENTER);
        definitions.setAlignment(Pos.CENTER);
        definitions.setRowValignment(VPos.BASELINE);
        definitions.setMinWidth(0);
    }

    /** Unless it {@code hasDefinitions}, every line is an equation of its own. */
    void show(List<String> lines, boolean hasDefinitions, double scale) {
        sizes.clear();
        getChildren().clear();
        definitions.getChildren().clear();
        for (String line : lines) {
            boolean defines = hasDefinitions
                    && !sizes.isEmpty()
                    && !(line.startsWith(LatexLines.GOES_ON)
                            && definitions.getChildren().isEmpty());
            MathView view = MathView.of(line, (defines ? OTHERS : FIRST) * scale);
            sizes.put(view, view.getSize());
            if (defines) {
                view.maxWidthProperty().bind(widthProperty().subtract(8));
            }
            (defines ? definitions : this).getChildren().add(view);
        }
        if (!definitions.getChildren().isEmpty()) {
            getChildren().add(definitions);
        }
    }

    /** Takes the largest size at which all these are no higher than {@code room}, or else the smallest that can be read. It returns their height. */
    static double fit(List<StatementView> views, double width, double room) {
        for (int percent = 100; ; percent -= 5) {
            double share = percent / 100.0;
            views.forEach(view -> view.sizes.forEach((line, size) -> line.setSize(share * size)));
            double height = views.stream()
                    .filter(Node::isVisible)
                    .mapToDouble(view -> Math.ceil(view.prefHeight(width)))
                    .sum();
            if (height <= room || percent <= SMALLEST_PERCENT) {
                return height;
            }
        }
    }
}
