package uturn.identity.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.Residues;
import uturn.engine.formula.SymbolicParameters;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.number.expression.Expr;
import uturn.number.symbolic.RationalFunction;
import uturn.work.Lazy;

/**
 * The one place where verdicts are reached: for statements, claims, steps of proofs and derivations, for one case or for
 * many in one pass. Sides that are equal at the given values are compared at a random point too.
 */
public final class Comparer {
    private static final int MOST_TIES = 20;

    private final Calculator calculator;
    private final StateSums sums;
    private final SideSums sides;
    private final Map<Map<String, Expr>, Points> points = new HashMap<>();
    private final Map<List<?>, SymbolicParameters> formulas = new HashMap<>();
    private final Map<List<?>, Boolean> vanishing = new HashMap<>();

    public Comparer(Calculator calculator, StateSums sums) {
        this.calculator = calculator;
        this.sums = sums;
        sides = new SideSums(sums);
    }

    /** One case in numbers, with the values of its sides and terms. */
    public Comparison show(Equation equation) {
        return Objects.requireNonNull(compare(equation, Cases.ONE, true).get(Cases.OWN));
    }

    /** In numbers. If it is undefined, there is one comparison for all cases. */
    Map<List<?>, Comparison> compare(Equation equation, Cases cases, boolean shown) {
        try {
            Zeros zeros = zeros(equation, cases);
            return withGeneric(
                    inNumbers(equation, cases, points(equation).calculator(), zeros, shown), equation, cases, zeros);
        } catch (Pole pole) {
            return Map.of(Cases.OWN, Comparison.undefined(pole));
        }
    }

    /** As rational functions, with the {@code kept} parameters as numbers. */
    Map<List<?>, Comparison> prove(Equation equation, Cases cases, Set<String> kept) {
        KeptValues values = new KeptValues(calculator.parameters(), kept, equation.ties());
        SymbolicParameters symbols = symbols(values, List.of(kept, equation.ties()));
        try {
            Points at = points(equation);

            if (holdsForAnyFunction(equation)) {
                if (at.haveResidues(equation)) {
                    sides.requireDefined(equation, kept.isEmpty() ? at.generic() : Residues.generic(values));
                } else {
                    sides.requireDefined(equation, symbols.point());
                }
                boolean tested = !equation.terms().stream()
                        .flatMap(SideSums::summands)
                        .allMatch(each -> vanishes(each, equation));
                return Map.of(
                        Cases.OWN,
                        new Comparison(new Outcome(Verdict.PROVED, Generic.HOLDS, tested), Optional.empty(), ""));
            }
            equation.boundaries().forEach(boundary -> symbols.requireWithinReach(boundary, () -> sums.graph(boundary)));
            Map<List<?>, Comparison> found = asFormulas(equation, cases, symbols.point());
            return withGeneric(found, equation, cases, zeros(equation, cases));
        } catch (Pole pole) {
            return Map.of(Cases.OWN, Comparison.undefined(pole));
        }
    }

    private Zeros zeros(Equation equation, Cases cases) {
        Points at = points(equation);
        // In a batch the sides are known only up to a factor.
        return new Zeros(
                equation,
                cases,
                sides,
                at,
                () -> cases.isBatch()
                        ? Optional.empty()
                        : new Comparer(
                                        new Calculator(
                                                at.calculator().parameters().rounded(), 1, true),
                                        sums)
                                .show(equation.rounded())
                                .sides());
    }

    private Map<List<?>, Comparison> inNumbers(
            Equation equation, Cases cases, Calculator numbers, Oracle zeros, boolean shown) {
        return numbers.raise(
                        point -> new Attempt(numbers, (ScalarField) point.field(), zeros, shown)
                                .sum(watcher -> sides.of(equation, cases, point, watcher)),
                        Attempt::isSettled,
                        Attempt::lacking)
                .comparisons();
    }

    private Map<List<?>, Comparison> asFormulas(
            Equation equation, Cases cases, ParameterValues<RationalFunction> point) {
        Field<RationalFunction> field = point.field();
        Map<List<?>, Comparison> found = new LinkedHashMap<>();
        sides.of(equation, cases, point)
                .forEach((key, row) -> found.put(
                        key,
                        new Comparison(
                                new Outcome(
                                        field.isZero(row.difference(field)) ? Verdict.PROVED : Verdict.FAILS,
                                        Generic.NOT_ASKED,
                                        row.tested()),
                                Optional.empty(),
                                "")));
        return found;
    }

    private Map<List<?>, Comparison> withGeneric(
            Map<List<?>, Comparison> found, Equation equation, Cases cases, Zeros zeros) {
        Lazy<Map<List<?>, Comparison>> atRandom =
                new Lazy<>(() -> inNumbers(equation, cases, points(equation).random(), Oracle.NONE, false));
        Function<List<?>, Generic> generic = key -> {
            try {
                boolean holds = zeros.always(key, Oracle.Of.DIFFERENCE)
                        .orElseGet(() -> Objects.requireNonNull(atRandom.get().get(key))
                                .verdict()
                                .holds());
                return holds ? Generic.HOLDS : Generic.ONLY_HERE;
            } catch (Pole pole) {
                return Generic.UNTRIED;
            }
        };
        found.replaceAll((key, each) -> each.verdict().holds()
                ? new Comparison(
                        new Outcome(
                                each.verdict(),
                                generic.apply(key),
                                each.outcome().tested()),
                        each.sides(),
                        "")
                : each);
        return found;
    }

    /** Whether each quantity has the same coefficient on both sides, as in the Hecke relations. Then no lattice is needed. */
    private boolean holdsForAnyFunction(Equation equation) {
        Map<Quantity, Expr> net = new HashMap<>();
        equation.left().forEach(term -> net.merge(term.quantity(), term.coefficient(), Expr::plus));
        if (!net.keySet().equals(equation.right().stream().map(Term::quantity).collect(Collectors.toSet()))) {
            return false;
        }
        equation.right()
                .forEach(term -> net.merge(term.quantity(), term.coefficient().negate(), Expr::plus));
        return net.values().stream().allMatch(coefficient -> vanishes(coefficient, equation));
    }

    /** For all values that the ties allow. A sweep meets the same few coefficients for every σ. */
    private boolean vanishes(Expr coefficient, Equation equation) {
        return vanishing.computeIfAbsent(List.of(coefficient, equation.ties()), key -> {
            ParameterValues<RationalFunction> point =
                    new SymbolicParameters(new KeptValues(calculator.parameters(), Set.of(), equation.ties())).point();
            return point.field().isZero(point.value(coefficient));
        });
    }

    /** The equations of a sweep share one point, and with it their weights and sums. */
    private SymbolicParameters symbols(KeptValues values, List<?> key) {
        if (formulas.size() > MOST_TIES) {
            formulas.clear();
        }
        SymbolicParameters symbols = formulas.computeIfAbsent(key, any -> new SymbolicParameters(values));
        symbols.renew();
        return symbols;
    }

    private Points points(Equation equation) {
        if (points.size() > MOST_TIES) {
            points.clear();
        }
        return points.computeIfAbsent(equation.ties(), ties -> new Points(calculator, ties));
    }
}
