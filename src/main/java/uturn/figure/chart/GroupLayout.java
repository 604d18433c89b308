package uturn.figure.chart;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.SignedPermutation;

/** Places elements of Bₙ by length, from left to right. */
final class GroupLayout {
    static final int WHOLE_UP_TO = 3;

    private GroupLayout() {}

    /** Each element moves toward the mean height of its neighbors, again and again, which untangles the edges. */
    static Map<SignedPermutation, Point2D> place(List<SignedPermutation> elements, double across, double down) {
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
