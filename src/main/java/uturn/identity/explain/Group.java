package uturn.identity.explain;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.parameter.ParameterValues;

/** Some states of an identity's terms, by side. {@code balances} is by a quick sum modulo a prime, and orders the groups. */
public record Group(Equation whole, List<Summand> left, List<Summand> right, boolean balances) {
    /** The weights of some states of one term, added up. */
    private record Part(List<Summand> summands) implements Quantity.Derived {
        @Override
        public <T> T at(ParameterValues<T> point) {
            ParameterValues<T> rows = summands.get(0).rows(point);
            T sum = summands.stream()
                    .map(each -> rows.product(each.factors()))
                    .reduce(point.field().zero(), point.field()::add);
            return point.field().multiply(point.value(summands.get(0).term().normalization()), sum);
        }
    }

    public List<Summand> summands() {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    public int size() {
        return left.size() + right.size();
    }

    /** The identity with these states alone, for a verdict like any other. */
    public Equation equation() {
        return new Equation(terms(left), terms(right), whole.ties(), whole.dropped());
    }

    private static List<Term> terms(List<Summand> side) {
        return side.stream()
                .collect(Collectors.groupingBy(Summand::place, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(summands -> new Term(summands.get(0).term().coefficient(), new Part(summands), ""))
                .toList();
    }
}
