package uturn.identity.check;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.model.boundary.Colors;
import uturn.number.text.NumberText;

/**
 * The outcome of checking many cases.
 *
 * @param cases those that meet the hypothesis
 * @param nonTrivial those in which some term is not zero
 * @param first the smallest case that fails
 * @param coincidence the smallest whose sides are equal at the given values only
 * @param remark what vanishes where it is undefined, why it does not apply, what a proof covers, or all that a check for every L has to say
 */
public record Tally(
        Outcome outcome,
        long cases,
        long nonTrivial,
        long failures,
        Optional<Failure> first,
        Optional<Failure> coincidence,
        String remark) {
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
                    + (statement.law().usesBoundary(at.boundary())
                            ? " at σ = [" + at.boundary().sigma() + "], μ = ["
                                    + Colors.list(at.boundary().mu()) + "]"
                            : "")
                    + (at.labels().isEmpty() ? "" : " with outer edges " + at.labels())
                    + index;
        }
    }

    public static final Tally NONE = notApplicable("");

    public static Tally notApplicable(String reason) {
        return without(Verdict.NOT_APPLICABLE, 0, reason);
    }

    /** Where no two sides could be compared. */
    public static Tally without(Verdict verdict, long cases, String reason) {
        return new Tally(
                new Outcome(verdict, Generic.NOT_ASKED, false),
                cases,
                0,
                0,
                Optional.empty(),
                Optional.empty(),
                reason);
    }

    /** Of one case, or of as many as have this same comparison. */
    static Tally of(Comparison comparison, long cases, Supplier<Failure> where) {
        Outcome outcome = comparison.outcome();
        boolean fails = outcome.verdict() == Verdict.FAILS;
        return new Tally(
                outcome,
                cases,
                outcome.tested() ? cases : 0,
                fails ? cases : 0,
                fails ? Optional.of(where.get()) : Optional.empty(),
                outcome.isCoincidence() ? Optional.of(where.get()) : Optional.empty(),
                comparison.remark());
    }

    public Verdict verdict() {
        return outcome.verdict();
    }

    /** The case that shows best what is wrong, if anything is. */
    public Optional<Failure> culprit() {
        return first.or(() -> coincidence);
    }

    public Tally plus(Tally other) {
        Outcome both = outcome.and(other.outcome);
        return new Tally(
                both,
                cases + other.cases,
                nonTrivial + other.nonTrivial,
                failures + other.failures,
                smaller(first, other.first),
                smaller(coincidence, other.coincidence),
                both.verdict() == verdict() && !remark.isEmpty()
                        ? remark
                        : both.verdict() == other.verdict() ? other.remark : "");
    }

    /** For this many times the same cases. */
    Tally times(long copies) {
        return new Tally(outcome, copies * cases, copies * nonTrivial, copies * failures, first, coincidence, remark);
    }

    /** With the cases that have no state on either side. */
    Tally outOf(long all) {
        return new Tally(outcome, all, nonTrivial, failures, first, coincidence, remark);
    }

    Tally saying(String other) {
        return new Tally(outcome, cases, nonTrivial, failures, first, coincidence, other);
    }

    /** Such as "Exactly equal here. 288 cases, 288 non-trivial." */
    public String sentence(int digits) {
        String counts = NumberText.count(cases, "case") + ", " + NumberText.count(nonTrivial) + " non-trivial.";
        String phrase = outcome.phrase(digits);
        return switch (verdict()) {
            case NOT_APPLICABLE -> phrase + (remark.isEmpty() ? "." : ": " + remark);
            case UNDEFINED -> phrase + ": " + remark + ".";
            case EVERY_LENGTH -> remark;
            case FAILS -> !remark.isEmpty() ? remark : "Fails in " + NumberText.count(failures) + " of " + counts;
            default ->
                (phrase + (outcome.isCoincidence() ? ": the sides differ at a random point. " : ". ") + counts + " "
                                + remark)
                        .strip();
        };
    }

    private static Optional<Failure> smaller(Optional<Failure> a, Optional<Failure> b) {
        return a.isEmpty() || (b.isPresent() && Failure.SMALLEST_FIRST.compare(b.get(), a.get()) < 0) ? b : a;
    }
}
