package uturn.identity.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import uturn.engine.states.DiagramGraph;
import uturn.engine.states.FreeTop;
import uturn.engine.states.StateGraph;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Junction;
import uturn.model.diagram.Wiring;
import uturn.model.parameter.ParameterValues;
import uturn.model.weight.Weight;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;

/** Sums the states of quantities, for one case or for many at once, and keeps the graphs that it builds. */
public final class StateSums {
    /** Unreduced sums, by μ or by outer labels. Cases without a state are left out. */
    record Batch<T>(Map<List<?>, T> numerators, T denominator) {
        Batch<T> map(UnaryOperator<T> change) {
            Map<List<?>, T> changed = new LinkedHashMap<>(numerators);
            changed.replaceAll((key, value) -> change.apply(value));
            return new Batch<>(changed, change.apply(denominator));
        }
    }

    private record Summed(Quantity.Lattice lattice, ParameterValues<?> point) {}

    private static final int MOST_KEPT = 50;
    private static final int FEW_VERTICES = 30;

    private final Map<Boundary, StateGraph> lattices = new HashMap<>();
    private final Map<Summed, Object> sums = new HashMap<>();
    private final Map<Diagram, DiagramGraph> diagrams = new HashMap<>();
    private final Map<List<?>, Wiring> wirings = new HashMap<>();
    private final Map<SignedPermutation, FreeTop> tops = new HashMap<>();
    private final RecentBatches formulas = new RecentBatches();

    public StateGraph graph(Boundary boundary) {
        return kept(lattices, boundary, StateGraph::new);
    }

    public DiagramGraph graph(Quantity.Piece piece) {
        return kept(diagrams, piece.diagram(), key -> new DiagramGraph(wiring(key), key, List.of()));
    }

    private Wiring wiring(Diagram diagram) {
        return kept(wirings, List.of(diagram.rows(), diagram.pieces(), diagram.caps()), key -> new Wiring(diagram));
    }

    /** Without any normalization. */
    <T> T one(Quantity quantity, ParameterValues<T> point) {
        if (quantity instanceof Quantity.Lattice lattice) {
            return lattice(lattice, point);
        } else if (quantity instanceof Quantity.Piece piece) {
            return withoutZeros(piece.diagram(), point)
                    .orElseGet(() -> graph(piece))
                    .sum(point);
        } else if (quantity instanceof Quantity.Count count) {
            return point.field().of(Rational.of(graph(count.boundary()).count()));
        }
        return quantity instanceof Quantity.Derived derived
                ? derived.at(point)
                : point.field().one();
    }

    /** A lattice for every μ, or a diagram for all its outputs. One instance serves one L. */
    <T> Batch<T> all(Quantity quantity, ParameterValues<T> point) {
        if (quantity instanceof Quantity.Lattice lattice) {
            Boundary size = lattice.boundary();
            List<Spectral> plain = Spectral.upTo(size.n());
            return point.renaming(lattice.x())
                    .map(renaming -> {
                        Batch<T> known = formulas.get(size.sigma(), point, () -> everyMu(size, point, plain));
                        return lattice.x().equals(plain) ? known : known.map(renaming);
                    })
                    .orElseGet(() -> everyMu(size, point, lattice.x()));
        }
        // Each labelling comes once in a sweep, so its graph is not kept.
        Quantity.Piece piece = (Quantity.Piece) quantity;
        DiagramGraph graph = new DiagramGraph(wiring(piece.diagram()), piece.diagram(), piece.open());
        return batch(graph.outcomes().stream().map(piece::among).toList(), graph.sums(point));
    }

    /**
     * At special values most states weigh nothing: with s = 1/√q no edge has two paths. Then a graph for this point alone is far smaller.
     * At a pole there is none, since a weight 0 would hide the pole of another vertex.
     */
    private <T> Optional<DiagramGraph> withoutZeros(Diagram diagram, ParameterValues<T> point) {
        Wiring wiring = wiring(diagram);
        Predicate<Weight> vanishes = weight -> point.field().isZero(point.weight(weight));
        if (wiring.junctions().size() <= FEW_VERTICES) {
            return Optional.empty();
        }
        try {
            List<Junction> kinds = List.copyOf(wiring.junctions().stream()
                    .collect(Collectors.toMap(
                            each -> List.of(each.table(), each.x(), each.y()), each -> each, (one, other) -> one))
                    .values());
            if (kinds.stream()
                    .flatMap(junction -> junction.someWeights().stream())
                    .noneMatch(vanishes)) {
                return Optional.empty();
            }
            kinds.forEach(junction ->
                    junction.table().cells().forEach(cell -> point.requireFinite(cell, junction.x(), junction.y())));
            return Optional.of(new DiagramGraph(wiring, diagram, List.of(), vanishes));
        } catch (Pole pole) {
            return Optional.empty();
        }
    }

    private <T> Batch<T> everyMu(Boundary size, ParameterValues<T> point, List<Spectral> x) {
        FreeTop top = kept(tops, size.sigma(), sigma -> new FreeTop(sigma, size.columns(), false));
        return batch(top.outcomes(), top.sums(point, x));
    }

    /** The steps of a proof and the cases of a claim share lattices, and on a long one each sum takes seconds. */
    @SuppressWarnings("unchecked") // A sum is kept under the point whose field made it.
    private <T> T lattice(Quantity.Lattice lattice, ParameterValues<T> point) {
        Function<Summed, Object> sum = key -> graph(lattice.boundary()).sum(point, lattice.x());
        Summed key = new Summed(lattice, point);
        // A formula can be large, and few are asked for twice.
        return (T) (point.field() instanceof ScalarField ? kept(sums, key, sum) : sum.apply(key));
    }

    private static <T> Batch<T> batch(List<? extends List<?>> keys, Field.Scaled<T> sums) {
        Map<List<?>, T> numerators = new LinkedHashMap<>();
        for (int k = 0; k < keys.size(); k++) {
            numerators.put(keys.get(k), sums.numerators().get(k));
        }
        return new Batch<>(numerators, sums.denominator());
    }

    private static <K, V> V kept(Map<K, V> cache, K key, Function<K, V> build) {
        if (cache.size() > MOST_KEPT) {
            cache.clear();
        }
        return cache.computeIfAbsent(key, build);
    }
}
