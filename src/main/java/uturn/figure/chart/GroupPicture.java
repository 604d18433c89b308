package uturn.figure.chart;

import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.boundary.SignedPermutation;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Bₙ by length, from left to right: whole for n ≤ 3, and beyond that the neighbors of σ. */
public final class GroupPicture {
    private static final int WHOLE_UP_TO = 3;
    private static final int LARGEST_N = 16;
    private static final double SIZE = 17;

    private GroupPicture() {}

    /** The boundary's own σ is filled, and those with a single state have a star. */
    public static Figure of(Boundary boundary) {
        int n = boundary.n();
        if (n > LARGEST_N) {
            throw new Refusal("The group is drawn up to n = " + LARGEST_N + ". Try a smaller n.");
        }
        SignedPermutation current = boundary.sigma();
        List<SignedPermutation> elements = n <= WHOLE_UP_TO
                ? SignedPermutation.all(n)
                : Stream.concat(Stream.of(current), IntStream.rangeClosed(1, n).mapToObj(current::times))
                        .toList();
        double width = SIZE * Typeset.of(entries(current)).width() + 16;
        Map<SignedPermutation, Point2D> places = place(
                elements, width + (n == WHOLE_UP_TO ? 46 : 110), n == WHOLE_UP_TO ? 72 : n < WHOLE_UP_TO ? 130 : 56);
        Sketch sketch = new Sketch();
        Sketch labels = new Sketch();
        places.forEach((sigma, from) -> IntStream.rangeClosed(1, n)
                .filter(sigma::isAscent)
                .forEach(i -> {
                    Point2D to = places.get(sigma.times(i));
                    if (to != null) {
                        boolean near = sigma.equals(current) || sigma.times(i).equals(current);
                        Line2D edge = new Line2D.Double(
                                from.getX() + width / 2, from.getY(), to.getX() - width / 2, to.getY());
                        Ink ink = Ink.path(i, n);
                        sketch.line(edge, near ? ink : ink.tint(55), near ? 3.2 : 1.5);
                        sketch.spot(
                                new BasicStroke(14).createStrokedShape(edge),
                                new Target.Generator(sigma, i),
                                "s" + NumberText.subscript(i) + ": click to see Theorem " + (i < n ? "3.2" : "3.3")
                                        + " along this edge.");
                        double along = n == WHOLE_UP_TO ? 0.3 : 0.5;
                        labels.tag(
                                "s_{" + i + "}",
                                edge.getX1() + along * (edge.getX2() - edge.getX1()),
                                edge.getY1() + along * (edge.getY2() - edge.getY1()),
                                0.85 * SIZE,
                                ink,
                                Ink.PAPER);
                    }
                }));
        sketch.add(labels.figure());
        double bottom =
                places.values().stream().mapToDouble(Point2D::getY).max().orElse(0) + 48;
        Set<Integer> lengths = new HashSet<>();
        places.forEach((sigma, at) -> {
            boolean here = sigma.equals(current);
            boolean single = boundary.withSigma(sigma).hasSingleState();
            RoundRectangle2D pill =
                    new RoundRectangle2D.Double(at.getX() - width / 2, at.getY() - 15, width, 30, 14, 14);
            sketch.add(new Mark.Fill(pill, here ? Ink.ACCENT : Ink.WASH, 0))
                    .line(pill, single ? Ink.TEXT : here ? Ink.ACCENT : Ink.GRID, single ? 2.4 : 1);
            sketch.text(entries(sigma), at.getX(), at.getY(), SIZE, Mark.Align.CENTER, here ? Ink.PAPER : Ink.TEXT);
            if (single) {
                sketch.text("\\star", at.getX(), at.getY() - 28, 1.5 * SIZE, Mark.Align.CENTER, Ink.TEXT);
            }
            sketch.spot(
                    pill,
                    new Target.Element(sigma),
                    "σ = [" + sigma + "]" + (single ? " has a single state." : ".") + " Click to move there.");
            if (lengths.add(sigma.length())) {
                sketch.text("l=" + sigma.length(), at.getX(), bottom, SIZE, Mark.Align.CENTER, Ink.MUTED);
            }
        });
        return sketch.figure();
    }

    private static String entries(SignedPermutation sigma) {
        return sigma.entries().stream().map(Colors::tex).collect(Collectors.joining(","));
    }

    /** Each element moves toward the mean height of its neighbors, again and again, which untangles the edges. */
    private static Map<SignedPermutation, Point2D> place(List<SignedPermutation> elements, double across, double down) {
        Map<Integer, List<SignedPermutation>> levels = elements.stream()
                .collect(Collectors.groupingBy(
                        SignedPermutation::length, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        Map<SignedPermutation, Point2D> places = new LinkedHashMap<>();
        for (int round = 0; round < 4; round++) {
            levels.forEach((length, level) -> {
                level.sort(Comparator.comparingDouble(sigma -> IntStream.rangeClosed(1, sigma.n())
                        .mapToObj(sigma::times)
                        .flatMap(other -> Stream.ofNullable(places.get(other)))
                        .mapToDouble(Point2D::getY)
                        .average()
                        .orElse(0)));
                for (int k = 0; k < level.size(); k++) {
                    places.put(
                            level.get(k), new Point2D.Double(length * across, (k - (level.size() - 1) / 2.0) * down));
                }
            });
        }
        return places;
    }
}
