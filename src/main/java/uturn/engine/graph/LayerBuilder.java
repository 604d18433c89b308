package uturn.engine.graph;

import java.util.Arrays;
import java.util.List;
import uturn.work.Budget;
import uturn.work.Progress;

/** Collects the edges of a layer node by node. Its buffers serve one layer after another. */
public final class LayerBuilder {
    private static final int BATCH = 256;

    private int[] first = new int[16];
    private int[] target = new int[16];
    private char[] label = new char[16];
    private int nodes;
    private int edges;

    /** The cuts that the last few edges lead to, which have no numbers yet. */
    private long[] waiting = new long[0];

    private int unnumbered;

    /** An edge to a cut that {@code cuts} is to number. The layer must be finished with that table. */
    public void addEdge(long[] cut, WordTable cuts, int step) {
        if (waiting.length < BATCH * cut.length) {
            waiting = new long[BATCH * cut.length];
        }
        for (int w = 0; w < cut.length; w++) {
            waiting[unnumbered * cut.length + w] = cut[w];
        }
        addEdge(0, step);
        if (++unnumbered == BATCH) {
            number(cuts);
        }
    }

    private void number(WordTable cuts) {
        cuts.addAll(waiting, unnumbered, target, edges - unnumbered);
        unnumbered = 0;
    }

    public void addEdge(int to, int step) {
        if (edges == target.length) {
            Budget.reserve(12.0 * edges, Routes.NAME);
            target = Arrays.copyOf(target, Routes.doubled(edges));
            label = Arrays.copyOf(label, target.length);
        }
        if (step > Character.MAX_VALUE) {
            throw Budget.tooLarge(Routes.NAME);
        }
        target[edges] = to;
        label[edges++] = (char) step;
    }

    /** Ends the current node. */
    public void endNode() {
        if (++nodes == first.length) {
            Budget.reserve(8.0 * nodes, Routes.NAME);
            first = Arrays.copyOf(first, Routes.doubled(nodes));
        }
        first[nodes] = edges;
        if ((nodes & 0xffff) == 0) {
            Progress.checkCancelled();
        }
    }

    public Layer finish(List<EdgeLabel> steps, WordTable cuts) {
        number(cuts);
        return finish(steps, cuts.size());
    }

    public Layer finish(List<EdgeLabel> steps, int targets) {
        Budget.reserve(4.0 * nodes + 6.0 * edges, Routes.NAME);
        Layer layer = new Layer(
                Arrays.copyOf(first, nodes + 1),
                Arrays.copyOf(target, edges),
                Arrays.copyOf(label, edges),
                steps,
                targets);
        nodes = 0;
        edges = 0;
        return layer;
    }
}
