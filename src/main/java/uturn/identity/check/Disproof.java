package uturn.identity.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.PaperForm;
import uturn.engine.formula.SymbolicParameters;
import uturn.identity.law.Equation;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;
import uturn.number.exact.RationalField;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.symbolic.RationalFunction;
import uturn.work.Refusal;

/**
 * Why two sides are not the same rational function.
 *
 * @param point small values at which they differ, such as "q = 4, s = 1/3"
 * @param difference left minus right, factored, unless it is too long
 */
public record Disproof(String point, CertifiedValue left, CertifiedValue right, Optional<Expr> difference) {
    private static final int MOST_TRIED = 40;
    private static final int MOST_TERMS = 200;

    /** For an equation that a proof has failed for. */
    static Optional<Disproof> of(Equation equation, Calculator calculator, Set<String> kept, StateSums sums) {
        Parameters parameters = calculator.parameters();
        KeptValues values = new KeptValues(parameters, kept, equation.ties());
        RandomGenerator dice = new SplittableRandom(1);
        for (int round = 0; round < MOST_TRIED; round++) {
            int bound = 6 + 3 * round;
            Map<String, Rational> drawn = new HashMap<>();
            values.variables()
                    .forEach(name -> drawn.put(name, Rational.of(dice.nextInt(1, bound), dice.nextInt(1, bound))));
            Map<String, Expr> point = new LinkedHashMap<>();
            try {
                parameters.names().stream()
                        .map(Parameters::inFormulas)
                        .forEach(name -> point.put(
                                name,
                                new Expr.Literal(values.meaning(
                                        name, RationalField.Q, free -> Objects.requireNonNull(drawn.get(free))))));
            } catch (Pole unlucky) {
                continue;
            }
            Optional<Comparison.Sides> sides = Comparison.of(
                            equation, new Calculator(parameters.tied(point), calculator.digits(), false), sums)
                    .sides()
                    .filter(both -> !both.difference().vanishes());
            if (sides.isPresent()) {
                return Optional.of(new Disproof(
                        describe(point), sides.get().left(), sides.get().right(), difference(equation, values, sums)));
            }
        }
        return Optional.empty();
    }

    public String sentence() {
        return "At " + point + " the left side is " + left.plain(6) + " and the right side is " + right.plain(6) + "."
                + (difference.isEmpty() ? " Their difference is too long to write as a formula." : "");
    }

    private static String describe(Map<String, Expr> point) {
        return point.entrySet().stream()
                .map(each -> Notation.PLAIN.print(new Expr.Symbol(each.getKey())) + " = "
                        + Notation.PLAIN.print(each.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static Optional<Expr> difference(Equation equation, KeptValues values, StateSums sums) {
        SymbolicParameters symbols = new SymbolicParameters(values);
        try {
            SideSums.Row<RationalFunction> row = Objects.requireNonNull(
                    new SideSums(sums).of(equation, Cases.ONE, symbols.point()).get(Cases.OWN));
            return Optional.of(symbols.formula(row.difference(symbols.point().field())))
                    .filter(formula -> formula.terms() <= MOST_TERMS)
                    .map(PaperForm::of);
        } catch (Refusal tooLong) {
            return Optional.empty();
        }
    }
}
