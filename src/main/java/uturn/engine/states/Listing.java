package uturn.engine.states;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import uturn.model.parameter.Calculator;
import uturn.model.state.State;
import uturn.number.ball.CertifiedValue;
import uturn.number.text.NumberText;
import uturn.work.Lazy;
import uturn.work.Progress;
import uturn.work.Refusal;

/** The states of a boundary in one order, with their weights. Any stretch is reached without listing what is before it. */
public final class Listing {
    /** {@code place} is its number in this order, from 1. */
    public record Entry(BigInteger place, Supplier<BigInteger> numbering, State state, CertifiedValue weight) {
        /** Its number in the order by index. In a long lattice that takes a while, so it is found only if asked for. */
        public BigInteger index() {
            return numbering.get();
        }
    }

    private static final int MOST_RECENT = 2000;

    private final Map<State, BigInteger> recent = new ConcurrentHashMap<>();
    private final StateGraph graph;
    private final Calculator calculator;
    private final boolean byWeight;
    private final Lazy<IntFunction<State>> heaviest;

    public Listing(StateGraph graph, Calculator calculator, boolean byWeight) {
        this.graph = graph;
        this.calculator = calculator;
        this.byWeight = byWeight;
        heaviest = new Lazy<>(() -> graph.heaviest(calculator));
    }

    /** By weight, only the first {@link StateGraph#MOST_RANKS} are listed. */
    public BigInteger size() {
        return byWeight ? graph.count().min(BigInteger.valueOf(StateGraph.MOST_RANKS)) : graph.count();
    }

    public State state(BigInteger place) {
        if (!byWeight || place.signum() <= 0 || place.compareTo(graph.count()) > 0) {
            return graph.state(place);
        }
        if (place.compareTo(size()) > 0) {
            throw new Refusal("Only the " + NumberText.count(size())
                    + " heaviest states are ranked. Use the order by index to go further.");
        }
        State state = heaviest.get().apply(place.intValue() - 1);
        if (recent.size() > MOST_RECENT) {
            recent.clear();
        }
        recent.put(state, place);
        return state;
    }

    public Entry entry(BigInteger place) {
        State state = state(place);
        return new Entry(
                place,
                new Lazy<>(() -> byWeight ? graph.index(state) : place),
                state,
                calculator.value(point -> point.product(state.factors())));
    }

    /** Where a state is in this order. By weight it looks among those listed lately, and the first {@code within}. */
    public Optional<BigInteger> place(State state, int within) {
        if (!graph.pins().admits(state)) {
            return Optional.empty();
        }
        if (!byWeight) {
            return Optional.of(graph.index(state));
        }
        return Optional.ofNullable(recent.get(state))
                .or(() -> LongStream.rangeClosed(
                                1, size().min(BigInteger.valueOf(within)).intValue())
                        .mapToObj(BigInteger::valueOf)
                        .filter(place -> state(place).equals(state))
                        .findFirst());
    }

    /** Up to {@code count} entries after the first {@code offset}, each computed as it is needed. */
    public Stream<Entry> entries(BigInteger offset, long count) {
        long length = size().subtract(offset)
                .max(BigInteger.ZERO)
                .min(BigInteger.valueOf(count))
                .longValue();
        return LongStream.range(0, length).mapToObj(k -> {
            Supplier<Entry> entry = () -> entry(offset.add(BigInteger.valueOf(k + 1)));
            // The first one ranks or counts the states, which says nothing about the pace of the others.
            return k == 0 ? entry.get() : Progress.step("Listing the states", k, length, entry);
        });
    }
}
