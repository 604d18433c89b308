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
import uturn.number.Scripts;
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
            throw new Refusal("The free process runs up to L = " + Scripts.count(LARGEST) + ". Try a smaller L.");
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
            int[] outputs = input.outputs();
            return outputs[pick(k -> chance(input, outputs[k]), outputs.length, random)];
        });
    }

    private double chance(Vertex input, int out) {
        if (chances.size() > MOST_CACHED) {
            chances.clear();
        }
        Weight weight = new Vertex(input.row(), input.column(), input.below(), input.j(), out)
                .weight(x.get((input.row() - 1) / 2));
        return chances.computeIfAbsent(weight, w -> calculator.estimate(w).real());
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

    /** An index drawn with these chances, which sum to 1. One with chance 0 is never drawn. */
    static int pick(IntToDoubleFunction chance, int count, RandomGenerator random) {
        double rest = (random.nextLong() >>> 11) * 0x1p-53;
        int picked = 0;
        for (int k = 0; k < count && rest >= 0; k++) {
            double share = chance.applyAsDouble(k);
            picked = share > 0 ? k : picked;
            rest -= share;
        }
        return picked;
    }
}
