package uturn.identity.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import uturn.number.expression.Notation;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.syntax.Lines;

/** Lays a claim out in lines of TeX, from the same tree that is resolved. */
final class ClaimTex {
    private static final int LONGEST = 2500;

    /** Short side lines share a line, up to about this many printed characters. */
    private static final int LINE = 80;

    private static final Pattern UNPRINTED =
            Pattern.compile("\\\\(?:textrm|mathrm|left|right|nolimits|frac|[, ])|[{}^_]|(?<=\\\\[a-z])[a-z]++|\\\\");

    private ClaimTex() {}

    /** The equation, and then its loops, hypotheses, ties and names. */
    static List<String> lines(Lines written, Map<Span, Phrase.Slot> slots) {
        Lines claim = written.rewrite(node -> withSlots(node, slots));
        List<String> lines = new ArrayList<>(List.of(Notation.SCREEN.print(claim.equation())));
        int used = LINE;
        for (String side : claim.preamble(Notation.SCREEN)) {
            int length = UNPRINTED.matcher(side).replaceAll("").length() + 4;
            boolean shares = used + length <= LINE;
            lines.add(shares ? lines.remove(lines.size() - 1) + ",\\qquad " + side : side);
            used = shares ? used + length : length;
        }
        return lines.stream()
                .map(line -> line.length() > LONGEST ? "\\textrm{This line is too long to typeset.}" : line)
                .toList();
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
                                        each.value()))
                                .toList())
                : node;
    }
}
