package uturn.figure.lattice;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.identity.check.Verdict;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Junction;
import uturn.model.diagram.Patch;
import uturn.model.diagram.Wiring;
import uturn.model.weight.Table;

/** A diagram that the user wires: its picture with the places that can be clicked, and the marks that only the screen shows. */
public final class WiringPicture {
    private static final double VERTEX = 19;
    private static final double HANDLE = 9;
    private static final double ROW = DiagramPicture.ROW;
    private static final double SIZE = 27;

    private final Diagram diagram;
    private final int n;
    private final FigureStyle style;
    private final DiagramPicture geometry;

    public WiringPicture(Diagram diagram, int n, FigureStyle style) {
        this.diagram = diagram;
        this.n = Math.max(n, diagram.outer().largestColor());
        this.style = style;
        geometry = new DiagramPicture(diagram, this.n, style);
    }

    /** With a frame around the {@code patch}, where the last move has acted. */
    public Figure of(Optional<Filling> state, Optional<Patch> patch) {
        Sketch sketch = new Sketch();
        patch.filter(any -> !style.bare()).ifPresent(where -> geometry.frame(where, sketch));
        int pieces = diagram.pieces().size();
        for (int gap = 0; gap <= pieces; gap++) {
            for (int row = 0; row < Math.max(1, diagram.rows().size() - 1); row++) {
                sketch.spot(
                        new Rectangle2D.Double(DiagramPicture.gap(gap) - 14, row * ROW + 6, 28, ROW - 12),
                        new Target.Wire(Target.Wire.Kind.GAP, row, gap),
                        "Click to add a crossing or a column here.");
            }
        }
        for (int row = 0; row < diagram.rows().size(); row++) {
            sketch.spot(
                    new Rectangle2D.Double(-80, (row - 0.4) * ROW, 60, 0.8 * ROW),
                    new Target.Wire(Target.Wire.Kind.ROW, row, 0),
                    "Click to change this row’s kind or parameter, or to remove it.");
        }
        for (Junction junction : new Wiring(diagram).junctions()) {
            Point2D at = geometry.at(junction.row(), junction.piece());
            sketch.spot(
                    Sketch.circle(at.getX(), at.getY(), VERTEX),
                    new Target.Wire(Target.Wire.Kind.VERTEX, junction.row(), junction.piece()),
                    Table.CROSSINGS.contains(junction.table())
                            ? "Drag this crossing along the rows, and beyond the caps to take it round them. Right-click for more."
                            : "Click to see its weight. Right-click to change it.");
        }
        handles((at, target) -> sketch.spot(
                Sketch.circle(at.getX(), at.getY(), HANDLE + 3),
                target,
                target.kind() == Target.Wire.Kind.ATTACH
                        ? "Click to attach a crossing of these two rows."
                        : "Click to set this column’s spin and rapidity, or to remove it."));
        // The same room at every step of a chain, and for the handles.
        return sketch.add(new DiagramPicture(diagram, n, style).draw(state, label -> label, style.bare()))
                .cover(geometry.room())
                .cover(new Rectangle2D.Double(0, geometry.underColumns(), 1, HANDLE + 2))
                .figure();
    }

    /** Small buttons: a plus where a crossing can be attached, and three dots under each column. */
    public List<Mark> handles() {
        List<Mark> marks = new ArrayList<>();
        handles((at, target) -> {
            double x = at.getX();
            double y = at.getY();
            if (target.kind() == Target.Wire.Kind.ATTACH) {
                marks.add(new Mark.Disc(x, y, HANDLE, Ink.ACCENT.tint(12), Ink.ACCENT.tint(55), 1, 0));
                marks.add(new Mark.Line(new Line2D.Double(x - 5, y, x + 5, y), Ink.ACCENT, 1.6, false, 0));
                marks.add(new Mark.Line(new Line2D.Double(x, y - 5, x, y + 5), Ink.ACCENT, 1.6, false, 0));
            } else {
                IntStream.of(-6, 0, 6)
                        .forEach(dx -> marks.add(new Mark.Disc(x + dx, y, 1.5, Ink.ACCENT, Ink.ACCENT, 0.5, 0)));
            }
        });
        return marks;
    }

    public Mark ring(int row, int piece, Ink ink) {
        return ring(geometry.at(row, piece), ink);
    }

    /** Around an outer edge, by its place among the labels. */
    public Mark ring(int label) {
        return ring(geometry.end(label), Ink.ALERT);
    }

    /** The place among the pieces that is nearest to this x. Beyond the last it goes on counting. */
    public static int place(double x) {
        return (int) Math.floor((x - DiagramPicture.gap(0)) / (DiagramPicture.gap(1) - DiagramPicture.gap(0)));
    }

    /** Its entry is 1 where a path turns into a column, and −1 where one turns out of it. Empty if there are two colors, or two paths on an edge. */
    public Optional<Figure> matrix(Filling state) {
        List<Junction> junctions = new Wiring(diagram)
                .junctions().stream()
                        .filter(each -> each.table() == Table.GAMMA || each.table() == Table.DELTA)
                        .toList();
        if (junctions.isEmpty()
                || state.edges().stream().anyMatch(edge -> edge.size() > 1)
                || state.edges().stream()
                                .map(edge -> Math.abs(edge.color()))
                                .filter(color -> color != 0)
                                .distinct()
                                .count()
                        > 1) {
            return Optional.empty();
        }
        List<Integer> columns =
                junctions.stream().map(Junction::piece).distinct().sorted().toList();
        Sketch sketch = new Sketch();
        for (Junction junction : junctions) {
            int entry = state.edges().get(junction.out().get(1)).size()
                    - state.edges().get(junction.in().get(1)).size();
            sketch.text(
                    Integer.toString(entry),
                    (columns.indexOf(junction.piece()) + 0.65) * ROW,
                    junction.row() * ROW,
                    SIZE,
                    Mark.Align.RIGHT,
                    entry == 0 ? Ink.MUTED : Ink.TEXT);
        }
        for (double x : new double[] {0, columns.size() * ROW}) {
            double hook = x == 0 ? x + 9 : x - 9;
            Path2D bracket = new Path2D.Double(new Line2D.Double(hook, -ROW / 2, x, -ROW / 2));
            bracket.lineTo(x, (diagram.rows().size() - 0.5) * ROW);
            bracket.lineTo(hook, (diagram.rows().size() - 0.5) * ROW);
            sketch.line(bracket, Ink.TEXT, 1.6);
        }
        return Optional.of(sketch.figure());
    }

    /** Some diagrams with signs between them, as one figure for a page. */
    public static Figure chain(List<Diagram> diagrams, List<Verdict> between, int n, FigureStyle style) {
        Figure chain = SumLayout.chain(
                diagrams.stream()
                        .map(each -> {
                            DiagramPicture picture = new DiagramPicture(
                                    each, Math.max(n, each.outer().largestColor()), style);
                            Portrait portrait =
                                    Portrait.of(picture, picture.draw(Optional.empty(), label -> -1, true), each);
                            return Portrait.captioned(portrait.figure(), portrait.axis(), List.of(), 0);
                        })
                        .toList(),
                between);
        return chain.orFromAfar(chain.withoutDigits());
    }

    private static Mark ring(Point2D at, Ink ink) {
        return new Mark.Line(Sketch.circle(at.getX(), at.getY(), VERTEX + 2), ink, 2.2, false, 0);
    }

    private void handles(BiConsumer<Point2D, Target.Wire> visitor) {
        List<Diagram.Row> rows = diagram.rows();
        for (int row = 0; row + 1 < rows.size(); row++) {
            // The lower row falls through the upper one on its way here.
            if (rows.get(row).kind() == Table.GAMMA || rows.get(row + 1).kind() == Table.DELTA) {
                visitor.accept(
                        new Point2D.Double(0, (row + 0.5) * ROW), new Target.Wire(Target.Wire.Kind.ATTACH, row, 0));
            }
        }
        for (int piece = 0; piece < diagram.pieces().size(); piece++) {
            if (diagram.pieces().get(piece) instanceof Diagram.Column) {
                visitor.accept(
                        new Point2D.Double(geometry.at(0, piece).getX(), geometry.underColumns()),
                        new Target.Wire(Target.Wire.Kind.COLUMN, 0, piece));
            }
        }
    }
}
