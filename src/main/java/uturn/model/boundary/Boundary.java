package uturn.model.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/**
 * The size of the lattice and its boundary condition. Color σ(i) enters row 2i from the left, and the path of color
 * ±k leaves at the top of column |μₖ| with the sign of μₖ.
 *
 * @param columns the paper's L
 */
public record Boundary(int columns, SignedPermutation sigma, List<Integer> mu) {
    public Boundary {
        mu = List.copyOf(mu);
        if (mu.size() != sigma.n()) {
            throw new Refusal("The lists have different lengths: σ has " + sigma.n() + " and μ has " + mu.size() + ".");
        }
        for (int k = 1; k <= mu.size(); k++) {
            int entry = mu.get(k - 1);
            if (entry == 0 || Math.abs((long) entry) > columns) {
                throw new Refusal("μ" + NumberText.subscript(k) + " = " + NumberText.signed(entry)
                        + " is not a column: it must be 1 to L = " + columns + ", with either sign.");
            }
        }
    }

    public static double countMu(int n, int columns) {
        return Math.pow(2.0 * columns, n);
    }

    /** Every μ with n entries, one at a time. */
    public static Stream<List<Integer>> everyMu(int n, int columns) {
        if (n == 0) {
            return Stream.of(List.of());
        }
        return everyMu(n - 1, columns)
                .flatMap(head -> IntStream.rangeClosed(-columns, columns)
                        .filter(entry -> entry != 0)
                        .mapToObj(entry ->
                                Stream.concat(head.stream(), Stream.of(entry)).toList()));
    }

    public int n() {
        return sigma.n();
    }

    /** The signed column in which the path of this color, of either sign, must end. */
    public int target(int color) {
        return mu.get(Math.abs(color) - 1);
    }

    /** The vector on top of a column. */
    public ColorVector top(int column) {
        return ColorVector.of(IntStream.rangeClosed(1, n())
                .filter(k -> Math.abs(target(k)) == column)
                .map(k -> k * Integer.signum(target(k)))
                .toArray());
    }

    public Boundary withSigma(SignedPermutation other) {
        return new Boundary(columns, other, mu);
    }

    public Boundary withTarget(int color, int signedColumn) {
        List<Integer> changed = new ArrayList<>(mu);
        changed.set(Math.abs(color) - 1, signedColumn);
        return new Boundary(columns, sigma, changed);
    }

    /** Condition (a) of Section 3.1 at i: σ(i) and its μ have opposite signs. */
    public boolean conditionA(int i) {
        return sigma.at(i) > 0 != target(sigma.at(i)) > 0;
    }

    /** Condition (b) at i: the path of σ(i) ends no further right than the next. */
    public boolean conditionB(int i) {
        return i == n() || Math.abs(target(sigma.at(i))) >= Math.abs(target(sigma.at(i + 1)));
    }

    public boolean hasSingleState() {
        return IntStream.rangeClosed(1, n()).allMatch(i -> conditionA(i) && conditionB(i));
    }

    /** The same μ with a nearest σ that satisfies (a) and (b). */
    public Boundary nearestSingleState() {
        // A path that must change sign travels to the end of σ and back, which reverses the order of such paths.
        List<Integer> entries = new ArrayList<>();
        int kept = 0;
        for (int i = 1; i <= n(); i++) {
            if (conditionA(i)) {
                entries.add(kept++, sigma.at(i));
            } else {
                entries.add(kept, -sigma.at(i));
            }
        }
        entries.sort(Comparator.comparingInt(color -> -Math.abs(target(color))));
        return withSigma(new SignedPermutation(entries));
    }

    /** Keeps the paths that remain, and the columns that still exist. A new path ends in column 1. */
    public Boundary resize(int n, int newColumns) {
        List<Integer> entries = new ArrayList<>(sigma.entries());
        entries.removeIf(color -> Math.abs(color) > n);
        List<Integer> ends = new ArrayList<>();
        for (int k = 1; k <= n; k++) {
            if (k > n()) {
                entries.add(k);
            }
            ends.add(k > n() ? -1 : Math.max(-newColumns, Math.min(newColumns, target(k))));
        }
        return new Boundary(newColumns, new SignedPermutation(entries), ends);
    }
}
