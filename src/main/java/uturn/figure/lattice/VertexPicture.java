package uturn.figure.lattice;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.figure.Figure;
import uturn.figure.Glossary;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Junction;
import uturn.model.diagram.Outer;
import uturn.model.diagram.Wiring;
import uturn.model.state.Vertex;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.number.ball.CertifiedValue;
import uturn.number.text.NumberText;

/** One vertex or cap with its edges named, and beside it what else its input could have led to. */
public final class VertexPicture {
    /** Another output for the same input. Its weight is empty at a pole. */
    public record Alternative(Vertex vertex, Optional<CertifiedValue> weight) {}

    private static final double SIZE = 19;
    private static final double SMALL = 0.7;
    private static final double PITCH = 80;
    private static final int MOST_NAMED = 3;

    private VertexPicture() {}

    /** {@code more} counts the alternatives that are left out. */
    public static Figure of(Vertex vertex, int n, List<Alternative> others, int more) {
        return beside(
                named(vertex, n), others.stream().map(other -> small(other, n)).toList(), more);
    }

    /** A crossing of these two rows that has this weight, with the colors that come {@code in}, as its {@link Junction} lists them. */
    public static Figure crossing(
            List<Diagram.Row> rows,
            List<ColorVector> in,
            Weight weight,
            int n,
            Function<Weight, Optional<CertifiedValue>> values) {
        Diagram diagram = new Diagram(
                rows,
                List.of(new Diagram.Crossing(0)),
                List.of(),
                new Outer(List.of(0, 0), List.of(0, 0), List.of(), List.of()));
        Junction junction = new Wiring(diagram).junctions().get(0);
        Map<Boolean, List<Figure>> ways = junction.outcomes(in).stream()
                .collect(Collectors.partitioningBy(
                        way -> way.weight().equals(weight),
                        Collectors.mapping(
                                way -> {
                                    List<ColorVector> edges =
                                            new ArrayList<>(Collections.nCopies(4, ColorVector.EMPTY));
                                    IntStream.of(0, 1).forEach(port -> {
                                        edges.set(junction.in().get(port), in.get(port));
                                        edges.set(
                                                junction.out().get(port),
                                                way.outputs().get(port));
                                    });
                                    Figure lines = new DiagramPicture(diagram, n)
                                            .bare(new Filling(edges, List.of(way.weight())));
                                    return way.weight().equals(weight)
                                            ? lines.scaled(1.3)
                                            : weighed(lines, values.apply(way.weight()));
                                },
                                Collectors.toList())));
        return beside(Objects.requireNonNull(ways.get(true)).get(0), Objects.requireNonNull(ways.get(false)), 0);
    }

    private static Figure beside(Figure own, List<Figure> others, int more) {
        List<Figure> lines = new ArrayList<>();
        if (others.isEmpty()) {
            lines.add(remark("Nothing else can"));
            lines.add(remark("happen here."));
        } else {
            lines.add(remark("It could also have been"));
            lines.add(Figure.row(others, 4));
        }
        if (more > 0) {
            lines.add(remark("or " + NumberText.count(more) + " more"));
        }
        return Figure.row(List.of(own, Figure.column(lines, 7)), 22);
    }

    private static Figure remark(String words) {
        return Figure.text(Typeset.words(words), 0.9 * SIZE, Ink.MUTED);
    }

    private static Figure weighed(Figure lines, Optional<CertifiedValue> value) {
        Figure weight = value.map(known -> WeightLabel.of(known).fitted(1, 1.1 * SIZE, PITCH, 2 * SIZE))
                .orElseGet(() -> Figure.text(Typeset.words("no value"), 0.9 * SIZE, Ink.ALERT));
        Figure both = Figure.column(List.of(lines.scaled(SMALL), weight), 5);
        return both.padded((PITCH - both.width()) / 2, 0);
    }

    private static Figure small(Alternative other, int n) {
        Vertex vertex = other.vertex();
        return weighed(bare(vertex, n), other.weight())
                .standingFor(
                        new Target.Remark(),
                        (vertex.isCap() ? "The top edge carries " : "ℓ = ") + NumberText.signed(vertex.l())
                                + ". The cell is “" + vertex.weight().cell().title() + "”.");
    }

    private static Figure named(Vertex vertex, int n) {
        Figure lines = bare(vertex, n);
        Rectangle2D box = lines.bounds();
        Sketch sketch = new Sketch().add(lines);
        if (vertex.isCap()) {
            double x = box.getX() - 6;
            sketch.text(Typeset.words("top ") + Colors.tex(vertex.l()), x, 0, SIZE, Mark.Align.RIGHT, Ink.TEXT)
                    .text(
                            Typeset.words("bottom ") + Colors.tex(vertex.j()),
                            x,
                            DiagramPicture.ROW,
                            SIZE,
                            Mark.Align.RIGHT,
                            Ink.TEXT);
            return sketch.figure().standingFor(new Target.Remark(), Glossary.CAP.sentence());
        }
        boolean rightward = Table.ofRow(vertex.row()) == Table.GAMMA;
        String in = "j{=}" + Colors.tex(vertex.j());
        String out = "\\ell{=}" + Colors.tex(vertex.l());
        double middle = box.getCenterX();
        double aside = 12 + 3.0 * Math.min(5, vertex.above().size());
        sketch.text(rightward ? in : out, middle - aside, -0.9 * SIZE, SIZE, Mark.Align.RIGHT, Ink.TEXT)
                .text(rightward ? out : in, middle + aside, -0.9 * SIZE, SIZE, Mark.Align.LEFT, Ink.TEXT)
                .text(
                        rightward ? "\\rightarrow" : "\\leftarrow",
                        rightward ? box.getX() + 14 : box.getMaxX() - 14,
                        0.7 * SIZE,
                        SIZE,
                        Mark.Align.CENTER,
                        Ink.MUTED)
                .text(vector("K", vertex.above()), middle, box.getY() - 0.7 * SIZE, SIZE, Mark.Align.CENTER, Ink.TEXT)
                .text(
                        vector("I", vertex.below()),
                        middle,
                        box.getMaxY() + 0.7 * SIZE,
                        SIZE,
                        Mark.Align.CENTER,
                        Ink.TEXT);
        return sketch.figure()
                .standingFor(
                        new Target.Remark(),
                        "I and j come in, and K and ℓ go out. 0 and e₀ are no path, and e₁ is one of color 1.");
    }

    private static String vector(String name, ColorVector paths) {
        return paths.size() > MOST_NAMED
                ? name + Typeset.words(": " + NumberText.count(paths.size(), "path"))
                : name + "{=}" + paths.tex().replace("+", "{+}");
    }

    /** As a diagram of one junction, all of whose edges are outer ones. */
    private static Figure bare(Vertex vertex, int n) {
        Spectral x = vertex.x();
        Table kind = Table.ofRow(vertex.row());
        List<Integer> in = List.of(vertex.j());
        List<Integer> out = List.of(vertex.l());
        Diagram diagram = vertex.isCap()
                ? new Diagram(
                        List.of(new Diagram.Row(Table.DELTA, x), new Diagram.Row(Table.GAMMA, x)),
                        List.of(),
                        List.of(Diagram.Cap.of(x)),
                        Outer.leftOnly(List.of(vertex.l(), vertex.j())))
                : new Diagram(
                        List.of(new Diagram.Row(kind, x)),
                        List.of(new Diagram.Column()),
                        List.of(),
                        new Outer(
                                kind == Table.GAMMA ? in : out,
                                kind == Table.GAMMA ? out : in,
                                List.of(vertex.below()),
                                List.of(vertex.above())));
        List<Integer> outer = new Wiring(diagram).outer();
        List<ColorVector> edges = IntStream.range(0, outer.size())
                .mapToObj(edge -> diagram.outer().labels().get(outer.indexOf(edge)))
                .toList();
        return new DiagramPicture(diagram, n).bare(new Filling(edges, List.of(vertex.weight())));
    }
}
