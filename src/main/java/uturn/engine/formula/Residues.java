package uturn.engine.formula;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Function;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.weight.WeightTables;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Gaussian;
import uturn.number.exact.PrimeField;
import uturn.number.exact.QuadraticNumber;

/**
 * Parameters modulo a prime, where a sum takes a word a node and nothing cancels. At a random point this tells what holds
 * for all values: a rational function of degree d that is not zero vanishes there with a chance of about d in 10¹⁸.
 */
public final class Residues {
    /** Drawn anew at each start, so that no identity can be true at just this point by design. */
    private static final long SEED = new SplittableRandom().nextLong();

    private static final PrimeField FIELD = PrimeField.draw(new SplittableRandom(SEED));

    private Residues() {}

    /** Every parameter at random. */
    public static ParameterValues<Long> generic(WeightTables tables) {
        return new ParameterValues<>(FIELD, name -> name.equals("q") ? FIELD.power(draw("r"), 2) : draw(name), tables);
    }

    /** Those at random that stay symbols. */
    public static ParameterValues<Long> generic(KeptValues kept) {
        return new ParameterValues<>(FIELD, name -> kept.meaning(name, FIELD, Residues::draw), kept.weights());
    }

    /**
     * The given values themselves, if exact arithmetic could hold them. An irrational √q may go to either root: a number
     * a + b√q is zero just if a − b√q is.
     */
    public static Optional<ParameterValues<Long>> at(Parameters parameters) {
        if (!parameters.allowExact()) {
            return Optional.empty();
        }
        Function<String, Gaussian> exact = name -> QuadraticNumber.widen(parameters.number(name, ScalarField.EXACT))
                .a();
        boolean plainRoot = parameters.number("r", ScalarField.EXACT).isGaussianRational();
        SplittableRandom random = new SplittableRandom(SEED);
        for (PrimeField field = FIELD; ; field = PrimeField.draw(random)) {
            PrimeField chosen = field;
            OptionalLong root =
                    plainRoot ? OptionalLong.of(field.of(exact.apply("r"))) : field.sqrt(field.of(exact.apply("q")));
            if (root.isPresent()) {
                return Optional.of(new ParameterValues<>(
                        field,
                        name -> name.equals("r") ? root.getAsLong() : chosen.of(exact.apply(name)),
                        parameters.weights()));
            }
        }
    }

    private static long draw(String name) {
        return FIELD.random(
                new SplittableRandom(name.chars().asLongStream().reduce(SEED, (mixed, c) -> mixed * 65_599 + c)));
    }
}
