package uturn.identity.language;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import uturn.model.weight.CellFormula;
import uturn.number.expression.Expr;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.syntax.Dialect;
import uturn.number.syntax.Lines;
import uturn.work.Refusal;

/** Writes a claim again, with the coefficients that were found in place of its ?. */
final class FoundClaim {
    private FoundClaim() {}

    /** A coefficient may have a letter of the weights that the claim uses for itself. Then the claim's own name gives way. */
    static Lines lines(Lines open, List<Span> unknowns, List<Expr> coefficients) {
        Lines lines = open;
        for (String letter : Expr.sum(coefficients).symbols()) {
            if (Dialect.RESERVED.contains(letter) && CellFormula.isOwn(letter)) {
                throw new Refusal("The coefficients depend on the letter " + letter
                        + " of the changed weights, which in a claim is a lattice. Take another letter.");
            } else if (open.defines(letter)) {
                String text = open.text();
                lines = lines.renaming(
                        letter,
                        IntStream.iterate(2, k -> k + 1)
                                .mapToObj(letter::repeat)
                                .filter(name -> !text.contains(name))
                                .findFirst()
                                .orElseThrow());
            }
        }
        return lines.rewrite(node -> node instanceof Phrase.Unknown && unknowns.contains(node.span())
                ? coefficients.get(unknowns.indexOf(node.span())).phrase()
                : tidied(node));
    }

    /** Without the factors 1 and the terms 0 that were found. */
    private static Phrase tidied(Phrase node) {
        if (node instanceof Phrase.Product || node instanceof Phrase.Negation) {
            Optional<Phrase> zero =
                    node.parts().stream().filter(part -> isFound(part, 0)).findAny();
            if (zero.isPresent() || node instanceof Phrase.Negation) {
                return zero.orElse(node);
            }
        } else if (!(node instanceof Phrase.Sum)) {
            return node;
        }
        int neutral = node instanceof Phrase.Sum ? 0 : 1;
        List<Phrase> rest =
                node.parts().stream().filter(part -> !isFound(part, neutral)).toList();
        return rest.size() <= 1
                ? (rest.isEmpty() ? node.parts() : rest).get(0)
                : neutral == 0 ? new Phrase.Sum(node.span(), rest) : new Phrase.Product(node.span(), rest);
    }

    private static boolean isFound(Phrase node, int value) {
        return node.equals(Expr.of(value).phrase());
    }
}
