package uturn.identity.paper;

import java.util.List;
import java.util.function.IntFunction;
import uturn.identity.law.Case;
import uturn.model.boundary.ColorVector;
import uturn.model.diagram.Outer;
import uturn.model.weight.Table;

/** Propositions 2.1 and 2.2: two diagrams that are equal, whatever their outer edges carry. */
final class LocalMove extends Theorem {
    /** Labels that show something worth seeing, by n. */
    private final IntFunction<Outer> example;

    private LocalMove(String rows, String left, String right, IntFunction<Outer> example) {
        super("diagram[rows = (" + rows + "), pieces = (" + left + ")] =\ndiagram[rows = (" + rows + "), pieces = ("
                + right + ")]");
        this.example = example;
    }

    /** An R vertex passes through a column. */
    static LocalMove yangBaxter(Table crossing) {
        return new LocalMove(
                (crossing == Table.GAMMA_GAMMA ? "Gamma" : "Delta") + " x_1, "
                        + (crossing == Table.DELTA_DELTA ? "Delta" : "Gamma") + " x_2",
                "cross 1, column",
                "column, cross 1",
                n -> {
                    List<ColorVector> below = List.of(ColorVector.of(-1));
                    int other = n == 1 ? 0 : 2;
                    List<ColorVector> above = List.of(ColorVector.of(other));
                    return switch (crossing) {
                        case GAMMA_GAMMA -> new Outer(List.of(1, other), List.of(1, -1), below, above);
                        case DELTA_GAMMA -> new Outer(List.of(1, 1), List.of(-1, other), below, above);
                        default -> new Outer(List.of(-1, 1), List.of(other, 1), below, above);
                    };
                });
    }

    /** Two R vertices pass around two caps, which trade places. */
    static LocalMove reflection() {
        return new LocalMove(
                "Delta x_1, Delta x_2, Gamma x_2, Gamma x_1",
                "cross 1, cross 2, caps",
                "cross 3, cross 2, caps",
                n -> Outer.leftOnly(List.of(-1, n, 1, n)));
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public List<ColorVector> exampleLabels(Case at) {
        return example.apply(at.boundary().n()).labels();
    }
}
