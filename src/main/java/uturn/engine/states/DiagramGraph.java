package uturn.engine.states;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import uturn.engine.graph.Counts;
import uturn.engine.graph.Ranking;
import uturn.engine.graph.Routes;
import uturn.engine.graph.Sums;
import uturn.model.boundary.ColorVector;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Wiring;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.weight.Weight;
import uturn.number.exact.Field;
import uturn.number.exact.Rational;
import uturn.work.Lazy;
import uturn.work.Refusal;

/** All states of a {@link Diagram}, as a graph of cuts. {@link DiagramGrowth} makes it. */
public final class DiagramGraph {
    /** Its states do not fit in memory. */
    public static final class TooLarge extends Refusal {
        private static final long serialVersionUID = 1;

        TooLarge() {
            super("This diagram has too many states to be summed. Try fewer paths, colors, rows or columns.");
        }
    }

    private final Wiring wiring;
    private final DiagramGrowth growth;

    /** Absent if there is no vertex at all. */
    private final Optional<Routes> routes;

    private final Lazy<Counts> counts;

    public DiagramGraph(Diagram diagram) {
        this(new Wiring(diagram), diagram, List.of());
    }

    public DiagramGraph(Wiring wiring, Diagram diagram, Collection<Integer> open) {
        this(wiring, diagram, open, weight -> false);
    }

    /**
     * The wiring may be that of an earlier diagram that differs only in its labels.
     *
     * @param open outer edges by their places among the labels. Those that paths leave by may carry anything, and each sink is one way to label them.
     * @param vanishes the states with such a weight are left out
     */
    public DiagramGraph(Wiring wiring, Diagram diagram, Collection<Integer> open, Predicate<Weight> vanishes) {
        this.wiring = wiring;
        growth = new DiagramGrowth(wiring, diagram, open, vanishes);
        Optional<Routes> grown = growth.routes();
        routes = grown;
        counts = new Lazy<>(() -> new Counts(grown.orElseThrow()));
    }

    /** With every outgoing edge open. */
    public static DiagramGraph open(Diagram diagram) {
        Wiring wiring = new Wiring(diagram);
        return new DiagramGraph(
                wiring,
                diagram,
                IntStream.range(0, wiring.outer().size()).boxed().toList(),
                weight -> false);
    }

    public BigInteger count() {
        return routes.isPresent() ? counts.get().total() : BigInteger.valueOf(growth.fits() ? 1 : 0);
    }

    public <T> T sum(ParameterValues<T> point) {
        return routes.isPresent()
                ? new Sums<>(routes.get(), point).total()
                : point.field().of(Rational.of(count()));
    }

    /** In the order of {@link #outcomes}. */
    public <T> Field.Scaled<T> sums(ParameterValues<T> point) {
        return routes.filter(all -> !all.isEmpty())
                .map(all -> new Sums<>(all, point).bySink())
                .orElseGet(() -> new Field.Scaled<>(
                        Collections.nCopies(outcomes().size(), sum(point)),
                        point.field().one()));
    }

    /** The outer labels at each sink. */
    public List<List<ColorVector>> outcomes() {
        return growth.outcomes();
    }

    /** The first few states. */
    public List<Filling> fillings(int most) {
        return IntStream.range(0, count().min(BigInteger.valueOf(most)).intValue())
                .mapToObj(k -> filling(BigInteger.valueOf(k)))
                .toList();
    }

    /** The state with this number, from 0. */
    public Filling filling(BigInteger number) {
        return along(routes.isPresent() ? counts.get().route(number) : new int[0]);
    }

    /** A state's horizontal edges, as {@link Wiring#rows} lists them. They determine the rest, if the edges below are given. */
    public List<List<Integer>> rows(Filling filling) {
        return wiring.rows().stream()
                .map(row -> row.stream()
                        .map(edge -> filling.edges().get(edge).color())
                        .toList())
                .toList();
    }

    /** Of the state with these {@link #rows}. */
    public BigInteger number(List<List<Integer>> rows) {
        Map<Integer, Integer> colors = new HashMap<>();
        List<List<Integer>> edges = wiring.rows();
        for (int row = 0; row < rows.size(); row++) {
            for (int gap = 0; gap < rows.get(row).size(); gap++) {
                colors.put(edges.get(row).get(gap), rows.get(row).get(gap));
            }
        }
        int[] choices = new int[wiring.junctions().size()];
        growth.fill((k, steps) -> {
            choices[k] = IntStream.range(0, steps.size())
                    .filter(step -> steps.get(step).edges().entrySet().stream()
                            .allMatch(edge -> colors.getOrDefault(
                                            edge.getKey(), edge.getValue().color())
                                    == edge.getValue().color()))
                    .findFirst()
                    .orElseThrow();
            return choices[k];
        });
        return routes.map(all -> counts.get().number(all.route(choices))).orElse(BigInteger.ZERO);
    }

    public Optional<Filling> heaviest(Calculator calculator) {
        return count().signum() == 0
                ? Optional.empty()
                : Optional.of(byWeight(calculator).apply(0));
    }

    /** Each state by its rank, from 0. */
    public IntFunction<Filling> byWeight(Calculator calculator) {
        Optional<Ranking> ranking =
                routes.filter(all -> !all.isEmpty()).map(all -> new Ranking(all, calculator::estimate));
        return rank -> along(ranking.map(each -> each.route(rank)).orElse(new int[0]));
    }

    private Filling along(int[] route) {
        int[] choices = routes.map(all -> all.choices(route)).orElse(route);
        return growth.fill((k, steps) -> choices[k]);
    }
}
