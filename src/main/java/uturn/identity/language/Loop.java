package uturn.identity.language;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.SignedPermutation;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** A name and what it runs over. It gives the scope of each round. */
record Loop(Span span, String name, Phrase.Over over, List<Value> bounds) implements Typed<List<Scope>> {
    /** B₅ has 3,840 elements, and S₇ has 5,040. */
    private static final int MOST_ELEMENTS = 6000;

    private static final int MOST_VALUES = 100_000;

    @Override
    public List<Scope> compute(Scope scope) {
        int first = bounds.get(0).whole(scope, "A bound");
        if (over == Phrase.Over.RANGE) {
            int last = bounds.get(1).whole(scope, "A bound");
            if ((long) last - first >= MOST_VALUES) {
                throw new Refusal("This is too large to evaluate: a name may run over " + NumberText.count(MOST_VALUES)
                        + " values.");
            }
            scope.algebra().charge(Math.max(0, last - first));
            return IntStream.rangeClosed(first, last)
                    .mapToObj(value -> scope.with(name, value))
                    .toList();
        }
        boolean signed = over == Phrase.Over.B;
        if (first < 1) {
            throw new Refusal("A group needs n ≥ 1.");
        } else if (first > 10 || SignedPermutation.groupOrder(first) / (signed ? 1 : 1 << first) > MOST_ELEMENTS) {
            throw new Refusal("This is too large to evaluate: sums run over groups up to B₅ and S₇.");
        }
        List<SignedPermutation> group = SignedPermutation.generated(first, signed ? first : first - 1);
        scope.algebra().charge(10L * first * group.size());
        return group.stream().map(w -> scope.with(name, w)).toList();
    }

    /** Its value in a scope, as a case's index holds it: a number, or the n of an element and then its entries. */
    List<Integer> encode(Scope scope) {
        return over == Phrase.Over.RANGE
                ? List.of(scope.counter(name))
                : Stream.concat(Stream.of(scope.element(name).n()), scope.element(name).entries().stream())
                        .toList();
    }

    /** Takes its value from the front of an index. */
    Scope decode(Iterator<Integer> index, Scope scope) {
        int first = index.next();
        return over == Phrase.Over.RANGE
                ? scope.with(name, first)
                : scope.with(
                        name,
                        new SignedPermutation(
                                Stream.generate(index::next).limit(first).toList()));
    }

    /** Such as "i = 2". */
    String describe(Scope scope) {
        return name + " = "
                + (over == Phrase.Over.RANGE
                        ? NumberText.signed(scope.counter(name))
                        : "[" + scope.element(name) + "]");
    }
}
