package uturn.ui.identities;

import uturn.number.expression.Span;
import uturn.number.syntax.TextError;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Path;
import javafx.scene.text.Text;
import javafx.util.converter.DefaultStringConverter;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import uturn.identity.claim.Claim;
import uturn.identity.claim.Vocabulary;
import uturn.ui.model.Session;
import uturn.ui.model.identities.ClaimModel;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Views;
import uturn.work.Refusal;
import uturn.worksheet.file.Assets;

/** Where a claim is typed: with completion, and with its first fault marked where it stands. */
final class ClaimEditor {
    @FXML
    private TextField title;

    @FXML
    private TextArea text;

    @FXML
    private Pane marks;

    @FXML
    private Label fault;

    private final Session session;
    private final ClaimModel model;
    private final Parent root;
    private final Path mark = new Path();
    /** ControlsFX asks for the completions on a thread of its own. */
    private final AtomicReference<List<String>> offered = new AtomicReference<>(List.of());

    private Optional<Span> faulty = Optional.empty();
    private boolean showing;
    private boolean completing;

    ClaimEditor(Session session, ClaimModel model) {
        this.session = session;
        this.model = model;
        root = Views.load("claim", this);
        Completion completion = new Completion();
        for (TextInputControl field : List.of(title, text)) {
            field.textProperty().addListener((property, old, now) -> {
                if (!showing) {
                    model.type(title.getText(), text.getText());
                }
            });
            field.focusedProperty().addListener((property, old, focused) -> session.endGesture());
        }
        // The caret moves after the text has changed.
        text.textProperty().addListener((property, old, now) -> {
            boolean typed = !showing && !completing && now.length() > old.length();
            Platform.runLater(() -> completion.offer(typed));
        });
        mark.setId("claim-mark");
        marks.getChildren().add(mark);
        Dim.clip(marks);
        Stream.of(text.scrollTopProperty(), text.widthProperty())
                .forEach(each -> each.addListener((property, old, now) -> Platform.runLater(this::placeMark)));
        model.draft.onResult(draft -> {
            Dim.say(fault, draft.fault().map(Refusal::explain).orElse(""));
            faulty = draft.fault().map(TextError::span);
            placeMark();
        });
    }

    Parent root() {
        return root;
    }

    void refresh() {
        Optional<Claim> claim = session.sheet().claim();
        showing = true;
        claim.map(Claim::title).filter(other -> !other.equals(title.getText())).ifPresent(title::setText);
        claim.map(Claim::text).filter(other -> !other.equals(text.getText())).ifPresent(text::setText);
        showing = false;
    }

    void focus() {
        text.requestFocus();
        text.end();
    }

    @FXML
    void delete() {
        model.delete();
    }

    @FXML
    void showHelp() {
        GridPane grid = new GridPane();
        grid.getStyleClass().addAll("shortcuts", "language");
        Assets.text("ui/claims.txt").lines().map(line -> line.split("\t", 2)).forEach(cells -> {
            Label first = new Label(cells[0]);
            first.setMnemonicParsing(false);
            first.getStyleClass().add(cells.length == 1 ? "section" : "code");
            grid.add(first, 0, grid.getRowCount(), 3 - cells.length, 1);
            if (cells.length == 2) {
                grid.add(new Label(cells[1]), 1, grid.getRowCount() - 1);
            }
        });
        PopOver page = new PopOver(grid);
        page.setTitle("The language of claims");
        page.setArrowLocation(PopOver.ArrowLocation.RIGHT_TOP);
        page.setAnimated(false);
        page.show(root);
    }

    /** A text area cannot style a part of its text, so the mark lies on top of it. */
    private void placeMark() {
        mark.getElements().clear();
        text.applyCss();
        text.layout();
        if (faulty.isPresent() && text.lookup(".text") instanceof Text shown && text.getLength() > 0) {
            // A fault at the end of a line has no character of its own, so the one before it is marked.
            int end = Math.max(1, Math.min(text.getLength(), faulty.get().end()));
            int start = Math.min(faulty.get().start(), end - 1);
            mark.getElements()
                    .setAll(List.of(shown.rangeShape(
                            start > 0 && text.getText().charAt(start) == '\n' ? start - 1 : start, end)));
            javafx.geometry.Point2D origin = marks.sceneToLocal(shown.localToScene(0, 0));
            mark.setLayoutX(origin.getX());
            mark.setLayoutY(origin.getY());
        }
    }

    /** Completes the word before the caret. */
    private final class Completion extends AutoCompletionBinding<String> {
        Completion() {
            super(text, request -> offered.get(), new DefaultStringConverter());
            setDelay(80);
            setVisibleRowCount(6);
            getAutoCompletionPopup().getStyleClass().add("completions");
        }

        void offer(boolean typed) {
            String started = typed && text.isFocused() ? started() : "";
            List<String> completions = Vocabulary.completions(started, text.getText());
            offered.set(completions);
            if (completions.isEmpty()) {
                hidePopup();
            }
            setUserInput(started);
        }

        @Override
        protected void completeUserInput(String completion) {
            int caret = text.getCaretPosition();
            completing = true;
            text.replaceText(caret - started().length(), caret, completion);
            completing = false;
            // Into the gap that it leaves to be filled.
            if (completion.matches(".*(?: |\\()[)\\]]")) {
                text.backward();
            }
            hidePopup();
        }

        @Override
        public void dispose() {}

        private String started() {
            return Vocabulary.started(text.getText(0, text.getCaretPosition()));
        }
    }
}

