package uturn.ui.model.explore;

import java.math.BigInteger;
import java.util.Optional;
import uturn.engine.states.Listing;
import uturn.engine.states.StateGraph;
import uturn.model.state.State;
import uturn.number.ball.CertifiedValue;
import uturn.number.text.NumberText;
import uturn.ui.model.Request;
import uturn.ui.model.StateChoice;
import uturn.ui.model.Words;
import uturn.worksheet.Worksheet;

/** The selected state's number and weight. */
record SelectionRequest(StateChoice choice) implements Request<ExploreModel.Selection> {
    static final int RANKS_SEARCHED = 300;

    @Override
    public ExploreModel.Selection compute() {
        Listing listing = choice.listing();
        State state = choice.state();
        StateGraph graph = choice.kept().graph();
        Optional<BigInteger> place = listing.place(state, RANKS_SEARCHED);
        CertifiedValue weight = choice.context().brief().value(point -> point.product(state.factors()));
        String index = NumberText.count(graph.index(state));
        String number = place.map(NumberText::count).orElse(index);
        String byIndex = index + " by index, a fixed numbering that does not depend on the parameters.";
        return new ExploreModel.Selection(
                state,
                place,
                graph.count(),
                "State " + number + " of " + NumberText.count(graph.count()) + (place.isEmpty() ? " by index" : ""),
                Words.weighed("weight", weight, choice.context()),
                place.isEmpty()
                        ? "This one is not among the heaviest. It is number " + byIndex
                        : choice.order() == Worksheet.Order.WEIGHT
                                ? "This one is number " + number + " from the heaviest down, and " + byIndex
                                : "This one is number " + byIndex);
    }
}
