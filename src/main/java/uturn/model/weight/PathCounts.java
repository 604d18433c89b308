package uturn.model.weight;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import uturn.model.boundary.ColorVector;
import uturn.number.expression.Expr;

/**
 * The sums of I that a weight can ask for, where I is the vector below a vertex and ℓ goes out. "Less" and "more" are in
 * the order 1 &lt; … &lt; n &lt; 0 &lt; −n &lt; … &lt; −1.
 *
 * <pre>
 *     I = e₁ + e₃ + e₄ + e₋₂ and ℓ = 3:     1 | 3 | 4  −2        1  3  4 | −2
 *                                        less same  more       positive  negative
 * </pre>
 */
public record PathCounts(int less, int same, int more, int positive, int negative) {
    public static final PathCounts NONE = new PathCounts(0, 0, 0, 0, 0);

    /** Each name in a formula, as how often it takes each of the five counts. */
    private static final Map<String, PathCounts> NAMES = Map.of(
            "I[l]", new PathCounts(0, 1, 0, 0, 0),
            "I[<l]", new PathCounts(1, 0, 0, 0, 0),
            "I[<=l]", new PathCounts(1, 1, 0, 0, 0),
            "I[>l]", new PathCounts(0, 0, 1, 0, 0),
            "I[>=l]", new PathCounts(0, 1, 1, 0, 0),
            "I[1,n]", new PathCounts(0, 0, 0, 1, 0),
            "I[-n,-1]", new PathCounts(0, 0, 0, 0, 1));

    /** Each has one of the five counts at 1. */
    static final List<PathCounts> UNITS = List.of(
            new PathCounts(1, 0, 0, 0, 0),
            new PathCounts(0, 1, 0, 0, 0),
            new PathCounts(0, 0, 1, 0, 0),
            new PathCounts(0, 0, 0, 1, 0),
            new PathCounts(0, 0, 0, 0, 1));

    public static PathCounts of(ColorVector below, int l) {
        int less = below.countBelow(l);
        int more = below.countAbove(l);
        int positive = below.countBelow(0);
        return new PathCounts(less, below.size() - less - more, more, positive, below.size() - positive);
    }

    public static boolean isName(String name) {
        return NAMES.containsKey(name);
    }

    /** 1 for each count that one of these names takes, and 0 for the others. */
    static PathCounts usedBy(Set<String> names) {
        ToIntFunction<ToIntFunction<PathCounts>> any = count -> names.stream()
                .mapToInt(name -> count.applyAsInt(NAMES.getOrDefault(name, NONE)))
                .max()
                .orElse(0);
        return new PathCounts(
                any.applyAsInt(PathCounts::less),
                any.applyAsInt(PathCounts::same),
                any.applyAsInt(PathCounts::more),
                any.applyAsInt(PathCounts::positive),
                any.applyAsInt(PathCounts::negative));
    }

    /** Count by count. */
    PathCounts times(PathCounts other) {
        return new PathCounts(
                less * other.less,
                same * other.same,
                more * other.more,
                positive * other.positive,
                negative * other.negative);
    }

    /** The value of each name. */
    Map<String, Expr> meanings() {
        Map<String, Expr> meanings = new HashMap<>();
        NAMES.forEach((name, taken) -> {
            PathCounts c = times(taken);
            meanings.put(name, Expr.of((long) c.less + c.same + c.more + c.positive + c.negative));
        });
        return meanings;
    }

    // A large random run looks up millions of weights, and a record's own versions are slow until fully compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PathCounts c
                && less == c.less
                && same == c.same
                && more == c.more
                && positive == c.positive
                && negative == c.negative;
    }

    @Override
    public int hashCode() {
        return (((less * 1009 + same) * 1009 + more) * 1009 + positive) * 1009 + negative;
    }
}
