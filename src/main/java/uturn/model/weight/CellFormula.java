package uturn.model.weight;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import uturn.number.expression.Expr;
import uturn.number.syntax.Lexer;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Reads what a user types into a cell. All that it can give is a rational function of bounded size. */
public final class CellFormula {
    /** The text that breaks a weight. */
    public static final String DOUBLED = "2 paper";

    private static final int LONGEST = 2000;
    private static final int MOST_PARTS = 20_000;
    private static final int HIGHEST_DEGREE = 2000;

    private CellFormula() {}

    /** If it is the paper's function, however it is written, the paper's own formula is returned. */
    public static Expr parse(String text, Cell cell) {
        if (text.isBlank() || text.length() > LONGEST) {
            throw new Refusal(
                    text.isBlank()
                            ? "Type a formula, such as 2 paper."
                            : "It is too large: a formula may have 2,000 characters.");
        }
        Expr read = CellResolver.read(text, cell);
        if (parts(read) > MOST_PARTS) {
            throw new Refusal("It is too large: φ is nested too deeply.");
        }
        Expr formula = FormulaReader.meaning(read);
        for (PathCounts counts : samples()) {
            if (formula.substitute(counts.meanings()).degree() > HIGHEST_DEGREE) {
                throw new Refusal(
                        "It is too large: its degree may be " + NumberText.count(HIGHEST_DEGREE) + " at most.");
            }
        }
        return isPapers(formula, cell) ? cell.paperFormula() : formula;
    }

    /** The user's own parameters in a text, even one that is half typed. */
    public static Stream<String> letters(String text) {
        return Lexer.names(text.substring(0, Math.min(LONGEST, text.length()))).filter(CellFormula::isOwn);
    }

    public static boolean isOwn(String name) {
        return CellResolver.isOwn(name);
    }

    /** Whether a formula is certainly the one that the paper has in this cell. */
    public static boolean isPapers(Expr formula, Cell cell) {
        return SameWeight.certainly(formula, cell.paperFormula());
    }

    /** φ uses its argument several times. */
    private static double parts(Expr e) {
        return (e instanceof Expr.Call ? 4 : 1)
                * (1 + e.parts().stream().mapToDouble(CellFormula::parts).sum());
    }

    private static List<PathCounts> samples() {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.concat(
                        Stream.of(PathCounts.NONE, new PathCounts(1, 1, 1, 1, 2)),
                        Stream.generate(() -> new PathCounts(
                                        random.nextInt(9),
                                        random.nextInt(9),
                                        random.nextInt(9),
                                        random.nextInt(9),
                                        random.nextInt(9)))
                                .limit(6))
                .toList();
    }
}
