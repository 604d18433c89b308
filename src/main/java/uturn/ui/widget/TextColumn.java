package uturn.ui.widget;

import javafx.application.Platform;
import javafx.scene.layout.VBox;

/** Wrapped text that grows in an HBox. JavaFX 25 asks for its height at its preferred width, not at the one it gets. */
public final class TextColumn extends VBox {
    public TextColumn() {
        widthProperty().addListener((property, old, now) -> Platform.runLater(this::requestLayout));
    }

    @Override
    protected double computeMinHeight(double width) {
        return super.computeMinHeight(Math.max(width, getWidth()));
    }

    @Override
    protected double computePrefHeight(double width) {
        return super.computePrefHeight(Math.max(width, getWidth()));
    }
}
