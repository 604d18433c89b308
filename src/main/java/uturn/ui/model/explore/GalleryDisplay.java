package uturn.ui.model.explore;

import java.math.BigInteger;
import java.util.List;
import uturn.engine.states.Listing;
import uturn.figure.lattice.GalleryPicture;
import uturn.model.state.State;
import uturn.ui.model.StateChoice;

/** The page of states that has the selected one. */
record GalleryDisplay(StateChoice choice) implements CanvasDisplay {
    @Override
    public CanvasModel.Picture compute() {
        if (choice.kept().isEmpty()) {
            return CanvasModel.Picture.ofNoState(choice.context(), choice.pins());
        }
        State state = choice.state();
        Listing listing = choice.listing();
        BigInteger before = listing.place(state, 25 * GalleryPicture.PAGE)
                .orElse(BigInteger.ONE)
                .subtract(BigInteger.ONE);
        List<Listing.Entry> entries = listing.entries(
                        before.subtract(before.mod(BigInteger.valueOf(GalleryPicture.PAGE))), GalleryPicture.PAGE)
                .toList();
        return CanvasModel.Picture.of(GalleryPicture.of(entries, state), "");
    }
}
