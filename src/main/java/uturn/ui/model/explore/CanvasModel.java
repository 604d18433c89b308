package uturn.ui.model.explore;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import uturn.figure.Figure;
import uturn.figure.lattice.LatticePicture;
import uturn.model.boundary.Boundary;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.StateChoice;
import uturn.worksheet.PlotAxis;
import uturn.worksheet.Worksheet;

/** What fills the middle of the Explore tab. Each view is a {@link CanvasDisplay}, which is listed here once. */
public final class CanvasModel {
    /** {@code state} is present if the figure is its lattice. */
    public record Picture(Figure figure, Optional<State> state, String remark) {
        static Picture of(Figure figure, String remark) {
            return new Picture(figure, Optional.empty(), remark);
        }

        static Picture of(Figure lattice, State state) {
            return new Picture(lattice, Optional.of(state), "");
        }

        /** The boundary, with the pins that no state meets. */
        static Picture ofNoState(Context context, Pins pins) {
            Boundary boundary = context.boundary();
            return of(LatticePicture.bare(boundary).pins(pins.within(boundary)).figure(), "");
        }
    }

    public final Job<Picture> picture;
    public final FormulaModel formula;
    public final PlotModel plot;

    private final Session session;
    private final AtomicReference<Picture> lastPaths = new AtomicReference<>();

    public CanvasModel(Session session) {
        this.session = session;
        picture = session.jobs().create();
        formula = new FormulaModel(session, this::refresh);
        plot = new PlotModel(session, this::refresh);
        picture.onResult(drawn -> {
            if (session.sheet().view() == Worksheet.View.PLOT) {
                plot.refine();
            }
        });
    }

    public void refresh() {
        formula.refresh();
        if (session.sheet().view() != Worksheet.View.PLOT) {
            plot.suspend();
        }
        CanvasDisplay display = display(session.sheet());
        if (!session.isSliding()) {
            picture.request(display);
            return;
        }
        switch (display.whileSliding(session.context().isInstant())) {
            case FOLLOWS -> picture.follow(display);
            case WAITS -> picture.suspend();
            case STAYS -> {}
        }
    }

    public void suspend() {
        picture.suspend();
        formula.suspend();
        plot.suspend();
    }

    public static boolean isLimit(Worksheet sheet) {
        return sheet.form() == Worksheet.Form.LIMIT || sheet.form() == Worksheet.Form.CHARACTER;
    }

    public static PlotAxis axis(Worksheet sheet) {
        return sheet.axis().within(sheet.inputs());
    }

    private CanvasDisplay display(Worksheet sheet) {
        StateChoice choice = StateChoice.of(session);
        return switch (sheet.view()) {
            case LATTICE -> new PathsDisplay(choice, sheet.held(), lastPaths);
            case WEIGHTS -> new VertexWeightsDisplay(choice, sheet.held(), sheet.formulas());
            case OCCUPATION -> new OccupationDisplay(session.context(), sheet.pins());
            case GALLERY -> new GalleryDisplay(choice);
            case PLOT -> plot.display();
            case FORMULA -> formula.display();
        };
    }
}
