package uturn.worksheet.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.parameter.ParameterValues;
import uturn.model.state.State;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.number.expression.Expr;

/** A likely mistake: the sum that it gives, and what to say to someone who arrives there. */
record Slip(List<Term> gives, String remark) {
    static final int MOST_STATES = 30;

    private static final int MOST_FACTORS = 40;

    /** A sum of products of weights. */
    private record Products(List<Map<Weight, Integer>> all) implements Quantity.Derived {
        @Override
        public <T> T at(ParameterValues<T> point) {
            return all.stream().map(point::product).reduce(point.field().zero(), point.field()::add);
        }
    }

    /** Those that are made in adding up the weights of these states. */
    static Stream<Slip> inAdding(List<State> states) {
        if (states.isEmpty()) {
            return Stream.empty();
        }
        List<Map<Weight, Integer>> all = states.stream().map(State::factors).toList();
        List<Slip> slips = new ArrayList<>();
        slips.add(of(all.stream().map(Slip::withoutCaps), "The weights of the caps are left out."));
        for (int k = 0; k < all.size() && all.size() > 1; k++) {
            slips.add(of(others(all, k), "A state was missed. The others are right."));
            slips.add(of(Stream.concat(all.stream(), Stream.of(all.get(k))), "A state is counted twice."));
            slips.add(of(Stream.of(all.get(k)), "A state was missed. That is the weight of only one."));
            slips.add(of(
                    Stream.concat(others(all, k), Stream.of(withoutCaps(all.get(k)))),
                    "In one state, the weight of a cap is left out."));
        }
        if (all.size() == 1 && all.get(0).size() <= MOST_FACTORS) {
            states.get(0).forEachVertex(vertex -> {
                Map<Weight, Integer> fewer = new HashMap<>(all.get(0));
                fewer.computeIfPresent(vertex.weight(), (weight, times) -> times == 1 ? null : times - 1);
                slips.add(of(
                        Stream.of(fewer),
                        vertex.isCap()
                                ? "The weight of the cap of rows " + (vertex.row() - 1) + " and " + vertex.row()
                                        + " is left out."
                                : "A factor is missing, such as the weight at row " + vertex.row() + ", column "
                                        + vertex.column() + "."));
            });
        }
        return slips.stream().distinct();
    }

    private static Slip of(Stream<Map<Weight, Integer>> products, String remark) {
        return new Slip(List.of(new Term(Expr.of(1), new Products(products.toList()), "")), remark);
    }

    private static Stream<Map<Weight, Integer>> others(List<Map<Weight, Integer>> all, int left) {
        return IntStream.range(0, all.size()).filter(k -> k != left).mapToObj(all::get);
    }

    private static Map<Weight, Integer> withoutCaps(Map<Weight, Integer> factors) {
        Map<Weight, Integer> kept = new HashMap<>(factors);
        kept.keySet().removeIf(weight -> weight.cell().table() == Table.CAP);
        return kept;
    }
}
