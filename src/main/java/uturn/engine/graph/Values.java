package uturn.engine.graph;

import uturn.number.exact.Field;
import uturn.work.Progress;

/**
 * A number for each node between two layers: the sum over the routes that lead to it, or on from it. It is immutable.
 * Each kind of arithmetic holds its numbers in its own way, and everything that reads a graph sees only this.
 */
interface Values<T> {
    int size();

    T get(int node);

    /** The values on the other side of layer k: at its targets if {@code forward}, and otherwise at its nodes. */
    Values<T> across(int k, boolean forward);

    /** The sum over the nodes of this value times the other, which must be of the same sum. */
    default T dot(Values<T> other, Field<T> field) {
        T total = field.zero();
        for (int node = 0; node < size(); node++) {
            Progress.checkCancelled();
            total = field.add(total, field.multiply(get(node), other.get(node)));
        }
        return total;
    }

    /** From before layer {@code from} to before layer {@code to}, in either direction. */
    default Values<T> carried(int from, int to) {
        Values<T> values = this;
        for (int k = from; k != to; k += from < to ? 1 : -1) {
            Progress.checkCancelled();
            values = from < to ? values.across(k, true) : values.across(k - 1, false);
        }
        return values;
    }
}
