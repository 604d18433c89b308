package uturn.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import uturn.number.Expr;
import uturn.number.Pole;

/**
 * The weight of one vertex, before any numbers are put in: a cell, the two sums of I that it depends on, and its
 * spectral parameters. Vertices that weigh the same are equal.
 *
 * @param a the paths of color ℓ below; or if ℓ = 0, all the positive ones
 * @param b the paths below that lie beyond ℓ, on the side away from 0; or if ℓ = 0, all the negative ones
 * @param y the second parameter of an R vertex, and otherwise x again
 */
public record Weight(Cell cell, int a, int b, Spectral x, Spectral y) {
    private record Case(Cell cell, int a, int b) {}

    private static final int MOST_CASES = 20_000;
    private static final Map<Cell, Expr> PARSED = new ConcurrentHashMap<>();
    private static final Map<Case, Expr> CASES = new ConcurrentHashMap<>();

    /** A Γ or Δ vertex (I, j, I + e_j − e_ℓ, ℓ). */
    public static Weight vertex(Table table, Spectral x, ColorVector below, int j, int l) {
        int order = Colors.compare(j, l);
        int tableRow = order == 0 ? 0 : order < 0 ? 1 : 2;
        int tableColumn = l == 0 ? 0 : l > 0 ? 1 : 2;
        return new Weight(
                table.cells().get(3 * tableRow + tableColumn),
                l == 0 ? below.countBelow(0) : below.count(l),
                l > 0 ? below.countBelow(l) : below.countAbove(l),
                x,
                x);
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
        Cell cell = table.cells().stream()
                .filter(candidate -> candidate.condition().equals(pattern))
                .findFirst()
                .orElseThrow();
        return new Weight(cell, 0, 0, x, y);
    }

    /** A cell that does not depend on I. */
    public static Weight of(Cell cell, Spectral x) {
        return new Weight(cell, 0, 0, x, x);
    }

    /** A lattice's weight, once its rows carry these parameters in place of x₁, x₂, …. */
    public Weight on(List<Spectral> rows) {
        Spectral moved = rows.get(x.index() - 1);
        return new Weight(cell, a, b, moved, moved);
    }

    /** In the lattice's own x₁, x₂, …. */
    public Expr formula() {
        return inXAndY().substitute(spectralNames());
    }

    public <T> T at(ParameterValues<T> point) {
        try {
            T value = inXAndY().in(point.field(), name -> switch (name) {
                case "x" -> point.x(x);
                case "y" -> point.x(y);
                default -> point.symbol(name);
            });
            return point.isBroken(cell)
                    ? point.field().multiply(value, point.field().of(Parameters.BREAK))
                    : value;
        } catch (Pole pole) {
            throw pole.substitute(spectralNames());
        }
    }

    // A large random run looks up millions of weights, and a record's own versions are slow until fully compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Weight w
                && cell == w.cell
                && a == w.a
                && b == w.b
                && x.code() == w.x.code()
                && y.code() == w.y.code();
    }

    @Override
    public int hashCode() {
        return ((cell.name().hashCode() * 1009 + a) * 1009 + b) * 1009 + x.code();
    }

    private Map<String, Expr> spectralNames() {
        return Map.of("x", x.expr(), "y", y.expr());
    }

    private Expr inXAndY() {
        if (CASES.size() > MOST_CASES) {
            CASES.clear();
        }
        return CASES.computeIfAbsent(
                new Case(cell, a, b),
                key -> PARSED.computeIfAbsent(cell, Cell::formula)
                        .substitute(Map.of(
                                "I[1,n]", Expr.of(a),
                                "I[-n,-1]", Expr.of(b),
                                "I[l]", Expr.of(a),
                                "I[<l]", Expr.of(b),
                                "I[>l]", Expr.of(b),
                                "I[<=l]", Expr.of((long) a + b),
                                "I[>=l]", Expr.of((long) a + b))));
    }
}
