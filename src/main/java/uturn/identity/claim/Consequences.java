package uturn.identity.claim;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.parameter.ParameterValues;
import uturn.number.exact.Field;
import uturn.work.Progress;

/**
 * Tells whether an equation says anything that those before it did not. Each quantity counts as an unknown of its own, so
 * an equation that follows from the earlier ones would hold whatever the lattices weigh, and is no test of them.
 */
final class Consequences {
    private final ParameterValues<Long> point;
    private final Field<Long> field;
    private final Map<Quantity, Integer> numbers = new HashMap<>();

    /** Each equation so far, solved for the latest of its quantities. */
    private final Map<Integer, Map<Integer, Long>> solved = new HashMap<>();

    Consequences(ParameterValues<Long> point) {
        this.point = point;
        field = point.field();
    }

    /** If so, it is kept. */
    boolean isNew(Equation equation) {
        NavigableMap<Integer, Long> rest = new TreeMap<>();
        equation.left().forEach(term -> add(rest, number(term), coefficient(term)));
        equation.right().forEach(term -> add(rest, number(term), field.negate(coefficient(term))));
        while (!rest.isEmpty()) {
            Progress.checkCancelled();
            Map.Entry<Integer, Long> latest = rest.lastEntry();
            Map<Integer, Long> known = solved.get(latest.getKey());
            if (known == null) {
                Long scale = field.negate(field.inverse(latest.getValue()));
                rest.replaceAll((quantity, entry) -> field.multiply(entry, scale));
                solved.put(latest.getKey(), rest);
                return true;
            }
            known.forEach((quantity, entry) -> add(rest, quantity, field.multiply(entry, latest.getValue())));
        }
        return false;
    }

    /** F is a multiple of f, and no unknown of its own. */
    private int number(Term term) {
        return numbers.computeIfAbsent(term.quantity().withoutNormalization(), any -> numbers.size());
    }

    private Long coefficient(Term term) {
        return point.value(term.coefficient().times(term.normalization()));
    }

    private void add(Map<Integer, Long> entries, int quantity, Long value) {
        entries.merge(quantity, value, field::add);
        entries.remove(quantity, field.zero());
    }
}
