package uturn.figure.lattice;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Junction;
import uturn.model.diagram.Patch;
import uturn.model.diagram.Wiring;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;

/** A diagram with R vertices, and one of its states. */
final class DiagramPicture {
    private static final double PIECE = 64;
    static final double ROW = 56;
    private static final double MARGIN = 20;
    private static final double REACH = 25;

    private static final double RADIUS = 16;
    private static final double SIZE = 25;
    private static final double OWN_LINE = 30;

    private final Diagram diagram;
    private final Wiring wiring;
    private final int n;
    private final Strand.Style style;
    private final FigureStyle look;
    private final Sketch sketch = new Sketch();
    private final double right;

    /** How far a column reaches beyond the outer rows. */
    private final double stub;
    /** Where each outer edge ends, in the order of the labels. */
    private final List<Point2D> ends = new ArrayList<>();

    DiagramPicture(Diagram diagram, int n) {
        this(diagram, n, FigureStyle.USUAL);
    }

    DiagramPicture(Diagram diagram, int n, FigureStyle look) {
        this.look = look;
        this.diagram = diagram;
        this.n = n;
        wiring = new Wiring(diagram);
        style = new Strand.Style(n, 4.2, false);
        right = 2 * MARGIN
                + PIECE
                        * Math.max(
                                diagram.caps().isEmpty() ? 0.6 : 0,
                                diagram.pieces().size());
        int rows = diagram.rows().size();
        stub = (rows == 1 ? 0.95 : 0.72) * ROW;
        IntStream.range(0, rows).forEach(row -> ends.add(new Point2D.Double(0, row * ROW)));
        IntStream.range(0, diagram.outer().right().size())
                .forEach(row -> ends.add(new Point2D.Double(right, row * ROW)));
        for (double y : new double[] {(rows - 1) * ROW + stub, -stub}) {
            IntStream.range(0, diagram.pieces().size())
                    .filter(piece -> diagram.pieces().get(piece) instanceof Diagram.Column)
                    .forEach(piece -> ends.add(new Point2D.Double(x(piece), y)));
        }
    }

    /** {@code editable} numbers the labels that can be clicked, and gives −1 for the rest. Of the others, only those with paths are shown, if {@code sparse}. */
    Figure draw(Optional<Filling> filling, IntUnaryOperator editable, boolean sparse) {
        lines();
        Optional<Filling> inner = filling.filter(any -> !look.boundaryOnly());
        inner.filter(any -> !isPapers()).ifPresent(this::paths);
        inner.filter(any -> isPapers() || look.labels()).ifPresent(this::edgeLabels);
        for (int k = 0; k < ends.size(); k++) {
            int edge = wiring.outer().get(k);
            ColorVector label = filling.map(state -> state.edges().get(edge))
                    .orElse(diagram.outer().labels().get(k));
            Point2D end = ends.get(k);
            // The paper's sums to 1 name no colors, and say in words what they sum over.
            boolean isAny =
                    diagram.outer().summed().contains(k) && diagram.outer().colors() > 0;
            if (isAny && inner.isEmpty()) {
                sketch.add(new Mark.Disc(
                                end.getX(),
                                end.getY(),
                                RADIUS,
                                Ink.PAPER,
                                isPapers() ? Ink.PAPER : Ink.GRID,
                                RADIUS / 7,
                                0))
                        .text("*", end.getX(), end.getY() - 2, 1.2 * SIZE, Mark.Align.CENTER, Ink.TEXT);
                edge(editable.applyAsInt(k), end.getX(), end.getY(), RADIUS);
                continue;
            } else if (isAny) {
                sketch.text(
                        "*",
                        end.getX() + RADIUS * (0.35 + Math.max(1, label.size())),
                        end.getY() - RADIUS,
                        SIZE,
                        Mark.Align.CENTER,
                        Ink.ACCENT);
            }
            if (isPapers()) {
                label(
                        k
                                        < diagram.outer().left().size()
                                                + diagram.outer().right().size()
                                ? Colors.tex(label.color())
                                : label.tex(),
                        end.getX(),
                        end.getY(),
                        SIZE);
                continue;
            }
            double radius = sparse || diagram.outer().above().size() > 1
                    ? RADIUS * Math.min(1, 1.8 / Math.max(1, label.size()))
                    : RADIUS;
            for (int path = 0; path < Math.max(sparse ? 0 : 1, label.size()); path++) {
                double x = end.getX() + (path - Math.max(0, label.size() - 1) / 2.0) * 2.15 * radius;
                sketch.marker(label.size() == 0 ? 0 : label.get(path), n, x, end.getY(), radius);
                edge(editable.applyAsInt(k), x, end.getY(), radius);
            }
        }
        sketch.cover(new Rectangle2D.Double(
                -RADIUS, -RADIUS - 2, right, (diagram.rows().size() - 1) * ROW + 2 * RADIUS + 4));
        return sketch.figure();
    }

    private void edge(int number, double x, double y, double radius) {
        if (number >= 0) {
            sketch.spot(
                    Sketch.circle(x, y, 1.15 * radius),
                    new Target.OuterEdge(number),
                    "Click to choose what this edge carries.");
        }
    }

    /** The lines and the paths, with no names or markers. */
    Figure bare(Filling filling) {
        lines();
        paths(filling);
        return sketch.figure().marks().stream()
                .filter(mark -> !(mark instanceof Mark.Text))
                .collect(Sketch::new, Sketch::add, (one, other) -> one.add(other.figure()))
                .figure();
    }

    /** The middle of the vertex whose upper row this is. A cap comes after the last piece. */
    Point2D at(int row, int piece) {
        boolean isCap = piece == diagram.pieces().size();
        return new Point2D.Double(
                isCap ? apex() - 6 : x(piece),
                (isCap || diagram.pieces().get(piece) instanceof Diagram.Crossing ? row + 0.5 : row) * ROW);
    }

    void frame(Patch patch, Sketch behind) {
        double from = patch.before() == 0 ? -RADIUS - 3 : MARGIN + PIECE * patch.before();
        double to =
                patch.caps() ? apex() + 6 : MARGIN + PIECE * (diagram.pieces().size() - patch.after());
        Shape frame = new RoundRectangle2D.Double(
                from,
                (patch.firstRow() - 0.42) * ROW,
                to - from,
                (patch.lastRow() - patch.firstRow() + 0.84) * ROW,
                16,
                16);
        behind.add(new Mark.Fill(frame, Ink.ACCENT.tint(7), 0)).line(frame, Ink.ACCENT.tint(55), 1.5);
    }

    /** Left of this piece. */
    static double gap(int piece) {
        return MARGIN + PIECE * piece;
    }

    /** Of an outer edge, by its place among the labels. */
    Point2D end(int label) {
        return ends.get(label);
    }

    /** A height that is clear of the labels under the columns. */
    double underColumns() {
        return underMarkers()
                + OWN_LINE
                        * diagram.pieces().stream()
                                .mapToInt(piece -> own(piece).size())
                                .max()
                                .orElse(0);
    }

    private double underMarkers() {
        return (diagram.rows().size() - 1) * ROW + stub + RADIUS + 14;
    }

    /** A label has one line, so a fraction gets a slash. */
    private static String flat(Expr formula) {
        if (formula instanceof Expr.Quotient quotient) {
            return new Expr.Product(List.of(quotient.numerator())).tex() + "/"
                    + (quotient.denominator().parts().isEmpty()
                            ? quotient.denominator().tex()
                            : "(" + quotient.denominator().tex() + ")");
        }
        return formula instanceof Expr.Literal literal ? literal.value().toString() : formula.tex();
    }

    /** A column's spin and rapidity, where it has its own. */
    private static List<String> own(Diagram.Piece piece) {
        return piece instanceof Diagram.Column column
                ? Stream.concat(
                                column
                                        .rapidity()
                                        .map(y -> (y instanceof Expr.Symbol
                                                                && y.tex().startsWith("y")
                                                        ? ""
                                                        : "y{=}")
                                                + flat(y))
                                        .stream(),
                                column.spin().map(s -> "s{=}" + flat(s)).stream())
                        .toList()
                : List.of();
    }

    /** What it takes at most, wherever its R vertices are. */
    Rectangle2D room() {
        return new Rectangle2D.Double(-RADIUS - 4.2 * SIZE, -stub - RADIUS - 3, 1, 1);
    }

    private boolean isPapers() {
        return look.kind() == FigureStyle.Kind.PAPER;
    }

    private void label(String tex, double x, double y, double size) {
        sketch.tag(tex, x, y, Math.min(size, 0.85 * PIECE / Typeset.of(tex).width()), Ink.TEXT, Ink.PAPER);
    }

    /** On each inner edge, what it carries. Only the paper's style labels the empty ones. */
    private void edgeLabels(Filling filling) {
        for (Junction junction : wiring.junctions()) {
            boolean isVertex = junction.table() == Table.GAMMA || junction.table() == Table.DELTA;
            for (int port = 0; port < junction.out().size(); port++) {
                int edge = junction.out().get(port);
                ColorVector carried = filling.edges().get(edge);
                if (wiring.outer().contains(edge) || (carried.size() == 0 && !isPapers())) {
                    continue;
                } else if (isVertex && port == 1) {
                    label(carried.tex(), x(junction.piece()), (junction.row() - 0.5) * ROW, 0.75 * SIZE);
                    continue;
                }
                // An edge may run past other rows' crossings, and is labelled where it starts.
                for (int row = junction.row(); row <= junction.row() + (isVertex ? 0 : 1); row++) {
                    List<Integer> edges = wiring.rows().get(row);
                    for (int gap = junction.piece(); gap <= Math.min(junction.piece() + 1, edges.size() - 1); gap++) {
                        if (edges.get(gap) == edge) {
                            label(Colors.tex(carried.color()), MARGIN + PIECE * gap, row * ROW, 0.8 * SIZE);
                        }
                    }
                }
            }
        }
    }

    private static double x(int piece) {
        return MARGIN + PIECE * (piece + 0.5);
    }

    private double apex() {
        return right + ROW / 2;
    }

    private void lines() {
        Ink ink = isPapers() ? Ink.TEXT : Ink.GRID;
        for (int start = 0; start < diagram.rows().size(); start++) {
            Diagram.Row line = diagram.rows().get(start);
            int row = start;
            Path2D path = new Path2D.Double();
            path.moveTo(0, row * ROW);
            for (int piece = 0; piece < diagram.pieces().size(); piece++) {
                if (diagram.pieces().get(piece) instanceof Diagram.Crossing crossing
                        && (row == crossing.row() || row == crossing.row() + 1)) {
                    path.lineTo(x(piece) - REACH, row * ROW);
                    row = 2 * crossing.row() + 1 - row;
                    path.lineTo(x(piece) + REACH, row * ROW);
                }
            }
            path.lineTo(right, row * ROW);
            sketch.line(path, ink, 1.3);
            sketch.text(
                    line.kind().tex() + "_{" + flat(line.x().expr()) + "}",
                    -RADIUS - 6,
                    start * ROW,
                    1.05 * SIZE,
                    Mark.Align.RIGHT,
                    Ink.TEXT);
        }
        for (int piece = 0; piece < diagram.pieces().size(); piece++) {
            if (diagram.pieces().get(piece) instanceof Diagram.Column) {
                sketch.line(x(piece), -stub, x(piece), (diagram.rows().size() - 1) * ROW + stub, ink, 1.3);
            }
            List<String> own = own(diagram.pieces().get(piece));
            for (int line = 0; line < own.size(); line++) {
                sketch.text(
                        own.get(line),
                        x(piece),
                        underMarkers() + OWN_LINE * line,
                        Math.min(
                                0.9 * SIZE,
                                0.92 * PIECE / Typeset.of(own.get(line)).width()),
                        Mark.Align.CENTER,
                        Ink.TEXT);
            }
        }
        wiring.junctions().stream()
                .filter(junction -> Table.CROSSINGS.contains(junction.table()))
                // By row, so that each keeps its place in the list from one step of a proof to the next.
                .sorted(Comparator.comparingInt(Junction::row).thenComparingInt(Junction::piece))
                .forEach(this::crossing);
        for (int k = 0; k < diagram.caps().size(); k++) {
            Diagram.Cap cap = diagram.caps().get(k);
            sketch.line(new Arc2D.Double(right - ROW / 2, 2 * k * ROW, ROW, ROW, -90, 180, Arc2D.OPEN), ink, 1.3);
            String name = cap.table() == Table.CAP
                    ? flat(cap.x().expr())
                    : cap.table() == Table.NEW_CAP
                            ? Typeset.words("new")
                            : cap.table().tex();
            sketch.text(name, apex() + 10, (2 * k + 0.5) * ROW, SIZE, Mark.Align.LEFT, Ink.TEXT);
        }
        for (Junction junction : isPapers() ? wiring.junctions() : List.<Junction>of()) {
            Point2D at = at(junction.row(), junction.piece());
            sketch.add(new Mark.Disc(
                    junction.piece() == diagram.pieces().size() ? apex() : at.getX(),
                    at.getY(),
                    2.4,
                    Ink.TEXT,
                    Ink.TEXT,
                    1,
                    0));
        }
    }

    private void crossing(Junction junction) {
        double x = x(junction.piece());
        double y = (junction.row() + 0.5) * ROW;
        String rows = junction.table().tex();
        if (!isPapers()) {
            sketch.add(new Mark.Disc(x, y, 15, Ink.ACCENT.tint(12), Ink.ACCENT.tint(45), 1, 0));
        }
        sketch.text(
                "R_{" + rows + "}",
                x,
                y - (isPapers() ? 0.9 : 0.74) * ROW,
                SIZE,
                Mark.Align.CENTER,
                isPapers() ? Ink.TEXT : Ink.ACCENT);
    }

    /** Follows every path through the junctions in turn. Each edge holds its strands in color order. */
    private void paths(Filling filling) {
        Map<Integer, List<Strand>> onEdge = new HashMap<>();
        forEachEnd(
                filling,
                true,
                (edge, index, end) -> onEdge.computeIfAbsent(edge, key -> new ArrayList<>())
                        .add(new Strand(style, filling.edges().get(edge).get(index), end.getX(), end.getY())));
        for (Junction junction : wiring.junctions()) {
            List<Arrival> arrivals = new ArrayList<>();
            for (int in = 0; in < junction.in().size(); in++) {
                List<Strand> strands = onEdge.getOrDefault(junction.in().get(in), List.of());
                for (int k = 0; k < strands.size(); k++) {
                    arrivals.add(new Arrival(strands.get(k), in, lane(k, strands.size())));
                }
            }
            for (int out = 0; out < junction.out().size(); out++) {
                ColorVector carried = filling.edges().get(junction.out().get(out));
                List<Strand> leaving = new ArrayList<>();
                for (int k = 0; k < carried.size(); k++) {
                    leaving.add(pass(junction, arrivals, out, carried.get(k), lane(k, carried.size())));
                }
                onEdge.put(junction.out().get(out), leaving);
            }
        }
        forEachEnd(filling, false, (edge, index, end) -> {
            Strand strand = Objects.requireNonNull(onEdge.get(edge)).get(index);
            strand.to(end.getX(), end.getY(), 0);
            strand.drawOn(sketch);
        });
        wiring.junctions().stream()
                .filter(junction -> junction.in().isEmpty())
                .forEach(source ->
                        sketch.add(new Mark.Disc(apex(), (source.row() + 0.5) * ROW, 4.5, Ink.TEXT, Ink.TEXT, 1, 0)));
    }

    private record Arrival(Strand strand, int port, double lane) {}

    private Strand pass(Junction junction, List<Arrival> arrivals, int out, int color, double lane) {
        double y = junction.row() * ROW;
        if (junction.in().isEmpty()) {
            Strand born = new Strand(style, color, apex(), y + ROW / 2);
            born.to(apex(), y + out * ROW, ROW / 2);
            return born;
        }
        if (junction.table() == Table.CAP) {
            arrivals.get(0).strand().aroundCap(apex(), y + ROW, y, color);
            return arrivals.get(0).strand();
        }
        // Of two paths with one color, the one that can go straight on does.
        Arrival arrival = arrivals.stream()
                .filter(each -> each.strand().color() == color)
                .min(Comparator.comparing(each -> each.port() != out))
                .orElseThrow();
        arrivals.remove(arrival);
        Strand strand = arrival.strand();
        double x = x(junction.piece());
        if (junction.table() != Table.GAMMA && junction.table() != Table.DELTA) {
            Point2D from = port(junction, arrival.port(), -1);
            Point2D to = port(junction, out, 1);
            strand.to(x + from.getX(), y + ROW / 2 + from.getY(), 8);
            if (arrival.port() != out) {
                strand.to(x + (from.getX() + to.getX()) / 24, y + ROW / 2 + (from.getY() + to.getY()) / 24, 12);
            }
            strand.to(x + to.getX(), y + ROW / 2 + to.getY(), 8);
        } else if (arrival.port() != out) {
            strand.to(x + (out == 1 ? lane : arrival.lane()), y, 13);
        } else if (out == 1) {
            strand.shift(x + arrival.lane(), x + lane, y);
        }
        return strand;
    }

    /** From the middle of a crossing: the start (−1) or the end (1) of its rising line 0 or its falling line 1. */
    private static Point2D port(Junction crossing, int line, int end) {
        boolean rightward =
                crossing.table() == Table.GAMMA_GAMMA || (line == 0 && crossing.table() == Table.DELTA_GAMMA);
        int side = rightward ? end : -end;
        return new Point2D.Double(side * REACH, (line == 0 ? -side : side) * ROW / 2);
    }

    private double lane(int index, int count) {
        return Strand.lane(index, count, style.width(), 0.7 * PIECE);
    }

    private interface End {
        void at(int edge, int index, Point2D place);
    }

    private void forEachEnd(Filling filling, boolean inputs, End visitor) {
        for (int k = 0; k < ends.size(); k++) {
            int edge = wiring.outer().get(k);
            int paths = wiring.isInput(k) == inputs ? filling.edges().get(edge).size() : 0;
            for (int index = 0; index < paths; index++) {
                visitor.at(
                        edge,
                        index,
                        new Point2D.Double(
                                ends.get(k).getX() + lane(index, paths),
                                ends.get(k).getY()));
            }
        }
    }
}
