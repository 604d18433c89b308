package uturn.identity.language;

import java.util.List;
import java.util.Map;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.syntax.Lines;
import uturn.number.syntax.Source;

/**
 * A claim in which every name has its meaning and every part its kind.
 *
 * @param slots what each replacement is for, by the place of its value
 * @param loops in an order in which each bound needs only the loops before it
 * @param unknowns where each ? stands
 * @param numbered whether it writes out an index or a list, and so was meant for one n
 * @param rational whether all its constants are rational
 * @param remarks readings that its author might not expect
 */
record ResolvedClaim(
        Source source,
        Lines lines,
        Map<Span, Phrase.Slot> slots,
        List<Loop> loops,
        List<Hypothesis> hypotheses,
        List<Ties.Tie> ties,
        Value left,
        Value right,
        List<Span> unknowns,
        boolean dependsOnMu,
        boolean numbered,
        boolean rational,
        boolean hasDiagrams,
        boolean hasOpenSides,
        List<String> remarks) {
    /** {@code text} is how a message names it. */
    record Hypothesis(Condition condition, String text, boolean ordersColors) {}
}
