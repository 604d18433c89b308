package uturn.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import uturn.number.CertifiedValue;
import uturn.number.NumberText;
import uturn.number.TypedNumber;
import uturn.work.Progress;

/** Finds a weight that is not a probability, among those that some σ can meet. */
public final class Probabilities {
    /** A weight that is negative or not real. */
    public record Offender(Weight weight, CertifiedValue value) {
        public String sentence() {
            int paths = weight.a() + weight.b();
            return "The weight “" + weight.cell().title() + "” at x"
                    + NumberText.subscript(weight.x().index())
                    + (paths == 0 ? "" : ", with " + NumberText.count(paths, "path") + " below,") + " is "
                    + value.plain(3) + ".";
        }
    }

    private Probabilities() {}

    /** Outputs sum to 1, so a weight above 1 always comes with a negative one. */
    public static Optional<Offender> firstOffender(Calculator calculator) {
        List<TypedNumber> x = calculator.parameters().x();
        Calculator careful = calculator.decimal(CertifiedValue.LEAST_DIGITS);
        // Fewer paths reach a lower row, so a repeated parameter brings nothing new.
        for (Spectral each : calculator.parameters().distinctX()) {
            Progress.checkCancelled();
            int i = each.index();
            for (Weight weight : candidates(each, x.size() - i)) {
                boolean plainly = Calculator.quickly(() -> weight.at(careful.rough()), 1)
                        .filter(estimate -> estimate.im() == 0 && estimate.re() >= 0)
                        .isPresent();
                if (!plainly || !hasRealParameters(careful, i)) {
                    CertifiedValue value = careful.value(weight::at);
                    if (value.re(3).negative() || !value.im(3).isZero()) {
                        return Optional.of(new Offender(weight, value));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** If not, a tiny imaginary part could hide in the rounding error of a double. */
    private static boolean hasRealParameters(Calculator calculator, int i) {
        return Stream.of("r", "s", "nu", "t", "x" + i)
                .allMatch(name -> calculator.rough().symbol(name).im() == 0);
    }

    /**
     * The weights in a pair of rows that this many paths enter from below. The sign of a weight is monotone in the
     * number of paths on I if q is positive, and shows at small numbers if not, so the extremes are enough.
     */
    private static List<Weight> candidates(Spectral x, int fromBelow) {
        List<Weight> weights = new ArrayList<>();
        Table.CAP.cells().forEach(cell -> weights.add(Weight.of(cell, x)));
        for (Table table : List.of(Table.GAMMA, Table.DELTA)) {
            for (int index = 0; index < 9; index++) {
                Cell cell = table.cells().get(index);
                boolean same = index < 3;
                boolean zero = index % 3 == 0;
                // In a Δ row the pair's own path may be below too, if no path comes in from the side.
                boolean canBeEmptyHanded = index == 0 || index == 5 || index == 7;
                int most = fromBelow + (table == Table.DELTA && canBeEmptyHanded ? 1 : 0);
                int least = zero || same ? 0 : 1;
                for (int total : new TreeSet<>(List.of(least, least + 1, least + 2, most))) {
                    if (total >= least && total <= most) {
                        weights.add(new Weight(cell, least, total - least, x, x));
                        if (zero && total > 0) {
                            weights.add(new Weight(cell, total, 0, x, x));
                        }
                    }
                }
            }
        }
        return weights;
    }
}
