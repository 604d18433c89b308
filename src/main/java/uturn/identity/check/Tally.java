package uturn.identity.check;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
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
        /** By the length of σ, and then by the columns in μ. Among equals, the one that was found first. */
        static final Comparator<Failure> SMALLEST_FIRST = Comparator.comparingInt(
                        (Failure failure) -> failure.at.boundary().sigma().length())
                .thenComparingLong(failure ->
                        failure.at.boundary().mu().stream().mapToLong(Math::abs).sum());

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

    public static Tally notApplicable(String reason) {
        return new Tally(Verdict.NOT_APPLICABLE, 0, 0, 0, Optional.empty(), reason);
    }

    public Tally plus(Tally other) {
        Verdict both = verdict.and(other.verdict);
        return new Tally(
                both,
                cases + other.cases,
                nonTrivial + other.nonTrivial,
                failures + other.failures,
                Stream.concat(first.stream(), other.first.stream()).min(Failure.SMALLEST_FIRST),
                both == verdict && !remark.isEmpty() ? remark : both == other.verdict ? other.remark : "");
    }

    /** For this many times the same cases. */
    Tally times(long copies) {
        return new Tally(verdict, copies * cases, copies * nonTrivial, copies * failures, first, remark);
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
