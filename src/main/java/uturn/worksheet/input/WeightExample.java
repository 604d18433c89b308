package uturn.worksheet.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;

/** A change of the weights that teaches something. A test checks what each keeps and what it destroys. */
public record WeightExample(String title, Map<Cell, String> weights, String value) {
    /** A factor a for each step of a path to the right, and 1/a for each to the left. R vertices conserve their difference. */
    public static final WeightExample FIELD = new WeightExample("Not stochastic, but solvable", field(), "2");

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

    public static final List<WeightExample> ALL = List.of(FIELD, MIRROR, COIN);

    /** In place of any earlier change. */
    public Inputs applyTo(Inputs inputs) {
        return inputs.withPaperWeights().withWeights(weights, value);
    }

    private static Map<Cell, String> field() {
        Map<Cell, String> weights = new EnumMap<>(Cell.class);
        for (int l : List.of(2, -2)) {
            for (int j : List.of(1, l, -1)) {
                weights.put(
                        Weight.vertex(Table.GAMMA, Spectral.of(1), ColorVector.EMPTY, j, l)
                                .cell(),
                        "a paper");
                weights.put(
                        Weight.vertex(Table.DELTA, Spectral.of(1), ColorVector.EMPTY, j, l)
                                .cell(),
                        "paper / a");
            }
        }
        return weights;
    }
}
