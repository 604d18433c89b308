package uturn.engine.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import uturn.engine.solver.Solver;
import uturn.engine.states.GraphSize;
import uturn.engine.states.StateGraph;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.state.State;
import uturn.model.weight.CellFormula;
import uturn.model.weight.Weight;
import uturn.model.weight.WeightTables;
import uturn.number.expression.Expr;
import uturn.number.expression.LatexLines;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;
import uturn.number.symbolic.RationalFunction;
import uturn.number.symbolic.RationalFunctionField;

/** The parameters as variables, or some of them as their numbers. With r = √q every weight is a rational function. */
public final class SymbolicParameters {
    /** Pairs of terms multiplied: a few seconds' worth. */
    private static final long MOST_WORK = 50_000_000;

    private static final int MOST_FACTORED = 3000;
    private static final int HIGHEST_FACTORED = 100;

    private final KeptValues values;
    private final List<String> variables;
    private final int numbers;
    private final RationalFunctionField field;
    private final ParameterValues<RationalFunction> point;

    /** {@code kept} are the parameters that stay numbers, by {@link Parameters#names}. */
    public SymbolicParameters(Parameters parameters, Set<String> kept) {
        this(new KeptValues(parameters, kept));
    }

    public SymbolicParameters(KeptValues known) {
        this(known, known.weights(), List.of());
    }

    private SymbolicParameters(KeptValues known, WeightTables tables, List<String> further) {
        RationalFunctionField symbolic = new RationalFunctionField(
                Stream.concat(known.variables().stream(), further.stream()).toList(), MOST_WORK);
        values = known;
        variables = known.variables();
        field = symbolic;
        point = new ParameterValues<>(
                symbolic,
                name -> known.meaning(name, symbolic, symbolic::variable),
                tables,
                x -> renaming(known, symbolic, x));
        numbers = known.values().size();
    }

    public ParameterValues<RationalFunction> point() {
        return point;
    }

    /** Allows as much work again, for another equation. The weights are kept. */
    public void renew() {
        field.renew();
    }

    /** There is none if an xᵢ comes twice, is no variable, or is part of another parameter. */
    private static Optional<UnaryOperator<RationalFunction>> renaming(
            KeptValues known, RationalFunctionField field, List<Spectral> x) {
        List<String> from =
                Spectral.upTo(x.size()).stream().map(each -> "x" + each.index()).toList();
        List<String> to = x.stream().map(each -> "x" + each.index()).toList();
        boolean free = to.containsAll(from)
                && known.variables().containsAll(from)
                && known.values().values().stream().allMatch(value -> Collections.disjoint(value.symbols(), from));
        return free ? Optional.of(field.renaming(from, to, k -> x.get(k).inverted())) : Optional.empty();
    }

    /** Says which parameters could not be kept as numbers. */
    public Optional<String> remark() {
        return values.remark();
    }

    public FactoredFormula partition(Solver solver) {
        requireWithinReach(solver.boundary(), solver::graph);
        return field.formula(solver.graph().sum(point));
    }

    /** f as a polynomial in the φ of its caps, unless a value is put into them. Only LaTeX can write it. */
    public FactoredFormula readable(Solver solver) {
        if (!values.values().keySet().stream().allMatch(name -> name.equals("s") || CellFormula.isOwn(name))) {
            return partition(solver);
        }
        Map<String, Expr> phis = new LinkedHashMap<>();
        Spectral.upTo(solver.boundary().n())
                .forEach(x -> phis.put(WeightTables.PHI + x.index(), WeightTables.PAPER.formula(Weight.cap(x, -1, 1))));
        return new SymbolicParameters(values, values.weights().withPhiAsSymbol(), List.copyOf(phis.keySet()))
                .partition(solver)
                .substitute(phis);
    }

    public String print(Solver solver, Notation notation) {
        return PaperForm.print(notation == Notation.LATEX ? readable(solver) : partition(solver), notation);
    }

    public FactoredFormula formula(RationalFunction value) {
        return field.formula(value);
    }

    /** The same function, factored whole, so that whatever can cancel does. */
    public RationalFunction factored(RationalFunction value) {
        if (field.isZero(value)) {
            return value;
        }
        // Factoring cannot be cancelled, so it is only tried where it is quick.
        FactoredFormula known = field.formula(value);
        if (known.terms() > MOST_FACTORED || known.rest().degree() > HIGHEST_FACTORED) {
            throw RationalFunctionField.tooLong();
        }
        return field.inverse(field.inverse(value));
    }

    /** For reading: r² is written as q, and (1 + r)(1 − r) as 1 − q. */
    public static Expr inQ(FactoredFormula formula) {
        List<Expr> above = new ArrayList<>(formula.above());
        above.add(formula.rest());
        return Conjugates.quotientInQ(above, formula.below());
    }

    /** A state's weight for reading, with its caps as the paper writes them. */
    public Expr readable(State state) {
        return new Factorer(values).of(state.factors(), Map.of()).formula();
    }

    public String print(State state, Notation notation) {
        return notation == Notation.LATEX
                ? LatexLines.of(readable(state))
                : weight(state).print(notation);
    }

    public FactoredFormula weight(State state) {
        RationalFunction product = field.one();
        for (Map.Entry<Weight, Integer> factor : state.factors().entrySet()) {
            product = field.multiply(product, field.power(weight(factor.getKey()), factor.getValue()));
        }
        return field.formula(product);
    }

    /** Factored, if that is quick. */
    public RationalFunction weight(Weight weight) {
        return field.overOneDenominator(List.of(point.weight(weight)))
                .numerators()
                .get(0);
    }

    /** Refuses at once what would only be refused after a long wait. The graph is asked for only if it is small. */
    public void requireWithinReach(Boundary boundary, Supplier<StateGraph> graph) {
        if (boundary.hasSingleState()) {
            return;
        }
        double cuts = GraphSize.cuts(boundary);
        // The degree in s and in each x grows with L, and the others' with n.
        double terms = cuts;
        for (String name : variables) {
            boolean perColumn = name.equals("s") || name.startsWith("x");
            terms *= perColumn ? boundary.columns() + 1.0 : boundary.n();
        }
        if (terms > 2e9 || cuts > 100_000 || hasTooManyStates(boundary, graph)) {
            throw RationalFunctionField.tooLong();
        }
    }

    /** With nearly all parameters as variables, states times cuts foretells the work. The bound is measured. */
    private boolean hasTooManyStates(Boundary boundary, Supplier<StateGraph> known) {
        if (boundary.n() == 1 || !variables.containsAll(List.of("r", "s", "x1"))) {
            return false;
        }
        StateGraph graph = known.get();
        return graph.count().doubleValue() * graph.cuts() > 7e5 * Math.pow(3, numbers);
    }
}
