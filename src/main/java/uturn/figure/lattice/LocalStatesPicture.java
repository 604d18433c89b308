package uturn.figure.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import uturn.figure.Figure;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.explain.Summand;
import uturn.identity.explain.Weighing;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.diagram.Filling;
import uturn.model.parameter.Calculator;
import uturn.work.Refusal;

/** A local identity: every state of each side, with its weight as a number. */
public final class LocalStatesPicture {
    private static final int MOST_STATES = 40;

    private LocalStatesPicture() {}

    public static Figure of(
            Equation equation, Comparison comparison, Calculator calculator, StateSums sums, FigureStyle style) {
        Weighing weighing = new Weighing(equation, List.of(), calculator);
        List<Summand> left = states(equation.left(), sums);
        List<Summand> right = states(equation.right(), sums);
        Function<StateCards, Figure> draw = cards -> SumLayout.of(
                left.stream().map(cards::of).toList(),
                comparison.verdict(),
                right.stream().map(cards::of).toList());
        // The weight of a single vertex is a short formula.
        boolean single = left.get(0).sites().size() == 1 && right.get(0).isConstant();
        StateCards.Part first = single ? StateCards.Part.FORMULA : StateCards.Part.NUMBER;
        return draw.apply(new StateCards(
                        weighing,
                        style,
                        first,
                        StateCards.Part.NUMBER,
                        StateCards.Part.COEFFICIENT,
                        StateCards.Part.EDGES))
                .orFromAfar(draw.apply(new StateCards(
                        weighing, style, StateCards.Part.ROUNDED, StateCards.Part.COEFFICIENT, StateCards.Part.EDGES)));
    }

    /** A diagram with no state is drawn too, so that its edges can be changed. */
    private static List<Summand> states(List<Term> side, StateSums sums) {
        List<Summand> states = new ArrayList<>();
        for (Term term : side) {
            List<Filling> fillings = term.quantity() instanceof Quantity.Piece piece
                    ? sums.graph(piece).fillings(MOST_STATES + 1)
                    : List.of();
            if (fillings.size() > MOST_STATES) {
                throw new Refusal("This case has more than " + MOST_STATES
                        + " states, too many to draw. Put fewer paths on an edge.");
            } else if (fillings.isEmpty()) {
                states.add(Summand.of(0, term));
            }
            fillings.forEach(filling -> states.add(Summand.of(0, term, filling)));
        }
        return states;
    }
}
