package uturn.ui.widget;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.transform.Affine;
import javafx.util.Duration;
import uturn.desktop.Desktop;
import uturn.desktop.Habits;
import uturn.export.Raster;
import uturn.figure.Figure;
import uturn.figure.Glossary;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Morph;
import uturn.figure.Target;
import uturn.ui.model.Job;
import uturn.ui.model.Request;
import uturn.ui.model.Session;

/** Shows a figure, fitted to its size. It zooms and pans, and lifts out the path under the pointer. */
public final class FigureView extends Region {
    /** What the pointer does, in the figure's coordinates. */
    public interface Gestures {
        void click(Point2D at, MouseEvent event);

        /** Empty to pan. */
        default Optional<Drag> drag(Point2D from) {
            return Optional.empty();
        }

        /** A hint for a place that is no spot of the figure. */
        default Optional<String> tip(Point2D at) {
            return Optional.empty();
        }
    }

    public interface Drag {
        void move(Point2D to);

        void drop(Point2D at);
    }

    private record Painted(BufferedImage pixels, AffineTransform view, double density) {}

    /** {@code spare} is an image of this size that is no longer needed. */
    private record Painting(
            Raster raster,
            AffineTransform view,
            double density,
            int width,
            int height,
            Optional<BufferedImage> spare,
            List<Mark> overlay,
            List<Mark> marks)
            implements Request<Painted> {
        @Override
        public Painted compute() {
            BufferedImage pixels =
                    spare.orElseGet(() -> new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE));
            AffineTransform dense = AffineTransform.getScaleInstance(density, density);
            dense.concatenate(view);
            raster.paint(Stream.concat(marks.stream(), overlay.stream()).toList(), pixels, dense);
            return new Painted(pixels, view, density);
        }
    }

    public static final double ZOOM_STEP = 1.4;

    /** In pixels, for someone who sits at the screen. */
    private static final double LEAST_TEXT = 11;

    private static final double MOST_ZOOM = 400;
    private static final Duration GLIDE = Duration.millis(700);
    private static final int SLOP = 4;
    private static final int MOST_MARKS_HOVERED = 900;

    private final ImageView image = new ImageView();
    private final Affine catchUp = new Affine();
    private final Label message = new Label();
    private final Label prompt = new Label();

    /** It shows that the keys go here. The image would hide a border of the view's own. */
    private final Region frame = new Region();

    /** Pixels of the screen to one of the window. It changes when the window moves to another screen. */
    private final DoubleProperty screenScale = new SimpleDoubleProperty(1);

    private final InvalidationListener rehoused = any -> followScreen();
    private final InvalidationListener weaklyRehoused = new WeakInvalidationListener(rehoused);

    private final ChangeListener<Boolean> restyled = (property, old, now) -> {
        show(this.given);
        repaint();
    };

    private final Job<Painted> painter;
    private final Look look;
    private final double margin;
    private final StringProperty hint;
    private Gestures gestures = (at, event) -> {};
    private Figure given = Figure.EMPTY;

    /** The layout of what was given that suits the view's shape. */
    private Figure figure = Figure.EMPTY;

    private List<Mark> overlay = List.of();
    private List<Shape> lit = List.of();
    private int lifted;
    private double zoom = 1;
    /** From the figure's middle to the point in the middle of the view. */
    private Point2D pan = new Point2D.Double();

    private Point2D pressed = new Point2D.Double();
    private Point2D pointer = new Point2D.Double();
    private boolean moving;
    private Optional<Drag> drag = Optional.empty();
    private Optional<Painted> shown = Optional.empty();

    /** What is painted in place of the figure while the last one turns into it. */
    private Optional<List<Mark>> passing = Optional.empty();

    private final Timeline glide = new Timeline();

    public FigureView(Session session, Look look) {
        this(session, look, 14);
        getStyleClass().add("figure");
        setFocusTraversable(true);
        listen();
    }

    private FigureView(Session session, Look look, double margin) {
        this.margin = margin;
        this.look = look;
        hint = session.hint();
        painter = session.jobs().create();
        painter.onResult(this::present);
        image.setManaged(false);
        image.getTransforms().add(catchUp);
        message.getStyleClass().add("figure-message");
        message.setWrapText(true);
        message.setVisible(false);
        prompt.getStyleClass().add("prompt");
        prompt.setWrapText(true);
        prompt.setMouseTransparent(true);
        prompt.visibleProperty().bind(prompt.textProperty().isNotEmpty());
        frame.getStyleClass().add("frame");
        frame.setMouseTransparent(true);
        getChildren().addAll(image, frame, message, prompt);
        setPickOnBounds(true);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        setAccessibleText("The picture");
        Dim.clip(this);
        Stream.of(widthProperty(), heightProperty(), localToSceneTransformProperty())
                .forEach(each -> each.addListener((javafx.beans.InvalidationListener) any -> repaint()));
        layoutBoundsProperty().addListener((property, old, now) -> show(given));
        // The look outlives a view in a dialog.
        Stream.of(look.dark, look.presenting).forEach(each -> each.addListener(new WeakChangeListener<>(restyled)));
        sceneProperty().addListener(rehoused);
        screenScale.addListener((property, old, now) -> repaint());
        listenForHover();
    }

    /** A picture within a panel or a text. It takes neither the keys nor the wheel. */
    public static FigureView inset(Session session, Look look, double height) {
        FigureView view = new FigureView(session, look, 1);
        view.setMinHeight(height);
        view.setPrefHeight(height);
        return view;
    }

    /** Shows a job's problems, and dims while its result is out of date. */
    public void watch(Job<?> job) {
        Dim.whileStale(job, image);
        message.textProperty().bind(job.problem());
        message.visibleProperty().bind(message.textProperty().isNotEmpty());
    }

    /** Says over the picture what to do with the pointer, or nothing if the text is empty. */
    public void prompt(String text) {
        prompt.setText(text);
    }

    public void setGestures(Gestures other) {
        gestures = other;
    }

    public Figure figure() {
        return figure;
    }

    /** The zoom is kept while figures stay about the same size, as when stepping through states. */
    public void show(Figure layouts) {
        given = layouts;
        Figure other = layouts.fitting(getWidth() - 2 * margin, getHeight() - 2 * margin, leastText());
        if (other.equals(figure)) {
            return;
        }
        if (Math.abs(other.width() - figure.width()) + Math.abs(other.height() - figure.height()) > 0.1 * other.width()
                || zoom == 1) {
            zoom = 1;
            pan = new Point2D.Double();
        }
        glide.stop();
        passing = Optional.empty();
        figure = other;
        lit = List.of();
        if (isHover() && !isPressed()) {
            hover(toFigure(pointer.getX(), pointer.getY()));
        }
        repaint();
    }

    /** Like {@link #show}, but what the two figures share slides into place. */
    public void glideTo(Figure layouts) {
        Figure before = figure;
        show(layouts);
        Figure other = figure;
        if (!other.equals(before) && other.marks().size() <= MOST_MARKS_HOVERED) {
            DoubleProperty way = new SimpleDoubleProperty(-1);
            way.addListener((property, old, now) -> {
                passing = way.get() < 1 ? Optional.of(Morph.between(before, other, way.get())) : Optional.empty();
                repaint();
            });
            way.set(0);
            glide.getKeyFrames().setAll(new KeyFrame(GLIDE, new KeyValue(way, 1, Interpolator.EASE_BOTH)));
            glide.playFromStart();
        }
    }

    /** Marks that are on the screen only, such as the selection. */
    public void setOverlay(List<Mark> marks) {
        if (!marks.equals(overlay)) {
            overlay = marks;
            repaint();
        }
    }

    /** What is being painted, which during a glide lies between two figures. */
    public List<Mark> marks() {
        return passing.orElse(figure.marks());
    }

    public List<Mark> overlay() {
        return overlay;
    }

    public boolean isPainted() {
        return shown.isPresent();
    }

    public List<Shape> lit() {
        return lit;
    }

    public int lifted() {
        return lifted;
    }

    public void fit() {
        zoom = 1;
        pan = new Point2D.Double();
        repaint();
    }

    public void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    /** By this many pixels. */
    public void pan(double dx, double dy) {
        pan = new Point2D.Double(
                clamp(pan.getX() - dx / scale(), figure.width() / 2),
                clamp(pan.getY() - dy / scale(), figure.height() / 2));
        repaint();
    }

    /** Pixels to a unit of the figure. */
    public double scale() {
        double fitted =
                Math.min((getWidth() - 2 * margin) / figure.width(), (getHeight() - 2 * margin) / figure.height());
        return zoom
                * Math.max(1e-6, Math.min(fitted, Math.max(1.25, getHeight() / (look.presenting.get() ? 180 : 340))));
    }

    public javafx.geometry.Point2D toScreen(Point2D point) {
        Point2D local = view().transform(point, null);
        return localToScreen(local.getX(), local.getY());
    }

    @Override
    protected void layoutChildren() {
        frame.resizeRelocate(0, 4, getWidth(), getHeight() - 10);
        double width = Math.min(message.prefWidth(-1), Math.min(460, getWidth() - 2 * margin));
        double height = message.prefHeight(width);
        message.resizeRelocate(
                Math.rint((getWidth() - width) / 2), Math.rint((getHeight() - height) / 2), width, height);
        double wide = Math.min(prompt.prefWidth(-1), getWidth() - 2 * margin);
        prompt.resizeRelocate(Math.rint((getWidth() - wide) / 2), 2, wide, prompt.prefHeight(wide));
    }

    private double leastText() {
        return look.presenting.get() && getScene() != null
                ? Figure.LEAST_PRESENTED
                        * getScene().getHeight()
                        / getLocalToSceneTransform().getMyy()
                : LEAST_TEXT;
    }

    private void listenForHover() {
        addEventFilter(MouseEvent.ANY, event -> pointer = new Point2D.Double(event.getX(), event.getY()));
        setOnMouseMoved(event -> hover(toFigure(event.getX(), event.getY())));
        setOnMouseExited(event -> {
            lift(0, List.of());
            hint.set("");
        });
    }

    private void listen() {
        setOnScroll(this::scroll);
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        setOnMousePressed(event -> {
            requestFocus();
            pressed = new Point2D.Double(event.getX(), event.getY());
            moving = false;
        });
        setOnMouseDragged(event -> {
            if (!moving && pressed.distance(event.getX(), event.getY()) > SLOP) {
                moving = true;
                drag = gestures.drag(toFigure(pressed.getX(), pressed.getY()));
            }
            if (drag.isPresent()) {
                drag.get().move(toFigure(event.getX(), event.getY()));
            } else if (moving) {
                pan(event.getX() - pressed.getX(), event.getY() - pressed.getY());
                pressed = new Point2D.Double(event.getX(), event.getY());
            }
        });
        setOnMouseReleased(event -> {
            Point2D at = toFigure(event.getX(), event.getY());
            Optional<Drag> ended = drag;
            drag = Optional.empty();
            if (moving) {
                ended.ifPresent(each -> each.drop(at));
            } else {
                gestures.click(at, event);
            }
        });
    }

    private void scroll(ScrollEvent event) {
        if (Habits.scrollPans(Desktop.current(), event.isDirect(), event.isShortcutDown())) {
            pan(event.getDeltaX(), event.getDeltaY());
        } else {
            zoom(Math.pow(1.004, event.getDeltaY()), event.getX(), event.getY());
        }
    }

    private void hover(Point2D at) {
        Optional<Figure.Spot> spot = figure.spotAt(at);
        Optional<String> tip = spot.map(Figure.Spot::tip).or(() -> gestures.tip(at));
        // A whole picture may stand for one thing, and still have letters that explain themselves.
        hint.set((spot.filter(each -> each.target() instanceof Target.Picks).isPresent()
                        ? meaning(at).or(() -> tip)
                        : tip.or(() -> meaning(at)))
                .orElse(""));
        setCursor(
                figure.targetAt(at)
                                .map(target -> !(target instanceof Target.Remark))
                                .orElse(spot.isEmpty() && tip.isPresent())
                        ? Cursor.HAND
                        : Cursor.DEFAULT);
        List<Shape> linked = spot.map(figure::litBy).orElse(List.of());
        lift(
                figure.marks().size() > MOST_MARKS_HOVERED || !linked.isEmpty() ? 0 : figure.hueAt(at, SLOP / scale()),
                linked);
    }

    /** Of a letter such as f or Z, in whichever picture it stands. */
    private Optional<String> meaning(Point2D at) {
        return figure.marks().size() > MOST_MARKS_HOVERED
                ? Optional.empty()
                : figure.marks().stream()
                        .flatMap(mark -> mark instanceof Mark.Text text
                                ? Glossary.ofFormula(text.tex())
                                        .filter(any -> text.bounds().contains(at))
                                        .stream()
                                : Stream.empty())
                        .map(Glossary::sentence)
                        .findFirst();
    }

    private void lift(int hue, List<Shape> linked) {
        if (hue != lifted || !linked.equals(lit)) {
            lifted = hue;
            lit = linked;
            repaint();
        }
    }

    private void zoom(double factor, double x, double y) {
        Point2D fixed = toFigure(x, y);
        zoom = Math.max(1, Math.min(MOST_ZOOM, zoom * factor));
        Point2D moved = toFigure(x, y);
        pan = zoom == 1
                ? new Point2D.Double()
                : new Point2D.Double(
                        pan.getX() + fixed.getX() - moved.getX(), pan.getY() + fixed.getY() - moved.getY());
        repaint();
    }

    private AffineTransform view() {
        Rectangle2D bounds = figure.bounds();
        double scale = scale();
        return new AffineTransform(
                scale,
                0,
                0,
                scale,
                getWidth() / 2 - scale * (bounds.getCenterX() + pan.getX()),
                getHeight() / 2 - scale * (bounds.getCenterY() + pan.getY()));
    }

    private Point2D toFigure(double x, double y) {
        AffineTransform view = view();
        return new Point2D.Double(
                (x - view.getTranslateX()) / view.getScaleX(), (y - view.getTranslateY()) / view.getScaleX());
    }

    /** JavaFX 17 has no flatMap, and its select bindings log a warning while there is no window. */
    private void followScreen() {
        Scene scene = getScene();
        screenScale.unbind();
        if (scene != null) {
            scene.windowProperty().removeListener(weaklyRehoused);
            scene.windowProperty().addListener(weaklyRehoused);
            if (scene.getWindow() != null) {
                screenScale.bind(scene.getWindow().renderScaleXProperty());
            }
        }
    }

    /** Paints in the background. Until that is done, the last pixels are moved to where they now belong. */
    private void repaint() {
        double density = screenScale.get() * getLocalToSceneTransform().getMxx();
        int width = (int) Math.ceil(getWidth() * density);
        int height = (int) Math.ceil(getHeight() * density);
        Raster raster = new Raster(look.dark.get(), lifted, look.presenting.get() ? 1.35 : 1);
        if (width == 0 || height == 0 || figure.marks().isEmpty()) {
            return;
        }
        Optional<BufferedImage> spare =
                shown.map(Painted::pixels).filter(old -> old.getWidth() == width && old.getHeight() == height);
        List<Mark> marks = lit.isEmpty()
                ? marks()
                : Stream.concat(lit.stream().map(area -> new Mark.Fill(area, Ink.ACCENT.tint(24), 0)), marks().stream())
                        .toList();
        List<Mark> rims = Stream.concat(
                        overlay.stream(),
                        lit.stream().map(area -> new Mark.Line(area, Ink.ACCENT, 1.2 / scale(), false, 0)))
                .toList();
        painter.follow(new Painting(raster, view(), density, width, height, spare, rims, marks));
        if (figure.marks().size() > MOST_MARKS_HOVERED || zoom > 1) {
            align();
        }
    }

    private void present(Painted painted) {
        int width = painted.pixels().getWidth();
        int height = painted.pixels().getHeight();
        WritableImage target =
                image.getImage() instanceof WritableImage old && old.getWidth() == width && old.getHeight() == height
                        ? old
                        : new WritableImage(width, height);
        target.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbPreInstance(),
                        ((DataBufferInt) painted.pixels().getRaster().getDataBuffer()).getData(),
                        0,
                        width);
        image.setImage(target);
        shown = Optional.of(painted);
        align();
    }

    private void align() {
        shown.ifPresent(painted -> {
            AffineTransform now = view();
            double ratio = now.getScaleX() / painted.view().getScaleX();
            catchUp.setToTransform(
                    ratio / painted.density(),
                    0,
                    now.getTranslateX() - ratio * painted.view().getTranslateX(),
                    0,
                    ratio / painted.density(),
                    now.getTranslateY() - ratio * painted.view().getTranslateY());
        });
    }

    private static double clamp(double value, double most) {
        return Math.max(-most, Math.min(most, value));
    }
}
