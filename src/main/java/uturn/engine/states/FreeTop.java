package uturn.engine.states;

import java.util.List;
import uturn.engine.graph.Routes;
import uturn.engine.graph.Sums;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.ParameterValues;
import uturn.model.state.Pins;
import uturn.number.exact.Field;
import uturn.work.Budget;

/** The lattice with nothing prescribed on top: one pass gives f for every μ. */
public final class FreeTop {
    private final Routes routes;
    private final List<List<Integer>> outcomes;

    /** With {@code escapes}, it also follows the runs in which paths leave on the left. */
    public FreeTop(SignedPermutation sigma, int columns, boolean escapes) {
        double ends = Math.pow(2.0 * columns + 1, sigma.n());
        double bytes = ends * (400 + 60.0 * columns);
        if (bytes > Budget.bytes()) {
            throw Budget.tooLarge("The list of all μ for n = " + sigma.n() + " and L = " + columns, bytes);
        }
        CutGrowth growth = new CutGrowth(sigma, columns, List.of(), escapes, Pins.NONE);
        routes = growth.grow();
        outcomes = growth.sinks();
    }

    /** Each μ, with 0 for a path that left. */
    public List<List<Integer>> outcomes() {
        return outcomes;
    }

    /** In the order of {@link #outcomes}. */
    public <T> Field.Scaled<T> sums(ParameterValues<T> point, List<Spectral> x) {
        point.requireFinite(x);
        return new Sums<>(routes, point.field(), weight -> point.weight(weight.on(x))).bySink();
    }
}
