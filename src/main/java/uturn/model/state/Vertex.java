package uturn.model.state;

import java.util.Arrays;
import java.util.List;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;

/**
 * One vertex of a state: (I, j, K, ℓ) at a row and a column. Column 0 is the cap that ends a Γ row, with j on its
 * bottom edge and ℓ on its top edge.
 */
public record Vertex(int row, int column, ColorVector below, int j, int l) {
    public boolean isCap() {
        return column == 0;
    }

    /** Whether no path reaches it. */
    public boolean isEmpty() {
        return j == 0 && below.size() == 0;
    }

    public ColorVector above() {
        return isCap() ? below : below.exchange(j, l);
    }

    public Spectral x() {
        return Spectral.of((row + 1) / 2);
    }

    public Weight weight() {
        return weight(x());
    }

    public Weight weight(Spectral x) {
        return isCap() ? Weight.cap(x, j, l) : Weight.vertex(Table.ofRow(row), x, below, j, l);
    }

    /** Every vertex with this one's input. */
    public List<Vertex> alternatives() {
        return Arrays.stream(outputs())
                .mapToObj(out -> new Vertex(row, column, below, j, out))
                .toList();
    }

    /** Every ℓ that this input allows. */
    public int[] outputs() {
        if (isCap()) {
            return j == 0 ? new int[] {0} : new int[] {j, -j};
        }
        return below.outputs(j);
    }
}
