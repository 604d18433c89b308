package uturn.ui.model.explore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import uturn.figure.Typeset;
import uturn.model.state.State;
import uturn.model.weight.Weight;
import uturn.number.expression.Expr;
import uturn.ui.model.Context;
import uturn.ui.model.Request;
import uturn.ui.model.StateChoice;

/** The selected state's weight as a product, and the facts of the vertex at this row and column. */
record DetailsRequest(StateChoice choice, List<Integer> place) implements Request<ExploreModel.Details> {
    private static final int MOST_FACTORS = 60;

    @Override
    public ExploreModel.Details compute() {
        Context context = choice.context();
        context.requireFinite();
        choice.kept().requireAState();
        State state = choice.state();
        Map<Weight, Integer> weights = state.factors();
        Map<Expr, Integer> powers = new LinkedHashMap<>();
        weights.forEach(
                (weight, times) -> powers.merge(context.brief().weights().formula(weight), times, Integer::sum));
        powers.remove(Expr.of(1));
        List<String> factors = new ArrayList<>();
        powers.entrySet().stream().limit(MOST_FACTORS).forEach(power -> {
            String tex = power.getKey().power(power.getValue()).tex();
            factors.add((factors.isEmpty() ? "" : "\\cdot\\,")
                    + (power.getValue() == 1
                                    && (power.getKey() instanceof Expr.Sum
                                            || power.getKey().isNegative())
                            ? "\\left(" + tex + "\\right)"
                            : tex));
        });
        if (powers.size() > MOST_FACTORS) {
            factors.add("\\cdots");
        }
        factors.add(context.brief().value(point -> point.product(weights)).equationTex(6));
        factors.forEach(Typeset::of);
        return new ExploreModel.Details(
                factors,
                ExploreModel.vertex(place, state)
                        .map(at -> VertexFacts.of(state.vertex(at.get(0), at.get(1)), state.n(), context.brief())));
    }
}
