package uturn.model.weight;

import java.util.Set;
import uturn.number.expression.Expr;
import uturn.number.expression.Phrase;
import uturn.number.input.Spelling;
import uturn.number.input.TypedNumber;
import uturn.number.syntax.Dialect;
import uturn.number.syntax.FormulaResolver;
import uturn.number.syntax.Lines;
import uturn.number.syntax.Parser;
import uturn.number.syntax.Source;
import uturn.work.Refusal;

/** The names that a cell may have: the paper's parameters, the counts, the constants, and letters of the user's own. */
final class CellResolver extends FormulaResolver {
    static final Set<String> PAPERS = Set.of("x", "y", "q", "r", "s", "nu", "t");

    private static final Set<String> CONSTANTS = Set.of("i", "e", "pi");

    /** These letters mean something else all around the tables. */
    private static final Set<String> TAKEN = Set.of("n", "L", "l", "I");

    private final Cell cell;

    private CellResolver(Source source, Cell cell) {
        super(source);
        this.cell = cell;
    }

    static Expr read(String typed, Cell cell) {
        Source source = new Source(Spelling.plain(typed), Dialect.CELL);
        return Parser.typed(source, note -> {}).accept(new CellResolver(source, cell));
    }

    static boolean isOwn(String name) {
        return name.matches("[A-Za-z]") && !PAPERS.contains(name) && !CONSTANTS.contains(name) && !TAKEN.contains(name);
    }

    @Override
    public Expr name(Phrase.Name node) {
        String name = node.name();
        if (name.equals("paper")) {
            return cell.paperFormula();
        } else if (CONSTANTS.contains(name)) {
            return TypedNumber.constant(new Expr.Symbol(name)).asConstant();
        } else if (name.equals("y") && !isCrossing()) {
            throw new Refusal("Only an R vertex has a second spectral parameter y.");
        } else if (PAPERS.contains(name) || PathCounts.isName(name) || isOwn(name)) {
            return super.name(node);
        }
        throw new Refusal(
                Refusal.quote(name)
                        + (name.startsWith("I") || name.equals("l")
                                ? " is no count. The counts are I[l], I[<l], I[<=l], I[>l], I[>=l], I[1,n] and I[-n,-1]."
                                : TAKEN.contains(name)
                                        ? " cannot be in a weight, which knows only its own vertex. Take another letter for a parameter."
                                        : " has no meaning here. A parameter is one letter, a space multiplies, and the row’s own parameter is x."));
    }

    /** The paper prints some caps with the xₙ of their rows. */
    @Override
    public Expr indexed(Phrase.Indexed node) {
        if (Lines.isX(node)
                && !isCrossing()
                && node.index() instanceof Phrase.Name row
                && Set.of("i", "n").contains(row.name())) {
            return new Expr.Symbol("x");
        }
        throw new Refusal(source.quote(node.span()) + " has no meaning here. A weight knows only its own vertex, whose "
                + (isCrossing() ? "parameters are x and y." : "parameter is x."));
    }

    private boolean isCrossing() {
        return Table.CROSSINGS.contains(cell.table());
    }
}
