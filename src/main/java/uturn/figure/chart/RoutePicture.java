package uturn.figure.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.model.boundary.SignedPermutation;

/** A route through the group, lit up as far as it has been walked. Beyond n = 3 only the route itself is drawn. */
public final class RoutePicture {
    private static final double SIZE = 19;

    private RoutePicture() {}

    /** {@code route} starts at the σ₀ with a single state, and {@code reached} counts the steps that are done. */
    public static Figure of(List<SignedPermutation> route, int reached) {
        int n = route.get(0).n();
        boolean whole = n <= GroupLayout.WHOLE_UP_TO;
        Map<SignedPermutation, Point2D> places =
                whole ? GroupLayout.place(SignedPermutation.all(n), n == 3 ? 46 : 92, n == 3 ? 36 : 130) : snake(route);
        Sketch sketch = new Sketch();
        if (whole) {
            places.forEach((sigma, from) -> IntStream.rangeClosed(1, n)
                    .filter(sigma::isAscent)
                    .forEach(i ->
                            sketch.line(new Line2D.Double(from, places.get(sigma.times(i))), Ink.GRID.tint(70), 1)));
            places.forEach((sigma, at) -> sketch.add(new Mark.Disc(at.getX(), at.getY(), 3, Ink.GRID, Ink.GRID, 1, 0)));
        }
        List<Point2D> points = route.stream()
                .map(sigma -> Objects.requireNonNull(places.get(sigma)))
                .toList();
        for (int k = 1; k < route.size(); k++) {
            Ink ink = Ink.path(generator(route, k), n);
            sketch.add(new Mark.Line(
                    new Line2D.Double(points.get(k - 1), points.get(k)),
                    k <= reached ? ink : ink.tint(45),
                    k <= reached ? 5 : 3,
                    k > reached,
                    0));
        }
        for (int k = 0; k < route.size(); k++) {
            Point2D at = points.get(k);
            sketch.add(new Mark.Disc(
                            at.getX(),
                            at.getY(),
                            k == reached ? 9 : 5.5,
                            k <= reached ? Ink.TEXT : Ink.PAPER,
                            k == reached ? Ink.ACCENT : Ink.TEXT,
                            k == reached ? 4 : 1.5,
                            0))
                    .spot(
                            Sketch.circle(at.getX(), at.getY(), 15),
                            new Target.RouteStep(k),
                            "σ = [" + route.get(k) + "]. Click to go to this step.");
        }
        // The word under the picture names the generators, where there is room for them all.
        Figure graph = sketch.figure().padded(12, 12);
        return Figure.column(List.of(graph, word(route, reached, Math.max(graph.width(), 300))), 8);
    }

    /** σ₀ s₂ s₁ … = σ, with the steps that are still to come in gray. */
    private static Figure word(List<SignedPermutation> route, int reached, double width) {
        List<Figure> parts = new ArrayList<>(List.of(part(route.get(0).tex(), Ink.TEXT)));
        for (int k = 1; k < route.size(); k++) {
            int i = generator(route, k);
            parts.add(part(
                    "s_{" + i + "}", k <= reached ? Ink.path(i, route.get(0).n()) : Ink.MUTED.tint(60)));
        }
        if (route.size() > 1) {
            parts.add(part(
                    "=" + route.get(route.size() - 1).tex(),
                    reached + 1 == route.size() ? Ink.TEXT : Ink.MUTED.tint(60)));
        }
        Sketch sketch = new Sketch();
        double x = 0;
        double y = 0;
        for (Figure part : parts) {
            if (x > 0 && x + part.width() > width) {
                x = 0;
                y += 1.5 * SIZE;
            }
            sketch.add(part.at(x, y + part.bounds().getY()));
            x += part.width() + 5;
        }
        return sketch.figure();
    }

    private static Figure part(String tex, Ink ink) {
        return Figure.text(tex, SIZE, ink);
    }

    private static int generator(List<SignedPermutation> route, int step) {
        return route.get(step - 1).wordTo(route.get(step)).get(0);
    }

    /** To and fro, in lines of six. */
    private static Map<SignedPermutation, Point2D> snake(List<SignedPermutation> route) {
        Map<SignedPermutation, Point2D> places = new LinkedHashMap<>();
        for (int k = 0; k < route.size(); k++) {
            int line = k / 6;
            places.put(route.get(k), new Point2D.Double(64.0 * (line % 2 == 0 ? k % 6 : 5 - k % 6), 56.0 * line));
        }
        return places;
    }
}
