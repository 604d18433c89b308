package uturn.worksheet.input;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;

/** A change of the weights that teaches something. A test checks what each keeps and what it destroys. */
public record WeightExample(String title, Map<Cell, String> weights, String value) {
    /** Without their denominator, Γ and Δ are polynomials in x. Both sides of a Yang–Baxter equation gain the same factor. */
    public static final WeightExample POLYNOMIAL =
            new WeightExample("Not stochastic, but solvable: no denominators", cleared(), "");

    public static final WeightExample MIRROR = new WeightExample(
            "Another cap that reflects: no sign changes",
            Map.of(
                    Cell.CAP_POSITIVE_FLIPS,
                    "0",
                    Cell.CAP_POSITIVE_STAYS,
                    "1",
                    Cell.CAP_NEGATIVE_FLIPS,
                    "0",
                    Cell.CAP_NEGATIVE_STAYS,
                    "1"),
            "");

    public static final WeightExample COIN = new WeightExample(
            "Stochastic, but not solvable: a coin at the cap",
            Map.of(
                    Cell.CAP_POSITIVE_FLIPS,
                    "p",
                    Cell.CAP_POSITIVE_STAYS,
                    "1 - p",
                    Cell.CAP_NEGATIVE_FLIPS,
                    "p",
                    Cell.CAP_NEGATIVE_STAYS,
                    "1 - p"),
            "1/3");

    public static final List<WeightExample> ALL = List.of(POLYNOMIAL, MIRROR, COIN);

    /** In place of any earlier change. */
    public Inputs applyTo(Inputs inputs) {
        return inputs.withPaperWeights().withWeights(weights, value);
    }

    private static Map<Cell, String> cleared() {
        return Stream.of(Table.GAMMA, Table.DELTA)
                .flatMap(table -> table.cells().stream())
                .collect(Collectors.toUnmodifiableMap(cell -> cell, cell -> "(1 - s x) paper"));
    }
}
