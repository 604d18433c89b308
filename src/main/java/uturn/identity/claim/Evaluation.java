package uturn.identity.claim;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.SymbolicParameters;
import uturn.identity.check.QuantityValues;
import uturn.identity.check.StateSums;
import uturn.identity.law.Equation;
import uturn.model.parameter.Parameters;
import uturn.number.symbolic.FactoredFormula;

/** The value of a text whose last line is an expression, in one case. It is the left side of its equation. */
public record Evaluation(Equation equation, Parameters parameters, StateSums sums) {

    /** How many there are, if it is one lattice. */
    public Optional<BigInteger> states() {
        return equation.left().size() == 1
                ? equation.left()
                        .get(0)
                        .quantity()
                        .lattice()
                        .map(boundary -> sums.graph(boundary).count())
                : Optional.empty();
    }

    /** The {@code kept} parameters stay numbers. */
    public FactoredFormula formula(Set<String> kept) {
        SymbolicParameters symbols = new SymbolicParameters(new KeptValues(parameters, kept, equation.ties()));
        equation.boundaries().forEach(boundary -> symbols.requireWithinReach(boundary, () -> sums.graph(boundary)));
        QuantityValues quantities = new QuantityValues(sums, false);
        equation.dropped().forEach(term -> quantities.requireDefined(term, symbols.point()));
        return symbols.formula(quantities.sum(equation.left(), symbols.point()));
    }
}
