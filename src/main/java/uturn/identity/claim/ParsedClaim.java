package uturn.identity.claim;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import uturn.work.Refusal;

/**
 * The lines of a claim.
 *
 * @param loops in an order in which each bound needs only the loops before it
 * @param unknowns where each ? stands
 * @param words every name that occurs, whatever it means there
 * @param elements the names that run over a group
 * @param letters the parameters of changed weights
 * @param numbered whether it writes out an index or a list, and so was meant for one n
 * @param rational whether all its constants are rational
 */
record ParsedClaim(
        String text,
        List<Phrase.Loop> loops,
        List<Phrase> hypotheses,
        Map<String, Phrase> lets,
        Phrase left,
        Phrase right,
        List<Span> unknowns,
        Set<String> words,
        Set<String> elements,
        List<String> letters,
        boolean numbered,
        boolean rational) {
    ClaimError error(Span span, String sentence) {
        return new ClaimError(text, span, sentence);
    }

    String quote(Phrase node) {
        return Refusal.quote(node.span().in(text));
    }

    /** sigma, mu or x, if that is what a node gives, as far as can be told without a case. Otherwise empty. */
    String kind(Phrase node) {
        Phrase last = node;
        // A let that names itself is refused only once it is evaluated.
        for (int steps = 0; steps < 1000; steps++) {
            if (last instanceof Phrase.Product product) {
                last = product.factors().get(product.factors().size() - 1);
            } else if (last instanceof Phrase.Power power) {
                last = power.base();
            } else if (last instanceof Phrase.Name name && lets.containsKey(name.name())) {
                last = Objects.requireNonNull(lets.get(name.name()));
            } else {
                break;
            }
        }
        if (last instanceof Phrase.Name name) {
            return Set.of("mu", "x", "sigma").contains(name.name())
                    ? name.name()
                    : name.name().equals("id") || elements.contains(name.name()) ? "sigma" : "";
        }
        if (last instanceof Phrase.Tuple && last.span().in(text).contains("x")) {
            return "x";
        }
        return last instanceof Phrase.Indexed indexed && indexed.name().equals("s") ? "sigma" : "";
    }
}
