package uturn.ui.page;

import java.util.List;
import javafx.scene.Parent;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import uturn.figure.Figure;
import uturn.ui.model.Job;
import uturn.ui.model.Manual;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.model.lecture.Slides;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Look;
import uturn.ui.widget.MarkdownView;
import uturn.worksheet.file.Format;

/** The manual's pages in a list, and the chosen one beside it. */
final class ManualReader {
    /** JavaFX cannot show SVG. But the manual's were exported from here, so they carry their worksheets. */
    private record Redrawn(String link) implements Request<Figure> {
        @Override
        public Figure compute() {
            return Slides.picture(Format.read(Manual.pictureText(link)).withVertex(List.of()))
                    .figure();
        }
    }

    private final Manual manual = new Manual();
    private final ListView<String> titles = new ListView<>();
    private final ScrollPane pane = new ScrollPane();
    private final Session session;
    private final Look look;

    ManualReader(Session session, Look look) {
        this.session = session;
        this.look = look;
        titles.setId("chapters");
        titles.getStyleClass().add("contents");
        titles.getItems()
                .setAll(manual.chapters().stream().map(Manual.Chapter::title).toList());
        titles.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, old, index) -> show(manual.chapters().get(Math.max(0, index.intValue()))));
        pane.setId("manual");
        pane.setFitToWidth(true);
        pane.setFocusTraversable(true);
        titles.getSelectionModel().selectFirst();
    }

    Parent root() {
        return new BorderPane(pane, null, null, null, titles);
    }

    private void show(Manual.Chapter chapter) {
        pane.setContent(new MarkdownView(
                chapter.read(), link -> manual.follow(chapter, link).map(place -> () -> go(place)), this::picture));
        pane.setVvalue(0);
    }

    private void go(Manual.Place place) {
        titles.getSelectionModel().select(manual.chapters().indexOf(place.chapter()));
        pane.applyCss();
        pane.layout();
        MarkdownView page = (MarkdownView) pane.getContent();
        double hidden = page.getHeight() - pane.getViewportBounds().getHeight();
        pane.setVvalue(page.heading(place.anchor())
                .map(heading -> Math.min(1, heading.getLayoutY() / Math.max(1, hidden)))
                .orElse(0.0));
        pane.requestFocus();
    }

    private Region picture(String link) {
        if (link.endsWith(".svg")) {
            FigureView view = FigureView.inset(session, look, 340);
            Job<Figure> job = session.jobs().create();
            job.onResult(view::show);
            job.request(new Redrawn(link));
            return view;
        }
        ImageView image = new ImageView(new Image(Manual.picture(link).toExternalForm()));
        image.setPreserveRatio(true);
        image.fitWidthProperty().bind(pane.widthProperty().subtract(80));
        return new StackPane(image);
    }
}
