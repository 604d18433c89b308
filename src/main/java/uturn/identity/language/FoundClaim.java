package uturn.identity.language;

import uturn.model.weight.CellFormula;
import uturn.number.syntax.Dialect;
import uturn.number.expression.Expr;
import java.util.stream.IntStream;
import uturn.number.syntax.Lines;
import java.util.List;
import java.util.Locale;
import uturn.number.expression.Phrase;
import uturn.work.Refusal;
import uturn.number.expression.Span;
/** Writes a claim again, with the coefficients that were found in place of its ?. */
final class FoundClaim {
    private FoundClaim() {}

    /** A coefficient may have a letter of the weights that the claim uses for itself. Then the claim's own name gives way. */
    static Lines lines(Lines open, List<Span> unknowns, List<Expr> coefficients) {
        Lines lines = open;
        for (String letter : Expr.sum(coefficients).symbols()) {
            if (Dialect.RESERVED.contains(letter) && CellFormula.isOwn(letter)) {
                throw new Refusal("The coefficients depend on the letter " + letter + " of the changed weights, which in a claim is a lattice. Take another letter.");
            } else if (open.defines(letter)) {
                String text = open.text();
                lines = lines.renaming(letter, IntStream.iterate(1, k -> k + 1).mapToObj(k -> letter.toLowerCase(Locale.ROOT) + "z" + k)
                        .filter(name -> !text.contains(name)).findFirst().orElseThrow());
            }
        }
        return lines.rewrite(node -> node instanceof Phrase.Unknown && unknowns.contains(node.span())
                ? coefficients.get(unknowns.indexOf(node.span())).phrase()
                : node);
    }
}

