package uturn.ui.identities;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Path;
import javafx.scene.text.Text;
import javafx.util.converter.DefaultStringConverter;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import uturn.identity.claim.Claim;
import uturn.identity.claim.Vocabulary;
import uturn.number.expression.Span;
import uturn.number.syntax.TextError;
import uturn.ui.model.Session;
import uturn.ui.model.identities.ClaimModel;
import uturn.ui.model.identities.Writing;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Views;
import uturn.work.Refusal;
import uturn.worksheet.file.Assets;

/** Where a claim is typed: with completion, and with its first fault marked where it stands. */
public final class ClaimEditor {
    static final String HINT = "Lines with for, if, let or with, then an equation or expression.";
    private static final int MOST_LINES = 10;
    private static final int MOST_WRAPPED = 5;

    /** In characters, in a window of the usual width. */
    private static final int LINE_LENGTH = 70;

    private static final double LINE_HEIGHT = 19;
    private static final double PADDING = 22;

    @FXML
    private TextField title;

    @FXML
    private TextArea text;

    @FXML
    private Pane marks;

    @FXML
    private Label fault;

    @FXML
    private Region grip;

    @FXML
    private Button delete;

    private final Session session;
    private final Writing model;
    private final Parent root;
    private final Path mark = new Path();
    /** ControlsFX asks for the completions on a thread of its own. */
    private final AtomicReference<List<String>> offered = new AtomicReference<>(List.of());

    private Optional<Span> faulty = Optional.empty();
    private boolean showing;
    private boolean completing;
    private boolean resized;

    /** {@code hint} stands above a text with no fault. One that cannot be deleted has no title either. */
    public ClaimEditor(Session session, Writing model, String hint, Optional<Runnable> deletion) {
        this.session = session;
        this.model = model;
        root = Views.load("claim", this);
        Stream.of(title, delete).forEach(part -> Dim.show(part, deletion.isPresent()));
        delete.setOnAction(event -> deletion.ifPresent(Runnable::run));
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
        grip.setOnMouseDragged(event -> {
            resized = true;
            text.setPrefHeight(Math.max(
                    LINE_HEIGHT + PADDING,
                    Math.min(
                            0.6 * text.getScene().getHeight(),
                            text.sceneToLocal(0, event.getSceneY()).getY())));
        });
        mark.setId("claim-mark");
        marks.getChildren().add(mark);
        Dim.clip(marks);
        Stream.of(text.scrollTopProperty(), text.widthProperty())
                .forEach(each -> each.addListener((property, old, now) -> Platform.runLater(this::placeMark)));
        model.draft().onResult(draft -> {
            // The line is never empty, so that a message does not move the text from under the caret.
            fault.setText(draft.fault()
                    .map(Refusal::explain)
                    .orElse(draft.remarks().isEmpty() ? hint : String.join(" ", draft.remarks())));
            fault.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("note"), draft.fault().isEmpty());
            // A fault in the shared definitions has its place in another text.
            faulty = draft.fault()
                    .map(TextError::span)
                    .filter(span -> span.start() <= draft.text().length());
            placeMark();
        });
    }

    public Parent root() {
        return root;
    }

    public void refresh() {
        Optional<Claim> claim = model.shown();
        showing = true;
        claim.map(Claim::title).filter(other -> !other.equals(title.getText())).ifPresent(title::setText);
        claim.map(Claim::text).filter(other -> !other.equals(text.getText())).ifPresent(text::setText);
        showing = false;
        if (!resized) {
            List<String> typed = (text.getText() + " ").lines().toList();
            long lines = Math.max(
                    typed.size(),
                    Math.min(
                            MOST_WRAPPED,
                            typed.stream()
                                    .mapToLong(line -> 1 + line.length() / LINE_LENGTH)
                                    .sum()));
            text.setPrefHeight(Math.max(2, Math.min(MOST_LINES, lines)) * LINE_HEIGHT + PADDING);
        }
    }

    public boolean isTyping() {
        return text.isFocused();
    }

    void focus() {
        text.requestFocus();
        if (text.getText().equals(ClaimModel.NEW.text())) {
            text.selectAll();
        } else {
            text.end();
        }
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
        page.setArrowLocation(PopOver.ArrowLocation.TOP_RIGHT);
        page.setAnimated(false);
        page.show(Objects.requireNonNull(root.lookup("#claim-help")));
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
            List<String> completions = Vocabulary.completions(
                    started,
                    Stream.concat(
                                    Stream.of(text.getText()),
                                    session.sheet().claims().stream()
                                            .filter(Claim::isShared)
                                            .map(Claim::text))
                            .collect(Collectors.joining("\n")));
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
