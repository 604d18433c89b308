package uturn.identity.claim;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.SymbolicParameters;
import uturn.engine.states.DiagramGraph;
import uturn.identity.check.QuantityValues;
import uturn.identity.check.StateSums;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.parameter.Parameters;
import uturn.number.symbolic.FactoredFormula;
import uturn.work.Shortage;

/** The value of a text whose last line is an expression, in one case. It is the left side of its equation. */
public record Evaluation(Equation equation, Parameters parameters, StateSums sums) {

    /** How many there are, if it is one lattice or one diagram. A diagram may have too many to count, though those that weigh anything can be summed. */
    public Optional<BigInteger> states() {
        Optional<Quantity> only = equation.left().stream()
                .map(Term::quantity)
                .findFirst()
                .filter(any -> equation.left().size() == 1);
        try {
            return only.flatMap(quantity -> quantity instanceof Quantity.Piece piece
                    ? Optional.of(sums.graph(piece).count())
                    : quantity.lattice().map(boundary -> sums.graph(boundary).count()));
        } catch (DiagramGraph.TooLarge | Shortage tooMany) {
            return Optional.empty();
        }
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
