package uturn.ui.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import uturn.engine.states.Listing;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.worksheet.Worksheet;

/**
 * All that decides which state is on show, and no more of the worksheet, so that it can be part of a {@link Request}.
 *
 * @param rows the state that the worksheet names, or empty
 */
public record StateChoice(Context context, Pins pins, Worksheet.Order order, List<List<Integer>> rows) {
    public static StateChoice of(Context context, Worksheet sheet) {
        return new StateChoice(context, sheet.pins(), sheet.order(), sheet.state());
    }

    public static StateChoice of(Session session) {
        return of(session.context(), session.sheet());
    }

    public KeptStates kept() {
        return context.kept(pins);
    }

    public Listing listing() {
        return context.listing(pins, order);
    }

    /**
     * The named state, if it meets the pins; or else the first in the order; or if that would be a long wait, one that is
     * known at once. Pins that leave no state are passed over, so that formulas and plots of f still show.
     */
    public State state() {
        KeptStates kept = kept();
        return State.read(rows, context.boundary())
                .filter(kept.pins()::admits)
                .or(() -> context.solver().isCheapToCount()
                        ? Optional.empty()
                        : Optional.of(State.direct(context.boundary())).filter(kept.pins()::admits))
                .orElseGet(() -> kept.isEmpty()
                        ? new StateChoice(context, Pins.NONE, order, rows).state()
                        : listing().state(BigInteger.ONE));
    }
}
