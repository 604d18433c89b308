package uturn.engine.states;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import uturn.model.boundary.Boundary;
import uturn.work.Progress;

/**
 * The cuts across one gap. A column cut is the list of colors on the gap's 2n horizontal edges.
 *
 * <p>Read one from the bottom up. A path starts on the left. It crosses rightward in a Γ row, at or above its own and
 * with the sign that it has, then leftward in a Δ row with either sign, and so on. It ends on the side of its top
 * marker, and with μ's sign if that is the left. Here σ = (2, 1) and μ = (4, −2), at gap 3:
 *
 * <pre>
 *                     left | right
 *     row 1  Δ             0              path 2 ends on the right, where it can still change its sign
 *     row 2  Γ           --2-▸
 *     row 3  Δ           ◂-1--            path 1 has come back, and ends on the left with the sign of μ₁
 *     row 4  Γ           --1-▸
 * </pre>
 *
 * <p>These rules see the gap only through which markers are left of it. So between two markers, all gaps have the same
 * cuts, however many gaps there are.
 */
final class ColumnCuts {
    /** In place of a color, where any will do. */
    static final int ANY = Integer.MAX_VALUE;

    /** A set of paths is an int, and a set of colors a long. */
    static final int LARGEST_N = 31;

    /** Counting gives up beyond this many positions, of which each stands for many cuts. */
    private static final int MOST_POSITIONS = 3000;

    /** Where the paths are after some rows, with bit k − 1 for path k. One on the right counts as positive. */
    private record Position(int right, int negative) {}

    private final Boundary boundary;
    private final boolean atCaps;
    private final Position start;
    private final int endsLeft;
    private final int endsNegative;

    ColumnCuts(Boundary boundary, int gap) {
        this.boundary = boundary;
        atCaps = gap == 0;
        endsLeft = endsLeft(boundary, gap);
        endsNegative = paths(boundary, k -> boundary.target(k) < 0);
        start = new Position(0, paths(boundary, k -> boundary.sigma().entries().contains(-k)));
    }

    /** The paths whose marker is left of this gap. */
    static int endsLeft(Boundary boundary, int gap) {
        return paths(boundary, k -> Math.abs(boundary.target(k)) > gap);
    }

    private static int paths(Boundary boundary, IntPredicate test) {
        int paths = 0;
        for (int k = 1; k <= boundary.n(); k++) {
            paths |= test.test(k) ? 1 << (k - 1) : 0;
        }
        return paths;
    }

    /** Those with the required colors, in order. A cut and {@code required} are indexed from the bottom row, from 0. */
    List<int[]> list(List<Integer> required) {
        List<int[]> cuts = new ArrayList<>();
        extend(new int[required.size()], 0, start, required, cuts);
        return cuts;
    }

    /** Without listing them, and for a gap other than 0. It is infinite if they are far too many for a graph. */
    double count() {
        Map<Position, Double> ways = Map.of(start, 1.0);
        for (int row = 2 * boundary.n(); row >= 1; row--) {
            Progress.checkCancelled();
            Map<Position, Double> next = new HashMap<>();
            for (Map.Entry<Position, Double> way : ways.entrySet()) {
                for (int color = -boundary.n(); color <= boundary.n(); color++) {
                    after(way.getKey(), row, color).ifPresent(to -> next.merge(to, way.getValue(), Double::sum));
                }
            }
            if (next.size() > MOST_POSITIONS) {
                return Double.POSITIVE_INFINITY;
            }
            ways = next;
        }
        return ways.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private void extend(int[] cut, int done, Position at, List<Integer> required, List<int[]> cuts) {
        if (done == cut.length) {
            Progress.checkCancelled();
            cuts.add(cut.clone());
            return;
        }
        int row = cut.length - done;
        for (int color = -boundary.n(); color <= boundary.n(); color++) {
            boolean fitsCap = !atCaps || row % 2 == 0 || Math.abs(color) == Math.abs(cut[done - 1]);
            if (fitsCap && (required.get(done) == ANY || required.get(done) == color)) {
                cut[done] = color;
                after(at, row, color).ifPresent(next -> extend(cut, done + 1, next, required, cuts));
            }
        }
    }

    /** Empty if the color cannot cross in this row, or if the rows above cannot then carry all that must cross. */
    private Optional<Position> after(Position at, int row, int color) {
        int right = at.right();
        int negative = at.negative();
        if (color != 0) {
            int path = 1 << (Math.abs(color) - 1);
            boolean gamma = row % 2 == 0;
            if (gamma != ((right & path) == 0)
                    || (gamma && ((color < 0) != ((negative & path) != 0) || !hasEntered(color, row)))) {
                return Optional.empty();
            }
            right ^= path;
            negative = !gamma && color < 0 ? negative | path : negative & ~path;
        }
        int all = (1 << boundary.n()) - 1;
        int wrongSign = negative ^ endsNegative;
        boolean room = Integer.bitCount(all & ~right & (~endsLeft | wrongSign)) <= (row - 1) / 2
                && Integer.bitCount(endsLeft & (right | wrongSign)) <= row / 2;
        return room ? Optional.of(new Position(right, negative)) : Optional.empty();
    }

    private boolean hasEntered(int color, int row) {
        for (int i = row / 2; i <= boundary.n(); i++) {
            if (Math.abs(boundary.sigma().at(i)) == Math.abs(color)) {
                return true;
            }
        }
        return false;
    }
}
