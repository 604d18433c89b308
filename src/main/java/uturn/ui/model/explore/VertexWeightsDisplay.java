package uturn.ui.model.explore;

import java.util.List;
import java.util.function.BiConsumer;
import uturn.figure.lattice.ComparisonPicture;
import uturn.figure.lattice.LatticePicture;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.ui.model.Context;
import uturn.ui.model.StateChoice;

/** The selected state and the held one, with the weight of each vertex. */
record VertexWeightsDisplay(StateChoice choice, List<List<Integer>> held, boolean formulas) implements CanvasDisplay {
    @Override
    public CanvasModel.Picture compute() {
        Context context = choice.context();
        if (choice.kept().isEmpty()) {
            return CanvasModel.Picture.ofNoState(context, choice.pins());
        }
        context.requireFinite();
        State state = choice.state();
        Pins pins = choice.kept().pins();
        BiConsumer<LatticePicture, State> layers = (lattice, each) -> {
            lattice.paths(each).ends(each);
            if (formulas) {
                lattice.formulas(each, context.brief().weights());
            } else {
                lattice.weights(each, context.brief());
            }
        };
        return CanvasModel.Picture.of(
                ComparisonPicture.of(State.read(held, context.boundary()), state, pins, layers), state);
    }
}
