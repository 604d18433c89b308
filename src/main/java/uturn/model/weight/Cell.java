package uturn.model.weight;

import static uturn.model.weight.Table.C1;
import static uturn.model.weight.Table.C2;
import static uturn.model.weight.Table.CAP;
import static uturn.model.weight.Table.DELTA;
import static uturn.model.weight.Table.DELTA_DELTA;
import static uturn.model.weight.Table.DELTA_GAMMA;
import static uturn.model.weight.Table.GAMMA;
import static uturn.model.weight.Table.GAMMA_GAMMA;
import static uturn.model.weight.Table.NEW_CAP;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.model.boundary.Colors;
import uturn.number.expression.Expr;

/**
 * Every weight of the paper, cell by cell and in its order. This is the only copy: the numbers, the typeset formulas
 * and the symbolic proofs all come from it, through {@link WeightTables}.
 * l is ℓ, r is √q, a minus sign on a color is a bar, and a space multiplies.
 */
public enum Cell {
    // (I, j, K, ℓ): I is below, j comes in, ℓ goes out.
    GAMMA_SAME_ZERO(GAMMA, "j = l, l = 0", "(q^-I[1,n] - s x q^I[-n,-1]) / (1 - s x)"),
    GAMMA_SAME_POSITIVE(GAMMA, "j = l, l in [n]", "(s q^I[l] - x) q^-I[<=l] / (s (1 - s x))"),
    GAMMA_SAME_NEGATIVE(GAMMA, "j = l, l in [-n]", "s (s q^I[l] - x) q^I[>l] / (1 - s x)"),
    GAMMA_LESS_ZERO(GAMMA, "j < l, l = 0", "(x q^-I[1,n] - s^2 x q^I[-n,-1]) / (s (1 - s x))"),
    GAMMA_LESS_POSITIVE(GAMMA, "j < l, l in [n]", "-x (1 - q^I[l]) q^-I[<=l] / (s (1 - s x))"),
    GAMMA_LESS_NEGATIVE(GAMMA, "j < l, l in [-n]", "-s x (1 - q^I[l]) q^I[>l] / (1 - s x)"),
    GAMMA_MORE_ZERO(GAMMA, "j > l, l = 0", "(q^-I[1,n] - s^2 q^I[-n,-1]) / (1 - s x)"),
    GAMMA_MORE_POSITIVE(GAMMA, "j > l, l in [n]", "-(1 - q^I[l]) q^-I[<=l] / (1 - s x)"),
    GAMMA_MORE_NEGATIVE(GAMMA, "j > l, l in [-n]", "-s^2 (1 - q^I[l]) q^I[>l] / (1 - s x)"),

    DELTA_SAME_ZERO(DELTA, "j = l, l = 0", "(q^-I[-n,-1] - s x q^I[1,n]) / (1 - s x)"),
    DELTA_SAME_POSITIVE(DELTA, "j = l, l in [n]", "s (s q^I[l] - x) q^I[<l] / (1 - s x)"),
    DELTA_SAME_NEGATIVE(DELTA, "j = l, l in [-n]", "(1 - s^-1 x q^-I[l]) q^-I[>l] / (1 - s x)"),
    DELTA_LESS_ZERO(DELTA, "j < l, l = 0", "(q^-I[-n,-1] - s^2 q^I[1,n]) / (1 - s x)"),
    DELTA_LESS_POSITIVE(DELTA, "j < l, l in [n]", "-s^2 (1 - q^I[l]) q^I[<l] / (1 - s x)"),
    DELTA_LESS_NEGATIVE(DELTA, "j < l, l in [-n]", "-(1 - q^I[l]) q^-I[>=l] / (1 - s x)"),
    DELTA_MORE_ZERO(DELTA, "j > l, l = 0", "x (s^-1 q^-I[-n,-1] - s q^I[1,n]) / (1 - s x)"),
    DELTA_MORE_POSITIVE(DELTA, "j > l, l in [n]", "-s x (1 - q^I[l]) q^I[<l] / (1 - s x)"),
    DELTA_MORE_NEGATIVE(DELTA, "j > l, l in [-n]", "-s^-1 x (1 - q^I[l]) q^-I[>=l] / (1 - s x)"),

    // From the bottom edge to the top edge, for a positive color i.
    CAP_EMPTY(CAP, "0 to 0", "1"),
    CAP_POSITIVE_FLIPS(CAP, "i to -i", "t phi(1 / (r x))"),
    CAP_POSITIVE_STAYS(CAP, "i to i", "1 - t phi(1 / (r x))"),
    CAP_NEGATIVE_FLIPS(CAP, "-i to i", "phi(1 / (r x))"),
    CAP_NEGATIVE_STAYS(CAP, "-i to -i", "1 - phi(1 / (r x))"),

    // (α, β, γ, δ), clockwise from the bottom left, for i < j.
    GAMMA_GAMMA_IIII(GAMMA_GAMMA, "(i, i, i, i)", "1"),
    GAMMA_GAMMA_IJIJ(GAMMA_GAMMA, "(i, j, i, j)", "(x - y) / (x - q y)"),
    GAMMA_GAMMA_JIJI(GAMMA_GAMMA, "(j, i, j, i)", "q (x - y) / (x - q y)"),
    GAMMA_GAMMA_JIIJ(GAMMA_GAMMA, "(j, i, i, j)", "(1 - q) x / (x - q y)"),
    GAMMA_GAMMA_IJJI(GAMMA_GAMMA, "(i, j, j, i)", "(1 - q) y / (x - q y)"),

    DELTA_GAMMA_IIII(DELTA_GAMMA, "(i, i, i, i)", "1"),
    DELTA_GAMMA_IJIJ(DELTA_GAMMA, "(i, j, i, j)", "(q x y - 1) / (x y - 1)"),
    DELTA_GAMMA_JIJI(DELTA_GAMMA, "(j, i, j, i)", "(q x y - 1) / (q (x y - 1))"),
    DELTA_GAMMA_JJII(DELTA_GAMMA, "(j, j, i, i)", "(1 - q) / (q (x y - 1))"),
    DELTA_GAMMA_IIJJ(DELTA_GAMMA, "(i, i, j, j)", "(1 - q) x y / (x y - 1)"),

    DELTA_DELTA_IIII(DELTA_DELTA, "(i, i, i, i)", "1"),
    DELTA_DELTA_IJIJ(DELTA_DELTA, "(i, j, i, j)", "(y - x) / (y - q x)"),
    DELTA_DELTA_JIJI(DELTA_DELTA, "(j, i, j, i)", "q (y - x) / (y - q x)"),
    DELTA_DELTA_JIIJ(DELTA_DELTA, "(j, i, i, j)", "(1 - q) x / (y - q x)"),
    DELTA_DELTA_IJJI(DELTA_DELTA, "(i, j, j, i)", "(1 - q) y / (y - q x)"),

    // The caps in the proof of Theorem 3.3: the top edge over the bottom edge, for a positive color R.
    NEW_CAP_BOTTOM(NEW_CAP, "0 over R", "-1"),
    NEW_CAP_TOP_NEGATIVE(NEW_CAP, "-R over 0", "t phi(1 / (r x))"),
    NEW_CAP_TOP_POSITIVE(NEW_CAP, "R over 0", "1 - t phi(1 / (r x))"),

    C1_BOTTOM(C1, "0 over R", "-1"),
    C1_TOP_NEGATIVE(C1, "-R over 0", "t phi(x / r)"),
    C1_TOP_POSITIVE(C1, "R over 0", "1 - t phi(x / r)"),

    C2_BOTTOM(C2, "0 over -R", "-1"),
    C2_TOP_NEGATIVE(C2, "-R over 0", "1 - phi(x / r)"),
    C2_TOP_POSITIVE(C2, "R over 0", "phi(x / r)");

    private static final Map<Table, List<Cell>> TABLES =
            Arrays.stream(values()).collect(Collectors.groupingBy(Cell::table, Collectors.toUnmodifiableList()));

    /** By table, then by j before, equal to or after ℓ, then by ℓ negative, zero or positive. */
    private static final Map<Table, Cell[][]> VERTICES = Map.of(GAMMA, vertices(GAMMA), DELTA, vertices(DELTA));

    private final Table table;
    private final String condition;
    private final String formula;

    Cell(Table table, String condition, String formula) {
        this.table = table;
        this.condition = condition;
        this.formula = formula;
    }

    static List<Cell> of(Table table) {
        return Objects.requireNonNull(TABLES.get(table));
    }

    /** By its condition, as it is written above. */
    public static Cell of(Table table, String condition) {
        return of(table).stream()
                .filter(cell -> cell.condition.equals(condition))
                .findFirst()
                .orElseThrow();
    }

    /** The cell of Γ or Δ in which j comes in and ℓ goes out. */
    static Cell ofVertex(Table table, int j, int l) {
        return Objects.requireNonNull(VERTICES.get(table))[Colors.compare(j, l) + 1][Integer.signum(l) + 1];
    }

    private static Cell[][] vertices(Table table) {
        return Stream.of("j < l, ", "j = l, ", "j > l, ")
                .map(order -> Stream.of("l in [-n]", "l = 0", "l in [n]")
                        .map(sign -> of(table, order + sign))
                        .toArray(Cell[]::new))
                .toArray(Cell[][]::new);
    }

    public Table table() {
        return table;
    }

    /** As the table prints it, with I, x and y left open. */
    public Expr paperFormula() {
        return FormulaReader.parse(formula);
    }

    /** The paper's formula as one would type it. */
    public String paperText() {
        return formula;
    }

    public String conditionTex() {
        return condition
                .replace(" in ", "\\in ")
                .replace("l", "\\ell ")
                .replace(" to ", "\\to ")
                .replace(" over ", "\\textrm{ over }")
                .replace(", \\ell", ",\\ \\ell")
                .replaceAll("-(.)", "\\\\bar{$1}");
    }

    /** Such as "Γ: j = ℓ, ℓ positive". */
    public String title() {
        return table.title() + ": "
                + condition
                        .replace("l", "ℓ")
                        .replace("in [n]", "positive")
                        .replace("in [-n]", "negative")
                        .replace('-', '−');
    }
}
