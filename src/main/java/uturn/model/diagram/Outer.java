package uturn.model.diagram;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.ColorVector;

/**
 * The labels on the outer edges of a diagram: rows from the top, and columns from the left.
 *
 * @param summed the places in {@link #labels} of the edges that are summed over. Their labels mean nothing.
 * @param colors such an edge of a row, if paths come in by it, runs over the colors up to this and their negatives
 */
public record Outer(
        List<Integer> left,
        List<Integer> right,
        List<ColorVector> below,
        List<ColorVector> above,
        Set<Integer> summed,
        int colors) {
    public enum Side {
        LEFT,
        RIGHT,
        BELOW,
        ABOVE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean endsRows() {
            return this == LEFT || this == RIGHT;
        }
    }

    public Outer(List<Integer> left, List<Integer> right, List<ColorVector> below, List<ColorVector> above) {
        this(left, right, below, above, Set.of(), 0);
    }

    public static Outer leftOnly(List<Integer> left) {
        return new Outer(left, List.of(), List.of(), List.of());
    }

    /** An edge with no label is summed over: with the colors up to n, or up to the largest that is given. */
    public static Outer of(Function<Side, List<Optional<ColorVector>>> sides, int n) {
        List<List<Optional<ColorVector>>> bySide =
                Stream.of(Side.values()).map(sides).toList();
        List<Optional<ColorVector>> all = bySide.stream().flatMap(List::stream).toList();
        Function<Side, List<ColorVector>> given =
                side -> bySide.get(List.of(Side.values()).indexOf(side)).stream()
                        .map(label -> label.orElse(ColorVector.EMPTY))
                        .toList();
        Set<Integer> summed = IntStream.range(0, all.size())
                .filter(k -> all.get(k).isEmpty())
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
        return new Outer(
                given.apply(Side.LEFT).stream().map(ColorVector::color).toList(),
                given.apply(Side.RIGHT).stream().map(ColorVector::color).toList(),
                given.apply(Side.BELOW),
                given.apply(Side.ABOVE),
                summed,
                summed.isEmpty() ? 0 : Math.max(n, largest(all.stream().flatMap(Optional::stream))));
    }

    /** As {@link #of} takes it. */
    public List<Optional<ColorVector>> side(Side side) {
        List<ColorVector> labels = labels();
        return IntStream.range(first(side), first(side) + size(side))
                .mapToObj(k -> Optional.of(labels.get(k)).filter(any -> !summed.contains(k)))
                .toList();
    }

    /** The place in {@link #labels} at which a side begins. */
    public int first(Side side) {
        return Stream.of(Side.values())
                .takeWhile(other -> other != side)
                .mapToInt(this::size)
                .sum();
    }

    public int size(Side side) {
        return switch (side) {
            case LEFT -> left.size();
            case RIGHT -> right.size();
            case BELOW -> below.size();
            case ABOVE -> above.size();
        };
    }

    public Side sideOf(int label) {
        return Stream.of(Side.values())
                .filter(side -> label < first(side) + size(side))
                .findFirst()
                .orElseThrow();
    }

    /** Such as "left 2". */
    public String name(int label) {
        Side side = sideOf(label);
        return side.word() + (size(side) == 1 ? "" : " " + (label - first(side) + 1));
    }

    /** Reads what {@link #labels} gives, for a diagram of the same shape. */
    public Outer withLabels(List<ColorVector> labels) {
        int rowEnds = left.size() + right.size();
        List<Integer> ends =
                labels.subList(0, rowEnds).stream().map(ColorVector::color).toList();
        return new Outer(
                ends.subList(0, left.size()),
                ends.subList(left.size(), rowEnds),
                List.copyOf(labels.subList(rowEnds, rowEnds + below.size())),
                List.copyOf(labels.subList(rowEnds + below.size(), labels.size())),
                summed,
                colors);
    }

    /** All labels in one list: left, right, below, above. */
    public List<ColorVector> labels() {
        Stream<ColorVector> ends = Stream.concat(left.stream(), right.stream()).map(ColorVector::of);
        return Stream.concat(ends, Stream.concat(below.stream(), above.stream()))
                .toList();
    }

    /** The largest color that a state can have, whatever its sign. */
    public int largestColor() {
        return Math.max(colors, largest(labels().stream()));
    }

    private static int largest(Stream<ColorVector> labels) {
        return labels.flatMap(label -> label.colors().stream())
                .mapToInt(Math::abs)
                .max()
                .orElse(0);
    }
}
