package uturn.ui.model;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import uturn.engine.solver.Method;
import uturn.engine.solver.Solver;
import uturn.engine.states.Listing;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.number.exact.Pole;
import uturn.work.Lazy;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.ValidInputs;

/**
 * What all jobs share about one set of inputs. Each part is computed once, by whichever job asks first. Contexts are
 * equal if their inputs are, so one can be part of a {@link Request}.
 */
public final class Context {
    private final Inputs inputs;
    private final ParsedInputs reading;
    /** Handed from one context to the next, so that new parameters keep the state graph. */
    private final AtomicReference<Solver> lastSolver;

    private final Lazy<Calculator> calculator = new Lazy<>(() -> setup().calculator());
    private final Lazy<Calculator> brief = new Lazy<>(
            () -> calculator().isExact() ? calculator() : calculator().decimal(CertifiedValue.LEAST_DIGITS));
    private final Lazy<Solver> solver = new Lazy<>(this::findSolver);
    private final Lazy<Solver.Result> partition = new Lazy<>(() -> solver().partition(calculator(), Method.AUTO));

    private final AtomicReference<KeptStates> lastKept = new AtomicReference<>();

    Context(Inputs inputs, AtomicReference<Solver> lastSolver) {
        this.inputs = inputs;
        this.lastSolver = lastSolver;
        reading = ParsedInputs.of(inputs);
    }

    public Inputs inputs() {
        return inputs;
    }

    public ParsedInputs reading() {
        return reading;
    }

    public ValidInputs setup() {
        return reading.setup().orElseThrow(Job.BadInput::new);
    }

    public Boundary boundary() {
        return setup().boundary();
    }

    public Calculator calculator() {
        return calculator.get();
    }

    /** For numbers of which only a few digits are shown. */
    public Calculator brief() {
        return brief.get();
    }

    public Solver solver() {
        return solver.get();
    }

    public Solver.Result partition() {
        return partition.get();
    }

    /** Those that meet the pins. A pin that does not fit the lattice waits until it does again. */
    public KeptStates kept(Pins wanted) {
        Pins pins = wanted.within(boundary());
        Solver pinned = solver().with(pins);
        return Objects.requireNonNull(lastKept.updateAndGet(
                last -> last != null && last.pins().equals(pins) ? last : new KeptStates(pinned, brief)));
    }

    public Listing listing(Pins pins, Worksheet.Order order) {
        requireFinite();
        return kept(pins).listing(order);
    }

    /** The one that this worksheet has on show. */
    public State state(Worksheet sheet) {
        return StateChoice.of(this, sheet).state();
    }

    /** A weight divided by f, unless f is zero. It is exactly 1 only if the two are known to be equal. */
    public static Optional<DoubleBall> share(CertifiedValue weight, CertifiedValue whole) {
        DoubleBall f = whole.estimate();
        if (DoubleBall.FIELD.isZero(f)) {
            return Optional.empty();
        }
        return Optional.of(
                weight.exact() && whole.exact() && weight.number().equals(whole.number())
                        ? DoubleBall.FIELD.one()
                        : DoubleBall.FIELD.divide(weight.estimate(), f));
    }

    /** A pole is the fault of an x, and its field names the factor. */
    public void requireFinite() {
        try {
            brief().requireFinite();
        } catch (Pole pole) {
            throw new Job.BadInput();
        }
    }

    /** Whether results can follow a slider frame by frame. */
    public boolean isInstant() {
        Solver last = lastSolver.get();
        return last != null && last.isInstant() && inputs.get("digits").length() <= 2;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Context context && inputs.equals(context.inputs);
    }

    @Override
    public int hashCode() {
        return inputs.hashCode();
    }

    private Solver findSolver() {
        Boundary boundary = boundary();
        return Objects.requireNonNull(lastSolver.updateAndGet(
                last -> last != null && last.boundary().equals(boundary) ? last : new Solver(boundary)));
    }
}
