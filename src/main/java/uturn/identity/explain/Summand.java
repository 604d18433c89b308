package uturn.identity.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.states.StateGraph;
import uturn.identity.check.StateSums;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Junction;
import uturn.model.diagram.Wiring;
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
public record Summand(int place, Term term, Optional<State> state, Optional<Filling> filling) {
    /** A row from 1, and a column of the lattice or a piece of the diagram. A lattice's cap is column 0 of its lower row. */
    public record Place(int row, int column) {}

    /** A vertex. Its weight is in the xᵢ that {@link #renamed} gives a meaning. */
    public record Site(Place place, Weight weight, Object edges) {}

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

    public static Summand of(int place, Term term) {
        return new Summand(place, term, Optional.empty(), Optional.empty());
    }

    public static Summand of(int place, Term term, State state) {
        return new Summand(place, term, Optional.of(state), Optional.empty());
    }

    public static Summand of(int place, Term term, Filling filling) {
        return new Summand(place, term, Optional.empty(), Optional.of(filling));
    }

    /** Whether each term is one lattice, one diagram or a constant. A product of lattices has no states of its own. */
    public static boolean canList(Equation equation) {
        return equation.terms().stream()
                .allMatch(term -> term.quantity().lattice().isPresent()
                        || term.quantity() instanceof Quantity.Piece
                        || term.quantity() instanceof Quantity.One);
    }

    /** Term by term, in the order of their indices. */
    static List<Summand> all(Equation equation, StateSums sums) {
        if (!canList(equation)) {
            throw new Refusal(
                    "States are put in groups for a sum of lattices. This has a product, a quotient or a limit of them, or a count.");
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
                        .forEach(state -> all.add(of(place, term, state)));
            } else if (term.quantity() instanceof Quantity.Piece piece) {
                sums.graph(piece).fillings(MOST).forEach(filling -> all.add(of(place, term, filling)));
            } else if (!term.coefficient().equals(Expr.of(0))) {
                all.add(of(place, term));
            }
        }
        return all;
    }

    /** The states of all its lattices and diagrams. */
    public static BigInteger count(Equation equation, StateSums sums) {
        return Stream.concat(
                        equation.boundaries().stream()
                                .map(boundary -> sums.graph(boundary).count()),
                        equation.terms().stream()
                                .flatMap(term -> term.quantity() instanceof Quantity.Piece piece
                                        ? Stream.of(sums.graph(piece).count())
                                        : Stream.empty()))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** By the size of their weights in double precision. One at a pole comes last. */
    public static List<Summand> heaviestFirst(List<Summand> all, Calculator calculator) {
        Map<Integer, ParameterValues<DoubleBall>> points = new HashMap<>();
        IdentityHashMap<Summand, Double> sizes = new IdentityHashMap<>();
        all.forEach(each -> sizes.put(
                each,
                Calculator.quickly(
                                () -> points.computeIfAbsent(each.place, any -> each.rows(calculator.rough()))
                                        .product(each.factors()),
                                0)
                        .map(DoubleBall::logModulus)
                        .orElse(Double.NEGATIVE_INFINITY)));
        return all.stream()
                .sorted(Comparator.comparingDouble(each -> -sizes.getOrDefault(each, 0.0)))
                .toList();
    }

    public boolean isConstant() {
        return term.quantity() instanceof Quantity.One;
    }

    public List<Site> sites() {
        List<Site> sites = new ArrayList<>();
        state.ifPresent(each -> each.forEachVertex(vertex -> sites.add(new Site(
                new Place(vertex.row(), vertex.column()),
                term.quantity() instanceof Quantity.Lattice lattice
                        ? vertex.weight().on(lattice.x())
                        : vertex.weight(),
                vertex))));
        if (filling.isPresent() && term.quantity() instanceof Quantity.Piece piece) {
            List<Junction> junctions = new Wiring(piece.diagram()).junctions();
            for (int k = 0; k < junctions.size(); k++) {
                Junction junction = junctions.get(k);
                sites.add(new Site(
                        new Place(junction.row() + 1, junction.piece()),
                        filling.get().weights().get(k),
                        Stream.concat(junction.in().stream(), junction.out().stream())
                                .map(filling.get().edges()::get)
                                .toList()));
            }
        }
        return sites;
    }

    /** Two states have their vertices in the same places if this is equal. */
    Object shape() {
        return term.quantity() instanceof Quantity.Piece piece
                ? List.of(piece.diagram().rows().size(), piece.diagram().pieces())
                : state.map(each -> List.of(each.n(), each.columns())).orElse(List.of());
    }

    /** What the parameters in its weights stand for, if not for themselves. */
    Map<String, Expr> renamed() {
        return term.quantity() instanceof Quantity.Shifted shifted ? shifted.meanings() : Map.of();
    }

    /** The formulas for x₁, x₂, … on its rows. */
    public List<Expr> x() {
        return term.quantity().rows();
    }

    /** The weights of its vertices, in the xᵢ of {@link #rows}. */
    public Map<Weight, Integer> factors() {
        return state.map(each -> term.quantity() instanceof Quantity.Lattice lattice
                        ? each.factors(lattice.x())
                        : each.factors())
                .or(() -> filling.map(Filling::factors))
                .orElse(Map.of());
    }

    /** The point at which its {@link #factors} are to be taken. */
    <T> ParameterValues<T> rows(ParameterValues<T> point) {
        return point.with(renamed());
    }

    /** Without its term's coefficient. */
    public <T> T weight(ParameterValues<T> point) {
        return rows(point).product(factors());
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
