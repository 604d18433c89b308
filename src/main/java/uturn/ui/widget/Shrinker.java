package uturn.ui.widget;

import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Scales a presentation to its screen. A small window shrinks only a little, and then its panels fold. */
public final class Shrinker extends Region {
    private static final double LEAST = 0.92;

    private final Region content;
    private final Look look;
    private final Scale scale = new Scale();

    public Shrinker(Region content, Look look) {
        this.content = content;
        this.look = look;
        content.getTransforms().add(scale);
        getChildren().add(content);
        look.presenting.addListener((property, old, on) -> requestLayout());
    }

    @Override
    protected void layoutChildren() {
        // The large type of a presentation is made for a large screen.
        double need = look.presenting.get() ? 1.4 : 1;
        double factor = Math.max(
                look.presenting.get() ? 0.1 : LEAST,
                Math.min(1, Math.min(getWidth() / (1220 * need), getHeight() / (650 * need))));
        scale.setX(factor);
        scale.setY(factor);
        content.resize(Math.ceil(getWidth() / factor), Math.ceil(getHeight() / factor));
    }
}
