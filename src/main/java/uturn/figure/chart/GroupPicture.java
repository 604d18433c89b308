package uturn.figure.chart;

import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Bₙ by length, from left to right: whole for n ≤ 3, and beyond that the neighbors of σ. */
public final class GroupPicture {
    /**
     * What is known at one element.
     *
     * @param size the logarithm of its modulus, which sets the shade
     * @param tex to stand under the element
     * @param words for the pointer
     */
    public record Measured(double size, String tex, String words) {}

    private static final int LARGEST_N = 16;
    private static final double SIZE = 19;
    private static final int DARKEST = 62;

    private final Boundary boundary;
    private final Map<SignedPermutation, Measured> measured;
    private final Map<SignedPermutation, Point2D> places;
    private final Sketch sketch = new Sketch();
    private final double width;
    private final boolean dense;

    private final boolean flat;

    private GroupPicture(Boundary boundary, Map<SignedPermutation, Measured> measured, boolean flat) {
        this.flat = flat;
        this.boundary = boundary;
        this.measured = measured;
        int n = boundary.n();
        dense = n == GroupLayout.WHOLE_UP_TO;
        width = SIZE * Typeset.of(boundary.sigma().tex()).width() + 14;
        places = GroupLayout.place(
                elements(boundary),
                width + (flat ? 58 : dense ? 30 : 110),
                flat ? 48 : dense ? 66 : n < GroupLayout.WHOLE_UP_TO ? 130 : 76);
    }

    /** The elements that are drawn. */
    public static List<SignedPermutation> elements(Boundary boundary) {
        int n = boundary.n();
        if (n > LARGEST_N) {
            throw new Refusal("The group is drawn up to n = " + LARGEST_N + ". Try a smaller n.");
        }
        return n <= GroupLayout.WHOLE_UP_TO
                ? SignedPermutation.all(n)
                : Stream.concat(
                                Stream.of(boundary.sigma()),
                                IntStream.rangeClosed(1, n).mapToObj(boundary.sigma()::times))
                        .toList();
    }

    /** The boundary's own σ has a ring, and those with a single state have a star. */
    public static Figure of(Boundary boundary, Map<SignedPermutation, Measured> measured) {
        Figure tall = new GroupPicture(boundary, measured, false).draw();
        return boundary.n() == GroupLayout.WHOLE_UP_TO
                ? tall.or(new GroupPicture(boundary, measured, true).draw())
                : tall;
    }

    private Figure draw() {
        edges();
        nodes();
        legend();
        return sketch.figure();
    }

    private void edges() {
        int n = boundary.n();
        Sketch labels = new Sketch();
        places.forEach((sigma, from) -> IntStream.rangeClosed(1, n)
                .filter(sigma::isAscent)
                .forEach(i -> {
                    Point2D to = places.get(sigma.times(i));
                    if (to != null) {
                        boolean near =
                                sigma.equals(boundary.sigma()) || sigma.times(i).equals(boundary.sigma());
                        Line2D edge = new Line2D.Double(
                                from.getX() + width / 2, from.getY(), to.getX() - width / 2, to.getY());
                        Ink ink = Ink.path(i, n);
                        sketch.line(edge, near ? ink : ink.tint(55), near ? 3.6 : 1.5);
                        sketch.spot(
                                new BasicStroke(14).createStrokedShape(edge),
                                new Target.Generator(sigma, i),
                                "s" + NumberText.subscript(i) + ": click to see Theorem " + (i < n ? "3.2" : "3.3")
                                        + " along this edge.");
                        if (!dense) {
                            labels.tag(
                                    "s_{" + i + "}",
                                    (edge.getX1() + edge.getX2()) / 2,
                                    (edge.getY1() + edge.getY2()) / 2,
                                    0.85 * SIZE,
                                    ink,
                                    Ink.PAPER);
                        }
                    }
                }));
        sketch.add(labels.figure());
    }

    private void nodes() {
        DoubleSummaryStatistics sizes = measured.values().stream()
                .mapToDouble(Measured::size)
                .filter(Double::isFinite)
                .summaryStatistics();
        places.forEach((sigma, at) -> {
            boolean here = sigma.equals(boundary.sigma());
            boolean single = boundary.withSigma(sigma).hasSingleState();
            Optional<Measured> value = Optional.ofNullable(measured.get(sigma));
            Ink fill = value.filter(each -> Double.isFinite(each.size()))
                    .map(each ->
                            shade((each.size() - sizes.getMin()) / Math.max(1e-12, sizes.getMax() - sizes.getMin())))
                    .orElse(value.isPresent() ? Ink.PAPER : Ink.WASH);
            RoundRectangle2D pill =
                    new RoundRectangle2D.Double(at.getX() - width / 2, at.getY() - 16, width, 32, 14, 14);
            sketch.add(new Mark.Fill(pill, fill, 0)).line(pill, here ? Ink.TEXT : Ink.GRID, here ? 3.5 : 1);
            sketch.text(sigma.tex(), at.getX(), at.getY(), SIZE, Mark.Align.CENTER, Ink.TEXT);
            if (single) {
                sketch.text(
                        "\\star",
                        at.getX() + (flat ? width / 2 + 4 : 0),
                        at.getY() - (flat ? 18 : 29),
                        1.4 * SIZE,
                        Mark.Align.CENTER,
                        Ink.TEXT);
            }
            value.filter(any -> !dense)
                    .ifPresent(each -> sketch.text(
                            each.tex(), at.getX(), at.getY() + 30, 0.8 * SIZE, Mark.Align.CENTER, Ink.MUTED));
            sketch.spot(
                    pill,
                    new Target.Element(sigma),
                    "σ = [" + sigma + "]"
                            + value.map(each -> ": " + each.words() + ".").orElse(single ? " has a single state." : ".")
                            + (here ? " Click to open it in Explore." : " Click to move there."));
        });
    }

    /** The lengths, and under them what the colors mean. */
    private void legend() {
        double bottom =
                places.values().stream().mapToDouble(Point2D::getY).max().orElse(0) + (dense ? 46 : 66);
        Map<Integer, Double> columns = new TreeMap<>();
        places.forEach((sigma, at) -> columns.put(sigma.length(), at.getX()));
        columns.forEach((length, x) -> sketch.text("l=" + length, x, bottom, SIZE, Mark.Align.CENTER, Ink.MUTED));
        List<Figure> keys = new ArrayList<>();
        for (int i = 1; dense && i <= boundary.n(); i++) {
            Ink ink = Ink.path(i, boundary.n());
            keys.add(new Sketch()
                    .line(0, 0, 26, 0, ink, 3)
                    .text("s_{" + i + "}", 32, 0, SIZE, Mark.Align.LEFT, ink)
                    .figure());
        }
        List<Measured> sorted = measured.values().stream()
                .filter(each -> Double.isFinite(each.size()))
                .sorted(Comparator.comparingDouble(Measured::size))
                .toList();
        if (dense && !sorted.isEmpty()) {
            Sketch scale = new Sketch().text(sorted.get(0).tex(), -8, 0, SIZE, Mark.Align.RIGHT, Ink.MUTED);
            IntStream.range(0, 8).forEach(k -> scale.box(18.0 * k, -8, 18, 16, shade(k / 7.0)));
            keys.add(scale.text(sorted.get(sorted.size() - 1).tex(), 152, 0, SIZE, Mark.Align.LEFT, Ink.MUTED)
                    .figure());
        }
        if (!keys.isEmpty()) {
            Figure row = Figure.row(keys, 34);
            sketch.add(row.at(sketch.figure().bounds().getCenterX() - row.width() / 2, bottom + 24));
        }
    }

    private static Ink shade(double share) {
        return Ink.ACCENT.tint(6 + 2 * (int) Math.round(share * (DARKEST - 6) / 2));
    }
}
