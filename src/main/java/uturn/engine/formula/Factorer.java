package uturn.engine.formula;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Weight;
import uturn.number.expression.Expr;
import uturn.number.symbolic.FactoredFormula;

/** Factors weights and their products. It keeps what it has factored, and serves one thread. */
public final class Factorer {
    private final SymbolicParameters symbols;
    private final Set<String> given;
    private final Map<Expr, Factors> known = new HashMap<>();

    public Factorer(KeptValues values) {
        symbols = new SymbolicParameters(values);
        given = values.values().keySet();
    }

    /** With these among its variables. */
    Factorer(Set<String> names) {
        this(new KeptValues(
                Parameters.standard(names.stream()
                        .filter(name -> name.matches("x\\d+"))
                        .mapToInt(name -> Integer.parseInt(name.substring(1)))
                        .max()
                        .orElse(1)),
                Set.of()));
    }

    /** {@code rows} are formulas for some of the parameters. */
    public Factors of(Map<Weight, Integer> weights, Map<String, Expr> rows) {
        Factors product = Factors.ONE;
        for (Map.Entry<Weight, Integer> factor : weights.entrySet()) {
            product = product.times(
                    of(renamed(symbols.point().tables().formula(factor.getKey()), rows)), factor.getValue());
        }
        return product;
    }

    /** φ has ν and t in it, so it keeps its name only while they are themselves. */
    private static Expr renamed(Expr formula, Map<String, Expr> meanings) {
        return (meanings.containsKey("nu") || meanings.containsKey("t") ? formula.expanded() : formula)
                .substitute(meanings);
    }

    /** A cap's weight is left as the paper writes it, unless a value is put into its φ. */
    public Factors of(Expr formula) {
        Factors found = known.get(formula);
        if (found == null) {
            found = Factors.hasPhi(formula) && Collections.disjoint(formula.symbols(), given)
                    ? Factors.written(formula)
                    : factored(formula);
            known.put(formula, found);
        }
        return found;
    }

    Factors factored(Expr formula) {
        FactoredFormula whole = symbols.formula(symbols.point().value(formula));
        return Factors.written(Expr.product(whole.above()))
                .times(Factors.written(whole.rest()), 1)
                .times(Factors.written(Expr.product(whole.below())), -1);
    }
}
