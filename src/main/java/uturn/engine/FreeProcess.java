package uturn.engine;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import uturn.model.Calculator;
import uturn.model.Probabilities;
import uturn.model.SignedPermutation;
import uturn.model.Spectral;
import uturn.model.State;
import uturn.model.Vertex;
import uturn.model.Weight;
import uturn.number.NumberText;
import uturn.number.TypedNumber;
import uturn.work.Refusal;

/** The model as a Markov process: each vertex draws its output, with its weights as the probabilities. */
public final class FreeProcess {
    public static final int LARGEST = 1000;

    private static final int MOST_CACHED = 200_000;

    private final SignedPermutation sigma;
    private final int columns;
    private final Calculator calculator;
    /** For each pair of rows, the first pair with the same x, whose probabilities it shares. */
    private final List<Spectral> x;

    private final Map<Weight, Double> chances = new ConcurrentHashMap<>();

    public FreeProcess(SignedPermutation sigma, int columns, Calculator calculator) {
        if (columns > LARGEST) {
            throw new Refusal("The free process runs up to L = " + NumberText.count(LARGEST) + ". Try a smaller L.");
        }
        requireProbabilities(calculator);
        this.sigma = sigma;
        this.columns = columns;
        this.calculator = calculator;
        List<TypedNumber> typed = calculator.parameters().x();
        x = typed.stream().map(each -> Spectral.of(typed.indexOf(each) + 1)).toList();
    }

    /** The same seed gives the same run on every platform. */
    public static RandomGenerator random(long seed) {
        return new SplittableRandom(seed);
    }

    public State run(RandomGenerator random) {
        return State.grow(sigma, columns, input -> {
            if (input.isEmpty()) {
                return 0;
            }
            // Most often all goes straight on, and then the other outputs need not be listed.
            double rest = uniform(random) - chance(input, input.j());
            if (rest < 0) {
                return input.j();
            }
            int[] outputs = input.outputs();
            return outputs[pick(k -> outputs[k] == input.j() ? 0 : chance(input, outputs[k]), outputs.length, rest)];
        });
    }

    private double chance(Vertex input, int out) {

        Weight weight = new Vertex(input.row(), input.column(), input.below(), input.j(), out)
                .weight(x.get((input.row() - 1) / 2));
        Double chance = chances.get(weight);
        if (chance == null) {
            if (chances.size() > MOST_CACHED) {
                chances.clear();
            }
            chance = calculator.estimate(weight).real();
            chances.put(weight, chance);
        }
        return chance;
    }

    static void requireProbabilities(Calculator calculator) {
        if (calculator.parameters().broken().isPresent()) {
            throw new Refusal("A weight is broken, so the weights no longer sum to 1. Repair it to draw at random.");
        }
        Probabilities.firstOffender(calculator).ifPresent(offender -> {
            throw new Refusal(
                    "Nothing can be drawn at random, because not all weights are probabilities. " + offender.sentence()
                            + " Try parameters such as q = 1 + 1/n, s = 1/2, ν = 4, t = 3/2 and every xᵢ = 1/4.");
        });
    }

    static double uniform(RandomGenerator random) {
        return (random.nextLong() >>> 11) * 0x1p-53;
    }

    /** The index at which the chances, summed in turn, pass {@code drawn}. It skips those that are 0. */
    static int pick(IntToDoubleFunction chance, int count, double drawn) {
        double rest = drawn;
        int picked = 0;
        for (int k = 0; k < count && rest >= 0; k++) {
            double share = chance.applyAsDouble(k);
            picked = share > 0 ? k : picked;
            rest -= share;
        }
        return picked;
    }
}
