package uturn.ui.lecture;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import uturn.ui.model.Session;
import uturn.ui.model.lecture.TaskModel;
import uturn.ui.widget.Dim;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Look;
import uturn.ui.widget.ProseView;
import uturn.worksheet.file.Ask;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.task.Task;

/** Stands in place of the view while a question is open, since nearly every part of that would give the answer away. */
public final class TaskCover {
    private final Session session;
    private final Look look;
    private final TaskModel model;
    private final Pane room;
    private final ProseView heading = new ProseView();
    private final Label givens = new Label();
    private final Label advice = new Label();
    private final FigureView view;
    private final FigureView kept;
    private final Pen pen;
    private final VBox root;

    /** {@code room} is the stack that holds the view. */
    public TaskCover(Session session, Look look, TaskModel model, Pane room) {
        this.session = session;
        this.look = look;
        this.model = model;
        this.room = room;
        view = new FigureView(session, look);
        view.setId("task-picture");
        view.watch(model.cover);
        pen = new Pen(model, view);
        view.setGestures(pen);
        kept = FigureView.inset(session, look, 96);
        heading.getStyleClass().add("step-heading");
        givens.setId("task-givens");
        advice.getStyleClass().add("muted");
        advice.setWrapText(true);
        advice.setMinHeight(Region.USE_PREF_SIZE);
        HBox pictures = new HBox(view, kept);
        HBox.setHgrow(view, Priority.ALWAYS);
        kept.setPrefWidth(380);
        kept.setMinWidth(240);
        pictures.setMinHeight(0);
        root = new VBox(heading, givens, pictures, advice);
        root.setId("task-cover");
        root.setMinHeight(0);
        VBox.setVgrow(pictures, Priority.ALWAYS);
        model.cover.onResult(cover -> {
            view.show(cover.picture());
            view.setVisible(true);
            kept.show(cover.kept());
            kept.setVisible(!cover.kept().marks().isEmpty());
            givens.setText(cover.givens());
        });
        model.onNews(this::refresh);
    }

    private void refresh() {
        Optional<Task> task = model.task().filter(any -> session.isCovered());
        if (task.isEmpty()) {
            room.getChildren().remove(root);
            // Or the next question would start with this one's picture.
            Stream.of(view, kept).forEach(picture -> picture.setVisible(false));
            givens.setText("");
            return;
        } else if (root.getParent() == null) {
            room.getChildren().add(root);
        }
        Ask.Kind kind = task.get().ask().kind();
        boolean large = look.presenting.get();
        heading.setText(session.step().map(Lesson.Step::heading).orElse(""));
        heading.setSize(large ? 34 : 18);
        Dim.show(heading, !heading.getText().isBlank());
        kept.setManaged(kind == Ask.Kind.STATES);
        Dim.say(
                advice,
                large
                        ? ""
                        : kind.isDrawn()
                                ? "Drag from a marker on the left along the lines, or click the corners in turn. Go back to rub out. Click the bend of a cap to change the sign there."
                                : "The rest of the window comes back once this is answered."
                                        + (task.get().needsWeights()
                                                ? " F1 shows the tables of weights. In a formula, r is √q."
                                                : ""));
        pen.showFault();
    }
}
