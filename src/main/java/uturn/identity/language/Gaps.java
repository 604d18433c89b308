package uturn.identity.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;

/**
 * Many L and μ at once: those with the same markers in the same order, whatever the gaps between them are.
 *
 * <pre>
 *          −2       1 3                markers = [[1, 3], [−2]]
 *     ─┼─┼──┼──┼─┼───┼───┼─╮
 *     gap 2    gap 1    gap 0          μ₁ = μ₃ = gap 0 + 1,   −μ₂ = μ₁ + gap 1 + 1,   L = −μ₂ + gap 2
 * </pre>
 *
 * @param markers the colors on top of each column that has any, from the caps to the left
 * @param least how many empty columns each gap has at least
 * @param free the gaps that may have any number more
 */
public record Gaps(List<List<Integer>> markers, List<Integer> least, Set<Integer> free) {

    /** A comparison comes out differently for different lengths of this gap. */
    public static final class Undecided extends RuntimeException {
        private static final long serialVersionUID = 1;
        public final int gap;

        Undecided(int gap) {
            super("", null, false, false);
            this.gap = gap;
        }
    }

    /** Each length up to this would be a case of its own, for every gap. */
    static final int MOST_APART = 12;

    /** Every μ of n entries is in just one of these, with every L. */
    public static List<Gaps> all(int n) {
        return orders(IntStream.rangeClosed(1, n).boxed().toList())
                .map(markers -> new Gaps(
                        markers,
                        Collections.nCopies(markers.size() + 1, 0),
                        IntStream.rangeClosed(0, markers.size()).boxed().collect(Collectors.toUnmodifiableSet())))
                .sorted(Comparator.comparingInt(gaps -> gaps.markers.size()))
                .toList();
    }

    /** Every entry of μ is L. It fits the fewest lattices, so it stands for all μ in a claim that does not look at them. */
    public static Gaps widest(int n) {
        return new Gaps(List.of(IntStream.rangeClosed(1, n).boxed().toList()), List.of(0, 0), Set.of(0));
    }

    /** With this gap no longer than it must be. */
    public Gaps fixing(int gap) {
        return new Gaps(
                markers, least, free.stream().filter(each -> each != gap).collect(Collectors.toUnmodifiableSet()));
    }

    public Gaps widening(int gap) {
        List<Integer> more = new ArrayList<>(least);
        more.set(gap, least.get(gap) + 1);
        return new Gaps(markers, more, free);
    }

    /** The shortest lattice among them. */
    public Boundary shortest(SignedPermutation sigma) {
        return new Boundary(
                columns().constant(), sigma, mu().stream().map(Linear::constant).toList());
    }

    public Linear columns() {
        return leftOf(markers.size()).plus(Linear.of(-1));
    }

    List<Linear> mu() {
        SortedMap<Integer, Linear> mu = new TreeMap<>();
        for (int k = 0; k < markers.size(); k++) {
            Linear column = leftOf(k);
            markers.get(k).forEach(color -> mu.put(Math.abs(color), column.times(Integer.signum(color))));
        }
        return List.copyOf(mu.values());
    }

    /** The same for all lengths of the gaps, or else it throws {@link Undecided}. */
    static int sign(Linear number) {
        int sign = Integer.signum(number.constant());
        if (number.slopes().values().stream().allMatch(slope -> Integer.signum(slope) == sign)) {
            return sign;
        } else if (number.slopes().values().stream()
                        .map(Integer::signum)
                        .distinct()
                        .count()
                > 1) {
            throw Family.inTheWay("It compares more than the signs and the order of μ and L.");
        }
        Map.Entry<Integer, Integer> gentlest =
                Collections.min(number.slopes().entrySet(), Comparator.comparing(each -> Math.abs(each.getValue())));
        if (Math.abs(number.constant() / gentlest.getValue()) > MOST_APART) {
            throw Family.inTheWay("It compares μ or L with a number that is more than " + MOST_APART + " away.");
        }
        throw new Undecided(gentlest.getKey());
    }

    /** Unlike {@link #sign}, it need not tell zero from more. */
    static boolean isNegative(Linear number) {
        return number.isConstant()
                ? number.constant() < 0
                : sign(number.times(2).plus(Linear.of(1))) < 0;
    }

    /** The column left of a gap. */
    private Linear leftOf(int gap) {
        return new Linear(
                gap
                        + 1
                        + least.stream()
                                .limit(gap + 1L)
                                .mapToInt(Integer::intValue)
                                .sum(),
                free.stream().filter(each -> each <= gap).collect(Collectors.toMap(each -> each, each -> 1)));
    }

    private static Stream<List<List<Integer>>> orders(List<Integer> colors) {
        return colors.isEmpty()
                ? Stream.of(List.of())
                : signedSubsets(colors)
                        .filter(first -> !first.isEmpty())
                        .flatMap(first -> orders(colors.stream()
                                        .filter(color -> !first.contains(color) && !first.contains(-color))
                                        .toList())
                                .map(rest -> Stream.concat(Stream.of(first), rest.stream())
                                        .toList()));
    }

    private static Stream<List<Integer>> signedSubsets(List<Integer> colors) {
        return colors.isEmpty()
                ? Stream.of(List.of())
                : signedSubsets(colors.subList(1, colors.size()))
                        .flatMap(rest -> Stream.of(1, -1, 0)
                                .map(sign -> Stream.concat(
                                                Stream.of(sign * colors.get(0)).filter(color -> color != 0),
                                                rest.stream())
                                        .toList()));
    }
}
