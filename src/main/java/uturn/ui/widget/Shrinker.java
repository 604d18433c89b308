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
        double fit = Math.min(getWidth() / 1220, getHeight() / 650);
        // A presentation looks the same on every screen. Its large type needs 1.4 times the room.
        double factor = look.presenting.get() ? Math.max(0.1, fit / 1.4) : Math.max(LEAST, Math.min(1, fit));
        scale.setX(factor);
        scale.setY(factor);
        content.resize(Math.ceil(getWidth() / factor), Math.ceil(getHeight() / factor));
    }
}
