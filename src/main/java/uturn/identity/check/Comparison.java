package uturn.identity.check;

import java.util.List;
import java.util.Optional;
import uturn.identity.law.Equation;
import uturn.model.parameter.Calculator;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Pole;

/**
 * What {@link Comparer} found for one case.
 *
 * @param sides absent if it is undefined, or if only the verdict was asked for
 * @param remark the factor that vanishes, if it is undefined
 */
public record Comparison(Outcome outcome, Optional<Sides> sides, String remark) {
    /** A term's coefficient, its quantity and their product. */
    public record Part(CertifiedValue coefficient, CertifiedValue quantity, CertifiedValue product) {}

    /** {@code parts} follow {@link Equation#terms}. */
    public record Sides(List<Part> parts, CertifiedValue left, CertifiedValue right, CertifiedValue difference) {}

    /** With the values of its sides and terms. */
    public static Comparison of(Equation equation, Calculator calculator, StateSums sums) {
        return new Comparer(calculator, sums).show(equation);
    }

    public Verdict verdict() {
        return outcome.verdict();
    }

    static Comparison undefined(Pole pole) {
        return new Comparison(
                new Outcome(Verdict.UNDEFINED, Generic.NOT_ASKED, false), Optional.empty(), pole.equation());
    }
}
