package uturn.ui.model;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import uturn.engine.graph.Dice;
import uturn.engine.solver.Method;
import uturn.engine.solver.Solver;
import uturn.engine.states.Listing;
import uturn.engine.states.StateGraph;
import uturn.model.parameter.Calculator;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.number.ball.CertifiedValue;
import uturn.work.Lazy;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;

/** The states that meet some pins, at one set of inputs. Each part is computed once. */
public final class KeptStates {
    public static final String NO_STATE = "No state meets all these pins. Take one away.";

    private final Solver solver;
    private final Lazy<Listing> byWeight;
    private final Lazy<Listing> byIndex;
    private final Lazy<Function<RandomGenerator, State>> sampler;

    KeptStates(Solver solver, Supplier<Calculator> brief) {
        this.solver = solver;
        byWeight = new Lazy<>(() -> new Listing(solver.graph(), brief.get(), true));
        byIndex = new Lazy<>(() -> new Listing(solver.graph(), brief.get(), false));
        sampler = new Lazy<>(() -> solver.graph().sampler(brief.get()));
    }

    public Pins pins() {
        return solver.pins();
    }

    public StateGraph graph() {
        return solver.graph();
    }

    /** Every boundary has a state, so without pins nothing is counted. */
    public boolean isEmpty() {
        return !pins().isEmpty() && graph().count().signum() == 0;
    }

    public void requireAState() {
        if (isEmpty()) {
            throw new NoState();
        }
    }

    Listing listing(Worksheet.Order order) {
        requireAState();
        return (order == Worksheet.Order.WEIGHT ? byWeight : byIndex).get();
    }

    public CertifiedValue sum(Calculator calculator) {
        return solver.partition(calculator, Method.AUTO).f();
    }

    /** In proportion to its weight. Only the first draw takes a pass over the graph. */
    public State draw(long seed) {
        return sampler.get().apply(Dice.seeded(seed));
    }

    /** The pins contradict each other or the boundary. */
    public static final class NoState extends Refusal {
        private static final long serialVersionUID = 1;

        NoState() {
            super(NO_STATE);
        }
    }
}
