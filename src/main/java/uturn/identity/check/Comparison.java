package uturn.identity.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
        private double lacking() {
            return Comparison.lacking(
                    left,
                    right,
                    difference,
                    () -> parts.stream().flatMap(part -> Stream.of(part.quantity(), part.product())));
        }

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
                                    || found.difference().isSettled()),
                    Sides::lacking);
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

    /**
     * How many more digits a difference that vanishes needs before it may pass for zero. On a long lattice thousands can
     * cancel: the right side of Theorem 3.3 has terms near 10^(L/2) whose sum is near 10^(−L/2).
     *
     * <p>If neither side can be told from zero, it may be zero. Then the {@code terms} set the scale: the error must lie
     * twice as many decades below 1 as any of them lies from 1.
     */
    static double lacking(
            CertifiedValue left,
            CertifiedValue right,
            CertifiedValue difference,
            Supplier<Stream<CertifiedValue>> terms) {
        if (!difference.vanishes() || difference.isKnownTo(-Double.MAX_VALUE)) {
            return 0;
        }
        DoubleSummaryStatistics sides = sizes(Stream.of(left, right));
        // What a side of size 1 would lack.
        double shortOfOne = difference.logError() + left.digits() + 2;
        if (sides.getCount() > 0) {
            return shortOfOne - sides.getMin();
        }
        DoubleSummaryStatistics parts = sizes(terms.get());
        return parts.getCount() == 0 ? 0 : shortOfOne + 2 * Math.max(parts.getMax(), -parts.getMin());
    }

    /** log₁₀ of those that are certainly not zero. */
    private static DoubleSummaryStatistics sizes(Stream<CertifiedValue> values) {
        return values.filter(value -> !value.vanishes())
                .mapToDouble(CertifiedValue::logSize)
                .summaryStatistics();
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
