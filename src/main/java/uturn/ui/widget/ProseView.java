package uturn.ui.widget;

import javafx.scene.Node;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import uturn.figure.Prose;

/** Wrapped text, with the mathematics between its dollar signs typeset. */
public final class ProseView extends TextFlow {
    /** TeX's letters are smaller than the window's at the same size. */
    private static final double MATH_SCALE = 1.14;

    private String text = "";
    private double size = 14;

    public ProseView() {
        getStyleClass().add("prose");
    }

    public String getText() {
        return text;
    }

    public void setText(String other) {
        if (!other.equals(text)) {
            text = other;
            setAccessibleText(other);
            fill();
        }
    }

    public double getSize() {
        return size;
    }

    /** Its em, in pixels. */
    public void setSize(double em) {
        if (em != size) {
            size = em;
            fill();
        }
    }

    private void fill() {
        setStyle("-fx-font-size: " + size + "px;");
        getChildren().setAll(Prose.of(text).pieces().stream().map(this::node).toList());
    }

    private Node node(Prose.Piece piece) {
        if (piece.math()) {
            return MathView.of(piece.text(), MATH_SCALE * size);
        }
        Text words = new Text(piece.text());
        words.getStyleClass().add("glyphs");
        return words;
    }
}
