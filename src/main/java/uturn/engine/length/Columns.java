package uturn.engine.length;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.graph.WordTable;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.model.weight.WeightTables;
import uturn.work.Lazy;
import uturn.work.SideBySide;

/** Every kind of column of a lattice with n paths. They serve every σ, every L and all values, and threads may share them. */
public final class Columns {
    public static final int LARGEST_N = 5;

    /** The weights of one σ: the distinct ones, and which of them each label has. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    record Weights(List<Weight> distinct, int[] byLabel) {}

    final int n;
    final List<long[]> cuts;

    /** By the sector on the left and the markers. */
    private final Map<List<Integer>, Lazy<Circuit>> circuits = new ConcurrentHashMap<>();

    /** By the sector on the left: a column with any markers, and one with none. */
    final List<Circuit> marked;

    final List<Circuit> empty;

    /** By sector, cut and row: the label of the vertex that the cut passes straight through. */
    final List<int[]> straight;

    final int mostNodes;

    private final WordTable labels = new WordTable(1, 1024);

    public Columns(int n) {
        this.n = n;
        List<long[]> all = Cuts.bySector(n);
        cuts = all;
        // The columns with any markers have every node and label of those with given ones, which are made when they are
        // needed.
        IntFunction<List<Circuit>> grow = top -> IntStream.range(0, all.size())
                .mapToObj(sector -> CircuitGrowth.of(n, all, sector, top))
                .toList();
        SideBySide<List<Circuit>, List<Circuit>> both =
                SideBySide.of(() -> grow.apply(CircuitGrowth.ANY), () -> grow.apply(0));
        marked = both.first();
        empty = both.second();
        IntUnaryOperator number = numbering(labels);
        Stream.concat(marked.stream(), empty.stream()).forEach(circuit -> circuit.finish(number));
        straight = all.stream()
                .map(sector -> IntStream.range(0, 2 * n * sector.length)
                        .map(k -> {
                            int code = Cuts.at(sector[k / (2 * n)], k % (2 * n));
                            return number.applyAsInt(CircuitGrowth.label(k % (2 * n), 0, code, code));
                        })
                        .toArray())
                .toList();
        mostNodes = Stream.concat(marked.stream(), empty.stream())
                .mapToInt(Circuit::nodes)
                .max()
                .orElseThrow();
    }

    /** The cuts of the widest sectors along one lattice. It bounds the degree of a sum over all its lengths. */
    public long width() {
        return (n + 1L) * cuts.stream().mapToLong(sector -> sector.length).max().orElseThrow();
    }

    Circuit withMarkers(int sector, int top) {
        return circuits.computeIfAbsent(
                        List.of(sector, top),
                        any -> new Lazy<>(() -> {
                            Circuit circuit = CircuitGrowth.of(n, cuts, sector, top);
                            circuit.finish(numbering(labels));
                            return circuit;
                        }))
                .get();
    }

    private static IntUnaryOperator numbering(WordTable labels) {
        long[] key = new long[1];
        return label -> {
            key[0] = label;
            return labels.add(key);
        };
    }

    Weights weights(SignedPermutation sigma, WeightTables tables) {
        Map<Weight, Integer> numbers = new LinkedHashMap<>();
        ColorVector[] below = new ColorVector[1 << (2 * n)];
        int[] byLabel = new int[labels.size()];
        long[] key = new long[1];
        for (int k = 0; k < byLabel.length; k++) {
            labels.read(k, key);
            int vertical = (int) (key[0] >> (2 * Cuts.BITS)) & 1023;
            int row = (int) (key[0] >> (2 * Cuts.BITS + 10));
            below[vertical] = below[vertical] == null ? Cuts.colors(vertical, sigma) : below[vertical];
            Weight weight = tables.reduce(Weight.vertex(
                    row % 2 == 0 ? Table.GAMMA : Table.DELTA,
                    Spectral.of(n - row / 2),
                    below[vertical],
                    Cuts.color(Cuts.at(key[0], 1), sigma),
                    Cuts.color(Cuts.at(key[0], 0), sigma)));
            byLabel[k] = numbers.computeIfAbsent(weight, any -> numbers.size());
        }
        return new Weights(List.copyOf(numbers.keySet()), byLabel);
    }
}
