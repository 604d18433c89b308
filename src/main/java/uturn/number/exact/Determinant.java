package uturn.number.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import uturn.work.Progress;

/** A determinant with no division, so that it needs no pivot that is known not to be zero. It is R. Bird's method. */
public final class Determinant {
    private Determinant() {}

    /**
     * Starting from X = A, it replaces X by U(X)·A, n − 1 times. U keeps what is above the diagonal, and puts on the
     * diagonal minus the sum of the diagonal entries further down. Then X is zero but for ± det A in its corner.
     */
    public static <T> T of(List<List<T>> matrix, Field<T> field) {
        int n = matrix.size();
        List<List<T>> x = matrix;
        for (int round = 1; round < n; round++) {
            Deque<List<T>> next = new ArrayDeque<>();
            T diagonal = field.zero();
            for (int i = x.size() - 1; i >= 0; i--) {
                Progress.checkCancelled();
                // Each round, one more row from the bottom is zero.
                if (i < n - round) {
                    List<T> row = new ArrayList<>();
                    for (int j = 0; j < n; j++) {
                        T entry = j < i
                                ? field.zero()
                                : field.multiply(diagonal, matrix.get(i).get(j));
                        for (int k = i + 1; k < n && j >= i; k++) {
                            entry = field.add(
                                    entry,
                                    field.multiply(
                                            x.get(i).get(k), matrix.get(k).get(j)));
                        }
                        row.add(entry);
                    }
                    next.addFirst(row);
                }
                diagonal = field.subtract(diagonal, x.get(i).get(i));
            }
            x = List.copyOf(next);
        }
        return n % 2 == 1 ? x.get(0).get(0) : field.negate(x.get(0).get(0));
    }
}
