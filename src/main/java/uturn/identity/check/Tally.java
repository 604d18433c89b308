package uturn.identity.check;

import java.util.Optional;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.model.boundary.Colors;
import uturn.number.text.NumberText;

/**
 * The outcome of checking many cases.
 *
 * @param cases those that meet the hypothesis
 * @param nonTrivial those in which some term is not zero
 * @param remark what vanishes where it is undefined, or why it does not apply
 */
public record Tally(
        Verdict verdict, long cases, long nonTrivial, long failures, Optional<Failure> first, String remark) {
    public record Failure(Statement statement, Case at) {
        @Override
        public String toString() {
            String index = at.index().equals(Case.Index.NONE)
                    ? ""
                    : ", " + statement.law().describe(at.index());
            return statement.title()
                    + (at.labels().isEmpty()
                            ? " at σ = [" + at.boundary().sigma() + "], μ = ["
                                    + Colors.list(at.boundary().mu()) + "]"
                            : " with outer edges " + at.labels())
                    + index;
        }
    }

    public static final Tally NONE = notApplicable("");

    static Tally notApplicable(String reason) {
        return new Tally(Verdict.NOT_APPLICABLE, 0, 0, 0, Optional.empty(), reason);
    }

    public Tally plus(Tally other) {
        Verdict both = verdict.and(other.verdict);
        return new Tally(
                both,
                cases + other.cases,
                nonTrivial + other.nonTrivial,
                failures + other.failures,
                first.or(() -> other.first),
                both == verdict && !remark.isEmpty() ? remark : both == other.verdict ? other.remark : "");
    }

    /** Such as "Exactly equal here: 288 cases, 288 non-trivial." */
    public String sentence(int digits) {
        String counts = NumberText.count(cases, "case") + ", " + NumberText.count(nonTrivial) + " non-trivial.";
        return switch (verdict) {
            case NOT_APPLICABLE -> verdict.phrase(digits) + (remark.isEmpty() ? "." : ": " + remark);
            case UNDEFINED -> verdict.phrase(digits) + ": " + remark + ".";
            case FAILS -> "Fails in " + NumberText.count(failures) + " of " + counts;
            default -> verdict.phrase(digits) + ". " + counts;
        };
    }
}
