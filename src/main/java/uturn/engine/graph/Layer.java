package uturn.engine.graph;

import java.util.List;

/** The edges of a layered graph at one vertex. Node k has the edges from first[k] up to first[k + 1]. */
public final class Layer {
    public final int[] first;
    public final int[] target;
    /** Each edge's index in {@link #steps}. */
    final char[] label;
    /** Layers of one row share this list, so that their few distinct weights are computed once. */
    final List<EdgeLabel> steps;
    /** The number of nodes in the next layer. */
    final int targets;

    Layer(int[] first, int[] target, char[] label, List<EdgeLabel> steps, int targets) {
        this.first = first;
        this.target = target;
        this.label = label;
        this.steps = steps;
        this.targets = targets;
    }

    int nodes() {
        return first.length - 1;
    }

    EdgeLabel step(int edge) {
        return steps.get(label[edge]);
    }
}
