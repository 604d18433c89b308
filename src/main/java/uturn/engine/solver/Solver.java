package uturn.engine.solver;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import uturn.engine.states.Enumerator;
import uturn.engine.states.GraphSize;
import uturn.engine.states.StateGraph;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Pole;
import uturn.number.text.NumberText;
import uturn.work.Lazy;
import uturn.work.Refusal;

/** One boundary with both engines for it. It keeps the state graph, which serves all parameters. */
public final class Solver {
    /** f, the engine that gave it, and a remark if it is not what the user might expect. */
    public record Result(CertifiedValue f, Method method, Optional<String> remark) {}

    private static final long MOST_ENUMERATED = 5_000_000;
    /** A graph this small takes no noticeable time, and it also counts the states. */
    private static final double SMALL_GRAPH = 200_000;

    private static final double CHEAP_GRAPH = 1_000_000;
    private static final double INSTANT_GRAPH = 5_000;
    /** In bits. An exact f beyond this takes minutes to reduce. */
    private static final double LONGEST_EXACT = 1.5e6;
    /** Points of the orbit times bits. */
    private static final double MOST_EXACT_WORK = 4e10;

    private final Boundary boundary;
    private final Lazy<StateGraph> graph;
    private final Lazy<Double> cuts;
    private final Lazy<Boolean> recursionIsFaster;

    public Solver(Boundary boundary) {
        this.boundary = boundary;
        graph = new Lazy<>(() -> new StateGraph(boundary));
        Lazy<Double> guess = new Lazy<>(() -> GraphSize.cuts(boundary));
        cuts = guess;
        recursionIsFaster = new Lazy<>(() -> {
            if (boundary.n() > Recursion.LARGEST_N) {
                return false;
            }

            // The graph's numbers grow with L too.
            double work = guess.get() * (1 + boundary.columns() / 40.0);
            return work > SMALL_GRAPH && (work > new Recursion(boundary).steps() || !StateGraph.mayFit(boundary));
        });
    }

    public Boundary boundary() {
        return boundary;
    }

    public StateGraph graph() {
        return graph.get();
    }

    /** Whether the state graph takes no more than a second or so. */
    public boolean isCheapToCount() {
        return cuts.get() < CHEAP_GRAPH;
    }

    /** Whether everything can be read off the state graph between two frames. */
    public boolean isInstant() {
        return cuts.isKnown() && cuts.get() < INSTANT_GRAPH;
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
            if (quick.isPresent() || !graph.isKnown()) {
                return quick;
            }
        }
        return Calculator.quickly(() -> graph().sum(point), digits);
    }

    /** f in any arithmetic, for a plot: by the graph if it is cheap, which cancels less and has fewer poles. */
    public <T> T sum(ParameterValues<T> point) {
        return isCheapToCount() || !prefersRecursion(point) ? graph().sum(point) : new Recursion(boundary).sum(point);
    }

    /** Every choice between the engines goes through here, since the recursion refuses other weights. */
    private boolean prefersRecursion(ParameterValues<?> point) {
        return point.tables().arePapers() && recursionIsFaster.get();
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
        return new Result(calculator.value(graph()::sum), Method.LATTICE, remark);
    }

    private Result byEnumeration(Calculator calculator) {
        BigInteger count = graph().count();
        if (count.compareTo(BigInteger.valueOf(MOST_ENUMERATED)) > 0 || boundary.n() > 20) {
            throw new Refusal(
                    "Enumeration stops at " + NumberText.count(MOST_ENUMERATED) + " states and n = 20, and this"
                            + " lattice has " + NumberText.count(count, "state") + ". Try the method auto.");
        }
        return new Result(calculator.value(p -> Enumerator.sum(boundary, p)), Method.ENUMERATE, Optional.empty());
    }

    private Result byRecursion(Calculator calculator, Function<String, Result> otherwise) {
        Recursion recursion = new Recursion(boundary);
        boolean tooLong = calculator.isExact() && isTooLong(calculator.parameters(), recursion);
        CertifiedValue f;
        try {
            f = (tooLong ? calculator.decimal(calculator.digits()) : calculator).value(recursion::sum);
        } catch (Pole pole) {
            return otherwise.apply("The recursion divides by zero here: " + pole.equation() + ".");
        }
        // Where the xᵢ nearly coincide, its terms cancel far more than those of the lattice.
        if (f.vanishes() && f.caveat().isPresent() && (isCheapToCount() || !f.isKnownTo(-500))) {
            return otherwise.apply("The recursion cancels all its digits here.");
        }
        return new Result(
                f,
                Method.RECURSION,
                Optional.of("The exact value is too long to compute, so this is in apfloat.")
                        .filter(r -> tooLong));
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
