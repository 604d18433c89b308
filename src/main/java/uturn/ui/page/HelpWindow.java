package uturn.ui.page;

import java.util.Arrays;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import uturn.desktop.Desktop;
import uturn.desktop.Habits;
import uturn.figure.Figure;
import uturn.figure.Glossary;
import uturn.figure.lattice.TablePicture;
import uturn.model.weight.Table;
import uturn.ui.model.Job;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Look;
import uturn.ui.widget.MathView;
import uturn.ui.widget.Views;
import uturn.worksheet.file.Assets;

/** The windows of the Help menu. They stay open beside the main one. */
public final class HelpWindow {
    private record Printing(Table table) implements Request<Figure> {
        @Override
        public Figure compute() {
            return TablePicture.of(table);
        }
    }

    private final Session session;
    private final Look look;
    private final Window owner;

    public HelpWindow(Session session, Look look, Window owner) {
        this.session = session;
        this.look = look;
        this.owner = owner;
    }

    public void showTables() {
        FigureView view = new FigureView(session, look);
        Job<Figure> picture = session.jobs().create();
        picture.onResult(view::show);
        view.watch(picture);
        view.setFocusTraversable(false);
        ListView<String> names = new ListView<>();
        names.setId("tables");
        names.getStyleClass().add("contents");
        Arrays.stream(Table.values())
                .forEach(table -> names.getItems().add(table.title() + " (" + table.reference() + ")"));
        names.getSelectionModel().selectedIndexProperty().addListener((property, old, index) -> {
            Table table = List.of(Table.values()).get(Math.max(0, index.intValue()));
            picture.request(new Printing(table));
        });
        names.getSelectionModel().selectFirst();
        Label key = new Label(
                "I is the vector below a vertex and j comes in; ℓ goes out. Colors are ordered 1 < … < n < 0 < −n < … < −1.");
        key.setWrapText(true);
        HBox legend = new HBox(key, MathView.of("\\phi(z)=\\frac{1-z^2}{(1-\\nu tz)(1+z/\\nu)}", 16));
        legend.getStyleClass().add("legend");
        show("Weight tables", new BorderPane(view, null, null, legend, names), 1040, 680, owner);
    }

    /** From lines of keys and their meaning, with a tab between. A line without one is a heading. */
    public void showShortcuts() {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("shortcuts");
        String text = Habits.help(Desktop.current(), Assets.text("ui/shortcuts.txt"));
        text.lines().map(line -> line.split("\t", 2)).forEach(cells -> {
            Label first = new Label(cells[0]);
            first.getStyleClass().add(cells.length == 1 ? "section" : "keys");
            grid.addRow(grid.getRowCount(), first, new Label(cells.length == 1 ? "" : cells[1]));
        });
        show("Shortcuts", new ScrollPane(grid), 660, 660, owner);
    }

    public void showGlossary() {
        GridPane grid = new GridPane();
        grid.setId("glossary");
        grid.getStyleClass().addAll("shortcuts", "glossary");
        for (Glossary.Group group : Glossary.Group.values()) {
            Label heading = new Label(group.title());
            heading.getStyleClass().add("section");
            grid.add(heading, 0, grid.getRowCount(), 2, 1);
            Arrays.stream(Glossary.values())
                    .filter(entry -> entry.group() == group)
                    .forEach(entry -> {
                        Label word = new Label(entry.word());
                        word.getStyleClass().add("keys");
                        word.setMinWidth(Region.USE_PREF_SIZE);
                        GridPane.setValignment(word, VPos.TOP);
                        Label sentence = new Label(entry.sentence());
                        sentence.setWrapText(true);
                        sentence.setMinHeight(Region.USE_PREF_SIZE);
                        grid.addRow(grid.getRowCount(), word, sentence);
                    });
        }
        ScrollPane pane = new ScrollPane(grid);
        pane.setFitToWidth(true);
        show("Glossary", pane, 700, 660, owner);
    }

    public void showManual() {
        show("Manual", new ManualReader(session, look).root(), 1040, 680, owner);
    }

    public void showAbout() {
        showPlain(
                "About",
                Assets.NAME + " " + Assets.version()
                        + "\n\nThe model is from C. Zhong, Colored stochastic vertex models with U-turn boundary, arXiv:2401.06988.\n\n"
                        + Assets.text("assets/NOTICES.txt"),
                owner);
    }

    public static void showPlain(String title, String text, Window owner) {
        TextArea area = new TextArea(text);
        area.setEditable(false);
        area.setWrapText(true);
        show(title, area, 720, 460, owner);
    }

    private static void show(String title, Parent content, double width, double height, Window owner) {
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setTitle(title);
        StackPane root = new StackPane(content);
        root.getStyleClass().add("main");
        Views.fill(stage, root, width, height);
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.show();
    }
}
