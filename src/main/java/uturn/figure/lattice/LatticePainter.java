package uturn.figure.lattice;

import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.engine.states.Occupation;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Ticks;
import uturn.figure.Typeset;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.state.Drawing;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.model.state.Trail;
import uturn.model.state.Vertex;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.number.expression.Expr;
import uturn.number.expression.LatexLines;
import uturn.number.text.NumberText;
import uturn.work.Progress;
import uturn.work.Refusal;

/** Draws the layers of a {@link LatticePicture}, once its grid is known. */
final class LatticePainter {
    private static final int MOST_GRID_LINES = 130;
    private static final int MOST_TAGS = 700;

    /** The width of the band behind a break. */
    private static final double BAND = 30;

    private final Grid grid;
    private final Sketch sketch = new Sketch();
    private final double size;

    /** The bare grid. */
    LatticePainter(Grid grid) {
        this.grid = grid;
        int n = grid.n();
        List<Integer> shown = grid.shown();
        size = (grid.isCrowded() ? 21.5 : 16) * grid.emphasis();
        double width = 1.1 * Math.min(grid.emphasis(), 3);
        double radius = grid.rowPitch() / 2;
        double bottom = grid.bottom();
        if (n + shown.size() > MOST_GRID_LINES) {
            sketch.line(
                    new Rectangle2D.Double(0, grid.top(), grid.x(0), bottom - grid.top()), Ink.GRID, grid.emphasis());
            return;
        }
        grid.breaks().forEach(this::band);
        for (int k = shown.size() - 1; k >= 0; k--) {
            sketch.line(grid.x(shown.get(k)), grid.top(), grid.x(shown.get(k)), bottom, Ink.GRID, width);
        }
        for (int i = 1; i <= n; i++) {
            Path2D pair = new Path2D.Double();
            pair.moveTo(0, grid.y(2 * i));
            pair.append(
                    new Arc2D.Double(
                            grid.x(0) - 2 * radius, grid.y(2 * i - 1), 2 * radius, 2 * radius, -90, 180, Arc2D.OPEN),
                    true);
            pair.lineTo(0, grid.y(2 * i - 1));
            sketch.line(pair, Ink.GRID, width);
        }
        grid.breaks().forEach(stretch -> breakMarks(stretch, width));
        if (grid.hasBreaks()) {
            sketch.text(
                    Typeset.words("left out"),
                    grid.x(grid.columns()) - size,
                    lengthsLevel(),
                    0.9 * size,
                    Mark.Align.RIGHT,
                    Ink.MUTED);
        }
    }

    Figure figure() {
        return sketch.figure();
    }

    /** A pale band, and below it the number of columns that it hides. */
    private void band(Grid.Break stretch) {
        double x = grid.middle(stretch);
        Rectangle2D band = new Rectangle2D.Double(x - BAND / 2, grid.top(), BAND, grid.bottom() - grid.top());
        sketch.add(new Mark.Fill(band, Ink.WASH, 0))
                .tag(Integer.toString(stretch.length()), x, lengthsLevel(), 0.9 * size, Ink.MUTED, Ink.WASH)
                .spot(
                        band,
                        new Target.Remark(),
                        "Columns " + NumberText.count(stretch.left() - 1L) + " to "
                                + NumberText.count(stretch.right() + 1L) + " are left out of the picture.");
    }

    private void breakMarks(Grid.Break stretch, double width) {
        Path2D slashes = new Path2D.Double();
        for (double y : new double[] {grid.top(), grid.bottom()}) {
            for (int side : new int[] {-1, 1}) {
                double x = grid.middle(stretch) + side * size / 6;
                slashes.moveTo(x - size / 6, y + size / 2.5);
                slashes.lineTo(x + size / 6, y - size / 2.5);
            }
        }
        sketch.line(slashes, Ink.MUTED, width);
    }

    /** Whether column numbers are too wide to stand in one line. */
    private boolean isStaggered() {
        return grid.hasBreaks()
                && 0.56 * size * Integer.toString(grid.columns() - 1).length() > 0.8 * Grid.COLUMN;
    }

    private double lengthsLevel() {
        return grid.bottom() + (isStaggered() ? 3.4 : 2.4) * size;
    }

    /** Row and column numbers, and the kind and direction of each row. */
    void numbers() {
        double right = -grid.markerRadius() - size / 2;
        int rowStep = step(1.3 * size / grid.rowPitch());
        for (int row = rowStep; row <= 2 * grid.n(); row += rowStep) {
            if (!grid.isCrowded()) {
                sketch.text(
                        row % 2 == 0 ? "\\Gamma\\!\\rightarrow" : "\\Delta\\!\\leftarrow",
                        right,
                        grid.y(row),
                        size,
                        Mark.Align.RIGHT,
                        Ink.MUTED);
            }
            sketch.text(
                    Integer.toString(row),
                    grid.isCrowded() ? -size / 2 : right - 2.9 * size,
                    grid.y(row),
                    size,
                    Mark.Align.RIGHT,
                    Ink.MUTED);
        }
        double below = grid.bottom() + size;
        int columnStep = grid.hasBreaks() ? 1 : step((grid.isCrowded() ? 3.5 : 1.4) * size / Grid.COLUMN);
        List<Integer> shown = grid.shown();
        for (int k = columnStep - 1; k < shown.size(); k += columnStep) {
            double y = below + (isStaggered() && k % 2 == 1 ? size : 0);
            sketch.text(shown.get(k).toString(), grid.x(shown.get(k)), y, size, Mark.Align.CENTER, Ink.MUTED);
        }

        sketch.text(
                Typeset.words("column"),
                grid.isCrowded() ? -1.5 * size : right,
                below,
                0.9 * size,
                Mark.Align.RIGHT,
                Ink.MUTED);
    }

    /** The number and the kind of each row, for a lattice that is one of several. */
    void rows() {
        for (int row = 1; row <= 2 * grid.n() && !grid.isCrowded(); row++) {
            sketch.text(
                    row + "\\," + Table.ofRow(row).tex(),
                    -grid.markerRadius() - size / 4,
                    grid.y(row),
                    1.08 * size,
                    Mark.Align.RIGHT,
                    Ink.MUTED);
        }
    }

    /** A long one would push the next picture away, and the term's name has it too. */
    static String parameter(Expr x) {
        return LatexLines.width(x.phrase()) > 60 ? "\\cdots" : x.tex();
    }

    void parameters(List<Expr> x, double scale) {
        int step = step(0.8 * size / grid.rowPitch());
        for (int i = step; i <= x.size(); i += step) {
            Expr each = x.get(i - 1);
            sketch.text(
                    parameter(each),
                    grid.x(0) + 0.6 * size + 4,
                    grid.at(2 * i, 0).getY(),
                    scale * size,
                    Mark.Align.LEFT,
                    each.equals(Spectral.of(i).expr()) ? Ink.TEXT : Ink.ALERT);
        }
    }

    void highlight(int row, int column) {
        Point2D at = grid.clearOfLabels(grid.at(row, column), 1.2 * size);
        sketch.add(new Mark.Disc(at.getX(), at.getY(), 1.2 * size, Ink.ACCENT.tint(18), Ink.ACCENT, size / 10, 0));
    }

    void paths(State state, int row, int column) {
        List<Trail> trails = state.trails();
        double[][] lanes = lanes(trails);
        List<Strand> strands = new ArrayList<>();
        for (Trail trail : trails) {
            Progress.checkCancelled();
            strands.add(follow(trail, lanes[trail.hue()], row, column));
        }
        if (grid.isCrowded()) {
            // Otherwise the lowest paths, which reach furthest, would paint over all other hues.
            Collections.shuffle(strands, new Random(0));
        }
        strands.forEach(strand -> strand.drawOn(sketch));
        strands.forEach(strand -> strand.drawReflectedOn(sketch));
    }

    /** Each path keeps to a lane of its own, and has a dot where it stops short. */
    void drawing(Drawing drawing, Boundary boundary) {
        for (int i = 1; i <= boundary.n() && !drawing.isEmpty(); i++) {
            List<Drawing.Place> places = drawing.places(boundary, i);
            double lane = Strand.lane(i - 1, boundary.n(), grid.style().width(), 0.4 * Grid.COLUMN);
            Strand strand = new Strand(grid.style(), boundary.sigma().at(i), 0, grid.y(2 * i));
            Point2D at = grid.at(places.get(0));
            for (int k = 1; k < places.size(); k++) {
                Drawing.Place place = places.get(k);
                at = new Point2D.Double(
                        grid.at(place).getX() + (place.column() == 0 ? 0 : lane),
                        grid.at(place).getY());
                if (place.column() == 0 && places.get(k - 1).row() > place.row()) {
                    strand.aroundCap(grid.x(0), grid.y(place.row() + 1), at.getY(), drawing.color(boundary, i, k));
                } else if (k + 1 < places.size()
                        && (places.get(k - 1).row() == places.get(k + 1).row()
                                || places.get(k - 1).column()
                                        == places.get(k + 1).column())) {
                    continue;
                }
                strand.to(at.getX(), at.getY(), place.column() == 0 ? 0 : 14);
            }
            strand.drawOn(sketch);
            if (places.get(places.size() - 1).row() > 0) {
                sketch.add(new Mark.Disc(
                        at.getX(),
                        at.getY(),
                        0.5 * grid.markerRadius(),
                        Ink.path(strand.color(), grid.n()),
                        Ink.PAPER,
                        2,
                        Math.abs(strand.color())));
            }
        }
    }

    /** Markers where paths leave on the left. */
    void escapes(State state) {
        for (Trail trail : state.trails()) {
            if (trail.exit() == 0 && !grid.isCrowded()) {
                sketch.marker(
                        trail.color(trail.lastRow()), grid.n(), 0, grid.y(trail.lastRow()), 0.8 * grid.markerRadius());
            }
        }
    }

    void entries(SignedPermutation sigma) {
        double radius = grid.markerRadius();
        for (int i = 1; i <= sigma.n() && !grid.isCrowded(); i++) {
            sketch.marker(sigma.at(i), grid.n(), 0, grid.y(2 * i), radius);
            sketch.spot(
                    Sketch.circle(0, grid.y(2 * i), 1.2 * radius),
                    new Target.Left(i),
                    "σ(" + i + ") = " + NumberText.signed(sigma.at(i))
                            + ". Click to flip its sign, or drag it to another row.");
        }
        // Room for the top markers, so that the picture does not jump when they appear.
        sketch.cover(new Rectangle2D.Double(0, grid.top() - (grid.isCrowded() ? 0 : 2 * radius), 1, 1));
    }

    void exits(List<Integer> mu) {
        double radius = grid.markerRadius();
        for (int column : grid.isCrowded() ? List.<Integer>of() : grid.shown()) {
            ColorVector top = ColorVector.of(IntStream.rangeClosed(1, mu.size())
                    .filter(k -> Math.abs(mu.get(k - 1)) == column)
                    .map(k -> k * Integer.signum(mu.get(k - 1)))
                    .toArray());
            int abreast = Math.max(1, Math.min(top.size(), (int) (1.25 * Grid.COLUMN / (2.15 * radius))));
            for (int k = 0; k < top.size(); k++) {
                int tier = k / abreast;
                double x = grid.x(column)
                        + (k % abreast - (Math.min(abreast, top.size() - tier * abreast) - 1) / 2.0) * 2.15 * radius;
                double y = grid.top() - (0.6 + 2.15 * tier) * radius;
                int hue = Math.abs(top.get(k));
                sketch.marker(top.get(k), grid.n(), x, y, radius);
                sketch.spot(
                        Sketch.circle(x, y, 1.1 * radius),
                        new Target.Top(hue),
                        "μ" + NumberText.subscript(hue) + " = " + NumberText.signed(mu.get(hue - 1))
                                + ". Click to flip its sign, or drag it to another column.");
            }
        }
    }

    void weights(State state, Function<Weight, WeightLabel> value) {
        if (2L * grid.n() * grid.shown().size() > MOST_TAGS) {
            throw new Refusal(
                    "The lattice has too many vertices to show all their weights. Click one to see its weight.");
        }

        state.forEachVertex(vertex -> {
            if (grid.shows(vertex.column())) {
                weight(value.apply(vertex.weight()), vertex);
            }
        });
        // No path goes up in a break, so along a row all its vertices are alike.
        for (Grid.Break stretch : grid.breaks()) {
            for (int row = 1; row <= 2 * grid.n(); row++) {
                WeightLabel each =
                        value.apply(state.vertex(row, stretch.right() + 1).weight());
                if (!each.isOne()) {
                    // Below the row, since the weight of the next vertex stands above it.
                    Figure label = each.fitted(stretch.length(), size, 0.75 * Grid.BREAK, 0.34 * grid.rowPitch());
                    sketch.add(label.at(
                            grid.middle(stretch) - label.width() / 2,
                            grid.y(row) + grid.style().width()));
                }
            }
        }
    }

    /** Above and left of its vertex, where no path runs. That of a cap stands inside the bend. */
    private void weight(WeightLabel value, Vertex vertex) {
        Point2D at = grid.at(vertex.row(), vertex.column());
        double clear = 4 + grid.style().width();
        double radius = grid.markerRadius();
        // The label stands above the row, where a marker is narrower than at its middle.
        double lift = 1.25 * clear;
        double pastMarker = 1.5 + Math.sqrt(Math.max(0, radius * radius - lift * lift));
        double left = vertex.isCap()
                ? grid.x(1) + clear
                : vertex.column() == grid.columns() ? pastMarker : at.getX() - Grid.COLUMN + 1.7 * clear;
        double right = at.getX() - clear * (1 + 0.6 * Math.max(0, vertex.above().size() - 1));
        Figure label = value.fitted(1, size, Math.max(Grid.COLUMN / 4, right - left), value.height() * grid.rowPitch());
        sketch.add(
                vertex.isCap()
                        ? label.at(right - label.width(), at.getY() - label.height() / 2)
                        : label.at(right - label.width(), at.getY() - lift - label.height()));
    }

    /** Beside each inner edge that is not empty, what it carries. */
    void edgeLabels(State state) {
        if (grid.isCrowded()) {
            throw new Refusal("The lattice has too many edges to label them. Leave the labels out.");
        }
        for (int row = 1; row <= 2 * grid.n(); row++) {
            for (int column : grid.shown()) {
                int color = state.edge(row, column - 1);
                ColorVector below = state.vertex(row, column).below();
                double x = grid.x(column);
                if (color != 0) {
                    sketch.text(
                            Colors.tex(color),
                            x + Grid.COLUMN / 2,
                            grid.y(row) - 0.75 * size,
                            0.8 * size,
                            Mark.Align.CENTER,
                            Ink.TEXT);
                }
                if (below.size() > 0) {
                    sketch.text(
                            below.colors().stream().map(Colors::tex).collect(Collectors.joining(",")),
                            x - (0.2 + 0.25 * below.size()) * size,
                            grid.y(row) + 0.42 * grid.rowPitch(),
                            0.8 * size,
                            Mark.Align.RIGHT,
                            Ink.TEXT);
                }
            }
        }
    }

    void marked(List<Vertex> vertices) {
        double radius = Math.min(1.05 * size, 0.42 * grid.rowPitch());
        List<Grid.Break> breaks = grid.breaks();
        vertices.stream()
                .map(vertex -> breaks.stream()
                        .filter(stretch -> stretch.right() < vertex.column() && vertex.column() < stretch.left())
                        .findFirst()
                        .<Point2D>map(stretch -> new Point2D.Double(grid.middle(stretch), grid.y(vertex.row())))
                        .orElseGet(() -> grid.at(vertex.row(), vertex.column())))
                .distinct()
                .map(at -> grid.clearOfLabels(at, radius))
                .forEach(at -> sketch.add(new Mark.Disc(
                        at.getX(), at.getY(), radius, Ink.CHANGE.tint(38), Ink.CHANGE.tint(38), size / 14, 0)));
    }

    void pins(Pins pins) {
        pins.colors().forEach((edge, color) -> PinBadge.draw(sketch, grid, edge, color));
    }

    void occupation(Occupation occupation) {
        new Ribbons(grid, sketch).draw(occupation);
    }

    private Strand follow(Trail trail, double[] lanes, int stopRow, int stopColumn) {
        double half = grid.rowPitch() / 2;
        Strand strand = new Strand(grid.style(), trail.color(trail.firstRow()), 0, grid.y(trail.firstRow()));
        for (int row = trail.firstRow(); ; row--) {
            int enters = trail.enters(row);
            int leaves = trail.leaves(row);
            double y = grid.y(row);
            double from = grid.x(enters) + lanes[row + 1];
            double to = grid.x(leaves) + lanes[row];
            int direction = row % 2 == 0 ? -1 : 1;
            boolean rose = enters >= 1 && enters <= grid.columns();
            if (row < stopRow || (row == stopRow && rose && (stopColumn - enters) * direction <= 0)) {
                strand.to(rose ? from : 0.4 * Grid.COLUMN, rose ? y + 0.6 * half : y, 0);
                return strand;
            }
            if (enters == 0) {
                strand.aroundCap(grid.x(0), grid.y(row + 1), y, trail.color(row));
            } else if (enters == leaves) {
                strand.shift(from, to, y);
            } else if (rose) {
                strand.to(from, y, 14);
            }
            if (row == stopRow && (stopColumn - leaves) * direction <= 0) {
                strand.to(
                        stopColumn == 0 ? grid.x(0) - half : grid.x(stopColumn) + direction * 0.25 * Grid.COLUMN, y, 0);
                return strand;
            }
            if (leaves != enters && leaves != 0) {
                strand.to(to, y, leaves > grid.columns() ? 0 : 14);
            }
            if (row == trail.lastRow()) {
                if (trail.exit() != 0) {
                    strand.to(to, grid.top(), 0);
                }
                return strand;
            }
        }
    }

    /** By hue and row: the sideways offset of the path as it leaves that row. */
    private double[][] lanes(List<Trail> trails) {
        double[][] lanes = new double[grid.n() + 1][];
        Trail[] byHue = new Trail[grid.n() + 1];
        for (Trail trail : trails) {
            byHue[trail.hue()] = trail;
            lanes[trail.hue()] = new double[trail.firstRow() + 2];
        }
        double width = grid.style().width();
        int[] sharing = new int[grid.columns() + 2];
        int[] placed = new int[sharing.length];
        for (int row = 1; row <= 2 * grid.n(); row++) {
            Arrays.fill(sharing, 0);
            Arrays.fill(placed, 0);
            for (Trail trail : trails) {
                if (trail.visits(row)) {
                    sharing[trail.leaves(row)]++;
                }
            }
            // Color order: the positive hues upward, and then the negative ones downward.
            for (int rank = 1; rank <= 2 * grid.n(); rank++) {
                int color = rank <= grid.n() ? rank : rank - 2 * grid.n() - 1;
                Trail trail = byHue[Math.abs(color)];
                if (trail.visits(row) && trail.color(row) == color && sharing[trail.leaves(row)] > 1) {
                    int column = trail.leaves(row);
                    lanes[Math.abs(color)][row] =
                            Strand.lane(placed[column]++, sharing[column], width, 0.8 * Grid.COLUMN);
                }
            }
        }
        return lanes;
    }

    /** The least of 1, 2, 5, 10, … that is no smaller. */
    private static int step(double least) {
        return (int) Math.max(1, Ticks.roundUp(least));
    }
}
