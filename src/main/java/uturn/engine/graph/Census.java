package uturn.engine.graph;

import java.math.BigInteger;
import java.util.function.IntPredicate;

/**
 * Counts routes while they are narrowed down station by station. It starts at one end. At each station it tells how
 * many of the routes that are left pass some nodes, and can drop all routes but those.
 */
public final class Census {
    private final Routes routes;
    private final boolean forward;

    /** The counts from the far end, which no narrowing has reached yet. */
    private final Trace<WholeValues> ahead;

    private WholeValues behind;
    private int station;

    public Census(Routes routes, boolean forward) {
        this.routes = routes;
        this.forward = forward;
        int last = routes.lastStation();
        ahead = new Trace<>(
                "Numbering the states",
                Counts.ones(routes, forward ? routes.sinks() : 1),
                last,
                routes.nodesAtStations(),
                (values, k) -> forward
                        ? values.carried(routes.layerAt(last - k), routes.layerAt(last - k - 1))
                        : values.carried(routes.layerAt(k), routes.layerAt(k + 1)));
        behind = Counts.ones(routes, forward ? 1 : routes.sinks());
        station = forward ? 0 : last;
    }

    /** Only ever further from the start. */
    public void moveTo(int next) {
        behind = behind.carried(routes.layerAt(station), routes.layerAt(next));
        station = next;
    }

    public BigInteger through(IntPredicate nodes) {
        return behind.dot(ahead.after(forward ? routes.lastStation() - station : station), nodes);
    }

    public void keep(IntPredicate nodes) {
        behind = behind.only(nodes);
    }
}
