package uturn.ui;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import uturn.ui.model.Session;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.ProseView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.file.PublicNames;

/** What a step adds to its view: its heading, and a frame around what it points at. With text alone it replaces the view. */
final class StepFace {
    private static final String SPOTLIGHT = "spotlight";
    private static final String HEADED = "headed";

    /** The panels of another tab or mode are other nodes. */
    private record Aim(Lesson.Part part, Worksheet.Tab tab, IdentityView.Mode mode, int claim, boolean covered) {}

    private final Session session;
    private final Look look;
    private final BorderPane body;
    private final ProseView above = new ProseView();
    private final ProseView heading = new ProseView();
    private final ProseView text = new ProseView();
    private final MathView math = new MathView();
    private final VBox column = new VBox(heading, text, math);
    private final ScrollPane page = new ScrollPane(new StackPane(column));
    private Optional<Aim> aim = Optional.empty();
    private List<Node> lit = List.of();

    /** {@code room} is the stack that holds {@code body}. */
    StepFace(Session session, Look look, Pane room, BorderPane body) {
        this.session = session;
        this.look = look;
        this.body = body;
        above.setId("step-heading");
        above.getStyleClass().add("step-heading");
        heading.getStyleClass().add("step-heading");
        column.getStyleClass().add("text-column");
        ((StackPane) page.getContent())
                .minHeightProperty()
                .bind(page.heightProperty().subtract(2));
        page.setId("text-page");
        page.setFitToWidth(true);
        page.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        page.setMinHeight(0);
        session.onChange(() -> refresh(room));
        look.presenting.addListener((property, old, on) -> refresh(room));
    }

    private void refresh(Pane room) {
        Optional<Lesson.Step> step = session.step();
        boolean large = look.presenting.get();
        boolean covered = session.isCovered();
        boolean alone = session.isTextAlone() && !covered;
        // In the editor the heading stands in its field, and the picture has the room.
        String words = step.filter(any -> session.tour().isPresent())
                .map(Lesson.Step::heading)
                .orElse("");
        above.setText(words);
        above.setSize(large ? 34 : 18);
        body.setTop(words.isBlank() ? null : above);
        if (words.isBlank()) {
            body.getStyleClass().remove(HEADED);
        } else if (!body.getStyleClass().contains(HEADED)) {
            body.getStyleClass().add(HEADED);
        }
        body.setVisible(!session.isTextAlone());
        if (!alone) {
            room.getChildren().remove(page);
        } else if (page.getParent() == null) {
            room.getChildren().add(page);
        }
        step.filter(Lesson.Step::textAlone).ifPresent(shown -> fill(shown, large ? 1.8 : 1));
        light(step.flatMap(Lesson.Step::point));
    }

    private void fill(Lesson.Step step, double scale) {
        heading.setText(step.heading());
        heading.setSize(32 * scale);
        Dim.show(heading, !step.heading().isBlank());
        text.setText(step.text());
        text.setSize(21 * scale);
        math.setTex(step.math());
        math.setSize(24 * scale);
        Dim.show(math, !step.math().isEmpty());
        column.setSpacing(20 * scale);
        column.setMaxWidth(800 * scale);
    }

    private void light(Optional<Lesson.Part> part) {
        Worksheet sheet = session.sheet();
        Optional<Aim> next = part.map(each -> new Aim(
                each, sheet.tab(), sheet.identity().mode(), sheet.identity().claim(), session.isCovered()));
        if (!next.equals(aim)) {
            aim = next;
            lit.forEach(node -> node.getStyleClass().remove(SPOTLIGHT));
            body.applyCss();
            lit = part.map(each -> List.copyOf(body.getScene().getRoot().lookupAll("." + PublicNames.of(each))))
                    .orElse(List.of());
            lit.forEach(node -> node.getStyleClass().add(SPOTLIGHT));
        }
    }
}
