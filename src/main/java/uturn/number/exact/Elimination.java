package uturn.number.exact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import uturn.work.Progress;

/** Solves linear equations over any field, as they are added one by one. */
public final class Elimination<T> {
    /** What an equation does to those before it. */
    public enum Effect {
        NARROWS,
        FOLLOWS,
        CONTRADICTS
    }

    private final Field<T> field;
    private final int unknowns;
    private final UnaryOperator<T> simplify;

    /** By the unknown that each was solved for. That has the coefficient 1 there, and 0 in all others. */
    private final Map<Integer, List<T>> solved = new TreeMap<>();

    /** {@code simplify} keeps intermediate results short. */
    public Elimination(Field<T> field, int unknowns, UnaryOperator<T> simplify) {
        this.field = field;
        this.unknowns = unknowns;
        this.simplify = simplify;
    }

    /** The coefficient of each unknown, and then the right side. One that contradicts is not kept. */
    public Effect add(List<T> equation) {
        List<T> rest = equation;
        for (Map.Entry<Integer, List<T>> known : solved.entrySet()) {
            rest = without(rest, known.getKey(), known.getValue());
        }
        for (int k = 0; k < unknowns; k++) {
            if (!field.isZero(rest.get(k))) {
                int pivot = k;
                T scale = field.inverse(rest.get(k));
                List<T> row = rest.stream()
                        .map(entry -> simplify.apply(field.multiply(entry, scale)))
                        .toList();
                solved.replaceAll((other, earlier) -> without(earlier, pivot, row));
                solved.put(pivot, row);
                return Effect.NARROWS;
            }
        }
        return field.isZero(rest.get(unknowns)) ? Effect.FOLLOWS : Effect.CONTRADICTS;
    }

    /** With 0 for every unknown that is left free. */
    public List<T> solution() {
        return IntStream.range(0, unknowns)
                .mapToObj(k -> Optional.ofNullable(solved.get(k))
                        .map(row -> row.get(unknowns))
                        .orElseGet(field::zero))
                .toList();
    }

    private List<T> without(List<T> equation, int unknown, List<T> row) {
        Progress.checkCancelled();
        T factor = equation.get(unknown);
        return field.isZero(factor)
                ? equation
                : IntStream.rangeClosed(0, unknowns)
                        .mapToObj(k -> field.isZero(row.get(k))
                                ? equation.get(k)
                                : simplify.apply(field.subtract(equation.get(k), field.multiply(factor, row.get(k)))))
                        .toList();
    }
}
