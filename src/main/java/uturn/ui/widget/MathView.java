package uturn.ui.widget;

import java.awt.geom.Path2D;
import javafx.geometry.Orientation;
import javafx.scene.layout.Region;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Affine;
import uturn.export.Svg;
import uturn.figure.Typeset;

/** A typeset formula. It shrinks to fit its width, and takes its color from the style sheet. */
public final class MathView extends Region {
    private final SVGPath glyphs = new SVGPath();
    private final Affine place = new Affine();
    private Typeset typeset = new Typeset(new Path2D.Float(), 0, 0, 0);
    private String tex = "";
    private double size = 16;

    public MathView() {
        glyphs.getStyleClass().add("glyphs");
        glyphs.getTransforms().add(place);
        glyphs.setManaged(false);
        getChildren().add(glyphs);
        setMinWidth(0);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    }

    public static MathView of(String tex, double size) {
        MathView view = new MathView();
        view.setSize(size);
        view.setTex(tex);
        return view;
    }

    public String getTex() {
        return tex;
    }

    public void setTex(String newTex) {
        if (!newTex.equals(tex)) {
            typeset = Typeset.of(newTex);
            tex = newTex;
            glyphs.setContent(Svg.path(typeset.outline(), 3));
            setAccessibleText(newTex);
            requestLayout();
        }
    }

    public double getSize() {
        return size;
    }

    /** Its em, in pixels. */
    public void setSize(double em) {
        size = em;
        requestLayout();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return Math.ceil(size * typeset.width());
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.ceil(em(width) * (typeset.height() + typeset.depth()));
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    public double getBaselineOffset() {
        return size * typeset.height();
    }

    @Override
    protected void layoutChildren() {
        double em = em(getWidth());
        place.setToTransform(em, 0, 0, 0, em, Math.rint(em * typeset.height()));
    }

    private double em(double width) {
        return width <= 0 || typeset.width() == 0 ? size : Math.min(size, width / typeset.width());
    }
}
