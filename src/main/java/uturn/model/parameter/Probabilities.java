package uturn.model.parameter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.VertexCases;
import uturn.model.weight.Weight;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.number.text.NumberText;
import uturn.work.Progress;
import uturn.work.Refusal;

/** Finds a weight that is not a probability, among those that some σ can meet. */
public final class Probabilities {
    /** A weight that is negative or not real, and how many paths are below its vertex. */
    public record Offender(Weight weight, CertifiedValue value) {
        public String sentence() {
            int paths = weight.below().positive() + weight.below().negative();
            return "The weight “" + weight.cell().title() + "” at x"
                    + NumberText.subscript(weight.x().index())
                    + (paths == 0 ? "" : ", with " + NumberText.count(paths, "path") + " below,")
                    + " is " + value.plain(3) + ".";
        }
    }

    /** Nothing can be drawn at these parameters, though at others it could. */
    public static final class NotProbabilities extends Refusal {
        private static final long serialVersionUID = 1;

        NotProbabilities(Offender offender) {
            super("Nothing can be drawn at random, because not all weights are probabilities. " + offender.sentence()
                    + " Try parameters such as q = 1 + 1/n, s = 1/2, ν = 4, t = 3/2 and every xᵢ = 1/4.");
        }
    }

    private Probabilities() {}

    /** For the free process, in which each vertex draws its output. */
    public static void require(Calculator calculator) {
        requireNonnegative(calculator);
        unbalanced(calculator).ifPresent(sentence -> {
            throw new Refusal(sentence
                    + " So they are no probabilities, and the process cannot run. A state can still be drawn given μ.");
        });
    }

    /** Says so if the outputs of some vertex do not sum to 1. The paper's always do. */
    public static Optional<String> unbalanced(Calculator calculator) {
        int n = calculator.parameters().x().size();
        for (Table table : changedTables(calculator)) {
            for (Spectral x : calculator.parameters().distinctX()) {
                for (List<Weight> outputs : VertexCases.inputs(table, x, n - x.index())) {
                    Progress.checkCancelled();
                    DoubleBall sum =
                            outputs.stream().map(calculator::estimate).reduce(DoubleBall.ZERO, DoubleBall.FIELD::add);
                    if (Math.abs(sum.real() - 1) > 1e-12 + sum.absoluteError()) {
                        return Optional.of("The weights of “" + table.title() + "” at x"
                                + NumberText.subscript(x.index()) + " do not sum to 1.");
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static List<Table> changedTables(Calculator calculator) {
        List<Table> tables = calculator.weights().changed().stream()
                .map(Cell::table)
                .filter(Table.OF_THE_LATTICE::contains)
                .distinct()
                .toList();
        if (calculator.parameters().x().size() > VertexCases.MOST_TRIED_WHOLE
                && tables.stream().anyMatch(table -> table != Table.CAP)) {
            throw new Refusal("Whether changed Γ or Δ weights are probabilities is checked up to n = "
                    + VertexCases.MOST_TRIED_WHOLE + ", so nothing is drawn beyond.");
        }
        return tables;
    }

    /** For drawing a state with probability weight / f. */
    public static void requireNonnegative(Calculator calculator) {
        changedTables(calculator);
        firstOffender(calculator).ifPresent(offender -> {
            throw new NotProbabilities(offender);
        });
    }

    /** Where outputs sum to 1, a weight above 1 always comes with a negative one. */
    public static Optional<Offender> firstOffender(Calculator calculator) {
        int n = calculator.parameters().x().size();
        Calculator careful = calculator.decimal(CertifiedValue.LEAST_DIGITS);
        // Fewer paths reach a lower row, so a repeated parameter brings nothing new.
        for (Spectral x : calculator.parameters().distinctX()) {
            boolean real = hasRealParameters(careful, x);
            for (Weight weight : VertexCases.weights(calculator.weights(), x, n - x.index())) {
                Progress.checkCancelled();
                boolean plainly = real
                        && Calculator.quickly(() -> careful.rough().compute(weight), 1)
                                .filter(estimate -> estimate.im() == 0 && estimate.re() >= 0)
                                .isPresent();
                if (!plainly) {
                    CertifiedValue value = careful.weight(weight);
                    if (value.re(3).negative() || !value.im(3).isZero()) {
                        return Optional.of(new Offender(weight, value));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** If not, a tiny imaginary part could hide in the rounding error of a double. */
    private static boolean hasRealParameters(Calculator calculator, Spectral x) {
        return !calculator.weights().hasConstant(any -> true)
                && Stream.concat(
                                Stream.of("r", "s", "nu", "t", "x" + x.index()),
                                calculator.weights().changedSymbols().stream())
                        .filter(name -> !name.equals("x") && !name.equals("y"))
                        .allMatch(name -> calculator.rough().symbol(name).im() == 0);
    }
}
