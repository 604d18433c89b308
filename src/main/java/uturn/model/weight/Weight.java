package uturn.model.weight;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.boundary.Spectral;

/**
 * Which weight a vertex has, whatever the tables say and before any numbers are put in: a cell, the paths below, and its
 * spectral parameters. {@link WeightTables} gives its formula.
 *
 * @param y the second parameter of an R vertex, and otherwise x again
 */
public record Weight(Cell cell, PathCounts below, Spectral x, Spectral y) {
    /** A Γ or Δ vertex (I, j, I + e_j − e_ℓ, ℓ). */
    public static Weight vertex(Table table, Spectral x, ColorVector below, int j, int l) {
        return new Weight(Cell.ofVertex(table, j, l), PathCounts.of(below, l), x, x);
    }

    public static Weight cap(Spectral x, int bottom, int top) {
        if (bottom == 0) {
            return of(Cell.CAP_EMPTY, x);
        }
        if (bottom > 0) {
            return of(top == bottom ? Cell.CAP_POSITIVE_STAYS : Cell.CAP_POSITIVE_FLIPS, x);
        }
        return of(top == bottom ? Cell.CAP_NEGATIVE_STAYS : Cell.CAP_NEGATIVE_FLIPS, x);
    }

    /** R(α, β, γ, δ; x, y), for colors that the table allows. */
    public static Weight crossing(Table table, Spectral x, Spectral y, List<Integer> colors) {
        int least = Collections.min(colors, Colors::compare);
        String pattern = colors.stream().map(c -> c == least ? "i" : "j").collect(Collectors.joining(", ", "(", ")"));
        return new Weight(Cell.of(table, pattern), PathCounts.NONE, x, y);
    }

    /** A cell with no path below. */
    public static Weight of(Cell cell, Spectral x) {
        return new Weight(cell, PathCounts.NONE, x, x);
    }

    /** A lattice's weight, once its rows carry these parameters in place of x₁, x₂, …. */
    public Weight on(List<Spectral> rows) {
        Spectral moved = rows.get(x.index() - 1);
        return new Weight(cell, below, moved, moved);
    }

    // As in PathCounts, these are for speed.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Weight w && cell == w.cell && below.equals(w.below) && x.equals(w.x) && y.equals(w.y);
    }

    @Override
    public int hashCode() {
        return (cell.name().hashCode() * 1009 + below.hashCode()) * 1009 + x.code();
    }
}
