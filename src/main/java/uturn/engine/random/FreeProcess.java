package uturn.engine.random;

import java.util.List;
import java.util.random.RandomGenerator;
import uturn.engine.graph.Dice;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Probabilities;
import uturn.model.state.State;
import uturn.model.state.Vertex;
import uturn.model.weight.Weight;
import uturn.number.input.TypedNumber;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** The model as a Markov process: each vertex draws its output, with its weights as the probabilities. */
public final class FreeProcess {
    public static final int LARGEST = 1000;

    private final SignedPermutation sigma;
    private final int columns;
    private final Calculator calculator;
    /** For each pair of rows, the first pair with the same x, whose probabilities it shares. */
    private final List<Spectral> x;

    public FreeProcess(SignedPermutation sigma, int columns, Calculator calculator) {
        if (columns > LARGEST) {
            throw new Refusal("The free process runs up to L = " + NumberText.count(LARGEST) + ". Try a smaller L.");
        }
        Probabilities.require(calculator);
        this.sigma = sigma;
        this.columns = columns;
        this.calculator = calculator;
        List<TypedNumber> typed = calculator.parameters().x();
        x = typed.stream().map(each -> Spectral.of(typed.indexOf(each) + 1)).toList();
    }

    public State run(RandomGenerator random) {
        return State.grow(sigma, columns, input -> {
            if (input.isEmpty()) {
                return 0;
            }
            // Most often all goes straight on, and then the other outputs need not be listed.
            double rest = Dice.uniform(random) - chance(input, input.j());
            if (rest < 0) {
                return input.j();
            }
            int[] outputs = input.outputs();
            return outputs[
                    Dice.pick(k -> outputs[k] == input.j() ? 0 : chance(input, outputs[k]), outputs.length, rest)];
        });
    }

    private double chance(Vertex input, int out) {

        Weight weight = new Vertex(input.row(), input.column(), input.below(), input.j(), out)
                .weight(x.get((input.row() - 1) / 2));
        return calculator.estimate(weight).real();
    }
}
