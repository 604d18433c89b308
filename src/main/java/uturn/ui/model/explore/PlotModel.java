package uturn.ui.model.explore;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.StateChoice;
import uturn.worksheet.PlotAxis;
import uturn.worksheet.Range;

/** The Plot view. Its curves come from few points first, and are refined while they are on show. */
public final class PlotModel {
    private final Session session;
    private final AtomicReference<Curves> curves = new AtomicReference<>();
    private final Job<Curves> refining;
    private int refinements;

    PlotModel(Session session, Runnable redraw) {
        this.session = session;
        refining = session.jobs().create();
        refining.onResult(fine -> latest().filter(last -> last.stretch().equals(fine.stretch()))
                .ifPresent(last -> {
                    curves.compareAndSet(last, last.refinedBy(fine));
                    refinements++;
                    redraw.run();
                }));
    }

    /** Widens or narrows the plot, about the parameter's value. */
    public void zoom(double factor) {
        PlotAxis axis = CanvasModel.axis(session.sheet());
        session.context().reading().number(axis.name()).map(Range::real).ifPresent(value -> {
            Range range = axis.rangeFor(value);
            Range zoomed = range.zoomed(factor, value.orElse((range.from() + range.to()) / 2));
            session.look(sheet -> sheet.with(axis.over(zoomed.canBeDrawn() ? zoomed : range)));
        });
    }

    CanvasDisplay display() {
        return new PlotDisplay(StateChoice.of(session), CanvasModel.axis(session.sheet()), curves, refinements);
    }

    /** Starts on the fine curves, if the last ones drawn were coarse. */
    void refine() {
        latest().ifPresent(last -> last.finer().ifPresentOrElse(refining::request, refining::suspend));
    }

    void suspend() {
        refining.suspend();
    }

    private Optional<Curves> latest() {
        return Optional.ofNullable(curves.get());
    }
}
