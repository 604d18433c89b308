package uturn.identity.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.Residues;
import uturn.identity.law.Equation;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.work.Lazy;

/** The places at which equations with the same ties are summed. Each is made once, so that it keeps its weights. */
final class Points {
    /** Random values have this many digits, where residues cannot serve. */
    private static final int RANDOM_BOUND = 1_000_000_000;

    private final WeightTables weights;
    private final Lazy<Calculator> calculator;
    private final Lazy<ParameterValues<Long>> generic;
    private final Lazy<Optional<ParameterValues<Long>>> given;
    private final Lazy<Calculator> random;

    Points(Calculator untied, Map<String, Expr> ties) {
        Parameters parameters = untied.parameters();
        weights = untied.weights();
        calculator = new Lazy<>(() -> untied.tied(ties));
        generic = new Lazy<>(() -> Residues.generic(new KeptValues(parameters, Set.of(), ties)));
        given = new Lazy<>(() -> Residues.at(calculator().parameters()));
        random = new Lazy<>(() -> {
            RandomGenerator dice = new SplittableRandom(1);
            Map<String, Expr> values = new HashMap<>();
            new KeptValues(parameters, Set.of())
                    .variables()
                    .forEach(name -> values.put(
                            name,
                            new Expr.Literal(
                                    Rational.of(dice.nextInt(RANDOM_BOUND / 3, 2 * RANDOM_BOUND), RANDOM_BOUND + 7L))));
            return new Calculator(parameters.tied(values), untied.digits(), true).tied(ties);
        });
    }

    /** The given values, in numbers. */
    Calculator calculator() {
        return calculator.get();
    }

    /** Random values, in numbers. */
    Calculator random() {
        return random.get();
    }

    /** Random values, modulo a prime. */
    ParameterValues<Long> generic() {
        return generic.get();
    }

    /** The given values, modulo a prime. */
    Optional<ParameterValues<Long>> given() {
        return given.get();
    }

    boolean haveResidues(Equation equation) {
        return equation.hasResidues(weights);
    }
}
