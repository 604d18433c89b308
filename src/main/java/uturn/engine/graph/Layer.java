package uturn.engine.graph;

import java.util.List;
import uturn.work.Budget;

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

    private final int mostOnward;

    Layer(int[] first, int[] target, char[] label, List<EdgeLabel> steps, int targets) {
        this.first = first;
        this.target = target;
        this.label = label;
        this.steps = steps;
        this.targets = targets;
        int most = 0;
        for (int node = 1; node < first.length; node++) {
            most = Math.max(most, first[node] - first[node - 1]);
        }
        mostOnward = most;
    }

    /** For a layer in which all edges to a target make the same choice. */
    public int[] choicesByTarget() {
        Budget.reserve(4.0 * targets, Routes.NAME);
        int[] choices = new int[targets];
        for (int edge = 0; edge < edges(); edge++) {
            choices[target[edge]] = step(edge).choice();
        }
        return choices;
    }

    int edges() {
        return target.length;
    }

    /** How many values there are after crossing it. */
    int size(boolean forward) {
        return forward ? targets : nodes();
    }

    /** No value is a sum of more terms than this, after crossing it. */
    int mostTerms(boolean forward) {
        return forward ? edges() : mostOnward;
    }

    int nodes() {
        return first.length - 1;
    }

    EdgeLabel step(int edge) {
        return steps.get(label[edge]);
    }
}
