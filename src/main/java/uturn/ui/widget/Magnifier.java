package uturn.ui.widget;

import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Shows a column of panels larger than they are, formulas and all. */
public final class Magnifier extends Region {
    private final Region content;
    private final Scale scale = new Scale();

    public Magnifier(Region content) {
        this.content = content;
        content.getTransforms().add(scale);
        getChildren().add(content);
        Dim.clip(this);
    }

    public void setFactor(double factor) {
        scale.setX(factor);
        scale.setY(factor);
        requestLayout();
    }

    @Override
    protected double computePrefWidth(double height) {
        return Math.ceil(scale.getX() * content.prefWidth(-1));
    }

    @Override
    protected double computePrefHeight(double width) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        content.resize(getWidth() / scale.getX(), getHeight() / scale.getY());
    }
}
