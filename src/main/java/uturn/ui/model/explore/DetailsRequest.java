package uturn.ui.model.explore;

import java.util.List;
import uturn.model.state.State;
import uturn.ui.model.Context;
import uturn.ui.model.Request;
import uturn.ui.model.StateChoice;

/** The selected state's weight as a product, and the facts of the vertex at this row and column. */
record DetailsRequest(StateChoice choice, List<Integer> place) implements Request<ExploreModel.Details> {

    @Override
    public ExploreModel.Details compute() {
        Context context = choice.context();
        context.requireFinite();
        choice.kept().requireAState();
        State state = choice.state();
        return ExploreModel.Details.of(
                state.factors(),
                context.brief(),
                state.within(place)
                        .map(at -> VertexFacts.of(state.vertex(at.get(0), at.get(1)), state.n(), context.brief())));
    }
}
