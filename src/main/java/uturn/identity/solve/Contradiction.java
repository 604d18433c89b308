package uturn.identity.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.number.exact.Field;
import uturn.work.Progress;

/** Finds a smallest set of linear equations with no common solution. Each is its coefficients, and then its right side. */
final class Contradiction {
    private record Numbered<T>(int number, List<T> entries) {}

    private Contradiction() {}

    /** By their places in the list. There must be such a set. */
    static <T> List<Integer> smallest(Field<T> field, List<List<T>> equations) {
        List<Numbered<T>> all = IntStream.range(0, equations.size())
                .mapToObj(k -> new Numbered<>(k, equations.get(k)))
                .toList();
        return IntStream.rangeClosed(1, equations.get(0).size())
                .mapToObj(size -> ofSize(field, all, size))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    /** Takes each equation in turn as the first, uses it to remove one unknown from the later ones, and looks for one fewer. */
    private static <T> Optional<List<Integer>> ofSize(Field<T> field, List<Numbered<T>> equations, int size) {
        for (int k = 0; k < equations.size(); k++) {
            Progress.checkCancelled();
            Numbered<T> first = equations.get(k);
            int last = first.entries().size() - 1;
            int pivot = IntStream.rangeClosed(0, last)
                    .filter(j -> !field.isZero(first.entries().get(j)))
                    .findFirst()
                    .orElse(-1);
            if (size == 1 && pivot == last) {
                return Optional.of(List.of(first.number()));
            } else if (size > 1 && pivot >= 0 && pivot < last) {
                List<Numbered<T>> rest = equations.subList(k + 1, equations.size()).stream()
                        .map(other -> new Numbered<>(
                                other.number(),
                                IntStream.rangeClosed(0, last)
                                        .mapToObj(j -> field.subtract(
                                                field.multiply(
                                                        other.entries().get(j),
                                                        first.entries().get(pivot)),
                                                field.multiply(
                                                        first.entries().get(j),
                                                        other.entries().get(pivot))))
                                        .toList()))
                        .toList();
                Optional<List<Integer>> others = ofSize(field, rest, size - 1);
                if (others.isPresent()) {
                    return Optional.of(Stream.concat(Stream.of(first.number()), others.get().stream())
                            .toList());
                }
            }
        }
        return Optional.empty();
    }
}
