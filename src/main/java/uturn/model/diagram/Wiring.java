package uturn.model.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Table;
import uturn.work.Progress;

/** A diagram as numbered edges between junctions, in an order in which paths can travel. Labels play no part. */
public final class Wiring {
    private final List<Junction> junctions = new ArrayList<>();
    private final List<Integer> outer = new ArrayList<>();

    private final List<Diagram.Row> rows;
    /** The edge of each row that the next piece meets. */
    private final int[] open;

    /** Those edges left of each piece, and after the last. */
    private final List<int[]> gaps = new ArrayList<>();

    private final BitSet inputs = new BitSet();
    private final Map<Arrival, List<Junction.WayOn>> waysOn = new ConcurrentHashMap<>();

    private int edges;

    private record Arrival(int junction, List<ColorVector> colors) {}

    public Wiring(Diagram diagram) {
        rows = new ArrayList<>(diagram.rows());
        open = IntStream.range(0, rows.size()).toArray();
        edges = rows.size();
        Arrays.stream(open).forEach(outer::add);
        List<Integer> below = new ArrayList<>();
        List<Integer> above = new ArrayList<>();
        int pieces = diagram.pieces().size();
        IntStream.range(0, open.length)
                .forEach(row -> inputs.set(row, rows.get(row).kind() == Table.GAMMA));
        for (int piece = 0; piece < pieces; piece++) {
            gaps.add(open.clone());
            if (diagram.pieces().get(piece) instanceof Diagram.Crossing crossing) {
                cross(piece, crossing.row());
            } else {
                below.add(edges);
                above.add(column(piece, (Diagram.Column) diagram.pieces().get(piece)));
            }
        }
        gaps.add(open.clone());
        for (int k = 0; k < diagram.caps().size(); k++) {
            Diagram.Cap cap = diagram.caps().get(k);
            boolean source = cap.table() != Table.CAP;
            List<Integer> in = source ? List.of() : List.of(open[2 * k + 1]);
            List<Integer> out = source ? List.of(open[2 * k], open[2 * k + 1]) : List.of(open[2 * k]);
            junctions.add(new Junction(cap.table(), cap.x(), cap.x(), cap.color(), pieces, 2 * k, in, out));
        }
        for (int row = 0; row < open.length && diagram.caps().isEmpty(); row++) {
            inputs.set(outer.size(), rows.get(row).kind() == Table.DELTA);
            outer.add(open[row]);
        }
        inputs.set(outer.size(), outer.size() + below.size());
        outer.addAll(below);
        outer.addAll(above);

        sort();
    }

    public List<Junction> junctions() {
        return Collections.unmodifiableList(junctions);
    }

    /** The outcomes at the junction with this index. They are kept, since all labellings of a diagram meet the same few. */
    public List<Junction.WayOn> waysOn(int junction, List<ColorVector> colors) {
        return waysOn.computeIfAbsent(
                new Arrival(junction, colors), key -> junctions.get(junction).outcomes(colors));
    }

    /** From the top, the edges of each row from left to right: one before each piece, and one after the last. */
    public List<List<Integer>> rows() {
        return IntStream.range(0, open.length)
                .mapToObj(row -> gaps.stream().map(gap -> gap[row]).toList())
                .toList();
    }

    public int edges() {
        return edges;
    }

    /** The outer edges, in the order of {@link Outer#labels}. */
    public List<Integer> outer() {
        return Collections.unmodifiableList(outer);
    }

    /** Whether paths enter the diagram by this outer label. */
    public boolean isInput(int label) {
        return inputs.get(label);
    }

    private int column(int piece, Diagram.Column column) {
        int vertical = edges++;
        for (int row = rows.size() - 1; row >= 0; row--) {
            Diagram.Row line = rows.get(row);
            boolean rightward = line.kind() == Table.GAMMA;
            int left = open[row];
            int right = edges++;
            int up = edges++;
            List<Integer> in = List.of(rightward ? left : right, vertical);
            List<Integer> out = List.of(rightward ? right : left, up);
            Spectral x = column.meeting(line);
            junctions.add(new Junction(line.kind(), x, x, 0, piece, row, in, out));
            open[row] = right;
            vertical = up;
        }
        return vertical;
    }

    private void cross(int piece, int row) {
        Diagram.Row falling = rows.get(row);
        Diagram.Row rising = rows.get(row + 1);
        int alpha = open[row + 1];
        int beta = open[row];
        int gamma = edges++;
        int delta = edges++;
        boolean risingRightward = rising.kind() == Table.GAMMA;
        boolean fallingRightward = falling.kind() == Table.GAMMA;
        if (fallingRightward && !risingRightward) {
            throw new IllegalArgumentException("The paper has no Γ–Δ vertex");
        }
        junctions.add(new Junction(
                Table.crossing(falling.kind(), rising.kind()),
                falling.x(),
                rising.x(),
                0,
                piece,
                row,
                List.of(risingRightward ? alpha : gamma, fallingRightward ? beta : delta),
                List.of(risingRightward ? gamma : alpha, fallingRightward ? delta : beta)));
        open[row] = gamma;
        open[row + 1] = delta;
        Collections.swap(rows, row, row + 1);
    }

    /** Lower rows go first, which keeps few paths on the move at once. */
    private void sort() {
        List<Junction> waiting = new ArrayList<>(junctions);
        // Paths that all run rightward along a wide diagram are fewer across it than along it.
        boolean byColumns = gaps.size() > rows.size() + 1 && rows.stream().allMatch(row -> row.kind() == Table.GAMMA);
        waiting.sort(Comparator.comparingInt(junction -> byColumns ? junction.piece() : -junction.row()));
        junctions.clear();
        BitSet pending = new BitSet();
        waiting.forEach(junction -> junction.out().forEach(pending::set));
        while (!waiting.isEmpty()) {
            Progress.checkCancelled();
            Junction next = waiting.stream()
                    .filter(junction -> junction.in().stream().noneMatch(pending::get))
                    .findFirst()
                    .orElseThrow();
            waiting.remove(next);
            junctions.add(next);
            next.out().forEach(pending::clear);
        }
    }
}
