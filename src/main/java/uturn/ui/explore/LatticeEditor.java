package uturn.ui.explore;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.figure.lattice.Grid;
import uturn.figure.lattice.PathPreview;
import uturn.figure.lattice.Ring;
import uturn.model.boundary.Boundary;
import uturn.model.state.Corner;
import uturn.model.state.Pins;
import uturn.model.state.Rerouting;
import uturn.model.state.State;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.explore.CanvasModel;
import uturn.ui.model.explore.HeldModel;
import uturn.ui.model.explore.PinsModel;
import uturn.ui.widget.FigureView;
import uturn.ui.widget.Views;
import uturn.worksheet.PlotAxis;
import uturn.worksheet.Range;
import uturn.worksheet.Worksheet;

/** What the pointer and the keys do to the picture in the Explore tab. */
final class LatticeEditor implements FigureView.Gestures {
    private static final double GRIP = 15;

    private final Session session;
    private final FigureView view;
    private final Job<CanvasModel.Picture> picture;
    private final PinsModel pins;
    private final HeldModel held;
    private final ContextMenu popup = new ContextMenu();
    private Optional<State> drawn = Optional.empty();
    private boolean dragging;

    /** Whether the next click chooses an edge to pin. */
    private boolean pinning;

    LatticeEditor(Session session, FigureView view, Job<CanvasModel.Picture> picture, PinsModel pins, HeldModel held) {
        this.session = session;
        this.held = held;
        this.pins = pins;
        this.view = view;
        this.picture = picture;
    }

    void show(CanvasModel.Picture shown) {
        drawn = shown.state();
        showSelection();
    }

    /** Says how a path is drawn, until one is. */
    void promptToDraw(State state) {
        dismissPrompt();
        if (canDraw(state)) {
            view.prompt("Press on a path, and drag from vertex to vertex along the way it should take.");
        } else {
            session.notice().set("This lattice is too large to draw a path in. Drag a corner, or pin edges instead.");
        }
    }

    void promptToPin() {
        pinning = true;
        view.prompt("Click the horizontal edge or the cap that you want to pin. Esc cancels.");
    }

    void dismissPrompt() {
        pinning = false;
        view.prompt("");
    }

    /** A ring around the selected vertex. */
    void showSelection() {
        if (!dragging) {
            view.setOverlay(drawn.flatMap(state -> state.within(session.sheet().vertex())
                            .map(at -> List.of(Ring.selecting(
                                    grid(state),
                                    at.get(0),
                                    at.get(1),
                                    session.sheet().view() == Worksheet.View.WEIGHTS))))
                    .orElse(List.of()));
        }
    }

    @Override
    public Optional<String> tip(Point2D at) {
        return state().flatMap(state -> corner(state, at)
                        .map(corner -> "Drag this corner to reach a neighboring state.")
                        .or(() -> vertex(state, at)
                                .map(place -> place.get(1) == 0
                                        ? "Click to see this weight, or right-click to pin this cap."
                                        : "Click to see this weight."))
                        .or(() -> path(state, at)
                                .map(hue -> "Drag to draw path " + hue + " anew. Right-click to pin an edge.")))
                .or(() -> edge(at).map(edge -> "Right-click to pin this edge, or to hold this state."));
    }

    @Override
    public void click(Point2D at, MouseEvent event) {
        Target target = target(at).orElse(new Target.Remark());
        popup.hide();
        boolean choosingEdge = pinning && edge(at).isPresent();
        dismissPrompt();
        if (target instanceof Target.Pin pin) {
            offer(Optional.of(pin.edge()), at);
        } else if (choosingEdge || event.getButton() == MouseButton.SECONDARY || event.isPopupTrigger()) {
            offer(edge(at), at);
        } else if (target instanceof Target.Top top) {
            edit(boundary -> boundary.withTarget(top.hue(), -boundary.target(top.hue())));
        } else if (target instanceof Target.Left left) {
            edit(boundary -> boundary.withSigma(boundary.sigma().negate(left.i())));
        } else if (target instanceof Target.Thumbnail thumbnail) {
            session.look(sheet -> sheet.withState(thumbnail.state().rows())
                    .with(event.getClickCount() > 1 ? Worksheet.View.LATTICE : sheet.view()));
        } else if (target instanceof Target.Axis) {
            drag(at).ifPresent(drag -> drag.drop(at));
        } else {
            state().ifPresent(state ->
                    session.look(sheet -> sheet.withVertex(vertex(state, at).orElse(List.of()))));
        }
    }

    @Override
    public Optional<FigureView.Drag> drag(Point2D from) {
        dismissPrompt();
        Target target = target(from).orElse(new Target.Remark());
        if (target instanceof Target.Axis axis) {
            return Optional.of(alongAxis(
                    axis, view.figure().spotAt(from).orElseThrow().area().getBounds2D()));
        }
        if (!(target instanceof Target.Top) && !(target instanceof Target.Left)) {
            return state().flatMap(state -> corner(state, from)
                    .map(corner -> corner(state, corner))
                    .or(() -> path(state, from).map(hue -> draw(state, hue))));
        }
        Boundary boundary = session.context().boundary();
        Grid grid = markerGrid(boundary);
        IntFunction<Map<Point2D, Landing>> dropsIn;
        int color;
        if (target instanceof Target.Top top) {
            color = top.hue() * Integer.signum(boundary.target(top.hue()));
            dropsIn = column -> column == 0
                    ? Map.of()
                    : Map.of(
                            new Point2D.Double(grid.x(column), grid.top() - 0.6 * grid.markerRadius()),
                            new Landing(
                                    () -> edit(old -> old.withTarget(color, column * Integer.signum(color))),
                                    List::of));
        } else {
            int start = ((Target.Left) target).i();
            color = boundary.sigma().at(start);
            Map<Point2D, Landing> drops = new LinkedHashMap<>();
            IntStream.rangeClosed(1, boundary.n())
                    .forEach(i -> drops.put(
                            new Point2D.Double(0, grid.y(2 * i)),
                            new Landing(
                                    () -> edit(old -> old.withSigma(old.sigma().move(start, i))), List::of)));
            dropsIn = column -> column == 0 ? drops : Map.of();
        }
        return Optional.of(new Dropping(
                dropsIn,
                Double.MAX_VALUE,
                grid,
                (sketch, at) -> sketch.marker(color, boundary.n(), at.getX(), at.getY(), grid.markerRadius())));
    }

    /** Shift with an arrow moves the selection, M lists the moves of the corners there, P its edge's pins, and H holds. */
    boolean key(KeyEvent event) {
        KeyCode code = event.getCode();
        if (code == KeyCode.ESCAPE) {
            boolean wasPinning = pinning;
            dismissPrompt();
            return wasPinning;
        }
        if (code == KeyCode.H) {
            if (session.sheet().held().isEmpty()) {
                state().ifPresent(held::hold);
            } else {
                held.release();
            }
            return true;
        }
        if (code == KeyCode.P) {
            state().ifPresent(this::offerAtSelection);
            return true;
        }
        Optional<State> shown = drawn.filter(state -> (event.isShiftDown() && code.isArrowKey()) || code == KeyCode.M);
        shown.ifPresent(state -> {
            List<Integer> at = session.sheet().vertex().size() == 2
                    ? session.sheet().vertex()
                    : List.of(2 * state.n(), state.columns() + 1);
            int row = Math.max(
                    1, Math.min(2 * state.n(), at.get(0) + (code == KeyCode.DOWN ? 1 : code == KeyCode.UP ? -1 : 0)));
            int column = Math.max(
                    0,
                    Math.min(state.columns(), at.get(1) + (code == KeyCode.LEFT ? 1 : code == KeyCode.RIGHT ? -1 : 0)));
            session.look(sheet -> sheet.withVertex(List.of(row, column)));
            if (code == KeyCode.M && state().isPresent()) {
                offerMoves(state, row, column);
            }
        });
        return shown.isPresent();
    }

    private void offerAtSelection(State state) {
        state.within(session.sheet().vertex())
                .map(at -> new Pins.Edge(at.get(0), Math.min(at.get(1), state.columns() - 1)))
                .ifPresentOrElse(edge -> offer(Optional.of(edge), grid(state).middle(edge)), this::promptToPin);
    }

    private void offer(Optional<Pins.Edge> edge, Point2D at) {
        popup.getItems()
                .setAll(edge.map(each -> PinMenu.items(
                                pins, session.sheet().pins(), session.context().boundary(), each))
                        .orElse(List.of()));
        state().ifPresent(state -> {
            if (edge.isPresent()) {
                popup.getItems().add(new SeparatorMenuItem());
            }
            popup.getItems().add(Views.item("Hold this state to compare", () -> held.hold(state)));
        });
        javafx.geometry.Point2D screen = view.toScreen(at);
        popup.show(view.getScene().getWindow(), screen.getX(), screen.getY());
    }

    /** Only in the views that show one lattice. */
    private Optional<Pins.Edge> edge(Point2D at) {
        Worksheet.View shown = session.sheet().view();
        return picture.fresh()
                .filter(any -> shown == Worksheet.View.LATTICE
                        || shown == Worksheet.View.WEIGHTS
                        || shown == Worksheet.View.OCCUPATION)
                .flatMap(any -> markerGrid(session.context().boundary()).edgeAt(at));
    }

    /** A move that breaks a pin would lead to a state that is not on show. */
    private List<Corner.Drop> allowed(List<Corner.Drop> drops) {
        Pins kept = appliedPins();
        return drops.stream()
                .filter(drop -> kept.isEmpty() || kept.admits(drop.result().get()))
                .toList();
    }

    private Pins appliedPins() {
        return session.sheet().pins().within(session.context().boundary());
    }

    /** The hue of the path under the pointer, if it can be drawn anew. That of a held state cannot. */
    private Optional<Integer> path(State state, Point2D at) {
        Grid grid = grid(state);
        return !canDraw(state) || at.getX() < 0 || at.getY() < grid.top()
                ? Optional.empty()
                : Optional.of(view.figure().hueAt(at, GRIP / 2)).filter(hue -> hue != 0);
    }

    private static boolean canDraw(State state) {
        return !grid(state).isCrowded() && Rerouting.isQuickFor(state);
    }

    private FigureView.Drag draw(State state, int hue) {
        dragging = true;
        return new PathDrag(view, session.hint(), state, hue, appliedPins(), result -> {
            dragging = false;
            if (!result.equals(state)) {
                session.edit(sheet -> sheet.withState(result.rows()));
            }
            showSelection();
        });
    }

    private void offerMoves(State state, int row, int column) {
        ContextMenu menu = new ContextMenu();
        Corner.of(state).stream()
                .filter(corner -> grid(state)
                        .at(corner.row(), corner.column())
                        .equals(grid(state).at(row, column)))
                .forEach(corner -> allowed(corner.drops(state))
                        .forEach(drop -> menu.getItems()
                                .add(Views.item(
                                        "Move path " + Math.abs(state.sigma().at(corner.pair())) + " to row "
                                                + drop.row()
                                                + (drop.column() == 0 ? ", the cap" : ", column " + drop.column()),
                                        () -> choose(drop)))));
        if (menu.getItems().isEmpty()) {
            session.hint().set("No corner can move from here.");
        } else {
            javafx.geometry.Point2D screen = view.toScreen(grid(state).at(row, column));
            menu.show(view.getScene().getWindow(), screen.getX(), screen.getY());
        }
    }

    private FigureView.Drag corner(State state, Corner corner) {
        Grid grid = grid(state);
        IntFunction<Map<Point2D, Landing>> dropsIn = column -> {
            Map<Point2D, Landing> drops = new LinkedHashMap<>();
            allowed(corner.drops(state, List.of(column)))
                    .forEach(drop -> drops.putIfAbsent(
                            grid.at(drop.row(), drop.column()),
                            new Landing(
                                    () -> choose(drop),
                                    () -> PathPreview.of(
                                            state,
                                            drop.result().get(),
                                            Math.abs(state.sigma().at(corner.pair())),
                                            appliedPins()))));
            return drops;
        };
        session.hint()
                .set(
                        allowed(corner.drops(state)).isEmpty()
                                ? "This corner cannot move: the boundary, a pin or another path holds it."
                                : grid.hasBreaks() ? "Drop it on a ring, or in a break." : "Drop it on a ring.");
        Ink ink = Ink.path(state.sigma().at(corner.pair()), state.n());
        return new Dropping(
                dropsIn,
                0.6 * Grid.COLUMN,
                grid,
                (sketch, at) -> sketch.add(
                        new Mark.Disc(at.getX(), at.getY(), 0.6 * grid.markerRadius(), ink, Ink.PAPER, 2, 0)));
    }

    private FigureView.Drag alongAxis(Target.Axis axis, java.awt.geom.Rectangle2D area) {
        PlotAxis plotted = CanvasModel.axis(session.sheet());
        Range range = new Range(axis.from(), axis.to());
        return new FigureView.Drag() {
            @Override
            public void move(Point2D to) {
                double share = Math.max(0.005, Math.min(0.995, (to.getX() - area.getX()) / area.getWidth()));
                double value = axis.from() + share * (axis.to() - axis.from());
                // The axis must not change under the pointer.
                if (!CanvasModel.axis(session.sheet())
                        .rangeFor(OptionalDouble.of(value))
                        .equals(range)) {
                    session.look(sheet -> sheet.with(plotted.over(range)));
                }
                session.slide(plotted.name(), range.snap(value));
            }

            @Override
            public void drop(Point2D at) {
                move(at);
                session.endGesture();
            }
        };
    }

    private void choose(Corner.Drop drop) {
        session.edit(sheet -> sheet.withState(drop.result().get().rows()));
    }

    private void edit(UnaryOperator<Boundary> change) {
        Boundary boundary = session.context().boundary();
        Boundary changed = change.apply(boundary);
        if (!changed.equals(boundary)) {
            session.edit(sheet -> sheet.with(changed));
        }
    }

    /** A dimmed picture belongs to other inputs, and takes no edits. */
    private Optional<Target> target(Point2D at) {
        return picture.fresh().flatMap(shown -> view.figure().spotAt(at)).map(Figure.Spot::target);
    }

    private Optional<State> state() {
        return picture.fresh().flatMap(CanvasModel.Picture::state);
    }

    private static Optional<List<Integer>> vertex(State state, Point2D at) {
        Grid grid = grid(state);
        int column = grid.nearestShownColumn(at.getX());
        int row = grid.nearestRow(at.getY());
        return Optional.of(List.of(column == 0 ? row + row % 2 : row, column))
                .filter(place -> grid.at(row, column).distance(at) < (column == 0 ? 34 : 26));
    }

    /** Of two corners at one vertex, each is nearer to its own side. */
    private static Optional<Corner> corner(State state, Point2D at) {
        Grid grid = grid(state);
        ToDoubleFunction<Corner> distance = corner -> {
            Point2D vertex = grid.at(corner.row(), corner.column());
            double side = corner.rising() == (corner.row() % 2 == 0) ? -3 : 3;
            return at.distance(vertex.getX() + side, vertex.getY() + (corner.rising() ? -3 : 3));
        };
        return grid.isCrowded()
                ? Optional.empty()
                : Corner.of(state).stream()
                        .filter(corner -> distance.applyAsDouble(corner) < GRIP * grid.emphasis())
                        .min(Comparator.comparingDouble(distance));
    }

    private static Grid grid(State state) {
        return Grid.of(state);
    }

    /** A picture with markers and no state has the grid of occupations. */
    private Grid markerGrid(Boundary boundary) {
        return state().map(Grid::of).orElseGet(() -> Grid.ofOccupations(boundary));
    }

    /** What a drop does, and the marks that show it beforehand. */
    private record Landing(Runnable action, Supplier<List<Mark>> preview) {}

    /** A drag that shows every legal drop, and takes the nearest. In a break it offers the column under the pointer. */
    private final class Dropping implements FigureView.Drag {
        private final IntFunction<Map<Point2D, Landing>> dropsIn;
        private final Map<Point2D, Landing> shown = new LinkedHashMap<>();
        private final double reach;
        private final Grid grid;
        private final BiConsumer<Sketch, Point2D> carried;

        Dropping(
                IntFunction<Map<Point2D, Landing>> dropsIn,
                double reach,
                Grid grid,
                BiConsumer<Sketch, Point2D> carried) {
            this.dropsIn = dropsIn;
            shown.putAll(dropsIn.apply(0));
            grid.shown().forEach(column -> shown.putAll(dropsIn.apply(column)));
            this.reach = reach;
            this.grid = grid;
            this.carried = carried;
            dragging = true;
        }

        @Override
        public void move(Point2D to) {
            Sketch sketch = new Sketch();
            Map<Point2D, Landing> drops = drops(to);
            Optional<Point2D> nearest = nearest(drops, to);
            nearest.map(drops::get).ifPresent(landing -> landing.preview().get().forEach(sketch::add));
            drops.keySet()
                    .forEach(drop -> sketch.add(Ring.around(
                            grid, drop, (nearest.equals(Optional.of(drop)) ? 1.6 : 0.8) * grid.markerRadius())));
            carried.accept(sketch, to);
            nearest.filter(drop -> grid.hasBreaks() && drop.getX() > 0).ifPresent(drop -> {
                int column = grid.nearestColumn(drop.getX());
                sketch.tag(
                        Typeset.words(column == 0 ? "cap" : "column " + column),
                        drop.getX() - 5.2 * grid.markerRadius(),
                        drop.getY(),
                        1.3 * grid.markerRadius(),
                        Ink.PAPER,
                        Ink.ACCENT);
            });
            view.setOverlay(sketch.figure().marks());
        }

        @Override
        public void drop(Point2D at) {
            dragging = false;
            Map<Point2D, Landing> drops = drops(at);
            nearest(drops, at)
                    .map(drops::get)
                    .ifPresent(landing -> landing.action().run());
            showSelection();
        }

        private Map<Point2D, Landing> drops(Point2D pointer) {
            Map<Point2D, Landing> drops = new LinkedHashMap<>(shown);
            drops.putAll(dropsIn.apply(grid.nearestColumn(pointer.getX())));
            return drops;
        }

        private Optional<Point2D> nearest(Map<Point2D, Landing> drops, Point2D at) {
            return drops.keySet().stream()
                    .filter(drop -> drop.distance(at) < reach)
                    .min(Comparator.comparingDouble(at::distance));
        }
    }
}
