package uturn.ui;

import java.util.Comparator;
import java.util.stream.Stream;
import javafx.scene.Node;
import uturn.figure.Mark;
import uturn.ui.widget.FigureView;

/** A piece of text in the window, and the height of its type on the screen. */
record Lettering(String text, double pixels) {
    static Lettering smallestIn(FigureView view) {
        return view.figure().marks().stream()
                .flatMap(mark -> mark instanceof Mark.Text text
                        ? Stream.of(new Lettering(text.tex(), text.size() * view.scale() * scale(view)))
                        : Stream.empty())
                .min(Comparator.comparingDouble(Lettering::pixels))
                .orElseThrow();
    }

    private static double scale(Node node) {
        return node.getLocalToSceneTransform().getMyy();
    }
}
