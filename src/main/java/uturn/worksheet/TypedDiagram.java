package uturn.worksheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import uturn.identity.claim.Claim;
import uturn.identity.language.ClaimLaw;
import uturn.identity.language.DiagramText;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Fault;
import uturn.number.expression.Expr;
import uturn.number.syntax.Lines;
import uturn.work.Refusal;

/** The diagram that the text of a worksheet's Diagram tab describes, before any move. */
public record TypedDiagram(ClaimLaw law, Diagram start, Map<String, Expr> ties) {
    /** Stands after each key, so that a diagram that is written out has three lines. */
    public static final String BETWEEN = "\n  ";

    /** The text of a worksheet that has none of its own. */
    public static String textOf(Boundary boundary) {
        if (2 * boundary.n() > Fault.MOST_ROWS || boundary.columns() > Fault.MOST_PIECES) {
            throw new Refusal("This lattice is too large to open as a diagram, which has up to " + Fault.MOST_ROWS
                    + " rows and " + Fault.MOST_PIECES + " columns. Try a smaller n or L, or an example.");
        }
        return DiagramText.of(Diagram.of(boundary, Spectral.upTo(boundary.n())), BETWEEN);
    }

    /** {@code boundary} is the worksheet's. A fault in the text is a {@link TextError}. */
    public static TypedDiagram of(Worksheet sheet, Boundary boundary) {
        return of(sheet.diagram().text().orElseGet(() -> textOf(boundary)), sheet, boundary);
    }

    public static TypedDiagram of(String text, Worksheet sheet, Boundary boundary) {
        ClaimLaw law = (ClaimLaw) sheet.statementOf(new Claim("", text)).law();
        Equation equation = Optional.of(law)
                .filter(any -> law.kind() == Lines.Kind.EXPRESSION && !law.hasUnknowns())
                .flatMap(any -> law.indices(boundary).stream()
                        .map(index -> new Case(boundary, index, List.of()))
                        .filter(at -> law.unmet(at).isEmpty())
                        .findFirst())
                .map(law::equation)
                .filter(found -> found.left().size() == 1
                        && found.left().get(0).coefficient().equals(Expr.of(1))
                        && found.left().get(0).quantity() instanceof Quantity.Piece)
                .orElseThrow(
                        () -> law.errorInLastLine(
                                "The last line must be one diagram, as in diagram[rows = …]. For anything more, write a claim in the Identities tab."));
        Quantity.Piece piece = equation.diagrams().get(0);
        if (!piece.open().isEmpty()) {
            throw law.errorInLastLine("This needs its side “"
                    + piece.diagram().outer().sideOf(piece.open().get(0)).word()
                    + "”. Give it a color for each edge, or * to sum over them.");
        }
        return new TypedDiagram(law, piece.diagram(), equation.ties());
    }
}
