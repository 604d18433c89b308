package uturn.identity.check;

import java.util.Map;
import uturn.engine.formula.Residues;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.model.parameter.ParameterValues;
import uturn.number.exact.Pole;
import uturn.number.expression.Expr;
import uturn.number.expression.NamedPole;
import uturn.number.expression.Notation;
import uturn.work.Progress;
import uturn.work.Refusal;

/** Takes a limit in any arithmetic, by summing its lattices as series in ε. */
final class Limits {
    private static final int MOST_TERMS = 64;

    private static final class Infinite extends Pole {
        private static final long serialVersionUID = 1;

        Infinite(Quantity.Limit limit) {
            super("a limit is infinite where " + Notation.PLAIN.print(limit.vanishing()), true);
        }
    }

    private Limits() {}

    /** It is the limit for generic values of the other parameters, with the given values put in afterward. */
    static <T> T of(Quantity.Limit limit, ParameterValues<T> point, QuantityValues quantities) {
        Equation inside = limit.inside();
        if (!inside.hasResidues(point.tables())) {
            throw new Refusal("A limit is taken of a rational function, so it has no room for a constant such as π.");
        }
        ParameterValues<Long> generic = Residues.generic(point.tables()).with(inside.ties());
        for (int terms = 2; terms <= MOST_TERMS; terms *= 2) {
            SeriesField<T> field = new SeriesField<>(point.field(), generic.field(), terms);
            ParameterValues<SeriesField.Series<T>> near = new ParameterValues<>(
                    field,
                    name -> name.equals(limit.epsilon())
                            ? field.epsilon()
                            : field.constant(point.value(new Expr.Symbol(name)), generic.value(new Expr.Symbol(name))),
                    point.tables());
            try {
                inside.dropped().forEach(term -> quantities.requireDefined(term, near));
                return field.limit(quantities.sum(inside.left(), near)).orElseThrow(() -> new Infinite(limit));
            } catch (SeriesField.TooShort more) {
                Progress.checkCancelled();
            } catch (Pole pole) {
                throw NamedPole.substitute(pole, Map.of(limit.epsilon(), limit.vanishing()));
            }
        }
        throw new Refusal("In this limit the first " + MOST_TERMS + " orders cancel, so it cannot be found.");
    }
}
