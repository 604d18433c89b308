package uturn.ui.model.explore;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import uturn.figure.lattice.FigureStyle;
import uturn.figure.lattice.LatticePicture;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.ui.model.StateChoice;

/**
 * The selected state, beside the held one if there is one.
 *
 * @param last the last plain lattice, which need not be laid out and painted again for other parameters
 */
record PathsDisplay(StateChoice choice, List<List<Integer>> held, AtomicReference<CanvasModel.Picture> last)
        implements CanvasDisplay {
    @Override
    public CanvasModel.Picture compute() {
        if (choice.kept().isEmpty()) {
            return CanvasModel.Picture.ofNoState(choice.context(), choice.pins());
        }
        State state = choice.state();
        Pins pins = choice.kept().pins();
        Optional<State> other = State.read(held, choice.context().boundary());
        if (other.isPresent() || !pins.isEmpty()) {
            return CanvasModel.Picture.of(FigureStyle.USUAL.draw(state, pins, other), state);
        }
        return Objects.requireNonNull(
                last.updateAndGet(known -> known != null && known.state().equals(Optional.of(state))
                        ? known
                        : CanvasModel.Picture.of(LatticePicture.of(state), state)));
    }

    @Override
    public Sliding whileSliding(boolean instant) {
        return instant ? Sliding.FOLLOWS : Sliding.STAYS;
    }
}
