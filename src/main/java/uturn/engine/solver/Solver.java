package uturn.engine.solver;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import uturn.engine.states.Enumerator;
import uturn.engine.states.GraphPlan;
import uturn.engine.states.GraphSize;
import uturn.engine.states.StateGraph;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.state.Pins;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Pole;
import uturn.number.text.NumberText;
import uturn.work.Lazy;
import uturn.work.Progress;
import uturn.work.Refusal;

/** One boundary with both engines for it. It keeps the state graph, which serves all parameters. */
public final class Solver {
    /** f, the engine that gave it, and a remark if it is not what the user might expect. */
    public record Result(CertifiedValue f, Method method, Optional<String> remark) {}

    private static final String TOO_LONG = "The exact value is too long to compute, so this is rounded.";

    private static final long MOST_ENUMERATED = 5_000_000;
    /** A graph this small takes no noticeable time, and it also counts the states. */
    private static final double SMALL_GRAPH = 200_000;

    /** In edges crossed: a second or two. */
    private static final double CHEAP_TO_COUNT = 2e8;

    /** In edges: a pass over these takes as long as the recursion at its best. */
    private static final double CHEAP_PASS = 2_000_000;

    private static final int MANY_DIGITS = 1000;

    private static final double INSTANT_GRAPH = 12_000;
    /** In bits. An exact f beyond this takes minutes to reduce. */
    private static final double LONGEST_EXACT = 1.5e6;
    /** Points of the orbit times bits. */
    private static final double MOST_EXACT_WORK = 4e10;

    private final Boundary boundary;
    private final Pins pins;
    private final Lazy<StateGraph> graph;
    private final Lazy<GraphPlan> plan;
    private final Lazy<Boolean> recursionIsFaster;
    private final AtomicReference<Solver> lastPinned = new AtomicReference<>();

    public Solver(Boundary boundary) {
        this(boundary, Pins.NONE);
    }

    /** Its f is the sum over the states that meet the pins. The theorems say nothing of that sum. */
    public Solver(Boundary boundary, Pins pins) {
        pins.requireWithin(boundary);
        this.boundary = boundary;
        this.pins = pins;
        graph = new Lazy<>(() -> new StateGraph(boundary, pins));
        plan = new Lazy<>(() -> GraphPlan.of(boundary));
        recursionIsFaster = new Lazy<>(() -> {
            if (boundary.n() > Recursion.LARGEST_N || !pins.isEmpty()) {
                return false;
            }

            // The graph's numbers grow with L too.
            double work = GraphSize.cuts(boundary) * (1 + boundary.columns() / 40.0);
            return work > SMALL_GRAPH && (work > new Recursion(boundary).steps() || !StateGraph.mayFit(boundary));
        });
    }

    public Boundary boundary() {
        return boundary;
    }

    public Pins pins() {
        return pins;
    }

    /** For the same boundary with these pins. The last one is kept, so that its graph serves all parameters too. */
    public Solver with(Pins other) {
        return other.equals(pins)
                ? this
                : Objects.requireNonNull(lastPinned.updateAndGet(
                        last -> last != null && last.pins.equals(other) ? last : new Solver(boundary, other)));
    }

    public StateGraph graph() {
        return graph.get();
    }

    /** Whether the state graph takes no more than a second or so. */
    public boolean isCheapToCount() {
        return plan.get().work() < CHEAP_TO_COUNT;
    }

    /** Whether everything can be read off the state graph between two frames. */
    public boolean isInstant() {
        return plan.isKnown() && plan.get().rowCuts() < INSTANT_GRAPH;
    }

    public Result partition(Calculator calculator, Method method) {
        calculator.requireFinite();
        return switch (method) {
            case LATTICE -> byGraph(calculator, Optional.empty());
            case ENUMERATE -> byEnumeration(calculator);
            case RECURSION ->
                byRecursion(calculator, trouble -> {
                    throw new Refusal(trouble + " Try the method lattice.");
                });
            case AUTO -> automatically(calculator);
        };
    }

    /** f in double precision, unless cancellation leaves fewer than this many digits right. */
    public Optional<DoubleBall> estimate(Calculator calculator, int digits) {
        ParameterValues<DoubleBall> point = calculator.rough();
        if (prefersRecursion(point)) {
            Optional<DoubleBall> quick = Calculator.quickly(() -> new Recursion(boundary).sum(point), digits);
            if (quick.isPresent() || !(graph.isKnown() && isCheapToCross())) {
                return quick;
            }
        }
        return Calculator.quickly(() -> graph().sum(point), digits);
    }

    /** f in any arithmetic, for a plot: by the graph if it is cheap, which cancels less and has fewer poles. */
    public <T> T sum(ParameterValues<T> point) {
        if (isCheapToCross() || !prefersRecursion(point)) {
            return graph().sum(point);
        }
        try {
            return new Recursion(boundary).sum(point);
        } catch (Pole pole) {
            // In doubles a divisor may only seem to vanish, and the caller tries again with more digits.
            if (!pole.isCertain() && !hasEqualX(point)) {
                throw pole;
            }
            return graph().sum(point);
        }
    }

    private <T> boolean hasEqualX(ParameterValues<T> point) {
        return Spectral.upTo(boundary.n()).stream()
                        .map(x -> point.value(x.expr()))
                        .distinct()
                        .count()
                < boundary.n();
    }

    private boolean isCheapToCross() {
        return plan.get().edges() < CHEAP_PASS;
    }

    /** Every choice between the engines goes through here, since the recursion refuses other weights. */
    private boolean prefersRecursion(ParameterValues<?> point) {
        return point.tables().givePapersF() && recursionIsFaster.get();
    }

    private Result automatically(Calculator calculator) {
        if (!prefersRecursion(calculator.rough())) {
            return byGraph(calculator, Optional.empty());
        }
        return byRecursion(calculator, trouble -> {
            try {
                return byGraph(calculator, Optional.of(trouble));
            } catch (Refusal tooLarge) {
                throw new Refusal(trouble + " That leaves the state graph. " + tooLarge.getMessage(), tooLarge);
            }
        });
    }

    private Result byGraph(Calculator calculator, Optional<String> remark) {
        if (calculator.isExact()) {
            plan.get().requireRoomForExactSum(boundary);
        } else {
            plan.get().requireRoomForDigits(boundary, calculator.digits());
        }
        CertifiedValue f = calculator.value(graph()::sum);
        return new Result(
                f,
                Method.LATTICE,
                calculator.isExact() && !f.exact()
                        ? Optional.of(remark.map(first -> first + " ").orElse("") + TOO_LONG)
                        : remark);
    }

    private Result byEnumeration(Calculator calculator) {
        BigInteger count = (pins.isEmpty() ? graph() : new StateGraph(boundary)).count();
        if (count.compareTo(BigInteger.valueOf(MOST_ENUMERATED)) > 0 || boundary.n() > 20) {
            throw new Refusal(
                    "Enumeration stops at " + NumberText.count(MOST_ENUMERATED) + " states and n = 20, and this"
                            + " lattice has " + NumberText.count(count, "state") + ". Try the method auto.");
        }
        return new Result(
                calculator.value(p -> Enumerator.sum(
                        boundary, pins, p, Progress.counter("Enumerating the states", count.longValue()))),
                Method.ENUMERATE,
                Optional.empty());
    }

    private Result byRecursion(Calculator calculator, Function<String, Result> otherwise) {
        if (!pins.isEmpty()) {
            throw new Refusal(
                    "The recursion gives the sum over all states, so it takes no pins. Try the method lattice.");
        }
        Recursion recursion = new Recursion(boundary);
        boolean tooLong = calculator.isExact() && isTooLong(calculator.parameters(), recursion);
        CertifiedValue f;
        try {
            if (!calculator.isExact()
                    && calculator.digits() > MANY_DIGITS
                    && calculator.parameters().distinctX().size() < boundary.n()) {
                // Balls find the pole at equal xᵢ only by trying every precision, which is quick with few digits.
                calculator.decimal(CertifiedValue.LEAST_DIGITS).raise(recursion::sum, any -> true);
            }
            f = (tooLong ? calculator.decimal(calculator.digits()) : calculator).value(recursion::sum);
        } catch (Pole pole) {
            return otherwise.apply("The recursion divides by zero here: " + pole.equation() + ".");
        }
        // Where the xᵢ nearly coincide, its terms cancel far more than those of the lattice.
        if (f.vanishes() && f.caveat().isPresent() && (isCheapToCount() || !f.isKnownTo(-500))) {
            return otherwise.apply("The recursion cancels all its digits here.");
        }
        return new Result(f, Method.RECURSION, Optional.of(TOO_LONG).filter(r -> tooLong));
    }

    private boolean isTooLong(Parameters parameters, Recursion recursion) {
        double perColumn = boundary.n()
                        * (double) parameters.number("s", ScalarField.EXACT).bits()
                + parameters.x().stream()
                        .mapToLong(x -> x.in(ScalarField.EXACT).bits())
                        .sum();
        double bits = perColumn
                * (boundary.columns()
                        + boundary.mu().stream().mapToLong(Math::abs).sum());
        return bits > LONGEST_EXACT || bits * recursion.points() > MOST_EXACT_WORK;
    }
}
