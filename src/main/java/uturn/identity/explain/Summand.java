package uturn.identity.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import uturn.engine.states.StateGraph;
import uturn.identity.check.StateSums;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.state.State;
import uturn.model.weight.Weight;
import uturn.number.ball.DoubleBall;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.work.Budget;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * One state of one term. A term that is a constant has one summand, with no state.
 *
 * @param place of its term in {@link Equation#terms}
 */
public record Summand(int place, Term term, Optional<State> state) {
    public static final int MOST = 100_000;

    /** States times vertices: a few seconds' worth. */
    private static final double MOST_VERTICES = 3e7;

    /** The states cannot be listed at this size, though at a smaller one they could. */
    public static final class TooMany extends Refusal {
        private static final long serialVersionUID = 1;

        TooMany(BigInteger count) {
            super("This case has " + NumberText.count(count, "state") + ", too many to put in groups. The limit is "
                    + NumberText.count(MOST) + ", and less on a long lattice. Try a smaller case.");
        }
    }

    /** Whether each term is one lattice or a constant. A product of lattices has no states of its own. */
    public static boolean canList(Equation equation) {
        return equation.terms().stream()
                .allMatch(term -> term.quantity().lattice().isPresent() || term.quantity() instanceof Quantity.One);
    }

    /** Term by term, in the order of their indices. */
    static List<Summand> all(Equation equation, StateSums sums) {
        if (!canList(equation)) {
            throw new Refusal(
                    "States are put in groups for a sum of lattices. This has a product or a quotient of them, a count or a diagram.");
        }
        BigInteger count = count(equation, sums);
        double vertices = equation.boundaries().stream()
                .mapToDouble(each -> sums.graph(each).count().doubleValue() * 2 * each.n() * (each.columns() + 1))
                .sum();
        if (count.compareTo(BigInteger.valueOf(MOST)) > 0 || vertices > MOST_VERTICES) {
            throw new TooMany(count);
        }
        Budget.reserve(8 * vertices, "The list of all states");
        List<Summand> all = new ArrayList<>();
        Map<Boundary, List<State>> states = new HashMap<>();
        List<Term> terms = equation.terms();
        for (int k = 0; k < terms.size(); k++) {
            Progress.report("Listing the states", (double) k / terms.size());
            int place = k;
            Term term = terms.get(k);
            if (term.quantity().lattice().isPresent()) {
                states.computeIfAbsent(term.quantity().lattice().get(), boundary -> list(sums.graph(boundary)))
                        .forEach(state -> all.add(new Summand(place, term, Optional.of(state))));
            } else if (!term.coefficient().equals(Expr.of(0))) {
                all.add(new Summand(place, term, Optional.empty()));
            }
        }
        return all;
    }

    static BigInteger count(Equation equation, StateSums sums) {
        return equation.boundaries().stream()
                .map(boundary -> sums.graph(boundary).count())
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The formulas for x₁, x₂, … on its rows. */
    public List<Expr> x() {
        return term.quantity().rows();
    }

    /** The weights of its vertices, in the xᵢ of {@link #rows}. */
    Map<Weight, Integer> factors() {
        return state.map(each -> term.quantity() instanceof Quantity.Lattice lattice
                        ? each.factors(lattice.x())
                        : each.factors())
                .orElse(Map.of());
    }

    /** The point at which its {@link #factors} are to be taken. */
    <T> ParameterValues<T> rows(ParameterValues<T> point) {
        return term.quantity() instanceof Quantity.Shifted shifted ? point.withRows(shifted.x()) : point;
    }

    /** Without its term's coefficient. */
    public <T> T weight(ParameterValues<T> point) {
        return rows(point).product(factors());
    }

    /** About the logarithm of its weight, for an order. {@code points} keeps each term's point between calls. */
    public double size(Map<Integer, ParameterValues<DoubleBall>> points, ParameterValues<DoubleBall> rough) {
        return Calculator.quickly(
                        () -> points.computeIfAbsent(place, any -> rows(rough)).product(factors()), 0)
                .map(DoubleBall::logModulus)
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private static List<State> list(StateGraph graph) {
        return IntStream.rangeClosed(1, graph.count().intValueExact())
                .mapToObj(index -> {
                    Progress.checkCancelled();
                    return graph.state(BigInteger.valueOf(index));
                })
                .toList();
    }
}
