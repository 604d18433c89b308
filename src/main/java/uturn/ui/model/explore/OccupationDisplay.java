package uturn.ui.model.explore;

import uturn.engine.states.Occupation;
import uturn.figure.lattice.LatticePicture;
import uturn.model.boundary.Boundary;
import uturn.model.state.Pins;
import uturn.ui.model.Context;
import uturn.ui.model.KeptStates;

/** Where the paths run, over all the states that meet the pins. */
record OccupationDisplay(Context context, Pins pins) implements CanvasDisplay {
    @Override
    public CanvasModel.Picture compute() {
        KeptStates kept = context.kept(pins);
        if (kept.isEmpty()) {
            return CanvasModel.Picture.ofNoState(context, pins);
        }
        context.requireFinite();
        Boundary boundary = context.boundary();
        return CanvasModel.Picture.of(
                LatticePicture.labelled(boundary.n(), boundary.columns())
                        .occupation(new Occupation(kept.graph(), context.brief()))
                        .entries(boundary.sigma())
                        .exits(boundary.mu())
                        .pins(kept.pins())
                        .figure(),
                "Width is a color’s share of " + (kept.pins().isEmpty() ? "f" : "the pinned states’ sum")
                        + " on that edge. Faint is negative.");
    }
}
