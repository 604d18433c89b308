package uturn.identity.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import uturn.identity.law.Equation;
import uturn.identity.law.Term;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.number.exact.Scalar;
import uturn.work.Progress;

/**
 * One equation worked out in numbers.
 *
 * @param sides absent if the verdict is that it is undefined
 * @param remark the factor that vanishes, if so
 */
public record Comparison(Verdict verdict, Optional<Sides> sides, String remark) {
    /** With more terms, progress is that of the terms, not of each lattice. */
    private static final int MANY_TERMS = 8;

    /** A term's coefficient, its quantity and their product. */
    public record Part(CertifiedValue coefficient, CertifiedValue quantity, CertifiedValue product) {}

    /** {@code parts} follow {@link Equation#terms}. */
    public record Sides(List<Part> parts, CertifiedValue left, CertifiedValue right, CertifiedValue difference) {
        private boolean isSettled() {
            return left.isSettled()
                    && right.isSettled()
                    && decides(left, difference)
                    && parts.stream()
                            .allMatch(part -> part.coefficient().isSettled()
                                    && part.quantity().isSettled()
                                    && part.product().isSettled());
        }
    }

    public static Comparison of(Equation equation, Calculator calculator, StateSums sums) {
        try {
            Sides sides = calculator.raise(
                    point -> sides(equation, calculator, sums, point),
                    found -> found.isSettled()
                            && (found.difference().vanishes()
                                    || found.difference().isSettled()));
            return new Comparison(verdict(sides.difference()), Optional.of(sides), "");
        } catch (Pole pole) {
            return new Comparison(Verdict.UNDEFINED, Optional.empty(), pole.equation());
        }
    }

    static Verdict verdict(CertifiedValue difference) {
        return !difference.vanishes() ? Verdict.FAILS : difference.exact() ? Verdict.EXACT : Verdict.APPROXIMATE;
    }

    /** Whether the difference is certainly not zero, or is known to be too small to show in a side's digits. */
    static boolean decides(CertifiedValue side, CertifiedValue difference) {
        return !difference.vanishes()
                || difference.isKnownTo(-Double.MAX_VALUE)
                || difference.isKnownTo(side.estimate().logModulus() / Math.log(10) - side.digits() - 2);
    }

    private static Sides sides(
            Equation equation, Calculator calculator, StateSums sums, ParameterValues<Scalar> point) {
        Field<Scalar> field = point.field();
        List<Part> parts = new ArrayList<>();
        QuantityValues values = new QuantityValues(sums, false);
        List<Term> terms = equation.terms();
        Scalar[] totals = {field.zero(), field.zero()};
        for (Term term : terms) {
            Scalar coefficient = point.value(term.coefficient());
            if (terms.size() > MANY_TERMS) {
                Progress.report("Summing the terms", (double) parts.size() / terms.size());
            }
            Scalar quantity = field.multiply(
                    point.value(term.normalization()),
                    terms.size() > MANY_TERMS
                            ? Progress.quietly(() -> values.one(term.quantity(), point))
                            : values.one(term.quantity(), point));
            Scalar product = field.multiply(coefficient, quantity);
            int side = parts.size() < equation.left().size() ? 0 : 1;
            totals[side] = field.add(totals[side], product);
            parts.add(
                    new Part(calculator.finish(coefficient), calculator.finish(quantity), calculator.finish(product)));
        }
        return new Sides(
                parts,
                calculator.finish(totals[0]),
                calculator.finish(totals[1]),
                calculator.finish(field.subtract(totals[0], totals[1])));
    }
}
