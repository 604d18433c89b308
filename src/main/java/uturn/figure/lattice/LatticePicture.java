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
import java.util.stream.IntStream;
import uturn.engine.states.Occupation;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Ticks;
import uturn.figure.Typeset;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.model.state.State;
import uturn.model.state.Trail;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Rational;
import uturn.number.text.NumberText;
import uturn.work.Progress;
import uturn.work.Refusal;

/** The lattice, with what is drawn on it added layer by layer. */
public final class LatticePicture {
    private static final int MOST_GRID_LINES = 130;
    private static final int MOST_TAGS = 700;

    private final Grid grid;
    private final Sketch sketch = new Sketch();
    private final double size;

    /** The bare grid. */
    public LatticePicture(int n, int columns) {
        grid = new Grid(n, columns);
        size = 16 * grid.emphasis();
        double width = 1.1 * Math.min(grid.emphasis(), 3);
        double radius = grid.rowPitch() / 2;
        double bottom = grid.y(2 * n) + 0.55 * grid.rowPitch();
        if (n + columns > MOST_GRID_LINES) {
            sketch.line(
                    new Rectangle2D.Double(0, grid.top(), grid.x(0), bottom - grid.top()), Ink.GRID, grid.emphasis());
            return;
        }
        for (int column = columns; column >= 1; column--) {
            sketch.line(grid.x(column), grid.top(), grid.x(column), bottom, Ink.GRID, width);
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
    }

    /** The grid with its numbers and x₁, …, xₙ. */
    public static LatticePicture labelled(int n, int columns) {
        return new LatticePicture(n, columns).numbers().parameters(Spectral.upTo(n), 1.15);
    }

    /** A state as the Explore tab and the exports show it. */
    public static Figure of(State state) {
        return labelled(state.n(), state.columns()).paths(state).ends(state).figure();
    }

    public Figure figure() {
        return sketch.figure();
    }

    /** Row and column numbers, and the kind and direction of each row. */
    private LatticePicture numbers() {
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
        double below = grid.y(2 * grid.n()) + 0.55 * grid.rowPitch() + size;
        int columnStep = step((grid.isCrowded() ? 3.5 : 1.4) * size / Grid.COLUMN);
        for (int column = columnStep; column <= grid.columns(); column += columnStep) {
            sketch.text(Integer.toString(column), grid.x(column), below, size, Mark.Align.CENTER, Ink.MUTED);
        }
        sketch.text(
                Typeset.words("column"),
                grid.isCrowded() ? -1.5 * size : right,
                below,
                0.9 * size,
                Mark.Align.RIGHT,
                Ink.MUTED);
        return this;
    }

    /** The spectral parameter beside each cap. */
    LatticePicture parameters(List<Spectral> x, double scale) {
        int step = step(0.8 * size / grid.rowPitch());
        for (int i = step; i <= x.size(); i += step) {
            Spectral each = x.get(i - 1);
            sketch.text(
                    each.expr().tex(),
                    grid.x(0) + 0.6 * size,
                    grid.at(2 * i, 0).getY(),
                    scale * size,
                    Mark.Align.LEFT,
                    each.equals(Spectral.of(i)) ? Ink.TEXT : Ink.ALERT);
        }
        return this;
    }

    /** A disc behind one vertex or cap. */
    public LatticePicture highlight(int row, int column) {
        Point2D at = grid.at(row, column);
        sketch.add(new Mark.Disc(at.getX(), at.getY(), 1.2 * size, Ink.ACCENT.tint(18), Ink.ACCENT, size / 10, 0));
        return this;
    }

    public LatticePicture paths(State state) {
        return paths(state, 0, 0);
    }

    /** The paths as they are just before the process reaches this vertex. Row 0 is after the last vertex. */
    public LatticePicture paths(State state, int row, int column) {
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
        return this;
    }

    /** Markers where the paths enter, and where they leave. */
    public LatticePicture ends(State state) {
        for (Trail trail : state.trails()) {
            if (trail.exit() == 0 && !grid.isCrowded()) {
                sketch.marker(
                        trail.color(trail.lastRow()), grid.n(), 0, grid.y(trail.lastRow()), 0.8 * grid.markerRadius());
            }
        }
        return entries(state.sigma()).exits(state.exits());
    }

    public LatticePicture entries(SignedPermutation sigma) {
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
        return this;
    }

    /** Entries of μ that are 0 get no marker. */
    public LatticePicture exits(List<Integer> mu) {
        double radius = grid.markerRadius();
        for (int column = 1; column <= grid.columns() && !grid.isCrowded(); column++) {
            int here = column;
            ColorVector top = ColorVector.of(IntStream.rangeClosed(1, mu.size())
                    .filter(k -> Math.abs(mu.get(k - 1)) == here)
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
        return this;
    }

    /** The weight of each vertex and cap, to three digits. */
    public LatticePicture weights(State state, Calculator calculator) {
        if (2L * grid.n() * grid.columns() > MOST_TAGS) {
            throw new Refusal(
                    "The lattice has too many vertices to show all their weights. Click one to see its weight.");
        }

        state.forEachVertex(vertex -> {
            CertifiedValue value = calculator.weight(vertex.weight());
            boolean real = value.im(3).isZero();
            String tex = real ? value.tex(3) : value.tex(2);
            double fitted =
                    Math.min(0.85 * size, 0.88 * Grid.COLUMN / Typeset.of(tex).width());
            Point2D at = grid.at(vertex.row(), vertex.column());
            if (value.number().equals(Rational.ONE)) {
                sketch.text(
                        "1",
                        at.getX() + (vertex.isCap() ? -0.7 : 0.55) * size,
                        at.getY() - (vertex.isCap() ? 0 : 0.6) * size,
                        0.7 * size,
                        Mark.Align.CENTER,
                        Ink.MUTED);
            } else {
                sketch.tag(
                        tex,
                        at.getX() - (vertex.isCap() ? 0.3 * Grid.COLUMN : 0),
                        at.getY(),
                        fitted,
                        real && !value.re(3).negative() ? Ink.TEXT : Ink.ALERT,
                        Ink.WASH);
            }
        });
        return this;
    }

    public LatticePicture occupation(Occupation occupation) {
        new Ribbons(grid, sketch).draw(occupation);
        return this;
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
