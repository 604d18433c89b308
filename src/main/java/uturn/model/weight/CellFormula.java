package uturn.model.weight;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;
import uturn.number.exact.RationalField;
import uturn.number.expression.Expr;
import uturn.number.expression.Parser;
import uturn.number.input.Spelling;
import uturn.number.input.TypedNumber;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Reads what a user types into a cell. All that it can give is a rational function of bounded size. */
public final class CellFormula {
    /** The text that breaks a weight. */
    public static final String DOUBLED = "2 paper";

    private static final int LONGEST = 2000;
    private static final int MOST_PARTS = 20_000;
    private static final int HIGHEST_DEGREE = 2000;
    private static final Set<String> PAPERS = Set.of("x", "y", "q", "r", "s", "nu", "t");
    private static final Set<String> CONSTANTS = Set.of("i", "e", "pi");

    /** These letters mean something else all around the tables. */
    private static final Set<String> TAKEN = Set.of("n", "L", "l", "I");

    private static final Pattern LETTER = Pattern.compile("I ?\\[[^]]*+]|\\\\?[A-Za-z]++\\d*+");

    private CellFormula() {}

    /** If it is the paper's function, however it is written, the paper's own formula is returned. */
    public static Expr parse(String text, Cell cell) {
        if (text.isBlank() || text.length() > LONGEST) {
            throw new Refusal(
                    text.isBlank()
                            ? "Type a formula, such as 2 paper."
                            : "It is too large: a formula may have 2,000 characters.");
        }
        Expr read = Parser.formula(Spelling.formula(text));
        if (parts(read) > MOST_PARTS) {
            throw new Refusal("It is too large: φ is nested too deeply.");
        }
        Map<String, Expr> meanings = new HashMap<>(Map.of("paper", cell.paperFormula()));
        for (String name : read.symbols()) {
            requireKnown(name, cell);
            if (CONSTANTS.contains(name)) {
                meanings.put(name, TypedNumber.parse(name).asConstant());
            }
        }
        Expr formula = FormulaReader.meaning(read).substitute(meanings);
        for (PathCounts counts : samples()) {
            if (formula.substitute(counts.meanings()).degree() > HIGHEST_DEGREE) {
                throw new Refusal(
                        "It is too large: its degree may be " + NumberText.count(HIGHEST_DEGREE) + " at most.");
            }
        }
        return agrees(formula, cell.paperFormula()) ? cell.paperFormula() : formula;
    }

    /** The user's own parameters in a text, even one that is half typed. */
    public static Stream<String> letters(String text) {
        return LETTER.matcher(Spelling.formula(text.substring(0, Math.min(LONGEST, text.length())))
                        .replaceAll("(?<=[\\d.])[eE](?=[-+]?\\d)", ""))
                .results()
                .map(MatchResult::group)
                .filter(CellFormula::isOwn);
    }

    public static boolean isOwn(String name) {
        return name.matches("[A-Za-z]") && !PAPERS.contains(name) && !CONSTANTS.contains(name) && !TAKEN.contains(name);
    }

    private static void requireKnown(String name, Cell cell) {
        if (name.equals("y") && !Table.CROSSINGS.contains(cell.table())) {
            throw new Refusal("Only an R vertex has a second spectral parameter y.");
        }
        if (PAPERS.contains(name)
                || CONSTANTS.contains(name)
                || name.equals("paper")
                || PathCounts.isName(name)
                || isOwn(name)) {
            return;
        }
        throw new Refusal(
                Refusal.quote(name)
                        + (name.startsWith("I") || name.equals("l")
                                ? " is no count. The counts are I[l], I[<l], I[<=l], I[>l], I[>=l], I[1,n] and I[-n,-1]."
                                : TAKEN.contains(name)
                                        ? " cannot be in a weight, which knows only its own vertex. Take another letter for a parameter."
                                        : " has no meaning here. A parameter is one letter, a space multiplies, and the row’s own parameter is x."));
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

    /**
     * Exactly, at a point with long entries, for several counts. A count outside an exponent could make a formula agree at
     * just those, so then it counts as changed.
     */
    private static boolean agrees(Expr formula, Expr paper) {
        if (!formula.symbols().stream().allMatch(name -> PAPERS.contains(name) || PathCounts.isName(name))
                || !hasLinearExponentsOnly(formula)) {
            return false;
        }
        Function<String, Rational> draw =
                name -> Rational.of(new SplittableRandom(name.hashCode()).nextLong(), 1_000_003);
        Function<String, Rational> point =
                name -> name.equals("q") ? draw.apply("r").multiply(draw.apply("r")) : draw.apply(name);
        try {
            return samples().stream()
                    .map(PathCounts::meanings)
                    .allMatch(counts -> formula.substitute(counts)
                            .in(RationalField.Q, point)
                            .equals(paper.substitute(counts).in(RationalField.Q, point)));
        } catch (Pole always) {
            return false;
        }
    }

    private static boolean hasLinearExponentsOnly(Expr e) {
        if (e instanceof Expr.Power power) {
            return hasLinearExponentsOnly(power.base()) && isLinear(power.exponent());
        }
        return !(e instanceof Expr.Symbol symbol && PathCounts.isName(symbol.name()))
                && e.parts().stream().allMatch(CellFormula::hasLinearExponentsOnly);
    }

    private static boolean isLinear(Expr e) {
        return (e instanceof Expr.Sum || e instanceof Expr.Negation)
                ? e.parts().stream().allMatch(CellFormula::isLinear)
                : e.parts().isEmpty();
    }
}
