package uturn.identity.language;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.boundary.SignedPermutation;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** A name and what it runs over. It gives the scope of each round, which holds its value under {@code key}. */
record Loop(Span span, String name, String key, Phrase.Over over, List<Value> bounds) implements Typed<List<Scope>> {
    /** B₅ has 3,840 elements, and S₇ has 5,040. */
    private static final int MOST_ELEMENTS = 6000;

    private static final int MOST_VALUES = 100_000;

    @Override
    public List<Scope> compute(Scope scope) {
        List<List<Integer>> values =
                over == Phrase.Over.RANGE ? range(scope) : over == Phrase.Over.MU ? everyMu(scope) : group(scope);
        return values.stream().map(value -> scope.with(key, value)).toList();
    }

    private List<List<Integer>> range(Scope scope) {
        int first = bounds.get(0).whole(scope, "A bound");
        int last = bounds.get(1).whole(scope, "A bound");
        requireFew((double) last - first + 1, scope);
        return IntStream.rangeClosed(first, last).mapToObj(List::of).toList();
    }

    private static List<List<Integer>> everyMu(Scope scope) {
        int columns = Expansion.constant(scope.columns(), "The number of terms");
        requireFew(Boundary.countMu(scope.n(), columns), scope);
        return Boundary.everyMu(scope.n(), columns).toList();
    }

    private List<List<Integer>> group(Scope scope) {
        int n = bounds.get(0).whole(scope, "A bound");
        boolean signed = over == Phrase.Over.B;
        if (n < 1) {
            throw new Refusal("A group needs n ≥ 1.");
        } else if (n > 10 || SignedPermutation.groupOrder(n) / (signed ? 1 : 1 << n) > MOST_ELEMENTS) {
            throw new Refusal("This is too large to evaluate: sums run over groups up to B₅ and S₇.");
        }
        List<SignedPermutation> group = SignedPermutation.generated(n, signed ? n : n - 1);
        scope.algebra().charge(10L * n * group.size());
        return group.stream().map(SignedPermutation::entries).toList();
    }

    private static void requireFew(double values, Scope scope) {
        if (values > MOST_VALUES) {
            throw new Refusal(
                    "This is too large to evaluate: a name may run over " + NumberText.count(MOST_VALUES) + " values.");
        }
        scope.algebra().charge((long) Math.max(0, values));
    }

    /** Its value in a scope, as a case's index holds it: a number, or the n of an element and then its entries. */
    List<Integer> encode(Scope scope) {
        List<Integer> value = scope.running(key);
        return over == Phrase.Over.RANGE
                ? value
                : Stream.concat(Stream.of(value.size()), value.stream()).toList();
    }

    /** Takes its value from the front of an index. */
    Scope decode(Iterator<Integer> index, Scope scope) {
        int first = index.next();
        return scope.with(
                key,
                over == Phrase.Over.RANGE
                        ? List.of(first)
                        : Stream.generate(index::next).limit(first).toList());
    }

    /** Such as "i = 2". */
    String describe(Scope scope) {
        String entries = Colors.list(scope.running(key));
        return name + " = " + (over == Phrase.Over.RANGE ? entries : "[" + entries + "]");
    }
}
