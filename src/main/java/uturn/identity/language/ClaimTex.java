package uturn.identity.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import uturn.number.expression.LatexLines;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.syntax.Lines;

/** Lays a claim out in lines of TeX, from the same tree that is resolved. */
final class ClaimTex {

    /** What a printed character takes, in points at 10 pt. */
    private static final double CHARACTER = 6;

    private static final Pattern UNPRINTED =
            Pattern.compile("\\\\(?:textrm|mathrm|left|right|nolimits|frac|[, ])|[{}^_]|(?<=\\\\[a-z])[a-z]++|\\\\");

    private final Lines claim;
    private final double widest;
    private final LatexLines breaker;

    ClaimTex(Lines written, Map<Span, Phrase.Slot> slots, double widest) {
        claim = written.rewrite(node -> withSlots(node, slots));
        this.widest = widest;
        Set<String> names = new HashSet<>(claim.lets().keySet());
        claim.rewrite(node -> {
            names.add(node instanceof Phrase.Name name ? name.name() : "");
            return node;
        });
        breaker = new LatexLines(widest, names::contains);
    }

    List<String> equation() {
        return claim.last().map(breaker::lines).orElse(List.of());
    }

    /** The equation, and then its loops, hypotheses, ties and names. Short ones share a line. */
    List<String> lines() {
        List<String> lines = new ArrayList<>(equation());
        double used = widest;
        for (String side : claim.preamble(breaker)) {
            double width = CHARACTER * (UNPRINTED.matcher(side).replaceAll("").length() + 4);
            boolean shares = used + width <= widest && !side.startsWith(LatexLines.GOES_ON);
            lines.add(shares ? lines.remove(lines.size() - 1) + ",\\qquad " + side : side);
            used = shares ? used + width : width;
        }
        return lines;
    }

    /** In f[s_1 x] only the resolver knows that x is replaced, and so where it goes. */
    private static Phrase withSlots(Phrase node, Map<Span, Phrase.Slot> slots) {
        return node instanceof Phrase.Replaced replaced
                ? new Phrase.Replaced(
                        node.span(),
                        replaced.name(),
                        replaced.replacements().stream()
                                .map(each -> new Phrase.Replacement(
                                        each.slot()
                                                .or(() -> Optional.ofNullable(
                                                        slots.get(each.value().span()))),
                                        each.parameter(),
                                        each.value()))
                                .toList())
                : node;
    }
}
